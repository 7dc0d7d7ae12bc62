package annulus.input.guess;

import annulus.input.layout.Across;
import annulus.input.layout.Matrix;
import annulus.input.table.Cell;
import annulus.input.values.CellValue;
import annulus.input.values.LengthReader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Columns of counts whose headers are values: the ages of a key, or the dates or the classes of
 * length frequencies.
 *
 * @param heads what each header stands for
 */
record Block(Across across, List<Profile> columns, List<String> heads) {
  private static final int MOST_READS = 6;
  private static final int MOST_AGES = 30;

  /**
   * Whether a row could be the header of one. A row of counts also looks like ages, but unsorted.
   */
  static boolean couldHead(List<String> headers) {
    return Stream.of(Across.DATES, Across.YEARS, Across.MONTHS)
            .anyMatch(kind -> kind.columns(headers).size() > 2)
        || Stream.of(Across.AGES, Across.LENGTHS)
            .map(kind -> numbers(List.copyOf(kind.values(headers).values())))
            .anyMatch(
                heads ->
                    heads.length > 3
                        && IntStream.range(1, heads.length).allMatch(i -> heads[i] > heads[i - 1]));
  }

  /** The table's block, if it has one. Its columns are then taken, and so are its lengths. */
  static Optional<Block> find(Choices choices) {
    if (!choices.allows(Shape.KEY, Shape.SAMPLES_ACROSS, Shape.CLASSES_ACROSS)
        || choices.all(Use.COUNT).size() > 1) {
      return Optional.empty();
    }
    Optional<Block> found =
        Stream.of(Across.DATES, Across.YEARS, Across.MONTHS, Across.SEXES)
            .filter(kind -> choices.allows(Shape.SAMPLES_ACROSS))
            .flatMap(kind -> under(kind, choices).stream())
            .filter(block -> block.lengths(choices).filter(block::suits).isPresent())
            .findFirst()
            .or(() -> numbered(choices));
    found.ifPresent(block -> block.take(choices));
    return found;
  }

  private boolean suits(Profile lengths) {
    return across != Across.SEXES || lengths.isGrid();
  }

  Shape shape() {
    return switch (across) {
      case AGES -> Shape.KEY;
      case LENGTHS -> Shape.CLASSES_ACROSS;
      default -> Shape.SAMPLES_ACROSS;
    };
  }

  /** The ages or the lengths that have any animal. */
  double[] classes() {
    double[] all = numbers(heads);
    return IntStream.range(0, all.length)
        .filter(i -> Arrays.stream(columns.get(i).numbers()).anyMatch(count -> count > 0))
        .mapToDouble(i -> all[i])
        .toArray();
  }

  List<Cell> dates() {
    return across == Across.DATES ? heads.stream().map(Cell::of).toList() : List.of();
  }

  /** Whether it is a key whose rows add up to 1 or to 100. */
  boolean holdsShares() {
    boolean whole =
        columns.stream().allMatch(one -> Arrays.stream(one.numbers()).allMatch(n -> n % 1 == 0));
    return Matrix.areShares(
        IntStream.range(0, columns.get(0).size()).mapToDouble(this::sum), !whole);
  }

  private static Optional<Block> under(Across kind, Choices choices) {
    List<Profile> all = choices.columns();
    Predicate<Profile> open = one -> choices.isFree(one) || choices.useOf(one) == Use.CLASS;
    SortedMap<Integer, String> heads =
        kind.values(all.stream().map(one -> open.test(one) ? one.header() : "").toList());
    List<Profile> columns = heads.keySet().stream().map(all::get).toList();
    boolean counts =
        columns.size() >= (Set.of(Across.DATES, Across.YEARS, Across.SEXES).contains(kind) ? 2 : 3)
            && columns.stream()
                .allMatch(one -> one.filled() == 0 || one.mostly(count -> count >= 0))
            && columns.stream().anyMatch(Profile::isNumeric);
    return counts
        ? Optional.of(new Block(kind, columns, List.copyOf(heads.values())))
        : Optional.empty();
  }

  /** Numbers in the header are ages beside a column of lengths, and lengths beside one of ages. */
  private static Optional<Block> numbered(Choices choices) {
    Optional<Block> ages = under(Across.AGES, choices).filter(block -> block.isCounts(choices));
    Optional<Block> classes =
        under(Across.LENGTHS, choices).filter(block -> block.isCounts(choices));
    if (!choices.allows(Shape.KEY) || !choices.allows(Shape.CLASSES_ACROSS)) {
      return choices.allows(Shape.KEY)
          ? ages
          : classes.filter(block -> choices.allows(Shape.CLASSES_ACROSS));
    }
    Optional<Block> either = ages.or(() -> classes);
    if (either.isEmpty()) {
      return either;
    }
    boolean aged = either.get().beside(choices, Use.AGE).isPresent();
    boolean measured = either.get().beside(choices, Use.LENGTH).isPresent();
    if (aged) {
      return classes.filter(block -> !measured);
    } else if (ages.isPresent() && measured) {
      return ages.get().saysAges() || ages.get().agesRise(choices)
          ? ages
          : ages.get().asSamples(choices);
    } else if (ages.filter(block -> block.saysAges() || block.looksLikeAges(classes)).isPresent()) {
      return ages;
    }
    return classes.filter(block -> !measured);
  }

