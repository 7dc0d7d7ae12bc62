package annulus.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A row of a file that is not blank. Its cells are packed into one string, since an object for each
 * cell of a million rows would not fit in memory.
 *
 * @param number as the user's editor or spreadsheet counts it, from 1
 * @param afterGap whether the row above it is blank
 */
record Line(int number, boolean afterGap, String packed) {
  private static final char SEPARATOR = '\u001f';
  private static final List<Cell.Kind> KINDS = List.of(Cell.Kind.values());

  /** Tidy text has no control characters, which leaves them free to mark kinds and ends. */
  static Line of(int number, boolean afterGap, List<Cell> cells) {
    StringBuilder packed = new StringBuilder();
    for (Cell cell : cells) {
      if (cell.kind() != Cell.Kind.TEXT) {
        packed.append((char) KINDS.indexOf(cell.kind()));
      }
      packed.append(cell.text()).append(SEPARATOR);
    }
    return new Line(number, afterGap, packed.toString());
  }

  /**
   * A line of text that has no quotation marks, packed without making its cells. Absent unless they
   * are tidy already, and one at least is filled.
   */
  static Optional<Line> ofPlain(int number, boolean afterGap, String text, char delimiter) {
    char[] packed = new char[text.length() + 1];
    text.getChars(0, text.length(), packed, 0);
    packed[text.length()] = delimiter;
    boolean filled = false;
    char before = SEPARATOR;
    for (int i = 0; i < packed.length; i++) {
      char c = packed[i];
      if (c == delimiter && before != ' ') {
        packed[i] = SEPARATOR;
      } else if (c == delimiter || c < ' ' || c > '~' || (c == ' ' && before <= ' ')) {
        return Optional.empty();
      } else {
        filled = true;
      }
      before = packed[i];
    }
    return filled ? Optional.of(new Line(number, afterGap, new String(packed))) : Optional.empty();
  }

  boolean has(Cell.Kind stored) {
    return packed.indexOf(KINDS.indexOf(stored)) >= 0;
  }

  /** The cell in this column, counting from 0; blank past the row's end. */
  Cell cell(int column) {
    return cellAt(skip(0, column));
  }

  /** Where the cell starts that lies so many columns past the one that starts here. */
  int skip(int from, int columns) {
    int start = from;
    for (int i = 0; i < columns && start < packed.length(); i++) {
      start = packed.indexOf(SEPARATOR, start) + 1;
    }
    return start;
  }

  Cell cellAt(int start) {
    return start < packed.length() ? unpack(start, packed.indexOf(SEPARATOR, start)) : Cell.BLANK;
  }

  List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (int start = 0; start < packed.length(); ) {
      int end = packed.indexOf(SEPARATOR, start);
      cells.add(unpack(start, end));
      start = end + 1;
    }
    return cells;
  }

  /** The number of cells, blank ones included. */
  int width() {
    int width = 0;
    for (int at = packed.indexOf(SEPARATOR); at >= 0; at = packed.indexOf(SEPARATOR, at + 1)) {
      width++;
    }
    return width;
  }

  /** The same row, one column further right. */
  Line indented() {
    return new Line(number, afterGap, SEPARATOR + packed);
  }

  private Cell unpack(int start, int end) {
    if (start == end) {
      return Cell.BLANK;
    }
    char mark = packed.charAt(start);
    return mark < KINDS.size()
        ? new Cell(KINDS.get(mark), packed.substring(start + 1, end))
        : new Cell(Cell.Kind.TEXT, packed.substring(start, end));
  }
}
