package annulus.science.elefan;

import java.util.OptionalDouble;

/**
 * How often cohorts start, and how long each is followed.
 *
 * @param perYear evenly spaced through the calendar year
 * @param maxAge in years; absent for the whole years that a cohort needs to reach 95% of L∞, ⌈ln
 *     20/k⌉
 */
public record Cohorts(int perYear, OptionalDouble maxAge) {
  public static final Cohorts YEARLY = new Cohorts(1, OptionalDouble.empty());

  private static final double LN_20 = StrictMath.log(20);

  public double lifespan(double k) {
    return maxAge.orElse(Math.ceil(LN_20 / k));
  }

  /** Whether cohorts start and end whole years apart, which every season's clock then agrees on. */
  boolean keepWholeYears() {
    return perYear == 1 && maxAge.orElse(0) % 1 == 0;
  }
}
