package annulus.science.growth;

import annulus.numeric.Distribution;
import annulus.numeric.NormalTail;
import annulus.numeric.QuickMath;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Selection} leaves of responses that are normal: the share Z = ∫ w·φ, and the
 * moments that give its derivatives. Steps alone are integrated exactly; a gear takes
 * Gauss-Legendre panels, outwards from the mean until nothing is left.
 */
final class SelectedNormal {
  private static final double[] NODES = {
    -0.932469514203152, -0.6612093864662645, -0.2386191860831969,
    0.2386191860831969, 0.6612093864662645, 0.932469514203152
  };
  private static final double[] WEIGHTS = {
    0.1713244923791704, 0.3607615730481386, 0.467913934572691,
    0.467913934572691, 0.3607615730481386, 0.1713244923791704
  };

  /** The density is followed until it is this far below its peak, in the logarithm. */
  private static final double NEGLIGIBLE = 25;

  private static final int MOST_PANELS = 10_000;

  /**
   * With z the standardised response of an animal in the sample.
   *
   * @param shift the mean of z, which is σ·∂ln Z/∂mean
   * @param widening the mean of z² − 1, which is σ·∂ln Z/∂σ
   */
  record Moments(double logShare, double shift, double widening) {}

  private static final Moments WHOLE = new Moments(0, 0, 0);

  private final ErrorModel error;
  private final @Nullable Selectivity gear;

  /** On the scale of the response. */
  private final double[] knots;

  private final double[] steps;

  /** The responses between which any animal can be sampled. */
  private final double least;

  private final double most;

  SelectedNormal(Selection selection, ErrorModel error) {
    this.error = error;
    gear = selection.gear().orElse(null);
    double[] lengths =
        DoubleStream.concat(
                Arrays.stream(selection.edges()),
                selection.gear().stream().flatMapToDouble(g -> Arrays.stream(g.knots())))
            .filter(length -> Double.isFinite(error.scaled(length)))
            .sorted()
            .distinct()
            .toArray();
    knots = Arrays.stream(lengths).map(error::scaled).toArray();
    steps = new double[knots.length + 1];
    Arrays.setAll(
        steps,
        i ->
            selection.step(
                i > 0 ? lengths[i - 1] : lengths.length > 0 ? Math.nextDown(lengths[0]) : 1));
    int[] open = IntStream.range(0, steps.length).filter(i -> steps[i] > 0).toArray();
    least = knot(open[0] - 1);
    most = knot(open[open.length - 1]);
  }

  private double knot(int index) {
    return index < 0
        ? Double.NEGATIVE_INFINITY
        : index < knots.length ? knots[index] : Double.POSITIVE_INFINITY;
  }

  Moments of(double mean, double sigma) {
    return knots.length == 0 ? WHOLE : upTo(most, mean, sigma);
  }

  /** The share of the sampled animals whose response is below this one. */
  double cumulative(double response, double mean, double sigma) {
    return QuickMath.exp(
        upTo(Math.min(most, response), mean, sigma).logShare - of(mean, sigma).logShare);
  }

  private Moments upTo(double top, double mean, double sigma) {
    double start = start(top, mean, sigma);
    double z = (start - mean) / sigma;
    double[] sums = new double[3];
    double scale = gear == null ? 0 : height(gear, start, z);
    for (int side = -1; side <= 1; side += 2) {
      double end = side < 0 ? least : top;
      double at = start;
      double peak = Double.NEGATIVE_INFINITY;
      int interval = Selection.interval(knots, at);
      for (int panel = 0; panel < MOST_PANELS && side * (end - at) > 0; panel++) {
        double knot = knot(side < 0 ? interval - 1 : interval);
        double stride = gear == null ? 40 * sigma : sigma * Math.min(2, 6 / Math.abs(z));
        double width = Math.min(stride, Math.min(side * (knot - at), side * (end - at)));
        boolean crosses = width == side * (knot - at);
        double next = crosses ? knot : width == stride ? at + side * width : end;
        double from = (Math.min(at, next) - mean) / sigma;
        double to = (Math.max(at, next) - mean) / sigma;
        if (steps[interval] > 0 && width > 0) {
          if (gear == null) {
            addExactly(from, to, steps[interval], sums);
          } else {
            addPanel(gear, from, to, mean, sigma, QuickMath.log(steps[interval]) - scale, sums);
          }
        }
        double reached = (next - mean) / sigma;
        double height =
            gear == null ? (z * z - reached * reached) / 2 : height(gear, next, reached) - scale;
        peak = Math.max(Math.max(0, peak), height);
        if (!(height > peak - NEGLIGIBLE)) {
          break;
        }
        at = next;
        interval += crosses ? side : 0;
      }
    }
    return new Moments(scale + QuickMath.log(sums[0]), sums[1] / sums[0], sums[2] / sums[0]);
  }

  /**
   * The allowed response nearest the mean; or where the gear keeps next to none there, the best
   * knot.
   */
  private double start(double top, double mean, double sigma) {
    double start = Math.max(least, Math.min(top, mean));
    if (gear != null && gear.logChance(error.length(start)) < -NEGLIGIBLE) {
      for (double knot : knots) {
        boolean higher =
            height(gear, knot, (knot - mean) / sigma) > height(gear, start, (start - mean) / sigma);
        start = higher && knot >= least && knot <= top ? knot : start;
      }
    }
    return start;
  }

  private double height(Selectivity selectivity, double response, double z) {
    return selectivity.logChance(error.length(response)) - z * z / 2 - Distribution.LOG_ROOT_TWO_PI;
  }

  private static void addExactly(double from, double to, double step, double[] sums) {
    double low = NormalTail.density(from);
    double high = NormalTail.density(to);
    sums[0] += step * NormalTail.between(from, to);
    sums[1] += step * (low - high);
    sums[2] += step * (from * low - to * high);
  }

  private void addPanel(
      Selectivity selectivity,
      double from,
      double to,
      double mean,
      double sigma,
      double logFactor,
      double[] sums) {
    double half = (to - from) / 2;
    for (int j = 0; j < NODES.length; j++) {
      double z = from + half * (1 + NODES[j]);
      double mass =
          half * WEIGHTS[j] * QuickMath.exp(height(selectivity, mean + sigma * z, z) + logFactor);
      sums[0] += mass;
      sums[1] += mass * z;
      sums[2] += mass * (z * z - 1);
    }
  }
}
