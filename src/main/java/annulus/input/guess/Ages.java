package annulus.input.guess;

import annulus.text.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the columns that come from the hard part into the age, the reads and the bands' radii. */
record Ages(Choices choices) {
  private static final int MOST_READS = 12;
  private static final int MOST_STAGES = 7;

  /** The most columns that a study can list in one place. */
  static final int MOST_LISTED = 200;

  /** Counts that nothing names as such must be small enough to be years. */
  private static final int OLDEST = 120;

  /** A sample whose middle age is past this many years is more likely aged in days. */
  private static final int FEW_REACH = 60;

  /** No sample of fishes has a middle age past this many years. */
  private static final int NONE_REACH = 100;

  /** Takes a numbered series of radii, of widths or of back-calculated lengths. */
  void bands() {
    for (Series series : Series.in(choices)) {
      HeaderWords words = series.words();
      List<Profile> columns = series.filled();
      if (!series.isNumeric() || columns.size() > MOST_LISTED) {
        continue;
      }
      boolean rising = Together.rise(columns);
      boolean open = choices.atBands().isEmpty();
      boolean ragged = columns.get(columns.size() - 1).filled() < columns.get(0).filled();
      if (rising && words.has(Term.RADIUS, Term.BAND, Term.INCREMENT) && !words.has(Term.LENGTH)) {
        if (open && (columns.size() > 2 || !columns.get(0).holdsCounts())) {
          columns.forEach(column -> choices.take(Use.BAND_RADII, column));
        }
      } else if (words.has(Term.INCREMENT) && open && !words.has(Term.NUMBER, Term.READ)) {
        columns.forEach(column -> choices.take(Use.BAND_INCREMENTS, column));
      } else if (rising && columns.size() > 2 && ragged) {
        if (open && areLengths(columns)) {
          columns.forEach(column -> choices.take(Use.BAND_LENGTHS, column));
        } else if (open && !words.has(Term.LENGTH, Term.BACK_CALCULATED, Term.AGE)) {
          columns.forEach(column -> choices.take(Use.BAND_RADII, column));
        }
        series.columns().forEach(choices::pass);
      }
    }
  }

  /** Whether the largest of these is about as long as the largest animals. */
  private boolean areLengths(List<Profile> columns) {
    double largest = columns.stream().mapToDouble(one -> one.sample().max()).max().orElse(0);
    Optional<Profile> length =
        choices.has(Use.LENGTH)
            ? choices.one(Use.LENGTH)
            : choices.named(Use.LENGTH).stream().filter(Profile::isNumeric).findFirst();
    return length
        .map(one -> largest / one.sample().max())
        .map(ratio -> ratio > 0.6 && ratio < 1.2)
        .orElse(columns.get(0).says(Term.LENGTH));
  }

  /** Takes the age and the reads. */
  void counts() {
    Predicate<Profile> readable = column -> Codebook.reads(column, Use.AGE);
    Optional<Profile> settled =
        choices.named(Use.AGE).stream()
            .filter(column -> column.says(Term.SETTLED) && readable.test(column))
            .findFirst();
    List<Profile> reads = choices.hasAny(Use.READS, Use.READ) ? List.of() : reads();
    if (settled.isEmpty()) {
      settled = consensus(reads);
      settled.ifPresent(column -> choices.take(Use.AGE, column));
    }
    Optional<Profile> plain = reads.stream().filter(Ages::isPlainAge).findFirst();
    if (settled.isEmpty() && plain.isPresent() && reads.size() > 2 && !isSeries(reads)) {
      choices.take(Use.AGE, plain.get());
    }
    reads.forEach(read -> choices.take(Use.READS, read));
    if (settled.filter(choices::isFree).isPresent()
        && settlesOnlyDisputes(settled.get(), choices.all(Use.READS))) {
      choices.take(Use.AGREED, settled.get());
    } else if (!choices.has(Use.AGREED)) {
      choices.pick(
          Use.AGE,
          column ->
              readable.test(column)
                  && (column.isNumeric() || column.says(Term.AGE))
                  && (!choices.hasAny(Use.READS, Use.READ) || column.isSurely(Use.AGE)));
    }
    withFraction();
    if (!choices.hasAny(Use.AGE, Use.READS, Use.READ)) {
      loneRead()
          .or(this::increments)
          .or(this::unnamedAge)
          .ifPresent(age -> choices.takeByValues(Use.AGE, age));
    }
    if (!choices.hasAny(Use.AGE, Use.AGREED) && choices.has(Use.LENGTH)) {
      Optional<Text> reader =
          choices
              .one(Use.READER)
              .flatMap(names -> names.levels().stream().findFirst())
              .map(first -> Profile.quoted(first.cell().brief()));
      choices
          .one(Use.READS)
          .map(Profile::quoted)
          .or(() -> reader)
          .ifPresent(first -> choices.check("init.age.first_read", first));
    }
  }

