package annulus.input.guess;

import annulus.input.layout.Field;
import annulus.input.layout.FillDown;
import annulus.input.table.Cell;
import annulus.input.table.TableColumn;
import annulus.input.values.Codes;
import annulus.numeric.Sample;
import annulus.text.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column as the guesses see it: the words of its header, and what kind of values it holds. */
final class Profile {
  private static final long MOST_SEARCHED = 1_200_000;

  private final Assembly table;
  private final Field field;
  private final String name;
  private final String header;
  private final HeaderWords words;
  private final Map<Use, Integer> ranks = new EnumMap<>(Use.class);
  private @Nullable ColumnValues read;
  private double @Nullable [] numbers;

  /** A value of the column, in its first spelling, and the number of rows that have it. */
  record Level(Cell cell, int rows) {}

  /**
   * Describes a column.
   *
   * @param prefix what every header of its table starts with, which so says nothing
   */
  Profile(Assembly table, Field field, String name, String header, String prefix) {
    this.table = table;
    this.field = field;
    this.name = name;
    this.header = header;
    words = new HeaderWords(header.startsWith(prefix) ? header.substring(prefix.length()) : header);
  }

  /** Whether it only says which file or sheet of a stack each row is from. */
  boolean isAdded() {
    return table.isAdded(field);
  }

  boolean isInStack() {
    return table.parts().size() > 1;
  }

  /** Its first cells, as the file has them. */
  List<String> firstCells(int rows) {
    List<Cell> cells =
        isCheap()
            ? IntStream.range(0, Math.min(rows, size())).mapToObj(field.column()::cell).toList()
            : field.sample();
    return cells.stream().limit(rows).map(Cell::brief).toList();
  }

  /** Whether its table is small enough to read every column, in case one turns out to matter. */
  boolean isCheap() {
    return (long) size() * table.frame().fields().size() <= MOST_SEARCHED;
  }

  String header() {
    return header;
  }

  /** As the study file must name it. */
  String name() {
    return name;
  }

  Text quoted() {
    return quoted(shown());
  }

  static Text quoted(String words) {
    return Text.msg("data.quoted", Text.of(words));
  }

  /** Its name in a sentence, without the groups that a form puts before it. */
  String shown() {
    return Cell.of(name.replaceFirst("^.* > ", "")).brief();
  }

  HeaderWords words() {
    return words;
  }

  /** Whether a word of its header has any of these meanings. */
  boolean says(Term... terms) {
    return words.has(terms);
  }

  /** Whether its header names this use, with no word that is unknown. */
  boolean isSurely(Use use) {
    return rank(use) < HeaderRules.UNSURE;
  }

  /** How surely its header names this use: lower is surer. */
  int rank(Use use) {
    return ranks.computeIfAbsent(
        use, unknown -> HeaderRules.rank(words, use).orElse(Integer.MAX_VALUE));
  }

  boolean isNamed(Use... uses) {
    return Arrays.stream(uses).anyMatch(use -> rank(use) < Integer.MAX_VALUE);
  }

  TableColumn column() {
    return values().column();
  }

  int size() {
    return table.frame().size();
  }

  /** The place of a row's value among the {@link #levels}, or −1 if it is missing. */
  int key(int row) {
    return values().key(row);
  }

  /** A row's value, as it compares with the same header's in another sheet. */
  String code(int row) {
    return key(row) < 0 ? "" : Codes.key(column().cell(row).text());
  }

  /** Its different values, in any letter case, in the order of their first rows. */
  List<Level> levels() {
    return values().levels();
  }

  List<Level> commonestFirst() {
    return levels().stream().sorted(Comparator.comparingInt(level -> -level.rows)).toList();
  }

  /** The number of rows that have a value. */
  int filled() {
    return levels().stream().mapToInt(Level::rows).sum();
  }

  /** A row's value as a number, or NaN. */
  double number(int row) {
    return values().number(row);
  }

  /** Those that its rows have, in their order. The array is not to be changed. */
  double[] numbers() {
    if (numbers == null) {
      numbers =
          IntStream.range(0, size()).mapToDouble(this::number).filter(Double::isFinite).toArray();
    }
    return numbers;
  }

  /** The animals that some columns count in a row. */
  static double count(List<Profile> counts, int row) {
    double sum = 0;
    for (Profile column : counts) {
      sum += column.number(row) > 0 ? column.number(row) : 0;
    }
    return sum;
  }

  Sample sample() {
    return new Sample(numbers());
  }

  /** The numbers that stand for a missing value, such as −9 and 999. */
  List<Cell> missingCodes() {
    return values().codes();
  }

  boolean isNumeric() {
    int numbers = numbers().length;
    return numbers > 0 && 10L * numbers >= 8L * filled();
  }

  /** Whether it is numeric, and nine in ten of its numbers pass this test. */
  boolean mostly(DoublePredicate test) {
    double[] numbers = numbers();
    return isNumeric() && 10 * Arrays.stream(numbers).filter(test).count() >= 9L * numbers.length;
  }

  boolean isWhole() {
    return mostly(number -> number == Math.rint(number));
  }

  /** Whether it could hold counts of bands, which may have halves. */
  boolean holdsCounts() {
    return mostly(number -> number >= 0 && number % 0.5 == 0);
  }

  /** Whether it is headed as an animal's own id, and seldom has one twice. */
  boolean namesEachAnimal() {
    return says(Term.ANIMAL, Term.TAG, Term.STRUCTURE) && levels().size() > 0.8 * size();
  }

  /** Whether it numbers the rows, once or afresh in each sample. */
  boolean isSerial() {
    double[] numbers = numbers();
    long steps =
        IntStream.range(1, numbers.length).filter(i -> numbers[i] == numbers[i - 1] + 1).count();
    return isWhole()
        && (2 * steps >= numbers.length
            || (numbers.length > 2
                && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1]))
            || (numbers.length > 20 && levels().size() == numbers.length && isDense()));
  }

  /** Whether its different values mostly follow each other at one distance. */
  boolean isGrid() {
    double[] values = Arrays.stream(numbers()).distinct().sorted().toArray();
    double[] steps =
        IntStream.range(1, values.length)
            .mapToDouble(i -> values[i] - values[i - 1])
            .sorted()
            .toArray();
    if (steps.length == 0) {
      return false;
    }
    double usual = steps[steps.length / 2];
    return 10 * Arrays.stream(steps).filter(step -> Math.abs(step - usual) < 0.01 * usual).count()
        >= 7L * steps.length;
  }

  /** Classes are listed in their order, and single animals seldom are without a tie. */
  boolean isSorted() {
    double[] classes = numbers();
    long rising =
        IntStream.range(1, classes.length).filter(i -> classes[i] > classes[i - 1]).count();
    return classes.length > 4 && 10 * rising >= 8L * (classes.length - 1);
  }

  /** Whether it lists even classes in their order. */
  boolean holdsClasses() {
    return isGrid() && isSorted();
  }

  private boolean isDense() {
    Sample sample = sample();
    return sample.max() - sample.min() < 2.0 * sample.size();
  }

  private ColumnValues values() {
    if (read == null) {
      // An animal's id is often written only on the first of its rows.
      read =
          new ColumnValues(
              isNamed(Use.ID) ? FillDown.of(field.column()) : field.column(),
              isNamed(Use.LATITUDE, Use.LONGITUDE, Use.GAIN),
              isNamed(Use.AGE, Use.READS, Use.LENGTH, Use.WEIGHT));
    }
    return read;
  }
}
