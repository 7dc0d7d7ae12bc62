package annulus.numeric;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Counts of draws in bins of one width. The bins leave out the outermost draws, so that a long tail
 * does not squeeze the rest.
 *
 * @param from the lower limit of the first bin
 * @param draws how many there are, those in the tails included
 */
public record Histogram(double from, double width, double[] counts, int draws) {
  private static final int BINS = 30;
  private static final double TAIL = 0.005;

  /** Of the central 99%. Empty if the draws do not vary, or have no bounds. */
  public static Optional<Histogram> of(double[] draws) {
    return of(new Sample(draws));
  }

  public static Optional<Histogram> of(Sample sample) {
    return of(sample, BINS, TAIL);
  }

  /** Without this share of the draws on each side. */
  public static Optional<Histogram> of(Sample sample, int bins, double tail) {
    double from = sample.quantile(tail);
    double to = sample.quantile(1 - tail);
    double width = (to - from) / bins;
    if (!(width > 0 && Double.isFinite(width))) {
      return Optional.empty();
    }
    double[] counts = new double[bins];
    for (double draw : sample.sorted()) {
      if (draw >= from && draw <= to) {
        counts[Math.min(bins - 1, (int) ((draw - from) / width))]++;
      }
    }
    return Optional.of(new Histogram(from, width, counts, sample.size()));
  }

  public double to() {
    return from + width * counts.length;
  }

  public double[] lowerLimits() {
    return IntStream.range(0, counts.length).mapToDouble(bin -> from + bin * width).toArray();
  }

  /** A bin's height when all the draws have an area of 1. */
  public double density(int bin) {
    return counts[bin] / (width * draws);
  }
}
