package annulus.input.layout;

import annulus.input.table.Cell;
import annulus.input.table.DataTable;
import annulus.input.table.TableColumn;
import annulus.input.table.TableColumn.Spot;
import annulus.input.table.TableSource.Name;
import annulus.input.table.Words;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Suggestions;
import annulus.study.FileRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table as the study has put it together, from one file or several. Each cell still knows its
 * place in its own file. Every change gives a new frame, and copies only the columns that are read.
 */
public final class Frame {
  private static final int SAMPLE = 100;

  /**
   * What the frame is made from.
   *
   * @param first the first file's table
   * @param file the file or files, as reports name them
   * @param sheet if there is just one
   */
  public record Source(DataTable first, String file, Optional<String> sheet) {}

  /** The rows: how many, and where each stands. */
  record Rows(int size, IntFunction<Spot> spots) {}

  private final Source source;
  private final Rows rows;
  private final List<Field> fields;
  private final Function<Name, Optional<Field>> finder;
  private final History history;

  Frame(
      Source source,
      Rows rows,
      List<Field> fields,
      Function<Name, Optional<Field>> finder,
      History history) {
    this.source = source;
    this.rows = rows;
    this.fields = fields;
    this.finder = finder;
    this.history = history;
  }

  /** The table of one file, which reports call by this name. */
  static Frame of(String file, DataTable table, Allowance allowance) {
    List<Field> fields =
        IntStream.range(0, table.headers().size())
            .mapToObj(
                i ->
                    new Field(
                        table.headers().get(i),
                        () -> allowance.counted(table.column(i)),
                        () -> sample(table, i)))
            .toList();
    IntFunction<Spot> spots =
        row ->
            new Spot(
                () -> table.origin().row(table.rowNumber(row)),
                new FileRow("", table.rowNumber(row)));
    return new Frame(
        new Source(table, file, table.origin().sheet()),
        new Rows(table.size(), spots),
        fields,
        name ->
            table.has(name.text())
                ? Optional.of(fields.get(table.position(name)))
                : Optional.empty(),
        History.of(table, ""));
  }

  private static List<Cell> sample(DataTable table, int column) {
    int taken = Math.min(SAMPLE, table.size());
    return IntStream.range(0, taken)
        .mapToObj(i -> table.cell((int) ((long) i * table.size() / taken), column))
        .filter(cell -> !cell.isBlank())
        .toList();
  }

  public Source source() {
    return source;
  }

  public Place place() {
    return source.first.origin().place();
  }

  public int size() {
    return rows.size;
  }

  /** Where a row stands, counting the frame's from 0. */
  public Spot spot(int row) {
    return rows.spots.apply(row);
  }

  public List<Field> fields() {
    return fields;
  }

  /** One for each of the {@link #fields}. */
  public List<String> headers() {
    return fields.stream().map(Field::header).toList();
  }

  public History history() {
    return history;
  }

  /** The column with this header; letter case, accents and spaces may differ. */
  public Optional<Field> find(Name name) {
    return finder.apply(name);
  }

  /** The same, or else an error that suggests a header. */
  public Field field(Name name) {
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    name.place(),
                    source.file + " has no column \"" + name.text() + "\"",
                    Suggestions.remedy(
                        name.text(),
                        headers().stream()
                            .filter(header -> !header.isEmpty())
                            .map(header -> Cell.of(header).brief())
                            .toList())));
  }

  public TableColumn column(Name name) {
    return field(name).column();
  }

  /** A column of the frame's size, which is in no file. */
  public TableColumn made(String header, IntFunction<Cell> cells, IntFunction<Spot> spots) {
    return TableColumn.of(TableColumn.Heading.made(source.first, header), size(), cells, spots);
  }

  /** With one more column, which takes the place of any that has its header. */
  public Frame with(Field field) {
    String key = Words.packed(field.header());
    return new Frame(
        source,
        rows,
        Stream.concat(fields.stream(), Stream.of(field)).toList(),
        name -> Words.packed(name.text()).equals(key) ? Optional.of(field) : find(name),
        history);
  }

  public Frame with(History more) {
    return new Frame(source, rows, fields, finder, history.then(more));
  }

  /** With each column changed, when it comes to be read. */
  public Frame changed(BiFunction<Field, TableColumn, TableColumn> change) {
    return rebuilt(rows, field -> field.changed(column -> change.apply(field, column)));
  }

  /**
   * These rows, in this order.
   *
   * @param picked −1 for a row of blanks
   * @param blanks where each of those stands
   */
  Frame at(int[] picked, IntFunction<Spot> blanks) {
    return rebuilt(
        new Rows(picked.length, row -> picked[row] < 0 ? blanks.apply(row) : spot(picked[row])),
        field -> field.changed(column -> column.at(picked, blanks)));
  }

  private Frame rebuilt(Rows others, UnaryOperator<Field> change) {
    Map<Field, Field> changed = new HashMap<>();
    UnaryOperator<Field> once = field -> changed.computeIfAbsent(field, change);
    return new Frame(
        source, others, fields.stream().map(once).toList(), name -> find(name).map(once), history);
  }
}
