package annulus.input.table;

import annulus.problem.InputException;
import annulus.problem.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * One column of a table. Each different cell is kept, and later read, only once: a million landings
 * hold a few thousand lengths and dates.
 */
public final class TableColumn {
  private final DataTable table;
  private final int index;
  private final String header;
  private final List<Cell> distinct = new ArrayList<>();
  private final int[] codes;

  /** Reads the column, which may have as many different cells as there is {@code room} for. */
  TableColumn(DataTable table, int index, String header, List<Line> lines, int room) {
    this.table = table;
    this.index = index;
    this.header = header;
    codes = new int[lines.size()];
    Map<String, Integer> typed = new HashMap<>();
    Map<String, Integer> stored = new HashMap<>();
    for (int row = 0; row < codes.length; row++) {
      Cell cell = lines.get(row).cell(index);
      Map<String, Integer> known = cell.kind() == Cell.Kind.TEXT ? typed : stored;
      Integer code = known.putIfAbsent(cell.text(), distinct.size());
      codes[row] = code == null ? distinct.size() : code;
      if (code == null) {
        distinct.add(cell);
      }
      if (distinct.size() > room) {
        throw Limits.exceeded(
            table.origin().place(),
            "the columns in use have",
            Limits.DIFFERENT_VALUES,
            "different values");
      }
    }
  }

  /** Its name in the file, with its unit if that has a row of its own. */
  public String header() {
    return header;
  }

  /** Its position in the file, from 0. */
  public int index() {
    return index;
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

  /** The row's number in the file. */
  public int rowNumber(int row) {
    return table.rowNumber(row);
  }

  public Place headerPlace() {
    return table.headerPlace(index);
  }

  public Place place(int row) {
    return table.place(row, index);
  }

  /** Refuses the column if one of these rows holds a formula that was never computed. */
  public void requireComputed(IntStream rows) {
    if (distinct.stream().anyMatch(cell -> cell.kind() == Cell.Kind.UNCOMPUTED)) {
      OptionalInt row = rows.filter(i -> cell(i).kind() == Cell.Kind.UNCOMPUTED).findFirst();
      if (row.isPresent()) {
        throw new InputException(
            place(row.getAsInt()),
            cell(row.getAsInt()).quoted() + " " + Cell.NO_RESULT,
            Cell.HOW_TO_COMPUTE);
      }
    }
  }
}
