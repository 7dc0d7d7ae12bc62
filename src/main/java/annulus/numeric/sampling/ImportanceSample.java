package annulus.numeric.sampling;

import annulus.numeric.QuickMath;
import annulus.numeric.RandomStream;
import annulus.numeric.Sum;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Draws from a proposal, each weighted by the target density over the proposal's (Rubin, 1988). */
public final class ImportanceSample {
  private static final int BLOCK = 500;

  /**
   * How far the weights w, which sum to 1 over N draws, are from equal.
   *
   * @param effectiveSize 1 / Σ w²
   * @param paretoK the shape of the weights' upper tail; above 0.7 estimates are unreliable. Empty
   *     when too few draws have weight
   * @param entropy West's entropy relative to uniformity, −Σ w ln w / ln N; 1 is ideal
   * @param largestShare McAllister's first diagnostic, the largest w
   * @param variationRatio McAllister's second: the coefficient of variation of the weights over
   *     that of the target density at the same draws, which should be below 1
   */
  public record Diagnostics(
      int draws,
      double effectiveSize,
      OptionalDouble paretoK,
      double entropy,
      double largestShare,
      double variationRatio) {}

  /**
   * Equally weighted draws.
   *
   * @param effectiveSize the weights' own, or less where repeats or their number limit it
   */
  public record Resample(double[][] points, double effectiveSize) {}

  private final double[][] points;
  private final double[] logTargets;
  private final double[] weights;

  private ImportanceSample(double[][] points, double[] logTargets, double[] weights) {
    this.points = points;
    this.logTargets = logTargets;
    this.weights = weights;
  }

  public static ImportanceSample draw(
      ToDoubleFunction<double[]> logDensity,
      StudentMixture proposal,
      int count,
      RandomStream random) {
    double[][] points = new double[count][proposal.dimension()];
    double[] logTargets = new double[count];
    double[] weights = new double[count];
    IntStream.range(0, (count + BLOCK - 1) / BLOCK)
        .parallel()
        .forEach(
            block -> {
              RandomStream own = random.branch(block);
              for (int n = block * BLOCK; n < Math.min(count, (block + 1) * BLOCK); n++) {
                proposal.draw(own, 1, points[n]);
                logTargets[n] = logDensity.applyAsDouble(points[n]);
                weights[n] = logTargets[n] - QuickMath.log(proposal.density(points[n]));
              }
            });
    LogWeights.normalise(weights);
    return new ImportanceSample(points, logTargets, weights);
  }

  /** Whether no draw fell where the target has mass. */
  public boolean isEmpty() {
    return LogWeights.largest(weights) == 0;
  }

  public double effectiveSize() {
    return isEmpty() ? 0 : 1 / sumOfSquares(weights);
  }

  /** Only for a sample that is not empty. */
  public Diagnostics diagnostics() {
    int count = weights.length;
    double entropy = -Sum.of(weights, weight -> weight > 0 ? weight * QuickMath.log(weight) : 0);
    double[] targets = logTargets.clone();
    LogWeights.normalise(targets);
    double ratio = (count * sumOfSquares(weights) - 1) / (count * sumOfSquares(targets) - 1);
    return new Diagnostics(
        count,
        effectiveSize(),
        ParetoTail.smooth(weights.clone()),
        entropy / QuickMath.log(count),
        LogWeights.largest(weights),
        Math.sqrt(Math.max(0, ratio)));
  }

  /**
   * Systematic resampling: evenly spaced picks along the cumulated weights. Each draw is picked in
   * proportion to its weight, with fewer repeats than independent picks would give.
   */
  public Resample resample(int count, RandomStream random) {
    double[][] picked = new double[count][];
    double reach = -random.nextDouble();
    double squaredRepeats = 0;
    int done = 0;
    for (int n = 0; n < weights.length; n++) {
      reach += count * weights[n];
      int repeats = 0;
      for (; done < count && done < reach; repeats++) {
        picked[done++] = points[n];
      }
      squaredRepeats += (double) repeats * repeats;
    }
    // Rounding can leave the last pick just beyond the sum of the weights.
    Arrays.fill(picked, done, count, heaviest());
    return new Resample(picked, Math.min(effectiveSize(), (double) count * count / squaredRepeats));
  }

  double[][] points() {
    return points;
  }

  double[] heaviest() {
    int heaviest = 0;
    for (int n = 1; n < weights.length; n++) {
      if (weights[n] > weights[heaviest]) {
        heaviest = n;
      }
    }
    return points[heaviest];
  }

  /** Weights cut off at √N times their mean (Ionides, 2008), so that no one draw steers a fit. */
  double[] clippedWeights() {
    double cap = 1 / Math.sqrt(weights.length);
    double sum = Sum.of(weights, weight -> Math.min(cap, weight));
    return Arrays.stream(weights).map(weight -> Math.min(cap, weight) / sum).toArray();
  }

  private static double sumOfSquares(double[] values) {
    return Sum.of(values, value -> value * value);
  }
}
