package annulus.study;

import annulus.text.Text;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The rows of a table that {@code where} keeps, column by column. */
public final class Dataset {
  /**
   * The columns that have a role.
   *
   * @param numbers every role that is one number an animal
   * @param plusGroup the count of bands that stands for "this or more"
   * @param sex {@link Group#FEMALE} or {@link Group#MALE}
   */
  public record Columns(
      Set<Role> roles,
      Map<Role, Column<Double>> numbers,
      Optional<Column<String>> id,
      Optional<Column<Group>> sex,
      Optional<Column<LocalDate>> date,
      List<Column<Read>> reads,
      Optional<Column<Read>> agreed,
      List<Column<Double>> bandRadii,
      List<Column<Double>> bandLengths,
      OptionalDouble plusGroup,
      Optional<Column<Edge>> edge,
      Optional<Column<Boolean>> mature) {}

  /**
   * An entry of {@code exclude}.
   *
   * @param reason empty if the study gives none
   * @param condition its {@code where} in words
   * @param from the sections that it applies to; none means all
   * @param animals by their index
   */
  public record Exclusion(String reason, Text condition, List<String> from, BitSet animals) {}

  /**
   * Where the rows come from, and what became of the file's others.
   *
   * @param file as reports name it
   * @param wide whether each row is a cell of a matrix
   * @param tallies how the rows came together, from files that were stacked or joined
   * @param gathered the rows that added to an animal of an earlier row
   * @param read the rows of data, before {@code where}
   * @param setAside the notes, totals and other rows under the header that are not data
   * @param condition the {@code where} in words
   */
  public record Source(
      String file,
      Optional<String> sheet,
      boolean wide,
      List<Tally> tallies,
      int read,
      int gathered,
      int setAside,
      Optional<Text> condition,
      List<Remark> remarks) {}

  /**
   * A line in the account of the rows.
   *
   * @param key its part of a result key
   */
  public record Tally(String key, Text label, int rows) {}

  /** The most animals that the counts of specimens are unfolded into. */
  public static final int MOST_UNFOLDED = 1_000_000;

  private final TableName name;
  private final Source source;
  private final int[] rows;
  private final String[] parts;
  private final Columns columns;
  private final List<Exclusion> exclusions;
  private final Set<Remark> remarks;
  private final boolean unfolded;
  private final double[] lengths;
  private final double[] weights;

  /**
   * Creates a dataset.
   *
   * @param rows each animal's row in its file
   */
  public Dataset(
      TableName name,
      Source source,
      int size,
      IntFunction<FileRow> rows,
      Columns columns,
      List<Exclusion> exclusions) {
    this.name = name;
    this.source = source;
    this.rows = new int[size];
    parts = new String[size];
    for (int i = 0; i < parts.length; i++) {
      FileRow row = rows.apply(i);
      this.rows[i] = row.number();
      parts[i] = row.part();
    }
    this.columns = columns;
    this.exclusions = exclusions;
    remarks = new LinkedHashSet<>(source.remarks());
    Column<Double> counts = columns.numbers().get(Role.COUNT);
    unfolded = name != TableName.LENGTHS && counts != null && areAnimals(counts);
    lengths = numbers(Role.LENGTH, Double.NaN);
    weights = counts == null || unfolded ? new double[0] : numbers(Role.COUNT, 0);
  }

  private double[] numbers(Role role, double absent) {
    Column<Double> column = columns.numbers().get(role);
    double[] numbers = new double[rows.length];
    for (int i = 0; i < numbers.length; i++) {
      Optional<Double> value = column == null ? Optional.empty() : column.values().get(i);
      numbers[i] = value.isPresent() ? value.get() : absent;
    }
    return numbers;
  }

  public TableName name() {
    return name;
  }

  public String file() {
    return source.file();
  }

  public Source source() {
    return source;
  }

  /** The number of rows that {@code where} keeps, with those of one animal counted once. */
  public int size() {
    return rows.length;
  }

  public List<Exclusion> exclusions() {
    return exclusions;
  }

  /** What was assumed or left out in reading the file. */
  public synchronized List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  /** Adds a remark on a column without a role, which is read only when a section names it. */
  public synchronized void remark(Remark remark) {
    remarks.add(remark);
  }

  public Columns columns() {
    return columns;
  }

  public boolean has(Role role) {
    return columns.roles().contains(role);
  }

  /** Whether {@link #animals} repeats each row as often as its {@code count} says. */
  public boolean isUnfolded() {
    return unfolded;
  }

  /** The animals that no exclusion takes from this section. */
  public List<Specimen> animals(String section) {
    return unfolded ? unfold(rows(section)) : rows(section);
  }

  /** The rows that no exclusion takes from this section, each of them once. */
  public List<Specimen> rows(String section) {
    BitSet kept = new BitSet();
    kept.set(0, rows.length);
    exclusions.stream()
        .filter(exclusion -> exclusion.from().isEmpty() || exclusion.from().contains(section))
        .forEach(exclusion -> kept.andNot(exclusion.animals()));
    int[] indices = new int[kept.cardinality()];
    for (int i = 0, row = 0; i < indices.length; row++) {
      if (kept.get(row)) {
        indices[i++] = row;
      }
    }
    return new SomeRows(this, indices);
  }

  private List<Specimen> unfold(List<Specimen> each) {
    IntStream.Builder indices = IntStream.builder();
    for (Specimen row : each) {
      for (int left = (int) row.number(Role.COUNT).orElse(0); left > 0; left--) {
        indices.add(row.index());
      }
    }
    return new SomeRows(this, indices.build().toArray());
  }

  /** A row's length, or NaN. Every length method asks for it, of up to a million rows. */
  double length(int index) {
    return lengths[index];
  }

  /** How many animals a row stands for, in a list of {@link #animals}. */
  double count(int index) {
    return weights.length == 0 ? 1 : weights[index];
  }

  FileRow row(int index) {
    return new FileRow(parts[index], rows[index]);
  }

  /** Catch rates and raised catches are not animals that were examined one by one. */
  private static boolean areAnimals(Column<Double> counts) {
    double[] all = counts.values().stream().flatMap(Optional::stream).mapToDouble(n -> n).toArray();
    return Arrays.stream(all).allMatch(n -> n == Math.rint(n))
        && Arrays.stream(all).mapToLong(n -> (long) n).sum() <= MOST_UNFOLDED;
  }
}
