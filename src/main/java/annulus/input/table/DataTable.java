package annulus.input.table;

import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.study.FileRow;
import annulus.study.Remark;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of data in a file, under their header. Cells are still as the file has them. */
public final class DataTable {
  private final Grid data;
  private final Header header;
  private final int headerRow;
  private final Span span;
  private final int setAside;
  private final List<Remark> remarks = new ArrayList<>();
  private final Map<Integer, TableColumn> columns = new HashMap<>();
  private int differentValues;

  /** Where the last column read starts in each line, so that the next is found from there. */
  private final int[] starts;

  private int lastRead;

  /** The table under a header that names all the wanted columns. */
  DataTable(Header header, Grid grid, List<String> wanted, List<Remark> aboutFile) {
    this.header = header;
    headerRow = grid.lines().get(header.first()).number();
    span = Span.of(header, wanted);
    List<Integer> named =
        wanted.stream().map(name -> span.prefer(header.find(name)).get(0)).toList();
    TableBody body = new TableBody(grid, header, span, named.isEmpty() ? span.columns() : named);
    data = new Grid(grid.origin(), grid.delimiter(), body.data());
    starts = new int[body.data().size()];
    setAside = body.setAside();
    remarks.addAll(aboutFile);
    remarks.addAll(body.remarks());
    remarks.addAll(RowWidths.check(grid, header, body.data(), named));
    if (hasTableBeside(grid, span, named.stream().map(header.names()::get).toList())) {
      remarks.add(besideRemark(span.from(), span.to() - 1));
    }
  }

  /** Whether most of these headers stand again outside the span, in the same row or another. */
  private static boolean hasTableBeside(Grid grid, Span span, List<String> names) {
    Set<String> keys = names.stream().map(Words::packed).collect(Collectors.toSet());
    for (Line line : grid.lines().subList(0, Math.min(grid.lines().size(), Limits.HEADER_DEPTH))) {
      List<Cell> cells = line.cells();
      Stream<String> outside =
          IntStream.range(0, cells.size())
              .filter(i -> i < span.from() - 1 || i > span.to())
              .mapToObj(i -> Words.packed(cells.get(i).text()));
      if (2 * outside.filter(keys::contains).distinct().count() > Math.max(keys.size(), 2)) {
        return true;
      }
    }
    return false;
  }

  /** The warning that only these columns were read, though others repeat their headers. */
  public static Remark besideRemark(int first, int last) {
    return Remark.warning(
        "data.remark.table_beside", Text.of(Origin.letters(first)), Text.of(Origin.letters(last)));
  }

  public Origin origin() {
    return data.origin();
  }

  /** Absent for a workbook. */
  public Optional<Delimiter> delimiter() {
    return data.delimiter();
  }

  /** The number of rows of data. */
  public int size() {
    return data.lines().size();
  }

  /** The number of notes, totals and other rows under the header that are not data. */
  public int setAside() {
    return setAside;
  }

  /** What was assumed or passed over in finding the table. */
  public List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  /** The number that the file gives to a row of data, which counts from 0. */
  public int rowNumber(int row) {
    return data.lines().get(row).number();
  }

  /** The place of a cell, as the file's user would look for it. */
  public Place place(int row, int column) {
    return origin().cell(rowNumber(row), column, header.qualified(column));
  }

  /** One cell, for a glance at a column that is not worth reading whole. */
  public Cell cell(int row, int column) {
    return data.lines().get(row).cell(column);
  }

  /** How many characters the rows of data hold. */
  public long characters() {
    return data.lines().stream().mapToLong(Line::length).sum();
  }

  /** The header of each column from the file's first; empty where a column has none. */
  public List<String> headers() {
    return header.names();
  }

  /** The number that the file gives to the header's row. */
  public int headerRow() {
    return headerRow;
  }

  public Place headerPlace(int column) {
    return origin().cell(headerRow, column, header.qualified(column));
  }

  /** The number of columns before a table alongside, which shows by repeating a header. */
  public int ownWidth() {
    List<String> names = header.names();
    for (Span run : Span.runs(names)) {
      if (run.columns().stream().anyMatch(i -> header.find(names.get(i)).get(0) < run.from())) {
        return run.from();
      }
    }
    return names.size();
  }

  /** What a study must call a column: by its header, or by its letter if another has the same. */
  public String nameOf(int column) {
    String name = header.qualified(column);
    int end = ownWidth();
    List<Integer> alike = header.find(name).stream().filter(other -> other < end).toList();
    return !name.isEmpty() && alike.equals(List.of(column))
        ? name
        : "column " + Origin.letters(column);
  }

  public boolean has(String name) {
    return !header.find(name).isEmpty();
  }

  /** The column with this header; letter case, accents and spaces may differ. */
  public TableColumn column(TableSource.Name name) {
    return column(position(name));
  }

  /** The position, from 0, of the column with this header. */
  public int position(TableSource.Name name) {
    List<Integer> found = span.prefer(header.find(name.text()));
    if (found.isEmpty()) {
      throw name.lackedBy(origin().label(), headers(), List.of());
    } else if (found.size() > 1) {
      String first = Origin.letters(found.get(0));
      String both = "columns " + first + " and " + Origin.letters(found.get(1));
      throw new InputException(
          name.place(),
          both + " of " + origin().label() + " are both headed \"" + name.text() + "\"",
          "Rename one of them, or write \"column " + first + "\" in place of the header.");
    }
    return found.get(0);
  }

  /** The column at this position in the file, from 0. */
  public synchronized TableColumn column(int index) {
    return columns.computeIfAbsent(index, this::read);
  }

  private TableColumn read(int index) {
    if (index < lastRead) {
      Arrays.fill(starts, 0);
      lastRead = 0;
    }
    int ahead = index - lastRead;
    lastRead = index;
    DistinctCells distinct = new DistinctCells();
    int[] codes = new int[size()];
    for (int row = 0; row < codes.length; row++) {
      Line line = data.lines().get(row);
      starts[row] = line.skip(starts[row], ahead);
      codes[row] = distinct.code(line, starts[row]);
      if (differentValues + codes[row] >= Limits.DIFFERENT_VALUES) {
        // The rows below have not moved on to this column, so the next reading starts afresh.
        lastRead = Integer.MAX_VALUE;
        throw Limits.exceeded(
            origin().place(),
            "the columns in use have",
            Limits.DIFFERENT_VALUES,
            "different values");
      }
    }
    differentValues += distinct.size();
    return new TableColumn(
        new TableColumn.Heading(this, index, header.qualified(index), List.of()),
        distinct,
        codes,
        row -> new TableColumn.Spot(() -> place(row, index), new FileRow("", rowNumber(row))));
  }

  /** The cells of the first rows, for what the file as a whole can tell about one column. */
  public Stream<Cell> firstCells(int rows) {
    return data.lines().stream().limit(rows).flatMap(line -> span.within(line.cells()).stream());
  }
}