  /** Says so when the ages do not look like years. */
  void doubt() {
    if (choices.is(Use.AGE, Ages::namesNoUnit)) {
      Profile age = choices.the(Use.AGE);
      if (areDays(age)) {
        choices.check("init.age.taken_as_days", age.quoted());
      } else if (age.sample().median() > FEW_REACH) {
        choices.check("init.age.days", age.quoted());
      }
      if (isRiverAndSea(age)) {
        choices.check("init.age.salmon", age.quoted());
      }
    }
  }

  private static boolean namesNoUnit(Profile age) {
    return age.isNumeric() && !age.says(Term.DAY, Term.MONTH, Term.YEAR);
  }

  /** Whether ages whose header names no unit are too high to be years. */
  static boolean areDays(Profile age) {
    return namesNoUnit(age)
        && age.sample().median() > NONE_REACH
        && !age.mostly(year -> year > 1900 && year < 2100);
  }

  /** Salmon are aged as 1.3 for one winter in the river and three at sea. */
  private static boolean isRiverAndSea(Profile age) {
    return age.filled() >= Together.ENOUGH
        && age.levels().stream().allMatch(level -> level.cell().text().matches("[0-4][.,][1-6]"))
        && varies(
            Arrays.stream(age.numbers()).map(years -> (double) (Math.round(10 * years) % 10)));
  }

  private static boolean varies(DoubleStream values) {
    return values.distinct().count() > 1;
  }

  private static boolean isPlainAge(Profile column) {
    return column.says(Term.AGE)
        && column.words().unknown() == 0
        && !column.says(Term.FIGURE, Term.READ, Term.READER, Term.STRUCTURE, Term.ORDINAL);
  }

  /** "Age", "Age 2" and "Age 3" are three reads, where "Age", "Read 1" and "Read 2" are two. */
  private static boolean isSeries(List<Profile> reads) {
    return reads.stream().map(read -> read.words().stem()).distinct().count() == 1
        && reads.stream().noneMatch(read -> read.words().figure().orElse(0) == 1);
  }

  private static boolean settlesOnlyDisputes(Profile settled, List<Profile> reads) {
    return reads.size() == 2 && 3 * settled.filled() < 2 * reads.get(0).filled();
  }

  /** Two or more columns of counts that agree as reads do, the reference first. */
  private List<Profile> reads() {
    List<Profile> named =
        choices
            .free()
            .filter(column -> column.isNamed(Use.READS) && column.holdsCounts())
            .filter(column -> column.header().length() > 1)
            .filter(column -> !column.says(Term.MONTH, Term.DAY) && !column.isNamed(Use.ID))
            .toList();
    List<Profile> reads = agreeing(named);
    if (reads.isEmpty()) {
      // Readers' initials head such columns, which beside an age must be close to it too.
      Optional<Profile> age = choices.best(Use.AGE, Profile::isNumeric);
      Predicate<Profile> close =
          count -> age.isEmpty() || (!count.isNamed(Use.AGE) && Together.agree(count, age.get()));
      reads = agreeing(unnamedCounts().stream().filter(close).toList());
      if (!reads.isEmpty()) {
        choices.check("init.reads.by_values", Choices.quoted(reads));
      }
    }
    int fullest = reads.stream().mapToInt(Profile::filled).max().orElse(0);
    Stream<Profile> reference =
        reads.stream()
            .filter(read -> 4 * read.filled() >= 3 * fullest)
            .sorted(Comparator.comparing(read -> !read.says(Term.OTOLITH)))
            .limit(1);
    return ofOneStructure(Stream.concat(reference, reads.stream()).distinct().toList()).stream()
        .limit(MOST_READS)
        .toList();
  }

  /** Where several structures were each read twice, precision is that of the reference's. */
  private static List<Profile> ofOneStructure(List<Profile> reads) {
    Map<List<String>, List<Profile>> series =
        reads.stream()
            .filter(read -> read.says(Term.STRUCTURE) && read.words().figure().isPresent())
            .collect(Collectors.groupingBy(read -> read.words().stem()));
    series.values().removeIf(own -> own.size() < 2);
    return series.isEmpty() ? reads : series.getOrDefault(reads.get(0).words().stem(), reads);
  }

