package annulus.science.demography;

/** Beverton-Holt steepness h = α̂ / (4 + α̂), by what is taken for the lifetime rate α̂. */
public enum Steepness {
  /** Cortés's (2017) R₀·s(0). R₀ is reckoned from birth, so s(0) counts twice. */
  CORTES,

  /** R₀ itself, so that h is 0.2 just where r is 0. */
  R0;

  /** The steepness at which a stock just replaces itself. */
  public static final double LEAST = 0.2;

  public double of(Productivity productivity) {
    double alpha = lifetimeRate(productivity);
    return alpha / (4 + alpha);
  }

  /** α̂. */
  double lifetimeRate(Productivity productivity) {
    return productivity.r0() * (this == CORTES ? productivity.firstYearSurvival() : 1);
  }
}
