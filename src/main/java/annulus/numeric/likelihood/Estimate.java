package annulus.numeric.likelihood;

/** A value with its standard error and 95% confidence limits. */
public record Estimate(double value, double se, double lo, double hi) {

  /** With limits this many standard errors to either side. */
  public static Estimate symmetric(double value, double se, double multiple) {
    return new Estimate(value, se, value - multiple * se, value + multiple * se);
  }
}
