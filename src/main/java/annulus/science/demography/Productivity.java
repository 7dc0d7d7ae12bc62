package annulus.science.demography;

import annulus.numeric.QuickMath;

/**
 * What a life table says of the population's growth.
 *
 * @param r the intrinsic rate of increase, the root of the Euler-Lotka equation
 * @param r0 the net reproductive rate R₀ = Σ l(x)·m(x)
 * @param generationTime G = Σ x·l(x)·m(x) / R₀, the mean age of a cohort's mothers
 * @param firstYearSurvival s(0), from birth to age 1
 */
public record Productivity(double r, double r0, double generationTime, double firstYearSurvival) {

  /** The finite rate of increase, λ = e<sup>r</sup>. */
  public double lambda() {
    return QuickMath.exp(r);
  }

  /** The approximation ln(R₀) / G. */
  public double approximateR() {
    return QuickMath.log(r0) / generationTime;
  }

  /** The years in which the population doubles, or halves if it is declining: ln 2 / |r|. */
  public double doublingOrHalvingTime() {
    return QuickMath.log(2) / Math.abs(r);
  }
}
