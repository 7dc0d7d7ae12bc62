package annulus.input.data;

import annulus.input.layout.Across;
import annulus.input.layout.Field;
import annulus.input.layout.RowKeys;
import annulus.input.table.Cell;
import annulus.input.table.DataTable;
import annulus.input.table.MissingValues;
import annulus.input.table.TableColumn;
import annulus.input.table.Words;
import annulus.problem.Problem;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.study.TableName;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Looks in the columns that a study leaves unused for signs that it reads the table wrongly. */
record Misreadings(AnimalReader reader, ColumnNames names, List<Field> unused) {
  private static final List<Across> BLOCKS =
      List.of(Across.DATES, Across.YEARS, Across.MONTHS, Across.AGES, Across.LENGTHS);
  private static final int FEWEST_HEADS = 3;
  private static final int MOST_ROWS_WITHOUT_ID = 200_000;
  private static final Pattern FREQUENCY =
      Pattern.compile(
          "fre[qc](uenc(y|ia|e))?|effectifs?|(hl|ca)noatlngt|noatalk|cantidad|quantidade"
              + "|(n|no|num|number|count)(of)?(fish|animals|individuals|ind|atlength)|fishcount");

  /** These may as well number the rows, or count bands. */
  private static final Pattern NUMBER = Pattern.compile("n|counts?|no|num|numbers?|numero|nombre");

  private static final Pattern ID =
      Pattern.compile(
          "id|(fish|specimen|animal|individual|shark|otolith|tag|peixe|pez|ejemplar|individuo)"
              + "(id|no|num|number|code)?|id(fish|peixe|pez|ejemplar|individuo)");

  /** What would mend a table that lacks a role because it is a block of counts, or nothing. */
  String hint() {
    Across kind = block().orElse(null);
    return kind == null
        ? ""
        : " Its header has "
            + kind.column()
            + "s, so it may need \"layout: "
            + layout(kind)
            + "\".";
  }

  /** Signs that a row is not one animal, in a table that the study reads so. */
  List<Remark> ofRows(TableName name) {
    Optional<Remark> animals = name == TableName.SPECIMENS ? repeatedAnimals() : Optional.empty();
    return block().map(this::blockWarning).or(this::counts).or(() -> animals).stream().toList();
  }

  /** The same advice for a file that lacks a column which the study names. */
  static Optional<Problem> ofHeader(DataTable table) {
    for (Across kind : BLOCKS) {
      if (kind.columns(table.headers()).size() >= FEWEST_HEADS) {
        return Optional.of(
            new Problem(
                table.origin().row(table.headerRow()),
                "the header seems to hold " + kind.column() + "s",
                ("If its cells are numbers of animals, add \"layout: " + layout(kind))
                    + "\" and name only the other columns."));
      }
    }
    return Optional.empty();
  }

  private Optional<Across> block() {
    return BLOCKS.stream()
        .filter(kind -> heads(kind).size() >= FEWEST_HEADS)
        .filter(kind -> kind != Across.AGES || names.has(Role.LENGTH))
        .filter(kind -> !names.has(Role.ID) && !names.has(Role.READS))
        .findFirst();
  }

  /** Only those over small whole numbers: "Age 1" may also head lengths, and "L1" a radius. */
  private List<Field> heads(Across kind) {
    List<Field> heads =
        kind.columns(unused.stream().map(Field::header).toList()).stream()
            .map(unused::get)
            .toList();
    boolean aged = names.has(Role.AGE) && names.has(Role.LENGTH);
    List<Cell> cells = heads.stream().flatMap(field -> field.sample().stream()).toList();
    boolean bare = heads.stream().allMatch(field -> field.header().matches("X?\\d.*"));
    return cells.stream().allMatch(Misreadings::isCount) && (bare || !aged) ? heads : List.of();
  }

  private static boolean isCount(Cell cell) {
    return cell.text().matches("\\d{1,7}") || MissingValues.includes(cell);
  }

  private Remark blockWarning(Across kind) {
    List<Field> heads = heads(kind);
    return Remark.misreading(
        "data.misread.block",
        Text.of(heads.get(0).header()),
        Text.of(heads.get(heads.size() - 1).header()),
        Text.code("layout: " + layout(kind)));
  }

  private static String layout(Across kind) {
    return kind == Across.AGES ? "key" : "wide";
  }

  private Optional<Remark> counts() {
    return unused.stream()
        .filter(field -> !names.has(Role.COUNT) && isFrequency(field))
        .findFirst()
        .map(field -> Remark.misreading("data.misread.count", Text.of(field.header())));
  }

  private boolean isFrequency(Field field) {
    String header = packed(field);
    boolean plain = FREQUENCY.matcher(header).matches();
    if (!plain && (!NUMBER.matcher(header).matches() || names.has(Role.ID))) {
      return false;
    }
    TableColumn column = field.column();
    List<Cell> cells = column.distinct();
    IntFunction<Integer> numbers =
        column.mapped(cell -> cell.text().matches("\\d{1,7}") ? Integer.parseInt(cell.text()) : 0);
    long serial =
        IntStream.range(1, column.size())
            .filter(row -> numbers.apply(row) == numbers.apply(row - 1) + 1)
            .count();
    boolean several = reader.used().anyMatch(i -> numbers.apply(reader.row(i)) > 1);
    return several
        && cells.stream().allMatch(Misreadings::isCount)
        && (plain || (2 * serial < column.size() && 10L * cells.size() < 9L * column.size()));
  }

  /** The data step finds these among the ids that the study names. */
  private Optional<Remark> repeatedAnimals() {
    if (names.has(Role.ID) || !names.has(Role.LENGTH) || reader.rowCount() > MOST_ROWS_WITHOUT_ID) {
      return Optional.empty();
    }
    return unused.stream()
        .filter(field -> ID.matcher(packed(field)).matches())
        .findFirst()
        .flatMap(this::repeats);
  }

  private Optional<Remark> repeats(Field field) {
    IntFunction<String> ids = RowKeys.of(List.of(field.column()));
    IntFunction<String> lengths = RowKeys.of(reader.table().columns(Role.LENGTH));
    List<String> animals =
        reader
            .used()
            .map(reader::row)
            .filter(row -> !ids.apply(row).isEmpty() && !lengths.apply(row).isEmpty())
            .mapToObj(row -> ids.apply(row) + "\t" + lengths.apply(row))
            .toList();
    long different = animals.stream().distinct().count();
    long named =
        animals.stream().map(one -> one.substring(0, one.indexOf('\t'))).distinct().count();
    if (5 * different > 4L * animals.size() || different > 2 * named || animals.isEmpty()) {
      return Optional.empty();
    }
    Text rows = Text.count(animals.size());
    return Optional.of(
        Remark.misreading(
            "data.misread.animals", rows, Text.count(different), Text.of(field.header())));
  }

  static String packed(Field field) {
    return Words.bare(Cell.of(field.header()).brief()).replace(" ", "");
  }
}
