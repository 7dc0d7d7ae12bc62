package annulus.input.table;

import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.study.FileRow;
import annulus.study.Remark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One column of a table. Each different cell is kept, and later read, only once: a million landings
 * hold a few thousand lengths and dates.
 */
public final class TableColumn {
  /** Where a cell stands in the user's files: for an error, and for a remark in the report. */
  public record Spot(Supplier<Place> placing, FileRow row) {
    public Place place() {
      return placing.get();
    }

    public Spot in(String part) {
      return new Spot(placing, row.in(part));
    }
  }

  /**
   * What stands above the cells.
   *
   * @param file the first that the cells come from
   * @param index the column's position in that file, from 0; −1 if the study has made it
   * @param remarks what the report must say if the column is used
   */
  public record Heading(DataTable file, int index, String header, List<Remark> remarks) {
    public static Heading made(DataTable file, String header) {
      return new Heading(file, -1, header, List.of());
    }

    public Heading named(String other) {
      return new Heading(file, index, other, remarks);
    }

    public Heading noting(List<Remark> more) {
      return new Heading(
          file, index, header, Stream.concat(remarks.stream(), more.stream()).toList());
    }
  }

  private final Heading heading;
  private final List<Cell> distinct;
  private final int[] codes;
  private final IntFunction<Spot> spots;

  TableColumn(Heading heading, List<Cell> distinct, int[] codes, IntFunction<Spot> spots) {
    this.heading = heading;
    this.distinct = distinct;
    this.codes = codes;
    this.spots = spots;
  }

  /** A column of these cells, which are asked for once, in order. */
  public static TableColumn of(
      Heading heading, int size, IntFunction<Cell> cells, IntFunction<Spot> spots) {
    int[] codes = new int[size];
    List<Cell> distinct = new ArrayList<>();
    ValueCodes known = new ValueCodes();
    for (int row = 0; row < size; row++) {
      Cell cell = cells.apply(row);
      codes[row] =
          row > 0 && areAlike(cell, distinct.get(codes[row - 1]))
              ? codes[row - 1]
              : known.of(cell.text().hashCode(), code -> areAlike(cell, distinct.get(code)));
      if (codes[row] == distinct.size()) {
        distinct.add(cell);
      }
    }
    return new TableColumn(heading, distinct, codes, spots);
  }

  /** What a workbook stores is one value whatever its kind, and another than the same as text. */
  private static boolean areAlike(Cell one, Cell other) {
    return one.text().equals(other.text())
        && (one.kind() == Cell.Kind.TEXT) == (other.kind() == Cell.Kind.TEXT);
  }

  /**
   * The column of a table whose rows are these of the present one.
   *
   * @param rows −1 for a blank
   * @param blanks where each of those stands
   */
  public TableColumn at(int[] rows, IntFunction<Spot> blanks) {
    List<Cell> cells = new ArrayList<>();
    int[] renumbered = new int[distinct.size() + 1];
    Arrays.fill(renumbered, -1);
    int found = distinct.indexOf(Cell.BLANK);
    int blank = found < 0 ? distinct.size() : found;
    int[] picked = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      int code = rows[i] < 0 ? blank : codes[rows[i]];
      if (renumbered[code] < 0) {
        renumbered[code] = cells.size();
        cells.add(code == blank ? Cell.BLANK : distinct.get(code));
      }
      picked[i] = renumbered[code];
    }
    return new TableColumn(
        heading, cells, picked, row -> rows[row] < 0 ? blanks.apply(row) : spot(rows[row]));
  }

  /** The same cells under another heading. */
  public TableColumn under(Heading other) {
    return new TableColumn(other, distinct, codes, spots);
  }

  /** The same cells, whose rows are told as those of this file or sheet. */
  public TableColumn in(String part) {
    return new TableColumn(heading, distinct, codes, row -> spot(row).in(part));
  }

  public Heading heading() {
    return heading;
  }

  /** Its name in the file, with its unit if that has a row of its own. */
  public String header() {
    return heading.header;
  }

  /** Its position in the file, from 0. */
  public int index() {
    return heading.index;
  }

  public int size() {
    return codes.length;
  }

  /** The cell in a row of data, counting from 0. */
  public Cell cell(int row) {
    return distinct.get(codes[row]);
  }

  /** The different cells, in the order of their first rows. */
  public List<Cell> distinct() {
    return Collections.unmodifiableList(distinct);
  }

  /** The position of a row's cell among the {@link #distinct} ones. */
  public int code(int row) {
    return codes[row];
  }

  /** What a rule gives for each row's cell. It is asked once for each different one. */
  public <T> IntFunction<T> mapped(Function<Cell, T> rule) {
    List<T> values = distinct.stream().map(rule).toList();
    return row -> values.get(codes[row]);
  }

  public Spot spot(int row) {
    return spots.apply(row);
  }

  public Place headerPlace() {
    return index() < 0 ? heading.file.origin().place() : heading.file.headerPlace(index());
  }

  public Place place(int row) {
    return spot(row).place();
  }

  /** Refuses the column if one of these rows holds a formula that has no result. */
  public void requireComputed(IntStream rows) {
    if (distinct.stream().anyMatch(Cell::lacksResult)) {
      OptionalInt row = rows.filter(i -> cell(i).lacksResult()).findFirst();
      if (row.isPresent()) {
        Cell cell = cell(row.getAsInt());
        throw new InputException(
            place(row.getAsInt()), cell.quoted() + " " + cell.whyNoResult(), cell.howToCompute());
      }
    }
  }
}
