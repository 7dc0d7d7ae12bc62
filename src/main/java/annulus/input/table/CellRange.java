package annulus.input.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A block of cells such as A2:C41. Rows count from 1 and columns from 0; both ends are in it. */
record CellRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {
  private static final Pattern RANGE =
      Pattern.compile("(?<![A-Z!$])\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?([A-Z]{1,3})\\$?(\\d{1,7})");

  static Optional<CellRange> of(String text) {
    Matcher range = RANGE.matcher(text);
    return range.matches() ? Optional.of(of(range)) : Optional.empty();
  }

  /** The first range of its own sheet that a formula names. */
  static Optional<CellRange> firstIn(String formula) {
    Matcher range = RANGE.matcher(formula);
    return range.find() ? Optional.of(of(range)) : Optional.empty();
  }

  /** The column of an address such as AB12. */
  static int column(String address) {
    int column = 0;
    for (int i = 0; i < Math.min(4, address.length()) && address.charAt(i) >= 'A'; i++) {
      column = 26 * column + address.charAt(i) - 'A' + 1;
    }
    return column - 1;
  }

  CellRange lastRows(int count) {
    return new CellRange(lastRow - count + 1, lastRow, firstColumn, lastColumn);
  }

  boolean contains(int row, int column) {
    return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
  }

  /** Whether it lies wholly in this cell's column, and above it. */
  boolean isAbove(int row, int column) {
    return firstColumn == column && lastColumn == column && lastRow < row;
  }

  private static CellRange of(Matcher range) {
    return new CellRange(
        Integer.parseInt(range.group(2)),
        Integer.parseInt(range.group(4)),
        column(range.group(1)),
        column(range.group(3)));
  }
}