  /** Numbered months or hauls make no block: the study must list their columns as its counts. */
  private Optional<Block> asSamples(Choices choices) {
    if (lengths(choices).filter(Profile::holdsClasses).isPresent()) {
      List<Profile> filled = columns.stream().filter(Profile::isNumeric).toList();
      filled.forEach(column -> choices.take(Use.COUNT, column));
      choices.check("init.count.summed", Choices.quoted(filled));
    }
    return Optional.empty();
  }

  /** The bands or the reads of single animals stand under numbered headers too. */
  private boolean isCounts(Choices choices) {
    if (choices.corrections().shape().isPresent()) {
      return true;
    }
    boolean reads =
        columns.size() <= MOST_READS
            && IntStream.range(1, columns.size())
                .allMatch(i -> Together.agree(columns.get(0), columns.get(i)))
            && columns.get(0).holdsCounts()
            && columns.get(0).sample().median() > 0;
    boolean ids = choices.named(Use.ID).stream().anyMatch(Profile::namesEachAnimal);
    return !reads && !ids && !Together.rise(columns);
  }

  private boolean saysAges() {
    return columns.get(1).says(Term.AGE);
  }

  private boolean looksLikeAges(Optional<Block> classes) {
    double[] ages = numbers(heads);
    return classes.map(other -> other.columns.size() <= columns.size()).orElse(true)
        && !columns.get(1).says(Term.LENGTH, Term.CM, Term.MM)
        && ages[0] <= 3
        && ages[1] - ages[0] == 1
        && ages.length <= MOST_AGES;
  }

  /** In a key the longer fish are the older; under numbered months or hauls they are not. */
  private boolean agesRise(Choices choices) {
    Profile length = lengths(choices).orElseThrow();
    double[] ages = numbers(heads);
    int[] rows =
        IntStream.range(0, length.size())
            .filter(row -> length.number(row) > 0 && sum(row) > 0)
            .toArray();
    return rows.length < 3
        || Together.correlation(rows, length::number, row -> mean(ages, row)) > 0.6;
  }

  private double mean(double[] ages, int row) {
    double mean = 0;
    for (int age = 0; age < ages.length; age++) {
      mean += ages[age] * Profile.count(List.of(columns.get(age)), row) / sum(row);
    }
    return mean;
  }

  private Optional<Profile> beside(Choices choices, Use use) {
    return choices.best(use, column -> !columns.contains(column) && column.isNumeric());
  }

  /** The column headed as lengths, or else one of even classes that comes before the counts. */
  private Optional<Profile> lengths(Choices choices) {
    return beside(choices, Use.LENGTH)
        .or(
            () ->
                choices.columns().stream()
                    .limit(choices.columns().indexOf(columns.get(0)))
                    .filter(column -> choices.isFree(column) && couldBeClasses(column))
                    .reduce((rowNames, classes) -> classes));
  }

  private static boolean couldBeClasses(Profile column) {
    return column.isNumeric()
        && !column.isNamed(Use.YEAR, Use.MONTH, Use.QUARTER, Use.WEEK, Use.DAY, Use.DATE)
        && !column.isNamed(Use.AGE, Use.COUNT, Use.ID)
        && !column.says(Term.TOTAL, Term.OTHER, Term.CAPTURE)
        && !column.mostly(year -> year > 1900 && year < 2100)
        && (column.size() < 3 || column.isGrid());
  }

  private void take(Choices choices) {
    Optional<Profile> length = across == Across.LENGTHS ? Optional.empty() : lengths(choices);
    columns.forEach(column -> choices.take(Use.CLASS, column));
    length.ifPresent(column -> choices.take(Use.LENGTH, column));
    if (across == Across.AGES
        && !saysAges()
        && length.filter(one -> one.isNamed(Use.LENGTH)).isEmpty()) {
      choices.check(
          "init.matrix.ages", columns.get(0).quoted(), columns.get(columns.size() - 1).quoted());
    }
    if (across == Across.AGES && holdsShares()) {
      choices.pick(Use.COUNT, Profile::isWhole);
      if (!choices.has(Use.COUNT)) {
        choices.check("init.matrix.shares");
      }
    }
  }

  private double sum(int row) {
    return Profile.count(columns, row);
  }

  /** An age without its plus, or the middle of a class. */
  private static double[] numbers(List<String> heads) {
    LengthReader reader =
        new LengthReader(
            cell ->
                cell.text().matches("\\d+([.,]\\d+)?")
                    ? CellValue.of(Double.parseDouble(cell.text().replace(',', '.')))
                    : CellValue.refused("", ""),
            true);
    return heads.stream()
        .map(head -> Cell.of(head.replaceAll("[<>=≤≥+]| [cm]m$", "")))
        .mapToDouble(head -> reader.read(head).value().orElse(Double.NaN))
        .toArray();
  }
}
