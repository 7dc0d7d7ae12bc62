package annulus.input.guess;

import annulus.input.table.Words;
import annulus.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises a table of tagged animals, which has two lengths and the time between them. */
record Tagging(Choices choices) {
  /** Whole numbers that go past this are days, since no tag stays out so many years. */
  private static final int MOST_YEARS = 40;

  /** Whether each row is a release and its recapture; their columns are then taken. */
  boolean find() {
    if (!choices.allows(Shape.TAGS)) {
      return false;
    }
    // Beside ages, L1 and L2 are rather the lengths at the first two bands.
    List<Profile> numbered =
        choices.named(Use.AGE).isEmpty() || choices.free().anyMatch(Tagging::saysLiberty)
            ? lengths()
            : List.of();
    Optional<Profile> second =
        choices
            .best(Use.RECAPTURE_LENGTH, Profile::isNumeric)
            .or(() -> numbered.stream().skip(1).findFirst());
    Optional<Profile> first =
        choices
            .best(Use.RELEASE_LENGTH, Profile::isNumeric)
            .or(() -> numbered.stream().findFirst())
            .or(() -> otherLength(second))
            .or(() -> choices.free().filter(Tagging::isFirstLength).findFirst());
    Optional<Profile> last = second.or(() -> otherLength(first));
    Optional<Profile> gain = choices.best(Use.GAIN, Profile::isNumeric);
    List<Profile> dates = dates();
    List<Profile> liberty = liberty();
    boolean asked = choices.corrections().shape().isPresent();
    boolean named =
        first.filter(length -> length.isNamed(Use.RELEASE_LENGTH)).isPresent()
            || second.isPresent();
    if (!asked
        && (first.isEmpty()
            || (last.isEmpty() && gain.isEmpty())
            || (dates.isEmpty() && liberty.isEmpty())
            || (!named && (gain.isEmpty() || !choices.named(Use.AGE).isEmpty())))) {
      return false;
    }
    first.ifPresent(column -> choices.take(Use.RELEASE_LENGTH, column));
    if (last.isPresent() && (named || asked) && !choices.has(Use.GAIN)) {
      choices.take(Use.RECAPTURE_LENGTH, last.get());
    } else {
      gain.ifPresent(column -> choices.take(Use.GAIN, column));
    }
    if (choices.hasAny(Use.YEARS_AT_LIBERTY, Use.DAYS_AT_LIBERTY)) {
      return true;
    } else if (!dates.isEmpty() && (liberty.isEmpty() || areCertain(dates))) {
      choices.take(Use.RELEASE_DATE, dates.get(0));
      choices.take(Use.RECAPTURE_DATE, dates.get(1));
    } else if (!liberty.isEmpty()) {
      takeLiberty(liberty);
    }
    return true;
  }

  /** Whether ids come again on later dates with lengths that follow on from the first. */
  boolean hasCaptures() {
    if (!choices.allows(Shape.CAPTURES) || !choices.has(Use.LENGTH, Use.DATE)) {
      return false;
    }
    for (Profile id : choices.has(Use.ID) ? choices.all(Use.ID) : choices.named(Use.ID)) {
      if (choices.corrections().shape().isPresent()
          || areRecaptured(
              Groups.of(List.of(id)), choices.the(Use.LENGTH), choices.the(Use.DATE))) {
        choices.take(Use.ID, id);
        return true;
      }
    }
    return false;
  }

  private static boolean areRecaptured(Groups animals, Profile length, Profile date) {
    List<int[]> again =
        animals.repeating().stream()
            .map(rows -> IntStream.of(rows).filter(row -> length.number(row) > 0).toArray())
            .filter(rows -> rows.length > 1 && date.key(rows[0]) != date.key(rows[1]))
            .toList();
    return again.size() >= Together.ENOUGH
        && 2 * again.size() > animals.repeating().size()
        && !animals.share(length)
        && Together.correlation(
                IntStream.range(0, again.size()).toArray(),
                i -> length.number(again.get(i)[0]),
                i -> length.number(again.get(i)[1]))
            > 0.6;
  }

  private static boolean isFirstLength(Profile column) {
    HeaderWords words = column.words();
    return words.has(Term.LENGTH)
        && words.figure().orElse(0) == 1
        && words.unknown() == 0
        && column.isNumeric();
  }

  private Optional<Profile> otherLength(Optional<Profile> known) {
    Optional<String> measure = known.map(one -> one.words().measure());
    return choices.named(Use.LENGTH).stream()
        .filter(column -> column.isNumeric() && !known.equals(Optional.of(column)))
        .min(Comparator.comparing(one -> !measure.equals(Optional.of(one.words().measure()))));
  }

