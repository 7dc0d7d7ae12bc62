package annulus.input.layout;

import annulus.input.table.Cell;
import annulus.input.table.TableColumn;
import annulus.study.Remark;
import annulus.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Completes a label that is written only on the first row of each block, as in a pivot table. */
public final class FillDown {
  private FillDown() {}

  /**
   * The column with its blanks filled from above, if it is written that way: mostly blank, yet
   * filled at the top, and never with one value twice in succession. Otherwise the column itself.
   */
  public static TableColumn of(TableColumn column) {
    int[] sources = new int[column.size()];
    int blanks = 0;
    for (int row = 0; row < sources.length; row++) {
      boolean blank = column.cell(row).isBlank();
      if (row == 0 ? blank : !blank && column.code(row) == column.code(row - 1)) {
        return column;
      }
      sources[row] = blank ? sources[row - 1] : row;
      blanks += blank ? 1 : 0;
    }
    if (2 * blanks < sources.length) {
      return column;
    }
    Remark note = Remark.note("data.remark.filled_down", Text.of(column.header()));
    return column.at(sources, column::spot).under(column.heading().noting(List.of(note)));
  }

  /** The column filled within each run of rows that share a key, if only the first has a value. */
  public static TableColumn within(TableColumn column, IntFunction<String> keys) {
    if (!column.distinct().contains(Cell.BLANK)) {
      return column;
    }
    int[] sources = IntStream.range(0, column.size()).toArray();
    int end;
    for (int start = 0; start < sources.length; start = end) {
      String key = keys.apply(start);
      boolean once = !key.isEmpty();
      for (end = start + 1; end < sources.length && keys.apply(end).equals(key); end++) {
        once &= column.cell(end).isBlank();
      }
      if (once) {
        Arrays.fill(sources, start, end, start);
      }
    }
    return column.at(sources, column::spot);
  }
}
