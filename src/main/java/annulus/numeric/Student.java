package annulus.numeric;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/** Student's t distribution. */
public final class Student {
  /** A study asks again and again for the same few. */
  private static final Map<Integer, Double> MULTIPLIERS = new ConcurrentHashMap<>();

  private Student() {}

  /**
   * How many standard errors a 95% interval reaches on each side. Profile limits in baselines hang
   * on its last bits, so it is not taken from {@link #quantile}.
   */
  public static double multiplier(int df) {
    return MULTIPLIERS.computeIfAbsent(
        df, any -> new TDistribution(null, df, 1e-12).inverseCumulativeProbability(0.975));
  }

  /**
   * For a probability above a half. Newton's steps rise to it from the normal's, in a fifth of a
   * search's work.
   */
  public static double quantile(double probability, int df) {
    TDistribution student = new TDistribution(null, df);
    double t = Distribution.Normal.STANDARD.quantile(probability);
    for (double step = t; step > 1e-8 * t; t += step) {
      step = (student.cumulativeProbability(-t) - (1 - probability)) / student.density(t);
    }
    return t;
  }

  /** The two-sided P of a statistic. */
  public static double p(double t, int df) {
    return new FTest(t * t, 1, df).p();
  }
}
