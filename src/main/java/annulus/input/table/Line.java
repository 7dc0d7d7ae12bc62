package annulus.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A row of a file that is not blank. Its cells are packed into a stretch of a string that many rows
 * may share, since an object for each cell of a million rows would not fit in memory.
 */
final class Line {
  private static final char SEPARATOR = '\u001f';
  private static final List<Cell.Kind> KINDS = List.of(Cell.Kind.values());

  /** Past the bits of the kinds. */
  private static final int AFTER_GAP = 1 << 30;

  private final int number;

  /** A bit for each kind of cell that it has, and {@link #AFTER_GAP}. */
  private final int marks;

  private final String packed;
  private final int from;
  private final int to;

  private Line(int number, int marks, String packed, int from, int to) {
    this.number = number;
    this.marks = marks;
    this.packed = packed;
    this.from = from;
    this.to = to;
  }

  /** Tidy text has no control characters, which leaves them free to mark kinds and ends. */
  static Line of(int number, boolean afterGap, List<Cell> cells) {
    StringBuilder packed = new StringBuilder();
    int marks = afterGap ? AFTER_GAP : 0;
    for (Cell cell : cells) {
      if (cell.kind() != Cell.Kind.TEXT) {
        packed.append((char) KINDS.indexOf(cell.kind()));
        marks |= 1 << KINDS.indexOf(cell.kind());
      }
      packed.append(cell.text()).append(SEPARATOR);
    }
    return new Line(number, marks, packed.toString(), 0, packed.length());
  }

  /**
   * A line of text packed without making its cells. Absent unless they are tidy already, and one at
   * least is filled. Quotation marks may only enclose whole cells.
   */
  static Optional<Line> ofPlain(int number, boolean afterGap, String text, char delimiter) {
    char[] packed = new char[text.length() + 1];
    text.getChars(0, text.length(), packed, 0);
    packed[text.length()] = delimiter;
    boolean filled = false;
    boolean quoted = false;
    char before = SEPARATOR;
    int size = 0;
    for (int i = 0; i < packed.length; i++) {
      char c = packed[i];
      if (c == '"' && (quoted ? packed[i + 1] == delimiter : before == SEPARATOR)) {
        quoted = !quoted;
        continue;
      } else if (c == delimiter && !quoted) {
        if (before == ' ') {
          return Optional.empty();
        }
        c = SEPARATOR;
      } else if (c == '"' || c < ' ' || c > '~' || (c == ' ' && before <= ' ')) {
        return Optional.empty();
      } else {
        filled = true;
      }
      packed[size++] = c;
      before = c;
    }
    return filled && !quoted
        ? Optional.of(
            new Line(number, afterGap ? AFTER_GAP : 0, new String(packed, 0, size), 0, size))
        : Optional.empty();
  }

  /**
   * Gives these rows one string between them, which leaves the collector a third of the objects.
   */
  static void share(List<Line> lines) {
    StringBuilder all = new StringBuilder();
    lines.forEach(line -> all.append(line.packed.substring(line.from, line.to)));
    String packed = all.toString();
    int from = 0;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      lines.set(i, new Line(line.number, line.marks, packed, from, from + line.length()));
      from += line.length();
    }
  }

  /** As the user's editor or spreadsheet counts it, from 1. */
  int number() {
    return number;
  }

  /** Whether the row above it is blank. */
  boolean afterGap() {
    return (marks & AFTER_GAP) != 0;
  }

  /** The characters that it takes up. */
  int length() {
    return to - from;
  }

  /** Whether it has a cell of this kind, which is not text. */
  boolean has(Cell.Kind stored) {
    return (marks & ~AFTER_GAP) != 0 && (marks & (1 << KINDS.indexOf(stored))) != 0;
  }

  /** The cell in this column, counting from 0; blank past the row's end. */
  Cell cell(int column) {
    return cellAt(skip(0, column));
  }

  /** Where in the row the cell starts that lies so many columns past the one that starts here. */
  int skip(int offset, int columns) {
    int start = from + offset;
    for (int i = 0; i < columns && start < to; i++) {
      start = end(start) + 1;
    }
    return start - from;
  }

  Cell cellAt(int offset) {
    return from + offset < to ? unpack(from + offset, end(from + offset)) : Cell.BLANK;
  }

  List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (int start = from; start < to; ) {
      int end = end(start);
      cells.add(unpack(start, end));
      start = end + 1;
    }
    return cells;
  }

  /** The number of cells, blank ones included. */
  int width() {
    int width = 0;
    for (int start = from; start < to; start = end(start) + 1) {
      width++;
    }
    return width;
  }

  /** The same row, one column further right. */
  Line indented() {
    return new Line(number, marks, SEPARATOR + packed.substring(from, to), 0, length() + 1);
  }

  private int end(int start) {
    return packed.indexOf(SEPARATOR, start);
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
