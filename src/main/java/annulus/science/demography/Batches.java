package annulus.science.demography;

import annulus.numeric.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Draws of one quantity, made in independent batches. How a statistic scatters among the batches
 * gives its Monte Carlo error, whatever the statistic.
 */
final class Batches {
  static final int COUNT = 20;

  private static final int VALUES_A_BIN = 3;
  private static final int FEWEST_BINS = 5;

  private final List<double[]> values;
  private final Sample whole;
  private final List<Sample> parts;

  private Batches(List<double[]> values) {
    this.values = values;
    whole = Sample.pooled(values);
    parts = values.stream().map(Sample::new).toList();
  }

  /** Empty unless two batches have two draws each. */
  static Optional<Batches> of(List<double[]> batches) {
    return batches.stream().filter(batch -> batch.length > 1).count() < 2
        ? Optional.empty()
        : Optional.of(new Batches(batches.stream().filter(batch -> batch.length > 0).toList()));
  }

  /** Consecutive stretches, which are nearly independent even where neighbouring draws are not. */
  static Optional<Batches> cut(double[] draws) {
    return of(
        IntStream.range(0, COUNT)
            .mapToObj(
                i ->
                    Arrays.copyOfRange(
                        draws, i * draws.length / COUNT, (i + 1) * draws.length / COUNT))
            .toList());
  }

  Optional<Batches> where(DoublePredicate kept) {
    if (values.stream().allMatch(batch -> count(batch, kept) == batch.length)) {
      return Optional.of(this);
    }
    return of(values.stream().map(batch -> Arrays.stream(batch).filter(kept).toArray()).toList());
  }

  Sample whole() {
    return whole;
  }

  /** A statistic of all the draws; its error is NaN when too few batches give it a value. */
  Uncertainty.Estimate estimate(ToDoubleFunction<Sample> statistic) {
    double[] each = parts.stream().mapToDouble(statistic).filter(Double::isFinite).toArray();
    return new Uncertainty.Estimate(
        statistic.applyAsDouble(whole), each.length < 2 ? Double.NaN : new Sample(each).se());
  }

  /** A small batch never reaches far into a tail, so the whole sample's own error is a floor. */
  Uncertainty.Estimate quantile(double probability) {
    Uncertainty.Estimate batched = estimate(sample -> sample.quantile(probability));
    double floor = whole.quantileError(probability, whole.size());
    return floor > batched.error() && Double.isFinite(floor)
        ? new Uncertainty.Estimate(batched.value(), floor)
        : batched;
  }

  Uncertainty.Spread spread() {
    return new Uncertainty.Spread(
        quantile(0.5),
        quantile(0.025),
        quantile(0.975),
        estimate(Sample::mean),
        estimate(Sample::sd));
  }

  /** The percentage of the draws that pass a test. */
  Uncertainty.Estimate percent(DoublePredicate test) {
    double passed = 0;
    double[] each = new double[values.size()];
    for (int i = 0; i < each.length; i++) {
      int count = count(values.get(i), test);
      each[i] = 100.0 * count / values.get(i).length;
      passed += count;
    }
    return new Uncertainty.Estimate(100 * passed / whole.size(), new Sample(each).se());
  }

  /**
   * Of all but the outermost 0.2% on each side; empty when the draws hardly differ. Uncertain ages
   * alone give few distinct values, and so few classes.
   */
  Optional<Uncertainty.Histogram> histogram(int mostBins) {
    long distinct =
        values.stream()
            .flatMapToDouble(Arrays::stream)
            .distinct()
            .limit((long) VALUES_A_BIN * mostBins)
            .count();
    int bins = Math.max(FEWEST_BINS, (int) distinct / VALUES_A_BIN);
    double from = whole.quantile(0.002);
    double width = (whole.quantile(0.998) - from) / bins;
    if (!(width > 1e-12)) {
      return Optional.empty();
    }
    double[] density = new double[bins];
    for (double[] batch : values) {
      for (double value : batch) {
        double position = (value - from) / width;
        if (position >= 0 && position <= bins + 1e-9) {
          density[Math.min((int) position, bins - 1)] += 1 / (width * whole.size());
        }
      }
    }
    return Optional.of(new Uncertainty.Histogram(from, width, density));
  }

  private static int count(double[] batch, DoublePredicate test) {
    int count = 0;
    for (double value : batch) {
      count += test.test(value) ? 1 : 0;
    }
    return count;
  }
}
