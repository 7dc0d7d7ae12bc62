package annulus.numeric.likelihood;

import annulus.numeric.Parallel;
import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The bootstrap: refits to resampled data, with percentile limits (Efron and Tibshirani, 1993). */
public final class Refits {
  /** Refits to one piece of parallel work. */
  private static final int BATCH = 250;

  private final int attempted;

  /** One array for each value of a refit. */
  private final double[][] columns;

  /** Draws resamples and fits them. One serves one thread. */
  @FunctionalInterface
  public interface Refitter {
    /** The values of the next refit, unless its resample does not identify the model. */
    Optional<double[]> refit(RandomStream random);
  }

  /**
   * The spread of one parameter over the refits.
   *
   * @param loError the Monte Carlo error of {@code lo}, and likewise the others
   */
  public record Spread(
      double lo, double hi, double sd, double loError, double hiError, double sdError) {}

  private Refits(int width, int attempted, List<double[]> refits) {
    this.attempted = attempted;
    columns = new double[width][refits.size()];
    for (int i = 0; i < refits.size(); i++) {
      for (int j = 0; j < width; j++) {
        columns[j][i] = refits.get(i)[j];
      }
    }
  }

  /** Refits the likelihoods of resamples, each from the original maximum. */
  public static Refits of(
      Maximum maximum,
      Function<RandomStream, Likelihood> resample,
      int count,
      RandomStream random) {
    Refitter refitter = own -> maximum.refit(resample.apply(own));
    return run(maximum.values().length, () -> refitter, count, random);
  }

  /** Keeps the first {@code width} values of each refit. */
  public static Refits run(
      int width, Supplier<Refitter> refitters, int count, RandomStream random) {
    List<double[]> refits = new ArrayList<>(count);
    Parallel.map(
            (count + BATCH - 1) / BATCH,
            batch ->
                batch(
                    refitters.get(), Math.min(BATCH, count - batch * BATCH), random.branch(batch)))
        .forEach(refits::addAll);
    return new Refits(width, count, refits);
  }

  private static List<double[]> batch(Refitter refitter, int count, RandomStream random) {
    List<double[]> refits = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      refitter.refit(random).ifPresent(refits::add);
    }
    return refits;
  }

  public int attempted() {
    return attempted;
  }

  public int succeeded() {
    return columns[0].length;
  }

  /** Resamples that did not identify the model. They are left out of every summary. */
  public int failed() {
    return attempted - succeeded();
  }

  /** Whether at least half the refits succeeded: a minority would not stand for the resamples. */
  public boolean usable() {
    return succeeded() >= failed();
  }

  /** One value over all the refits. */
  public double[] column(int index) {
    return columns[index].clone();
  }

  /** All the values of one refit. */
  public double[] row(int refit) {
    return Arrays.stream(columns).mapToDouble(column -> column[refit]).toArray();
  }

  public Spread spread(int index) {
    double[] values = columns[index];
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

  /**
   * Pearson's correlation of two parameters over the refits.
   *
   * @param error its Monte Carlo error, from each refit's influence, so that heavy tails count
   */
  public record Correlation(double r, double error) {}

  /** Empty if either parameter never varies. */
  public Optional<Correlation> correlation(int one, int other) {
    double[] x = standardised(columns[one]);
    double[] y = standardised(columns[other]);
    double r = 0;
    for (int i = 0; i < x.length; i++) {
      r += x[i] * y[i] / x.length;
    }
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
    double mean = 0;
    for (double value : values) {
      mean += (value - values[0]) / values.length;
    }
    double[] scores = new double[values.length];
    double variance = 0;
    for (int i = 0; i < values.length; i++) {
      scores[i] = values[i] - values[0] - mean;
      variance += scores[i] * scores[i] / values.length;
    }
    for (int i = 0; i < values.length; i++) {
      scores[i] /= Math.sqrt(variance);
    }
    return scores;
  }
}