  private static boolean saysLiberty(Profile column) {
    return column.says(Term.LIBERTY) && column.isNamed(Use.YEARS_AT_LIBERTY);
  }

  /** L1 and L2; or Lm and Lr, at marking and at recapture. */
  private List<Profile> lengths() {
    List<Profile> numbered = pair(Term.LENGTH);
    List<Profile> lettered =
        Stream.of("m", "r")
            .flatMap(letter -> choices.free().filter(one -> isLengthAt(one, letter)).limit(1))
            .toList();
    return numbered.isEmpty() && lettered.size() == 2 ? lettered : numbered;
  }

  private static boolean isLengthAt(Profile column, String letter) {
    String header = Words.fold(column.header());
    if (!header.endsWith(letter) || !column.isNumeric()) {
      return false;
    }
    HeaderWords stem = new HeaderWords(header.substring(0, header.length() - 1));
    return stem.has(Term.LENGTH)
        && HeaderRules.rank(stem, Use.LENGTH).isPresent()
        && stem.unknown() == 0;
  }

  /** Two columns numbered 1 and 2, as L1 and L2 are. */
  private List<Profile> pair(Term term) {
    return Series.in(choices).stream()
        .filter(series -> series.columns().size() == 2 && series.words().has(term))
        .filter(series -> series.isNumeric() && series.words().unknown() == 0)
        .map(Series::columns)
        .findFirst()
        .orElse(List.of());
  }

  /** The dates of release and of recapture, or nothing. */
  private List<Profile> dates() {
    List<Profile> all = choices.free().filter(Tagging::couldBeDate).toList();
    // Date0, beside Date1 and Date2, is that of birth.
    List<Profile> dated =
        all.size() > 2
            ? all.stream().filter(one -> one.words().figure().orElse(1) > 0).toList()
            : all;
    Optional<Profile> second =
        choices
            .best(Use.RECAPTURE_DATE, Dates::holdsDates)
            .or(() -> dated.size() == 2 ? Optional.of(dated.get(1)) : Optional.empty());
    Optional<Profile> first =
        choices
            .best(Use.RELEASE_DATE, Dates::holdsDates)
            .or(() -> dated.stream().filter(one -> !second.equals(Optional.of(one))).findFirst());
    return first.isPresent() && second.isPresent() && !first.equals(second)
        ? List.of(first.get(), second.get())
        : List.of();
  }

  private static boolean couldBeDate(Profile column) {
    return column.says(Term.DATE, Term.RELEASE, Term.RECAPTURE, Term.CAPTURE, Term.TIME)
        && Dates.holdsDates(column);
  }

  private static boolean areCertain(List<Profile> dates) {
    return dates.stream().allMatch(date -> Dates.refused(date, Optional.empty()).isEmpty());
  }

  /** The time at liberty, or the two times that it lies between. */
  private List<Profile> liberty() {
    return choices
        .one(Use.DAYS_AT_LIBERTY)
        .or(() -> choices.best(Use.YEARS_AT_LIBERTY, Tagging::couldBeLiberty))
        .map(List::of)
        .orElseGet(() -> pair(Term.TIME));
  }

  /** A bare "Year", "Month" or "Day" is more often part of a date. */
  private static boolean couldBeLiberty(Profile column) {
    HeaderWords words = column.words();
    if (!column.isNumeric() || Dates.holdsDates(column)) {
      return false;
    } else if (words.has(Term.LIBERTY, Term.TIME, Term.INCREMENT)) {
      return true;
    }
    return words.has(Term.YEAR)
        ? column.sample().max() < MOST_YEARS
        : column.sample().max() > 31 || !column.isWhole();
  }

  private void takeLiberty(List<Profile> times) {
    Profile time = times.get(times.size() - 1);
    boolean stated = time.says(Term.DAY, Term.WEEK, Term.MONTH, Term.YEAR);
    boolean days =
        stated ? time.says(Term.DAY) : time.isWhole() && time.sample().max() > MOST_YEARS;
    Use use = days ? Use.DAYS_AT_LIBERTY : Use.YEARS_AT_LIBERTY;
    times.forEach(column -> choices.take(use, column));
    if (!stated) {
      Text taken =
          times.size() == 1
              ? time.quoted()
              : Text.join(time.quoted(), Text.of(" − "), times.get(0).quoted());
      choices.check("init.by_values", taken, use.label());
    }
  }
}
