package annulus.input.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * Rows kept in a few large arrays, each made as it is asked for. As a million objects they would
 * keep the collector busier than the reading.
 */
final class Lines extends AbstractList<Line> implements RandomAccess {
  private static final int PAGE = 1024;
  private static final int LARGEST_BLOCK = 1 << 19;

  /** A row's number, marks, start and end. */
  private static final int FIELDS = 4;

  private int[][] fields = new int[1][];
  private byte[][][] blocks = new byte[1][][];
  private int size;
  private byte[] block = new byte[0];
  private int used;

  @Override
  public Line get(int index) {
    int[] page = fields[Objects.checkIndex(index, size) / PAGE];
    int row = index % PAGE;
    int at = FIELDS * row;
    return new Line(page[at], page[at + 1], blocks[index / PAGE][row], page[at + 2], page[at + 3]);
  }

  @Override
  public int size() {
    return size;
  }

  void append(Line line) {
    int length = line.to - line.from;
    makeRoom(length);
    System.arraycopy(line.packed, line.from, block, used, length);
    close(line.number(), line.marks, used + length);
  }

  /**
   * Adds the line of text that starts here without making its cells, if they are tidy ASCII already
   * and one at least is filled. Quotation marks may only enclose whole cells.
   *
   * @return where the line ends; −1 if it was not added
   */
  int appendPlain(int number, boolean afterGap, byte[] text, int start, char delimiter) {
    makeRoom(Limits.COLUMNS);
    byte[] packed = block;
    int to = used;
    int last = Math.min(text.length, start + Limits.COLUMNS - 1);
    boolean filled = false;
    boolean quoted = false;
    byte before = Line.SEPARATOR;
    int i = start;
    for (; i < last; i++) {
      byte c = text[i];
      if (c == delimiter && !quoted) {
        if (before == ' ') {
          return -1;
        }
        c = Line.SEPARATOR;
      } else if ((c > '"' && c <= '~') || c == '!' || (c == ' ' && before > ' ')) {
        filled = true;
      } else if (c == '"'
          && (quoted
              ? endsLine(text, i + 1) || text[i + 1] == delimiter
              : before == Line.SEPARATOR)) {
        quoted = !quoted;
        continue;
      } else {
        break;
      }
      packed[to++] = c;
      before = c;
    }
    if (!endsLine(text, i) || !filled || quoted || before == ' ') {
      return -1;
    }
    packed[to++] = Line.SEPARATOR;
    close(number, afterGap ? Line.AFTER_GAP : 0, to);
    return i;
  }

  static boolean endsLine(byte[] text, int at) {
    return at == text.length || text[at] == '\n' || text[at] == '\r';
  }

  /** The rows at the first so many of these positions. */
  static List<Line> picked(List<Line> all, int[] positions, int count) {
    return new Picked(all, positions, count);
  }

  private void makeRoom(int length) {
    if (used + length > block.length) {
      block = new byte[Math.max(length, Math.min(LARGEST_BLOCK, 2 * (block.length + length)))];
      used = 0;
    }
  }

  private void close(int number, int marks, int to) {
    int page = size / PAGE;
    int row = size++ % PAGE;
    if (page == fields.length) {
      fields = Arrays.copyOf(fields, 2 * page);
      blocks = Arrays.copyOf(blocks, 2 * page);
    }
    if (row == 0) {
      fields[page] = new int[FIELDS * PAGE];
      blocks[page] = new byte[PAGE][];
    }
    int[] own = fields[page];
    own[FIELDS * row] = number;
    own[FIELDS * row + 1] = marks;
    own[FIELDS * row + 2] = used;
    own[FIELDS * row + 3] = to;
    blocks[page][row] = block;
    used = to;
  }

  private static final class Picked extends AbstractList<Line> implements RandomAccess {
    private final List<Line> all;
    private final int[] positions;
    private final int count;

    Picked(List<Line> all, int[] positions, int count) {
      this.all = all;
      this.positions = positions;
      this.count = count;
    }

    @Override
    public Line get(int index) {
      return all.get(positions[Objects.checkIndex(index, count)]);
    }

    @Override
    public int size() {
      return count;
    }
  }
}
