package annulus.numeric;

import org.apache.commons.math3.distribution.TDistribution;

/** Student's t distribution. */
public final class Student {
  private Student() {}

  /** How many standard errors a 95% interval reaches on each side. */
  public static double multiplier(int df) {
    return quantile(0.975, df);
  }

  public static double quantile(double probability, int df) {
    return new TDistribution(null, df, 1e-12).inverseCumulativeProbability(probability);
  }

  /** The two-sided P of a statistic. */
  public static double p(double t, int df) {
    return new FTest(t * t, 1, df).p();
  }
}
