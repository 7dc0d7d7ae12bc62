package annulus.input.layout;

import annulus.input.table.Cell;
import annulus.input.table.DataTable;
import annulus.input.table.TableColumn;
import annulus.input.table.TableColumn.Spot;
import annulus.input.table.TableSource.Name;
import annulus.input.table.Words;
import annulus.problem.Place;
import annulus.study.FileRow;
import java.util.ArrayList;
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
 *
 * @param spots where each row stands
 */
public record Frame(
    Source source,
    int size,
    IntFunction<Spot> spots,
    List<Field> fields,
    Function<Name, Optional<Field>> finder,
    History history) {
  private static final int SAMPLE = 100;

  /**
   * What the frame is made from.
   *
   * @param first the first file's table
   * @param file the file or files, as reports name them
   * @param sheet if there is just one
   */
  public record Source(DataTable first, String file, Optional<String> sheet) {}

  /** The table of one file, which reports call by this name. */
  public static Frame of(String file, DataTable table, Allowance allowance) {
    List<Field> fields = new ArrayList<>();
    for (String header : table.headers()) {
      int i = fields.size();
      fields.add(
          new Field(header, () -> allowance.counted(table.column(i)), () -> sample(table, i)));
    }
    IntFunction<Spot> spots =
        row ->
            new Spot(
                () -> table.origin().row(table.rowNumber(row)),
                new FileRow("", table.rowNumber(row)));
    Function<Name, Optional<Field>> finder =
        name ->
            Optional.of(name)
                .filter(one -> table.has(one.text()))
                .map(table::position)
                .map(fields::get);
    Source source = new Source(table, file, table.origin().sheet());
    History history = new History(table.setAside(), List.of(), table.remarks());
    return new Frame(source, table.size(), spots, fields, finder, history);
  }

  private static List<Cell> sample(DataTable table, int column) {
    int taken = Math.min(SAMPLE, table.size());
    return IntStream.range(0, taken)
        .mapToObj(i -> table.cell((int) ((long) i * table.size() / taken), column))
        .filter(cell -> !cell.isBlank())
        .toList();
  }

  public Place place() {
    return source.first.origin().place();
  }

  /** Where a row stands, counting the frame's from 0. */
  public Spot spot(int row) {
    return spots.apply(row);
  }

  /** One for each of the {@link #fields}. */
  public List<String> headers() {
    return fields.stream().map(Field::header).toList();
  }

  /** The column with this header; letter case, accents and spaces may differ. */
  public Optional<Field> find(Name name) {
    return finder.apply(name);
  }

  /** The same, or else an error that suggests a header. */
  public Field field(Name name) {
    return find(name).orElseThrow(() -> name.lackedBy(source.file, headers(), List.of()));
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
    Function<Name, Optional<Field>> wider =
        name -> Words.packed(name.text()).equals(key) ? Optional.of(field) : find(name);
    List<Field> all = Stream.concat(fields.stream(), Stream.of(field)).toList();
    return new Frame(source, size, spots, all, wider, history);
  }

  /** The same for a column of these cells, which is made when it is first read. */
  Frame with(String header, IntFunction<Cell> cells, IntFunction<Spot> places) {
    return with(Field.made(header, () -> made(header, cells, places)));
  }

  public Frame with(History more) {
    return new Frame(source, size, spots, fields, finder, history.then(more));
  }

  /** With each column changed, when it comes to be read. */
  public Frame changed(BiFunction<Field, TableColumn, TableColumn> change) {
    return rebuilt(size, spots, field -> field.changed(column -> change.apply(field, column)));
  }

  /**
   * These rows, in this order.
   *
   * @param picked −1 for a row of blanks
   * @param blanks where each of those stands
   */
  Frame at(int[] picked, IntFunction<Spot> blanks) {
    return rebuilt(
        picked.length,
        row -> picked[row] < 0 ? blanks.apply(row) : spot(picked[row]),
        field -> field.changed(column -> column.at(picked, blanks)));
  }

  private Frame rebuilt(int rows, IntFunction<Spot> places, UnaryOperator<Field> change) {
    Map<Field, Field> changed = new HashMap<>();
    UnaryOperator<Field> once = field -> changed.computeIfAbsent(field, change);
    List<Field> all = fields.stream().map(once).toList();
    return new Frame(source, rows, places, all, name -> find(name).map(once), history);
  }
}
