package annulus.science.tags;

import annulus.numeric.NormalEquations;
import annulus.numeric.QuickMath;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.Likelihood;
import annulus.numeric.likelihood.Maximum;
import annulus.numeric.likelihood.Unknown;
import annulus.science.growth.ProfiledFit;
import annulus.science.growth.ProfiledFit.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Fabens's (1965) least-squares fit of gain = (L∞ − l₁)(1 − e<sup>−kΔt</sup>). */
public final class Fabens implements Likelihood.SumOfSquares {
  private static final int FEWEST = 4;
  private static final int SCAN_STEPS = 30;

  /** In robust standard deviations. Growth varies more than a normal error, so the bar is high. */
  private static final double FAR = 6;

  private final Increment[] tags;

  private Fabens(List<Increment> tags) {
    this.tags = tags.toArray(Increment[]::new);
  }

  public static ProfiledFit fit(List<Increment> tags) {
    if (Increment.informative(tags) < FEWEST) {
      return ProfiledFit.failed(Status.TOO_FEW);
    } else if (!Increment.grew(tags)) {
      return ProfiledFit.failed(Status.NO_GROWTH);
    } else if (tags.stream().map(t -> List.of(t.release(), t.years())).distinct().limit(2).count()
        < 2) {
      return ProfiledFit.failed(Status.NO_PEAK);
    }
    Fabens model = new Fabens(tags);
    Optional<Maximum> found = Maximum.find(model, List.of(model.scan()));
    return ProfiledFit.of(found, Increment.longest(tags), 2, UnaryOperator.identity());
  }

  /** The gain that the curve expects of an animal. */
  public static double gain(double linf, double k, Increment tag) {
    return (linf - tag.release()) * (1 - QuickMath.exp(-k * tag.years()));
  }

  /**
   * The positions of the gains that lie far from the curve, beside both the usual residual and the
   * usual share by which the larger gains miss.
   */
  public static List<Integer> outliers(double linf, double k, List<Increment> tags) {
    double[] expected = tags.stream().mapToDouble(tag -> gain(linf, k, tag)).toArray();
    double[] sizes = new double[expected.length];
    Arrays.setAll(sizes, i -> Math.abs(tags.get(i).gain() - expected[i]));
    double middle = new Sample(expected).median();
    double overall = new Sample(sizes).median();
    double share =
        new Sample(
                IntStream.range(0, sizes.length)
                    .filter(i -> expected[i] >= middle)
                    .mapToDouble(i -> sizes[i] / Math.max(1e-9, expected[i]))
                    .toArray())
            .median();
    double bar = FAR / 0.6745;
    return IntStream.range(0, sizes.length)
        .filter(i -> sizes[i] > bar * Math.max(overall, share * expected[i]))
        .filter(i -> sizes[i] > 0.05 * tags.get(i).release())
        .boxed()
        .toList();
  }

  /** L∞ enters linearly, so the best of a wide range of k is near the global optimum. */
  private double[] scan() {
    double longestTime = Sample.of(List.of(tags), Increment::years).max();
    double[] best = {2 * Increment.longest(List.of(tags)), 0.1 / longestTime};
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= SCAN_STEPS; i++) {
      double k = 0.01 * QuickMath.exp(0.3 * i) / longestTime;
      double shares = 0;
      double products = 0;
      double squares = 0;
      for (Increment tag : tags) {
        double share = 1 - QuickMath.exp(-k * tag.years());
        double response = tag.gain() + share * tag.release();
        shares += share * share;
        products += share * response;
        squares += response * response;
      }
      double left = squares - products * products / shares;
      if (left < least && products > 0) {
        least = left;
        best = new double[] {products / shares, k};
      }
    }
    return best;
  }

  @Override
  public List<Unknown> unknowns() {
    return List.of(Unknown.positive("linf"), Unknown.positive("k"));
  }

  @Override
  public int observations() {
    return tags.length;
  }

  @Override
  public double linearise(double[] x, NormalEquations equations) {
    int[] both = {0, 1};
    double[] slopes = new double[2];
    double squares = 0;
    for (Increment tag : tags) {
      double left = QuickMath.exp(-x[1] * tag.years());
      double room = x[0] - tag.release();
      double residual = tag.gain() - room * (1 - left);
      slopes[0] = 1 - left;
      slopes[1] = room * left * tag.years();
      equations.add(both, slopes, residual, 1);
      squares += residual * residual;
    }
    return squares;
  }
}
