package annulus.input.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The different cells of a column of a file, in the order of their first rows. They are told apart
 * while still packed, and made only when asked for, so that too many are refused at little cost.
 */
final class DistinctCells extends AbstractList<Cell> implements RandomAccess {
  private static final byte[] BLANK = {Line.SEPARATOR};

  private final ValueCodes codes = new ValueCodes();
  private final IntPredicate isSought = this::isSought;

  /** By code: the array that holds the first such cell, and where in it the cell starts. */
  private byte[][] blocks = new byte[16][];

  private int[] starts = new int[blocks.length];
  private @Nullable Cell[] made = new Cell[blocks.length];
  private byte[] sought = BLANK;
  private int soughtStart;

  /** The position among these of the cell at this offset of a row. It is added if it is new. */
  int code(Line line, int offset) {
    boolean within = line.from + offset < line.to;
    byte[] packed = within ? line.packed : BLANK;
    int start = within ? line.from + offset : 0;
    int hash = 0;
    for (int i = Line.isKind(packed[start]) ? start + 1 : start; packed[i] != Line.SEPARATOR; i++) {
      hash = 257 * hash + packed[i];
    }
    sought = packed;
    soughtStart = start;
    int known = codes.size();
    int code = codes.of(hash, isSought);
    if (code == known) {
      if (code == blocks.length) {
        blocks = Arrays.copyOf(blocks, 2 * code);
        starts = Arrays.copyOf(starts, 2 * code);
        made = Arrays.copyOf(made, 2 * code);
      }
      blocks[code] = packed;
      starts[code] = start;
    }
    return code;
  }

  /** As in {@link TableColumn#of}, what a workbook stores is one value whatever its kind. */
  private boolean isSought(int code) {
    byte[] known = blocks[code];
    int at = starts[code];
    int i = Line.isKind(known[at]) && Line.isKind(sought[soughtStart]) ? 1 : 0;
    while (known[at + i] == sought[soughtStart + i] && known[at + i] != Line.SEPARATOR) {
      i++;
    }
    return known[at + i] == sought[soughtStart + i];
  }

  @Override
  public Cell get(int code) {
    Cell cell = made[Objects.checkIndex(code, size())];
    if (cell == null) {
      cell = Line.unpack(blocks[code], starts[code]);
      made[code] = cell;
    }
    return cell;
  }

  @Override
  public int size() {
    return codes.size();
  }
}
