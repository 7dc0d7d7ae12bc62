package annulus.science.maturity;

import annulus.numeric.NormalEquations;
import annulus.numeric.QuickMath;
import annulus.numeric.likelihood.Likelihood;
import annulus.numeric.likelihood.Unknown;
import java.util.List;

/**
 * The logistic regression of stage on length or age, whose log odds are level + slope·(x − origin).
 * Where the stages overlap it is strictly concave, with one finite peak.
 */
record OgiveLikelihood(MaturityCounts counts, double origin) implements Likelihood.Curved {
  private static final List<Unknown> UNKNOWNS =
      List.of(Unknown.free("level"), Unknown.free("slope"));

  @Override
  public List<Unknown> unknowns() {
    return UNKNOWNS;
  }

  @Override
  public int observations() {
    return counts.n();
  }

  @Override
  public double logDensity(double[] values, NormalEquations equations) {
    double log = 0;
    double weights = 0;
    double moment = 0;
    double squares = 0;
    double residuals = 0;
    double products = 0;
    for (int i = 0; i < counts.size(); i++) {
      int n = counts.staged(i);
      if (n > 0) {
        double x = counts.x(i) - origin;
        double logit = values[0] + values[1] * x;
        double odds = QuickMath.exp(-Math.abs(logit));
        double weight = n * odds / ((1 + odds) * (1 + odds));
        double residual = counts.mature(i) - n * (logit > 0 ? 1 : odds) / (1 + odds);
        log += counts.mature(i) * logit - n * ((logit > 0 ? logit : 0) + QuickMath.log(1 + odds));
        weights += weight;
        moment += weight * x;
        squares += weight * x * x;
        residuals += residual;
        products += residual * x;
      }
    }
    equations.set(0, 0, weights);
    equations.set(1, 0, moment);
    equations.set(1, 1, squares);
    equations.setRight(0, residuals);
    equations.setRight(1, products);
    return log;
  }

  Ogive ogive(double[] values) {
    return new Ogive(origin - values[0] / values[1], 1 / values[1]);
  }
}
