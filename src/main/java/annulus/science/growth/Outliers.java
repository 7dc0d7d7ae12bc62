package annulus.science.growth;

import annulus.numeric.StrayPoints;
import annulus.numeric.likelihood.Estimate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Animals so far from a fitted curve that a slip in the record is likely. Each residual is adjusted
 * for its leverage and set against the scatter of the animals that lie closer to the curve, so that
 * several slips do not hide one another (after Rosner, 1983). An animal must stand out both in
 * length and in its logarithm: otherwise the wider scatter of large animals would be taken for
 * slips.
 */
public final class Outliers {

  private static final double MOST_SHARE = 0.05;
  private static final double MOST_LEVERAGE = 0.99;
  private static final int FEWEST_DEGREES = 5;

  /**
   * A flagged animal.
   *
   * @param animal its position in the sample
   * @param expected the curve's length at its age
   */
  public record Outlier(int animal, double expected) {}

  private Outliers() {}

  /** Whether the fit has enough animals for their scatter to be known. */
  public static boolean canJudge(GrowthFit fit) {
    return fit.n() - fit.free().size() > FEWEST_DEGREES;
  }

  /** The farthest first. */
  public static List<Outlier> of(GrowthFit fit, AgedSample sample) {
    double[] lengths = sample.lengths();
    List<Estimate> fitted = Arrays.stream(sample.summary().ages()).mapToObj(fit::lengthAt).toList();
    ErrorModel error = sample.summary().error();
    double[] plain = new double[lengths.length];
    double[] relative = new double[lengths.length];
    for (int i = 0; i < lengths.length; i++) {
      Estimate expected = fitted.get(sample.ageIndex(i));
      double pull = expected.se() * error.slope(expected.value()) / fit.sigma();
      double freedom = Math.sqrt(1 - Math.min(MOST_LEVERAGE, pull * pull));
      plain[i] = Math.abs(lengths[i] - expected.value()) / freedom;
      relative[i] =
          expected.value() > 0
              ? Math.abs(StrictMath.log(lengths[i] / expected.value())) / freedom
              : 1;
    }
    int degrees = lengths.length - fit.free().size();
    Set<Integer> farInLogs = new HashSet<>(far(relative, degrees, 1e-6));
    return far(plain, degrees, 1e-6 * sample.longest()).stream()
        .filter(farInLogs::contains)
        .map(i -> new Outlier(i, fitted.get(sample.ageIndex(i)).value()))
        .toList();
  }

  /** The m largest distances, for the largest m whose least stands out from all the rest. */
  private static List<Integer> far(double[] distances, int degrees, double resolution) {
    int n = distances.length;
    int most = Math.min(degrees - FEWEST_DEGREES, Math.max(2, (int) (MOST_SHARE * n)));
    if (most < 1) {
      return List.of();
    }
    double[] rising = distances.clone();
    Arrays.sort(rising);
    double critical = StrayPoints.critical(n, degrees - most);
    double squares = 0;
    for (int rank = n - 1; rank > 0; rank--) {
      squares += rising[n - 1 - rank] * rising[n - 1 - rank];
      if (rank <= most) {
        double scatter = Math.max(resolution, Math.sqrt(squares / (n - rank)));
        double least = rising[n - rank];
        if (least > critical * scatter) {
          return IntStream.range(0, n)
              .filter(i -> distances[i] >= least)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> -distances[i]))
              .limit(rank)
              .toList();
        }
      }
    }
    return List.of();
  }
}