  /** "otolithC" or "otolith agreed", beside "otolith1" and "otolith2". */
  private Optional<Profile> consensus(List<Profile> reads) {
    return choices
        .free()
        .filter(column -> !reads.isEmpty() && !reads.contains(column) && !choices.has(Use.AGE))
        .filter(column -> column.words().stem().containsAll(reads.get(0).words().stem()))
        .filter(column -> column.says(Term.SETTLED) || column.words().stem().contains("c"))
        .filter(column -> column.holdsCounts() && Together.agree(column, reads.get(0)))
        .filter(column -> !settlesOnlyDisputes(column, reads))
        .findFirst();
  }

  /** Beside whole years, the same age with the part of the year that has passed is the better. */
  private void withFraction() {
    if (!choices.is(Use.AGE, age -> age.isWhole() && !choices.isCorrected(age))
        || choices.has(Use.BAND)
        || choices.atBands().isPresent()) {
      return;
    }
    Profile years = choices.the(Use.AGE);
    for (Profile age : choices.named(Use.AGE)) {
      if (age.isNumeric()
          && !age.holdsCounts()
          && age.filled() >= years.filled()
          && IntStream.of(Together.rows(age, years))
              .allMatch(row -> Math.abs(age.number(row) - years.number(row) - 0.5) <= 1.5)) {
        choices.drop(Use.AGE, years);
        choices.take(Use.AGE, age);
        return;
      }
    }
  }

  /** Whole "Increments" that rise with the length are a count of them, and no width. */
  private Optional<Profile> increments() {
    Set<Term> allowed = Set.of(Term.INCREMENT, Term.STRUCTURE, Term.DAY, Term.TOTAL);
    return choices
        .searched()
        .filter(column -> choices.has(Use.LENGTH) && column.says(Term.INCREMENT))
        .filter(column -> column.words().keepsTo(allowed))
        .filter(column -> column.isWhole() && risesWithLength(column))
        .findFirst();
  }

  private List<Profile> unnamedCounts() {
    return choices
        .searched()
        .filter(column -> column.words().unknown() > 0 || column.isNamed(Use.READS))
        .filter(column -> !column.says(Term.OTHER, Term.NUMBER, Term.ID, Term.FREQUENCY))
        .limit(2L * MOST_READS)
        .filter(column -> column.holdsCounts() && column.filled() >= Together.ENOUGH)
        .filter(column -> column.sample().max() <= OLDEST && column.levels().size() > 2)
        .filter(column -> !column.isSerial() && risesWithLength(column))
        .toList();
  }

  private boolean risesWithLength(Profile count) {
    return choices
        .one(Use.LENGTH)
        .map(length -> Together.correlation(count, length) > 0.5 && !Together.agree(count, length))
        .orElse(true);
  }

  private static List<Profile> agreeing(List<Profile> counts) {
    return counts.stream()
        .filter(one -> counts.stream().anyMatch(other -> areReads(one, other)))
        .toList();
  }

  private static boolean areReads(Profile one, Profile other) {
    return !other.equals(one) && Together.agree(one, other) && differ(one, other);
  }

  /** An age that is the count plus a half, or the count over again, is no second opinion. */
  private static boolean differ(Profile first, Profile second) {
    int[] rows = Together.rows(first, second);
    return rows.length < Together.ENOUGH
        || !(isPlainAge(first) || isPlainAge(second))
        || (first.isWhole() == second.isWhole()
            && !(first.says(Term.BAND) ^ second.says(Term.BAND))
            && varies(
                IntStream.of(rows).mapToDouble(row -> first.number(row) - second.number(row))));
  }

  /** A single "Count", "Reading" or "Otolith" is the age if larger animals have more of it. */
  private Optional<Profile> loneRead() {
    return choices.named(Use.READS).stream()
        .filter(column -> choices.has(Use.LENGTH) && column.holdsCounts())
        .filter(column -> column.sample().max() <= OLDEST && !column.isSerial())
        .filter(column -> !column.isNamed(Use.COUNT) || !new Counts(choices).hasClasses())
        .filter(column -> column.says(Term.READ, Term.READER, Term.STRUCTURE))
        .filter(this::risesWithLength)
        .findFirst();
  }

  /**
   * Under an unknown header, ages have more values than stages of maturity and fewer than lengths.
   */
  private Optional<Profile> unnamedAge() {
    List<Profile> measures =
        choices.has(Use.LENGTH)
            ? choices.all(Use.LENGTH)
            : choices.searched().filter(Profile::isNumeric).toList();
    return unnamedCounts().stream()
        .filter(age -> age.levels().size() > MOST_STAGES && age.sample().min() < 5)
        .filter(age -> measures.stream().anyMatch(length -> couldBeLengthAt(age, length)))
        .findFirst();
  }

  private static boolean couldBeLengthAt(Profile age, Profile length) {
    return length.levels().size() > 2 * age.levels().size()
        && !length.isSerial()
        && Together.correlation(age, length) > 0.7;
  }
}
