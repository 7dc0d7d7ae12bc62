package annulus.science.maturity;

import annulus.numeric.QuickMath;

/**
 * The share mature at a length or age x: 1/(1 + exp(−(x − p50)/scale)).
 *
 * @param p50 where half are mature
 * @param scale the inverse of the logistic slope; 0 is a knife edge at {@code p50}
 */
public record Ogive(double p50, double scale) {

  /** The log odds of 95%. */
  static final double LOGIT_95 = QuickMath.log(19);

  /** The share mature, from 0 to 1. */
  public double at(double x) {
    return x == p50 ? 0.5 : 1 / (1 + QuickMath.exp((p50 - x) / scale));
  }

  /** Where 95% are mature. */
  public double p95() {
    return p50 + LOGIT_95 * scale;
  }
}
