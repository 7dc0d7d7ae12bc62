package annulus.science.demography;

import annulus.numeric.QuickMath;
import annulus.numeric.Sum;

/**
 * The maximum intrinsic rate of increase of Pardo et al. (2016): the root r of e<sup>rα</sup> −
 * e<sup>−M</sup>·e<sup>r(α − 1)</sup> = e<sup>−Mα</sup>·b, where α is the age at maturity, b the
 * daughters a year, and M = 2/(α + maximum age) at every age.
 */
public final class MaximumIncrease {
  /** Daughters a year. No shark or ray bears so many, so they are eggs. */
  public static final double EGGS = 500;

  private static final int MOST_STEPS = 200;

  private MaximumIncrease() {}

  /** NaN without an age at maturity, and for eggs, which do not survive as adults do. */
  static double of(Schedules schedules) {
    double perMother = Sum.of(schedules.daughters()) / Sum.of(schedules.breeding());
    return perMother > EGGS
        ? Double.NaN
        : of(schedules.quickAgeAtMaturity(), schedules.maxAge(), perMother);
  }

  /**
   * With z = r + M the equation is zα + ln(1 − e<sup>−z</sup>) = ln b. Its left side rises and is
   * concave, so Newton's steps from below never pass the root.
   */
  static double of(double maturity, double maxAge, double daughters) {
    if (!(maturity > 0 && daughters > 0)) {
      return Double.NaN;
    }
    double target = QuickMath.log(daughters);
    double z = Math.min(1 / maturity, daughters / Math.E);
    double step = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_STEPS && step > 1e-13 * z; i++) {
      double dying = -StrictMath.expm1(-z);
      step = (target - z * maturity - QuickMath.log(dying)) / (maturity + (1 - dying) / dying);
      z += step;
    }
    return z - 2 / (maturity + maxAge);
  }
}
