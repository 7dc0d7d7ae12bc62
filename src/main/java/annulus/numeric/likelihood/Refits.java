package annulus.numeric.likelihood;

import annulus.numeric.Parallel;
import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * The bootstrap: refits to resampled data, with percentile limits (Efron and Tibshirani, 1993).
 *
 * @param draws one for each resample that identified the model
 */
public record Refits<T>(List<T> draws, int attempted) {
  /** Draws a resample and fits it. */
  @FunctionalInterface
  public interface Refitter<T> {
    /** Empty if the resample does not identify the model. */
    Optional<T> refit(RandomStream random);
  }

  /**
   * The spread of one quantity over the refits.
   *
   * @param loError the Monte Carlo error of {@code lo}, and likewise the others
   */
  public record Spread(
      double lo, double hi, double sd, double loError, double hiError, double sdError) {
    public static Spread of(double[] values) {
      Sample sample = new Sample(values);
      double mean = sample.mean();
      double sd = sample.sd();
      double fourth = 0;
      for (double value : values) {
        double excess = (value - mean) * (value - mean) - sd * sd;
        fourth += excess * excess;
      }
      return new Spread(
          sample.quantile(0.025),
          sample.quantile(0.975),
          sd,
          sample.quantileError(0.025, values.length),
          sample.quantileError(0.975, values.length),
          sd == 0 ? 0 : Math.sqrt(fourth) / values.length / (2 * sd));
    }
  }

  /**
   * Pearson's correlation of two quantities over the refits.
   *
   * @param error its Monte Carlo error, from each refit's influence, so that heavy tails count
   */
  public record Correlation(double r, double error) {
    /** Empty if either never varies. */
    public static Optional<Correlation> of(double[] one, double[] other) {
      double[] x = standardised(one);
      double[] y = standardised(other);
      double r = Sum.over(x.length, i -> x[i] * y[i] / x.length);
      double squares = 0;
      for (int i = 0; i < x.length; i++) {
        double influence = x[i] * y[i] - r * (x[i] * x[i] + y[i] * y[i]) / 2;
        squares += influence * influence;
      }
      return Double.isFinite(r)
          ? Optional.of(new Correlation(r, Math.sqrt(squares) / x.length))
          : Optional.empty();
    }

    private static double[] standardised(double[] values) {
      double mean = Sample.mean(values);
      double sd = Math.sqrt(Sum.of(values, x -> (x - mean) * (x - mean)) / values.length);
      return Arrays.stream(values).map(x -> (x - mean) / sd).toArray();
    }
  }

  /** Each refit on a branch of the stream of its own. The refitter must serve many threads. */
  public static <T> Refits<T> of(Refitter<T> refitter, int count, RandomStream random) {
    return inBatches(() -> refitter, count, 1, random);
  }

  /** The refits of each batch share one refitter, one thread and one branch of the stream. */
  public static <T> Refits<T> inBatches(
      Supplier<Refitter<T>> refitters, int count, int size, RandomStream random) {
    List<T> draws = new ArrayList<>(count);
    Parallel.map(
            (count + size - 1) / size,
            i -> batch(refitters.get(), Math.min(size, count - i * size), random.branch(i)))
        .forEach(draws::addAll);
    return new Refits<>(List.copyOf(draws), count);
  }

  private static <T> List<T> batch(Refitter<T> refitter, int count, RandomStream random) {
    List<T> refits = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      refitter.refit(random).ifPresent(refits::add);
    }
    return refits;
  }

  /** Resamples that did not identify the model. They are left out of every summary. */
  public int failed() {
    return attempted - draws.size();
  }

  /** Whether at least half the refits succeeded: a minority would not stand for the resamples. */
  public boolean usable() {
    return draws.size() >= failed();
  }

  /** One quantity over all the refits. */
  public double[] values(ToDoubleFunction<T> quantity) {
    return draws.stream().mapToDouble(quantity).toArray();
  }
}
