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
    for (int i = 0; i < sorted.length; i++) {
      // A NaN may have either sign.
      sorted[i] = Double.isNaN(sorted[i]) ? Double.NaN : sorted[i];
    }
    double[] spare = new double[sorted.length];
    int[] starts = new int[DIGITS + 1];
    for (int shift = 0; shift < Long.SIZE; shift += 2 * DIGIT_BITS) {
      deal(sorted, spare, shift, starts);
      deal(spare, sorted, shift + DIGIT_BITS, starts);
    }
    return sorted;
  }

  /**
   * Orders the values by one digit, and keeps the order of those that share it. A value's bits rise
   * with it once its sign is flipped, and all the rest too if it is negative.
   */
  private static void deal(double[] from, double[] to, int shift, int[] starts) {
    Arrays.fill(starts, 0);
    for (double value : from) {
      long bits = Double.doubleToRawLongBits(value);
      starts[((int) ((bits ^ (bits >> 63 | Long.MIN_VALUE)) >>> shift) & (DIGITS - 1)) + 1]++;
    }
    for (int digit = 1; digit < DIGITS; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (double value : from) {
      long bits = Double.doubleToRawLongBits(value);
      to[starts[(int) ((bits ^ (bits >> 63 | Long.MIN_VALUE)) >>> shift) & (DIGITS - 1)]++] = value;
    }
  }
}
