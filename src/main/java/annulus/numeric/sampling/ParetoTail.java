package annulus.numeric.sampling;

import annulus.numeric.QuickMath;
import annulus.numeric.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.KthSelector;

/**
 * Pareto smoothing of importance weights (Vehtari, Gelman and Gabry, 2017). A generalised Pareto
 * distribution with shape k and scale s is fitted to the largest weights, which are then replaced
 * by its quantiles, s·((1 − p)^(−k) − 1)/k above the cut.
 */
public final class ParetoTail {
  /** Above this shape, estimates from the weights are unreliable. */
  public static final double RELIABLE_SHAPE = 0.7;

  private static final int SHORTEST_TAIL = 5;

  /** The shape is drawn towards 0.5 as if by this many more observations. */
  private static final double PRIOR_COUNT = 10;

  private ParetoTail() {}

  /**
   * Smooths the weights in place.
   *
   * @return the shape k; empty, with the weights untouched, if the tail is too short or too tied
   */
  static OptionalDouble smooth(double[] weights) {
    int length = (int) Math.ceil(Math.min(weights.length / 5.0, 3 * Math.sqrt(weights.length)));
    if (length < SHORTEST_TAIL) {
      return OptionalDouble.empty();
    }
    double cut = new KthSelector().select(weights.clone(), null, weights.length - length - 1);
    int[] tail = tail(weights, cut, length);
    double[] excess = Arrays.stream(tail).mapToDouble(n -> weights[n] - cut).toArray();
    double rate = rate(excess);
    double fitted = shapeAt(rate, excess);
    double scale = -fitted / rate;
    double shape = (fitted * length + 0.5 * PRIOR_COUNT) / (length + PRIOR_COUNT);
    if (!(scale > 0) || !Double.isFinite(shape + scale)) {
      return OptionalDouble.empty();
    }
    for (int i = 0; i < length; i++) {
      double quantile =
          scale * StrictMath.expm1(-shape * QuickMath.log(1 - (i + 0.5) / length)) / shape;
      weights[tail[i]] = cut + Math.min(quantile, excess[length - 1]);
    }
    return OptionalDouble.of(shape);
  }

  /** The positions of the largest weights, from the least of them to the greatest. */
  private static int[] tail(double[] weights, double cut, int length) {
    List<Integer> reaching = new ArrayList<>();
    for (int n = 0; n < weights.length; n++) {
      if (weights[n] >= cut) {
        reaching.add(n);
      }
    }
    reaching.sort((a, b) -> Double.compare(weights[a], weights[b]));
    return reaching.stream().skip((long) reaching.size() - length).mapToInt(n -> n).toArray();
  }

  /** θ = −k/s by Zhang and Stephens (2009): its mean over a grid, weighted by the likelihood. */
  private static double rate(double[] sorted) {
    int count = sorted.length;
    double quartile = sorted[(int) (count / 4.0 + 0.5) - 1];
    double[] grid = new double[30 + (int) Math.sqrt(count)];
    double[] support = new double[grid.length];
    for (int j = 0; j < grid.length; j++) {
      grid[j] = 1 / sorted[count - 1] + (1 - Math.sqrt(grid.length / (j + 0.5))) / (3 * quartile);
      double shape = shapeAt(grid[j], sorted);
      support[j] = count * (QuickMath.log(-grid[j] / shape) - shape - 1);
    }
    LogWeights.normalise(support);
    return Sum.over(grid.length, j -> grid[j] * support[j]);
  }

  /** The mean of ln(1 − θx). Multiplying the terms first spares most of the logarithms. */
  private static double shapeAt(double rate, double[] excess) {
    double sum = 0;
    double product = 1;
    for (double x : excess) {
      product *= 1 - rate * x;
      if (product > 1e100 || product < 1e-100) {
        sum += QuickMath.log(product);
        product = 1;
      }
    }
    return (sum + QuickMath.log(product)) / excess.length;
  }
}
