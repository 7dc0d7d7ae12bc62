package annulus.science.demography;

import annulus.numeric.Histogram;
import annulus.numeric.Sample;
import annulus.numeric.sampling.Credible;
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

  /** A statistic of all the draws. */
  Uncertainty.Estimate estimate(ToDoubleFunction<Sample> statistic) {
    return new Uncertainty.Estimate(statistic.applyAsDouble(whole), error(statistic));
  }

  /** NaN when too few batches give the statistic a value. */
  private double error(ToDoubleFunction<Sample> statistic) {
    double[] each = parts.stream().mapToDouble(statistic).filter(Double::isFinite).toArray();
    return each.length < 2 ? Double.NaN : new Sample(each).se();
  }

  /** A small batch never reaches far into a tail, so the whole sample's own error is a floor. */
  private double error(double probability) {
    double batched = error(sample -> sample.quantile(probability));
    double floor = whole.quantileError(probability, whole.size());
    return floor > batched && Double.isFinite(floor) ? floor : batched;
  }

  Credible spread() {
    Credible.Errors errors =
        new Credible.Errors(
            error(Sample::mean), error(Sample::sd), error(0.5), error(0.025), error(0.975));
    return new Credible(
        whole.mean(),
        whole.sd(),
        whole.median(),
        whole.quantile(0.025),
        whole.quantile(0.975),
        errors);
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
  Optional<Histogram> histogram(int mostBins) {
    long distinct =
        Arrays.stream(whole.sorted()).distinct().limit((long) VALUES_A_BIN * mostBins).count();
    return Histogram.of(whole, Math.max(FEWEST_BINS, (int) distinct / VALUES_A_BIN), 0.002)
        .filter(bins -> bins.width() > 1e-12);
  }

  private static int count(double[] batch, DoublePredicate test) {
    int count = 0;
    for (double value : batch) {
      count += test.test(value) ? 1 : 0;
    }
    return count;
  }
}
