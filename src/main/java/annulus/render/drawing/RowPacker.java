package annulus.render.drawing;

import java.util.Arrays;
import java.util.stream.IntStream;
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
  private static final Code[] SYMBOLS =
      IntStream.range(0, 286).mapToObj(Code::ofSymbol).toArray(Code[]::new);

  private final int length;
  private final byte[] above;
  private final Code fromLeft = Code.ofDistance(DOT);
  private final Code fromAbove;
  private final Adler32 check = new Adler32();
  private byte[] out = new byte[1 << 16];
  private int size;
  private long pending;
  private int pendingBits;
  private boolean first = true;

  private record Code(int bits, int count) {
    /** A Huffman code goes highest bit first, unlike all else. */
    static Code huffman(int code, int count) {
      return new Code(Integer.reverse(code) >>> (32 - count), count);
    }

    static Code ofSymbol(int symbol) {
      if (symbol < 144) {
        return huffman(0x30 + symbol, 8);
      } else if (symbol < 256) {
        return huffman(0x190 + symbol - 144, 9);
      }
      return symbol < 280 ? huffman(symbol - 256, 7) : huffman(0xc0 + symbol - 280, 8);
    }

    static Code ofDistance(int distance) {
      int extra = Math.max(0, 30 - Integer.numberOfLeadingZeros(distance - 1));
      Code kind = huffman(2 * extra + ((distance - 1) >> extra), 5);
      return new Code(kind.bits | (distance - 1) << 5, 5 + extra);
    }
  }

  /** For rows of so many bytes. */
  RowPacker(int length) {
    this.length = length;
    this.above = new byte[length];
    this.fromAbove = Code.ofDistance(length + 1);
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
      int left =
          x >= DOT && dots[at] == dots[at - DOT] ? alike(dots, at, dots, at - DOT, length - x) : 0;
      int up =
          upwards && dots[at] == above[x] && left < length - x
              ? alike(dots, at, above, x, length - x)
              : 0;
      if (left < DOT && up < DOT) {
        symbol(dots[at] & 0xff);
        x++;
      } else {
        // A copy from above costs twice the bits.
        x += left >= DOT && 2 * left >= up ? copy(left, fromLeft) : copy(up, fromAbove);
      }
    }
    System.arraycopy(dots, start, above, 0, length);
    first = false;
  }

  byte[] finished() {
    symbol(END_OF_BLOCK);
    bits(0, -pendingBits & 7);
    bits(Integer.reverseBytes((int) check.getValue()), 32);
    flush();
    return Arrays.copyOf(out, size);
  }

  private static int alike(byte[] one, int from, byte[] other, int start, int most) {
    int differs = Arrays.mismatch(one, from, from + most, other, start, start + most);
    return differs < 0 ? most : differs;
  }

  /** Writes copies of up to so many bytes from so far back, and returns how many they cover. */
  private int copy(int count, Code distance) {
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
      bits(distance.bits, distance.count);
      left -= taken;
    }
    return count - left;
  }

  private void symbol(int symbol) {
    bits(SYMBOLS[symbol].bits, SYMBOLS[symbol].count);
  }

  private void bits(int value, int count) {
    pending |= (value & ((1L << count) - 1)) << pendingBits;
    pendingBits += count;
    if (pendingBits >= 32) {
      flush();
    }
  }

  private void flush() {
    if (size + 8 > out.length) {
      out = Arrays.copyOf(out, 2 * out.length);
    }
    for (; pendingBits >= 8; pendingBits -= 8) {
      out[size++] = (byte) pending;
      pending >>>= 8;
    }
  }
}
