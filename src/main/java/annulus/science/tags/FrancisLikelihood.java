package annulus.science.tags;

import annulus.numeric.Distribution;
import annulus.numeric.QuickMath;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.Likelihood;
import annulus.numeric.likelihood.Unknown;
import java.util.List;
import java.util.Set;

/**
 * Francis's (1988) likelihood. A gain is normal about μ + m with variance (νμ)² + s², or with
 * probability p uniform over the range of the gains. With g(l) the line through the yearly gains g₁
 * at length α and g₂ at β, and b = (g₁ − g₂)/(β − α), μ = g(l₁)·(1 − (1 − b)<sup>τ</sup>)/b, which
 * also holds where growth does not slow. τ is the time at liberty plus φ₂ − φ₁, and φ = u·sin(2π(t
 * − w))/2π.
 *
 * <p>The unknowns are ν² and s², whose slopes do not vanish at zero as those of ν and s would.
 */
final class FrancisLikelihood implements Likelihood.Differentiable {
  static final int G1 = 0;
  static final int G2 = 1;
  static final int NU2 = 2;
  static final int S2 = 3;
  static final int M = 4;
  static final int P = 5;
  static final int U = 6;
  static final int W = 7;

  private static final double TURN = 2 * Math.PI;
  private static final double MOST_OUTLIERS = 0.5;

  /** What the models of one set of tags share. */
  static final class Gains {
    final double alpha;
    final double beta;
    private final Increment[] tags;
    private final double range;
    private final double leastVariance;

    /** The changes in sin 2πt and cos 2πt between release and recapture, over 2π. */
    private final double[] sines;

    private final double[] cosines;

    Gains(List<Increment> list, double alpha, double beta) {
      this.alpha = alpha;
      this.beta = beta;
      tags = list.toArray(Increment[]::new);
      Sample gains = Sample.of(list, Increment::gain);
      range = gains.max() - gains.min();
      leastVariance = Increment.informative(list) < tags.length ? roundingVariance(list) : 0;
      sines = new double[tags.length];
      cosines = new double[tags.length];
      for (int i = 0; i < tags.length; i++) {
        double from = TURN * tags[i].season();
        double to = from + TURN * tags[i].years();
        sines[i] = (StrictMath.sin(to) - StrictMath.sin(from)) / TURN;
        cosines[i] = (StrictMath.cos(to) - StrictMath.cos(from)) / TURN;
      }
    }

    /**
     * That of the difference of two rounded lengths. An animal caught again at once at just its own
     * length would otherwise drive s to 0 and the likelihood to infinity.
     */
    private static double roundingVariance(List<Increment> tags) {
      double unit = 1;
      for (Increment tag : tags) {
        while (unit > 1e-4 && Math.abs(Math.IEEEremainder(tag.gain(), unit)) > 1e-6 * unit) {
          unit /= 10;
        }
      }
      return unit * unit / 6;
    }
  }

  private final Gains data;
  private final boolean hasOutliers;
  private final List<Unknown> unknowns;

  FrancisLikelihood(Gains data, Set<FrancisTerm> terms) {
    this.data = data;
    hasOutliers = terms.contains(FrancisTerm.P);
    boolean seasonal = terms.contains(FrancisTerm.SEASON);
    double endless = Double.POSITIVE_INFINITY;
    unknowns =
        List.of(
            Unknown.free("g1"),
            Unknown.free("g2"),
            heldUnless(terms.contains(FrancisTerm.NU), Unknown.between("nu2", 0, endless)),
            heldUnless(
                terms.contains(FrancisTerm.S), Unknown.between("s2", data.leastVariance, endless)),
            heldUnless(terms.contains(FrancisTerm.M), Unknown.free("m")),
            heldUnless(hasOutliers, Unknown.between("p", 0, MOST_OUTLIERS)),
            heldUnless(seasonal, Unknown.between("u", 0, 1)),
            heldUnless(seasonal, Unknown.cyclic("w")));
  }

  private static Unknown heldUnless(boolean estimated, Unknown unknown) {
    return estimated ? unknown : Unknown.held(unknown.name(), 0);
  }

  @Override
  public List<Unknown> unknowns() {
    return unknowns;
  }

  @Override
  public int observations() {
    return data.tags.length;
  }

  @Override
  public double logDensity(double[] values, double[] gradient) {
    double span = data.beta - data.alpha;
    double exact = (values[G1] - values[G2]) / span;
    // Growth that neither slows nor quickens is the limit of 0/0.
    double b = Math.abs(exact) < 1e-6 ? 1e-6 : exact;
    double k = -StrictMath.log1p(-b);
    double cos = StrictMath.cos(TURN * values[W]);
    double sin = StrictMath.sin(TURN * values[W]);
    double p = values[P];
    double sum = 0;
    double product = 1;
    for (int i = 0; i < data.tags.length; i++) {
      Increment tag = data.tags[i];
      double along = (tag.release() - data.alpha) / span;
      double yearly = values[G1] + (values[G2] - values[G1]) * along;
      double wave = data.sines[i] * cos - data.cosines[i] * sin;
      double time = tag.years() + values[U] * wave;
      double left = QuickMath.exp(-k * time);
      double years = (1 - left) / b;
      double mean = yearly * years;
      double precision = 1 / (values[NU2] * mean * mean + values[S2]);
      double residual = tag.gain() - mean - values[M];
      double square = residual * residual * precision;
      double root = Math.sqrt(precision);
      double sound = 1;
      if (hasOutliers) {
        double normal = root * QuickMath.exp(-square / 2 - Distribution.LOG_ROOT_TWO_PI);
        double density = (1 - p) * normal + p / data.range;
        sound = (1 - p) * normal / density;
        gradient[P] += (1 / data.range - normal) / density;
        product *= density;
      } else {
        sum -= square / 2 + Distribution.LOG_ROOT_TWO_PI;
        product *= root;
      }
      if (!(product > 1e-50 && product < 1e50)) {
        sum += QuickMath.log(product);
        product = 1;
      }
      double byVariance = sound * (square - 1) * precision / 2;
      double byBias = sound * residual * precision;
      double byMean = byBias + 2 * byVariance * values[NU2] * mean;
      double bySlope = byMean * yearly * (time * left / (1 - b) - years) / (b * span);
      double byTime = byMean * yearly * k * left / b;
      gradient[G1] += byMean * years * (1 - along) + bySlope;
      gradient[G2] += byMean * years * along - bySlope;
      gradient[NU2] += byVariance * mean * mean;
      gradient[S2] += byVariance;
      gradient[M] += byBias;
      gradient[U] += byTime * wave;
      gradient[W] -= byTime * values[U] * TURN * (data.sines[i] * sin + data.cosines[i] * cos);
    }
    return sum + QuickMath.log(product);
  }
}
