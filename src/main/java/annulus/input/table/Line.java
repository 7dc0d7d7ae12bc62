package annulus.input.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A row of a file that is not blank. Its cells are packed, in UTF-8, into a stretch of an array
 * that many rows may share, since an object for each cell of a million rows would not fit in
 * memory.
 */
final class Line {
  /**
   * Ends each cell. Tidy text has no control characters, so they are free to mark ends and kinds.
   */
  static final byte SEPARATOR = 0x1f;

  /** The mark of a row under a blank one. It lies past the bits of the kinds. */
  static final int AFTER_GAP = 1 << 30;

  private static final int NOT_ASCII = 1 << 29;
  private static final List<Cell.Kind> KINDS = List.of(Cell.Kind.values());
  private static final int KIND_COUNT = KINDS.size();

  private final int number;

  /** A bit for each kind of cell that it has, {@link #AFTER_GAP} and {@link #NOT_ASCII}. */
  final int marks;

  final byte[] packed;
  final int from;
  final int to;

  Line(int number, int marks, byte[] packed, int from, int to) {
    this.number = number;
    this.marks = marks;
    this.packed = packed;
    this.from = from;
    this.to = to;
  }

  static Line of(int number, boolean afterGap, List<Cell> cells) {
    StringBuilder text = new StringBuilder();
    int marks = afterGap ? AFTER_GAP : 0;
    for (Cell cell : cells) {
      if (cell.kind() != Cell.Kind.TEXT) {
        text.append((char) KINDS.indexOf(cell.kind()));
        marks |= 1 << KINDS.indexOf(cell.kind());
      }
      text.append(cell.text()).append((char) SEPARATOR);
    }
    byte[] packed = text.toString().getBytes(StandardCharsets.UTF_8);
    marks |= packed.length == text.length() ? 0 : NOT_ASCII;
    return new Line(number, marks, packed, 0, packed.length);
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
    return (marks & NOT_ASCII) == 0 ? to - from : text(packed, from, to).length();
  }

  /** Whether it has a cell of this kind, which is not text. */
  boolean has(Cell.Kind stored) {
    return (marks & (NOT_ASCII - 1)) != 0 && (marks & (1 << KINDS.indexOf(stored))) != 0;
  }

  /** Whether the first cell is text that starts with a digit and is shorter than so many bytes. */
  boolean opensWithDigit(int shorterThan) {
    return packed[from] >= '0' && packed[from] <= '9' && end(packed, from) - from < shorterThan;
  }

  /** The cell in this column, counting from 0; blank past the row's end. */
  Cell cell(int column) {
    int start = from + skip(0, column);
    return start < to ? unpack(packed, start) : Cell.BLANK;
  }

  /** Where in the row the cell starts that lies so many columns past the one that starts here. */
  int skip(int offset, int columns) {
    int start = from + offset;
    for (int i = 0; i < columns && start < to; i++) {
      start = end(packed, start) + 1;
    }
    return start - from;
  }

  List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (int start = from; start < to; start = end(packed, start) + 1) {
      cells.add(unpack(packed, start));
    }
    return cells;
  }

  /** The number of cells, blank ones included. */
  int width() {
    int width = 0;
    for (int i = from; i < to; i++) {
      width += packed[i] == SEPARATOR ? 1 : 0;
    }
    return width;
  }

  /** The same row, one column further right. */
  Line indented() {
    byte[] longer = new byte[to - from + 1];
    longer[0] = SEPARATOR;
    System.arraycopy(packed, from, longer, 1, to - from);
    return new Line(number, marks, longer, 0, longer.length);
  }

  /** Whether a cell's first byte tells its kind, and is no part of its text. */
  static boolean isKind(byte first) {
    return first >= 0 && first < KIND_COUNT;
  }

  private static int end(byte[] packed, int start) {
    int end = start;
    while (packed[end] != SEPARATOR) {
      end++;
    }
    return end;
  }

  /** The cell that starts here. */
  static Cell unpack(byte[] packed, int start) {
    int end = end(packed, start);
    if (start == end) {
      return Cell.BLANK;
    }
    return isKind(packed[start])
        ? new Cell(KINDS.get(packed[start]), text(packed, start + 1, end))
        : new Cell(Cell.Kind.TEXT, text(packed, start, end));
  }

  private static String text(byte[] packed, int start, int end) {
    return new String(packed, start, end - start, StandardCharsets.UTF_8);
  }
}
