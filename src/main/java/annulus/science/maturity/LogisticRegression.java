package annulus.science.maturity;

import annulus.numeric.likelihood.LikelihoodRatio;
import org.apache.commons.math3.util.FastMath;

/**
 * Newton's method for the log odds level + slope·(x − origin). The stages overlap, so the
 * log-likelihood is strictly concave with one finite peak, and halving any step that overshoots
 * always reaches it.
 */
final class LogisticRegression {
  private static final int MOST_STEPS = 200;
  private static final double CONVERGED = 1e-18;

  private final MaturityCounts counts;

  /**
   * The likelihood at one pair of coefficients, with its derivatives taken about the weighted mean
   * of x − origin, where the information matrix is diagonal.
   */
  private record Point(
      double level,
      double slope,
      double logLikelihood,
      double centre,
      double levelInformation,
      double slopeInformation,
      double levelScore,
      double slopeScore) {

    /** Twice the gain in log-likelihood that a full step promises. */
    double promise() {
      return levelScore * levelScore / levelInformation
          + slopeScore * slopeScore / slopeInformation;
    }
  }

  LogisticRegression(MaturityCounts counts) {
    this.counts = counts;
  }

  /** Starts from an ogive that rises across the range in which both stages occur. */
  OgiveFit.Fitted fit(double smallestMature, double largestImmature) {
    double origin = (smallestMature + largestImmature) / 2;
    Point point = at(origin, 0, 2 / (largestImmature - smallestMature));
    for (int step = 0; step < MOST_STEPS && point.promise() > CONVERGED; step++) {
      point = stepFrom(point, origin);
    }
    return new OgiveFit.Fitted(
        new Ogive(origin - point.level() / point.slope(), 1 / point.slope()),
        origin + point.centre(),
        1 / Math.sqrt(point.levelInformation()),
        1 / Math.sqrt(point.slopeInformation()),
        LikelihoodRatio.test(flatLogLikelihood(), point.logLikelihood(), 1));
  }

  private Point stepFrom(Point from, double origin) {
    double slope = from.slopeScore() / from.slopeInformation();
    double level = from.levelScore() / from.levelInformation() - from.centre() * slope;
    // Near the peak the gain is below the rounding error of the log-likelihood.
    double floor = from.logLikelihood() - 1e-11 * Math.abs(from.logLikelihood());
    for (double share = 1; share > 1e-12; share /= 2) {
      Point next = at(origin, from.level() + share * level, from.slope() + share * slope);
      if (next.logLikelihood() >= floor && next.slopeInformation() > 0) {
        return next;
      }
    }
    return from;
  }

  private Point at(double origin, double level, double slope) {
    double logLikelihood = 0;
    double weights = 0;
    double moment = 0;
    double squares = 0;
    double residuals = 0;
    double products = 0;
    for (int i = 0; i < counts.size(); i++) {
      int n = counts.staged(i);
      if (n == 0) {
        continue;
      }
      double x = counts.x(i) - origin;
      double logit = level + slope * x;
      double odds = FastMath.exp(-Math.abs(logit));
      double weight = n * odds / ((1 + odds) * (1 + odds));
      double residual = counts.mature(i) - n * (logit > 0 ? 1 : odds) / (1 + odds);
      logLikelihood += counts.mature(i) * logit - n * (Math.max(logit, 0) + FastMath.log(1 + odds));
      weights += weight;
      moment += weight * x;
      squares += weight * x * x;
      residuals += residual;
      products += residual * x;
    }
    double centre = moment / weights;
    return new Point(
        level,
        slope,
        logLikelihood,
        centre,
        weights,
        squares - centre * moment,
        residuals,
        products - centre * residuals);
  }

  private double flatLogLikelihood() {
    double n = counts.n();
    double mature = counts.matureCount();
    return mature * StrictMath.log(mature / n) + (n - mature) * StrictMath.log(1 - mature / n);
  }
}
