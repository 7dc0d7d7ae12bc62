package annulus.numeric;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Summaries of a set of numbers. */
public final class Sample {
  private final double[] sorted;

  public Sample(double[] values) {
    if (values.length == 0) {
      throw new IllegalArgumentException("a sample needs at least one value");
    }
    sorted = RadixSort.sorted(values);
  }

  /** Of all the values of several arrays. */
  public static Sample pooled(List<double[]> parts) {
    DoubleBuffer all = DoubleBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
    parts.forEach(all::put);
    return new Sample(all.array());
  }

  public static <T> Sample of(List<T> items, ToDoubleFunction<T> value) {
    return new Sample(items.stream().mapToDouble(value).toArray());
  }

  public int size() {
    return sorted.length;
  }

  /** A copy of the values, in rising order. */
  public double[] sorted() {
    return Arrays.copyOf(sorted, sorted.length);
  }

  public double min() {
    return sorted[0];
  }

  public double max() {
    return sorted[sorted.length - 1];
  }

  public double mean() {
    return mean(sorted);
  }

  /**
   * Summing about the first value makes the mean of equal values exactly that value. It is a plain
   * loop because the compensated sum of streams differs between JDKs.
   */
  public static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value - values[0];
    }
    return values[0] + sum / values.length;
  }

  /** With n − 1 in the divisor, so NaN for a single value. */
  public double sd() {
    double mean = mean();
    return Math.sqrt(Sum.of(sorted, x -> (x - mean) * (x - mean)) / (sorted.length - 1));
  }

  /** The standard error of the mean. */
  public double se() {
    return sd() / Math.sqrt(sorted.length);
  }

  public double median() {
    return quantile(0.5);
  }

  /** Linear between order statistics: type 7 of Hyndman and Fan (1996), the default in R. */
  public double quantile(double probability) {
    double position = (sorted.length - 1) * Math.max(0, Math.min(1, probability));
    int below = (int) position;
    double share = position - below;
    return share == 0 || sorted[below] == sorted[below + 1]
        ? sorted[below]
        : sorted[below] + share * (sorted[below + 1] - sorted[below]);
  }

  /** The Monte Carlo error of a quantile of draws that are worth this many independent ones. */
  public double quantileError(double probability, double effectiveSize) {
    double spread = 2 * Math.sqrt(probability * (1 - probability) / effectiveSize);
    return (quantile(probability + spread) - quantile(probability - spread)) / 4;
  }
}
