package annulus.render.drawing;

import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * Packs the rows of an RGB picture as a zlib stream with the fixed codes of RFC 1951. A chart is
 * mostly dots like the one to the left or the one above, so only those two are compared. A general
 * compressor in Java would take longer over these bytes than the whole rest of a build.
 */
final class RowPacker {
  private static final int DOT = 3;
  private static final int LONGEST = 258;
  private static final int FURTHEST = 32_768;
  private static final int END_OF_BLOCK = 256;

  private final int length;
  private final byte[] above;
  private final Adler32 check = new Adler32();
  private byte[] out = new byte[1 << 16];
  private int size;
  private long pending;
  private int pendingBits;
  private boolean first = true;

  /** For rows of so many bytes. */
  RowPacker(int length) {
    this.length = length;
    this.above = new byte[length];
    bits(0x0178, 16);
    // The last block, with fixed codes.
    bits(0b011, 3);
  }

  /** Adds a row, after the zero that tells a PNG's reader that it is not filtered. */
  void add(byte[] dots, int start) {
    check.update(0);
    check.update(dots, start, length);
    symbol(0);
    boolean upwards = !first && length < FURTHEST;
    for (int x = 0; x < length; ) {
      int at = start + x;
      int left = x < DOT ? 0 : alike(dots, at, dots, at - DOT, length - x);
      int up = upwards && left < length - x ? alike(dots, at, above, x, length - x) : 0;
      if (Math.max(left, up) < DOT) {
        symbol(dots[at] & 0xff);
        x++;
      } else {
        // A copy from above costs twice the bits.
        x += left >= DOT && 2 * left >= up ? copy(left, DOT) : copy(up, length + 1);
      }
    }
    System.arraycopy(dots, start, above, 0, length);
    first = false;
  }

  byte[] finished() {
    symbol(END_OF_BLOCK);
    bits(0, -pendingBits & 7);
    bits(Integer.reverseBytes((int) check.getValue()), 32);
    return Arrays.copyOf(out, size);
  }

  private static int alike(byte[] one, int from, byte[] other, int start, int most) {
    if (one[from] != other[start]) {
      return 0;
    }
    int differs = Arrays.mismatch(one, from, from + most, other, start, start + most);
    return differs < 0 ? most : differs;
  }

  /** Writes copies of up to so many bytes from so far back, and returns how many they cover. */
  private int copy(int count, int distance) {
    int left = count;
    while (left >= DOT) {
      int taken = Math.min(left, LONGEST);
      int over = taken - DOT;
      int extra = Math.max(0, 29 - Integer.numberOfLeadingZeros(over));
      if (taken == LONGEST) {
        symbol(285);
      } else {
        symbol(257 + 4 * extra + (over >> extra));
        bits(over, extra);
      }
      extra = Math.max(0, 30 - Integer.numberOfLeadingZeros(distance - 1));
      code(2 * extra + ((distance - 1) >> extra), 5);
      bits(distance - 1, extra);
      left -= taken;
    }
    return count - left;
  }

  private void symbol(int symbol) {
    if (symbol < 144) {
      code(0x30 + symbol, 8);
    } else if (symbol < 256) {
      code(0x190 + symbol - 144, 9);
    } else if (symbol < 280) {
      code(symbol - 256, 7);
    } else {
      code(0xc0 + symbol - 280, 8);
    }
  }

  /** A Huffman code goes highest bit first, unlike all else. */
  private void code(int code, int count) {
    bits(Integer.reverse(code) >>> (32 - count), count);
  }

  private void bits(int value, int count) {
    pending |= (value & ((1L << count) - 1)) << pendingBits;
    pendingBits += count;
    if (size + 8 > out.length) {
      out = Arrays.copyOf(out, 2 * out.length);
    }
    for (; pendingBits >= 8; pendingBits -= 8) {
      out[size++] = (byte) pending;
      pending >>>= 8;
    }
  }
}
