package annulus.input.data;

import annulus.input.layout.Across;
import annulus.input.layout.Field;
import annulus.input.layout.Matrix;
import annulus.input.table.Cell;
import annulus.input.table.TableColumn;
import annulus.input.table.TableSource.Name;
import annulus.input.table.Words;
import annulus.input.values.Codes;
import annulus.input.values.ValueReader;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.study.Role;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The block of counts in a key or a wide table, and the roles that its headers and cells take. */
final class CountBlock {
  private static final Pattern OF_LENGTHS =
      Pattern.compile(
          ".*\\b(len.*|lngt.*|size|class.*|clase|mid.*|bin|talla|comp.*|longitud|longueur|taille"
              + "|[tfsc]l|l[ctf]?|ct|[cm]m)\\b.*");

  private final RoleTable table;
  private final Place place;
  private final Across across;
  private final Matrix matrix;
  private final ColumnNames names;
  private final List<IntToDoubleFunction> numbers;
  private final BitSet rows;

  private CountBlock(
      RoleTable table, Across across, SortedMap<Integer, String> heads, Place place) {
    this.table = table;
    this.place = place;
    this.across = across;
    Set<Field> named = table.fields(role -> true);
    names =
        across == Across.LENGTHS || table.names().has(Role.LENGTH)
            ? table.names()
            : lengthColumn(heads.firstKey(), named)
                .map(column -> table.names().with(Role.LENGTH, new Name(column, place)))
                .orElse(table.names());
    Set<Field> taken = table.with(table.frame(), names).fields(role -> true);
    matrix = new Matrix(table.frame(), across, heads, taken, isListed(table.names()));
    numbers = matrix.counts().stream().map(field -> numbers(field.column())).toList();
    Role classes = across == Across.LENGTHS ? Role.AGE : Role.LENGTH;
    rows =
        matrix.dataRows(names.of(classes).stream().findFirst().map(table.frame()::field), numbers);
  }

  /**
   * Finds the block, under the first of these kinds of header that the table has.
   *
   * @param lacking the error if it has none
   */
  static CountBlock find(
      RoleTable table, List<Across> kinds, Place place, Supplier<InputException> lacking) {
    boolean listed = isListed(table.names());
    Set<Field> counts = table.fields(role -> role == Role.COUNT);
    Set<Field> named = table.fields(role -> true);
    Predicate<Field> open = listed ? counts::contains : field -> !named.contains(field);
    List<String> headers =
        table.frame().fields().stream().map(one -> open.test(one) ? one.header() : "").toList();
    for (int least : listed ? List.of(counts.size()) : List.of(2, 1)) {
      for (Across kind : kinds) {
        SortedMap<Integer, String> heads = kind.values(headers);
        boolean lone = least == 1 && kind != Across.DATES;
        if (heads.size() >= least && !lone && (listed || kind != Across.SAMPLES)) {
          return new CountBlock(table, kind, heads, place);
        }
      }
    }
    throw lacking.get();
  }

  static boolean isListed(ColumnNames names) {
    return names.of(Role.COUNT).size() > 1;
  }

  /** Whether a column that the study does not name seems, by its header, to hold lengths. */
  static boolean namesLengths(String header) {
    return OF_LENGTHS.matcher(Words.bare(Words.spaced(Cell.of(header).brief()))).matches();
  }

  /**
   * Before the counts, the one column whose header speaks of lengths; or else the only one, passing
   * over R's row names. A key may have none.
   */
  private Optional<String> lengthColumn(int firstCount, Set<Field> named) {
    List<Field> before =
        table.frame().fields().subList(0, firstCount).stream()
            .filter(field -> !named.contains(field) && !field.sample().isEmpty())
            .toList();
    List<Field> headed =
        before.stream().filter(field -> !List.of("", "X").contains(field.header())).toList();
    List<Field> worded = headed.stream().filter(field -> namesLengths(field.header())).toList();
    List<Field> candidates =
        headed.isEmpty() ? before.stream().skip(Math.max(0, before.size() - 1)).toList() : headed;
    if (!worded.isEmpty() || (across == Across.AGES && !headed.isEmpty())) {
      candidates = worded;
    }
    if (candidates.size() == 1) {
      TableColumn column = candidates.get(0).column();
      return Optional.of(column.heading().file().nameOf(column.index()));
    } else if (candidates.isEmpty() && across == Across.AGES) {
      return Optional.empty();
    }
    throw new InputException(
        candidates.isEmpty() ? place : candidates.get(1).column().headerPlace(),
        "it is not clear which column before the counts holds the lengths",
        "Name it, as in \"columns: {length: Class}\".");
  }

  private IntToDoubleFunction numbers(TableColumn column) {
    ValueReader<Double> reader = table.plainNumbers(column);
    Codes codes = table.notation().codes(Role.COUNT);
    return column.mapped(cell -> codes.read(cell, reader).value().orElse(0.0))::apply;
  }

  /** The rows that hold counts, and are not totals. */
  IntStream rows() {
    return rows.stream();
  }

  /** The numbers in a row, with 0 for a blank. */
  double[] counts(int row) {
    return numbers.stream().mapToDouble(column -> column.applyAsDouble(row)).toArray();
  }

  /** A row for each cell, whose count is what the rule makes of its row and cell. */
  RoleTable spread(BiFunction<Integer, Cell, Cell> count) {
    Name head = new Name(across.column(), place);
    ColumnNames spread =
        switch (across) {
          case AGES -> names.with(Role.AGE, head);
          case LENGTHS -> names.with(Role.LENGTH, head);
          case DATES -> names.with(Role.DATE, head);
          case SEXES -> names.with(Role.SEX, head);
          case MONTHS ->
              names.parts(Role.DATE).isEmpty()
                  ? names.with(Role.MONTH, head)
                  : names.with(DatePart.MONTH, head);
          case YEARS, SAMPLES -> names;
        };
    return table.with(
        matrix.spread(rows, count), spread.with(Role.COUNT, new Name(Matrix.COUNT, place)));
  }
}
