package annulus.science.demography;

import annulus.numeric.QuickMath;

/**
 * Solves Σ φ(x)·e<sup>−r·x</sup> = 1 for r, where x runs over the whole numbers from 1 and the
 * weights φ are not negative.
 */
final class EulerLotka {
  private static final int MOST_STEPS = 100;
  private static final double SETTLED = 1e-13;

  private EulerLotka() {}

  /**
   * The root, or −∞ when every weight is zero. No term exceeds 1 at the root, which bounds it from
   * below; from there nothing overflows, and Newton's steps on the convex logarithm of the sum rise
   * to it without overshooting.
   *
   * @param logWeights ln φ(x) at index x; index 0 is not read
   */
  static double root(double[] logWeights) {
    double bound = Double.NEGATIVE_INFINITY;
    for (int x = 1; x < logWeights.length; x++) {
      bound = logWeights[x] > bound * x ? logWeights[x] / x : bound;
    }
    if (bound == Double.NEGATIVE_INFINITY) {
      return bound;
    }
    double[] terms = new double[logWeights.length];
    for (int x = 1; x < terms.length; x++) {
      terms[x] = QuickMath.exp(logWeights[x] - bound * x);
    }
    double rise = 0;
    double step = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_STEPS && step > SETTLED; i++) {
      step = newtonStep(terms, QuickMath.exp(-rise));
      rise += step;
    }
    return bound + rise;
  }

  private static double newtonStep(double[] terms, double discount) {
    double sum = 0;
    double moment = 0;
    for (int x = terms.length - 1; x >= 1; x--) {
      sum = (sum + terms[x]) * discount;
      moment = (moment + x * terms[x]) * discount;
    }
    return QuickMath.log(sum) * sum / moment;
  }
}
