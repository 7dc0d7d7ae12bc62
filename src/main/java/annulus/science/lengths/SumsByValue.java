package annulus.science.lengths;

import java.util.stream.IntStream;

/** Adds up positive amounts under their values. A map would box each of a million lengths. */
final class SumsByValue {
  /** Fibonacci hashing: 2^64 over the golden ratio. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private double[] values = new double[64];

  /** A slot is free while its sum is 0. */
  private double[] sums = new double[values.length];

  private int size;

  void add(double value, double amount) {
    int slot = slot(value);
    size += sums[slot] == 0 ? 1 : 0;
    values[slot] = value;
    sums[slot] += amount;
    if (2 * size > values.length) {
      grow();
    }
  }

  double at(double value) {
    return sums[slot(value)];
  }

  /** In rising order. */
  double[] values() {
    return IntStream.range(0, sums.length)
        .filter(i -> sums[i] > 0)
        .mapToDouble(i -> values[i])
        .sorted()
        .toArray();
  }

  private int slot(double value) {
    int mask = values.length - 1;
    int slot =
        (int)
            ((Double.doubleToRawLongBits(value + 0.0) * SPREAD)
                >>> Long.numberOfLeadingZeros(mask));
    while (sums[slot] != 0 && values[slot] != value) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    double[] oldValues = values;
    double[] oldSums = sums;
    values = new double[2 * oldValues.length];
    sums = new double[values.length];
    size = 0;
    for (int i = 0; i < oldValues.length; i++) {
      if (oldSums[i] > 0) {
        add(oldValues[i], oldSums[i]);
      }
    }
  }
}
