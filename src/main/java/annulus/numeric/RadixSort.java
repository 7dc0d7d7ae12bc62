package annulus.numeric;

import java.util.Arrays;

/**
 * Sorts by the bits of the values, which for thousands of draws is several times quicker than
 * comparing them.
 */
final class RadixSort {
  private static final int FEWEST = 600;
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;

  private RadixSort() {}

  /** A copy in the order of {@link Arrays#sort(double[])}. */
  static double[] sorted(double[] values) {
    double[] sorted = Arrays.copyOf(values, values.length);
    if (values.length < FEWEST) {
      Arrays.sort(sorted);
      return sorted;
    }
    long[] keys = new long[values.length];
    for (int i = 0; i < keys.length; i++) {
      long bits = Double.doubleToRawLongBits(Double.isNaN(values[i]) ? Double.NaN : values[i]);
      keys[i] = bits < 0 ? ~bits : bits | Long.MIN_VALUE;
    }
    long[] spare = new long[keys.length];
    for (int shift = 0; shift < Long.SIZE; shift += 2 * DIGIT_BITS) {
      deal(keys, spare, shift);
      deal(spare, keys, shift + DIGIT_BITS);
    }
    for (int i = 0; i < keys.length; i++) {
      sorted[i] = Double.longBitsToDouble(keys[i] < 0 ? keys[i] & Long.MAX_VALUE : ~keys[i]);
    }
    return sorted;
  }

  /** Orders the keys by one digit, and keeps the order of those that share it. */
  private static void deal(long[] from, long[] to, int shift) {
    int[] starts = new int[DIGITS + 1];
    for (long key : from) {
      starts[((int) (key >>> shift) & (DIGITS - 1)) + 1]++;
    }
    for (int digit = 1; digit < DIGITS; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (long key : from) {
      to[starts[(int) (key >>> shift) & (DIGITS - 1)]++] = key;
    }
  }
}
