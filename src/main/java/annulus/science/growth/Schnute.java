package annulus.science.growth;

import annulus.numeric.QuickMath;
import org.jspecify.annotations.Nullable;

/**
 * Schnute's (1981) curve, L^b = y1^b + (y2^b − y1^b)·w, where w = (1 − e^(−a(t − τ1))) / (1 −
 * e^(−a(τ2 − τ1))) runs from 0 at τ1 to 1 at τ2. Series take over near a = 0 and b = 0, so the
 * curve and its derivatives are continuous through both.
 */
final class Schnute implements LengthAtAge {
  private static final double NEAR_ZERO = 1e-4;

  private final double a;
  private final double b;
  private final double y1;
  private final double y2;
  private final double tau1;
  private final double span;
  private final boolean powerHeld;

  /** 1 − e^(−a(τ2 − τ1)). */
  private final double reach;

  /** ln(y2 / y1). */
  private final double logRatio;

  /** (y2 / y1)^b. */
  private final double ratio;

  private Schnute(double[] values, boolean powerHeld) {
    a = values[0];
    b = values[1];
    y1 = values[2];
    y2 = values[3];
    tau1 = values[4];
    span = values[5] - tau1;
    this.powerHeld = powerHeld;
    reach = 1 - StrictMath.exp(-a * span);
    logRatio = StrictMath.log(y2 / y1);
    ratio = StrictMath.exp(b * logRatio);
  }

  /** From a, b, y1, y2, τ1 and τ2. */
  static Schnute of(double[] values) {
    return new Schnute(values, false);
  }

  /** The same curve without its derivative by b, which spares the logarithms when b is ±1. */
  static Schnute withPowerHeld(double[] values) {
    return new Schnute(values, true);
  }

  @Override
  public double at(double age, double @Nullable [] gradient) {
    double d = age - tau1;
    double w;
    double wByA;
    if (Math.abs(a * span) < NEAR_ZERO) {
      w = d / span * (1 + a * (span - d) * (0.5 + a * (span - 2 * d) / 12));
      wByA = d / span * (span - d) * (0.5 + a * (span - 2 * d) / 6);
    } else {

      double left = StrictMath.exp(-a * d);
      w = (1 - left) / reach;
      wByA = (d * left - w * span * (1 - reach)) / reach;
    }
    if (b == 1 && (powerHeld || gradient == null)) {
      if (gradient != null) {
        gradient[0] = (y2 - y1) * wByA;
        gradient[2] = 1 - w;
        gradient[3] = w;
      }
      return y1 + (y2 - y1) * w;
    }
    return Math.abs(b * logRatio) < NEAR_ZERO
        ? nearGompertz(w, wByA, gradient)
        : general(w, wByA, gradient);
  }

  /** From one age to the next e^(−a(t − τ1)) falls by a factor, which whole years share. */
  @Override
  public double[] atEach(double[] ages) {
    if (b == 1 || Math.abs(a * span) < NEAR_ZERO || Math.abs(b * logRatio) < NEAR_ZERO) {
      return LengthAtAge.super.atEach(ages);
    }
    double[] lengths = new double[ages.length];
    double yearly = QuickMath.exp(-a);
    double left = 0;
    for (int i = 0; i < ages.length; i++) {
      boolean follows = i > 0 && ages[i] - ages[i - 1] == 1 && left < Double.POSITIVE_INFINITY;
      left = follows ? left * yearly : QuickMath.exp(-a * (ages[i] - tau1));
      double w = (1 - left) / reach;
      double base = 1 - w + w * ratio;
      lengths[i] = base > 0 ? y1 * QuickMath.pow(base, 1 / b) : Double.NaN;
    }
    return lengths;
  }

  private double general(double w, double wByA, double @Nullable [] gradient) {
    double base = 1 - w + w * ratio;
    if (!(base > 0)) {
      return Double.NaN;
    }
    boolean logistic = powerHeld && b == -1;
    double logGrowth = logistic ? 0 : StrictMath.log(base) / b;
    double length = logistic ? y1 / base : y1 * StrictMath.exp(logGrowth);
    if (gradient != null) {
      double share = w * ratio / base;
      gradient[0] = length * wByA * (ratio - 1) / (b * base);
      gradient[1] = length * (share * logRatio - logGrowth) / b;
      gradient[2] = length * (1 - share) / y1;
      gradient[3] = length * share / y2;
    }
    return length;
  }

  private double nearGompertz(double w, double wByA, double @Nullable [] gradient) {
    double x = b * logRatio;
    double spread = w * (1 - w);
    double skew = 1 - 2 * w;
    double length = y1 * StrictMath.exp(logRatio * (w + x * spread * (0.5 + x * skew / 6)));
    if (gradient != null) {
      double share = w + x * spread;
      gradient[0] = length * wByA * logRatio * (1 + x * skew / 2);
      gradient[1] = length * logRatio * logRatio * spread * (0.5 + x * skew / 3);
      gradient[2] = length * (1 - share) / y1;
      gradient[3] = length * share / y2;
    }
    return length;
  }

  /** The length that the curve rises to with age, or NaN if it has no such limit. */
  double asymptote() {
    if (!(a > 0 && y2 > y1)) {
      return Double.NaN;
    }
    double w = 1 / reach;
    if (b == 1) {
      return y1 + (y2 - y1) * w;
    }
    double limit = y1 * StrictMath.exp(powerLog(w * powerGrowth(logRatio, b), b));
    return limit > 0 && Double.isFinite(limit) ? limit : Double.NaN;
  }

  /** The t0 of the same curve in Richards' form, given its asymptote. */
  double origin(double asymptote) {
    return tau1 + StrictMath.log(shortfall(y1 / asymptote, b)) / a;
  }

  /** The age at a length, or NaN if the curve never has it. */
  double ageAt(double length) {
    double w = shortfall(length / y1, b) / shortfall(y2 / y1, b);
    return tau1 + (a == 0 ? w * span : -StrictMath.log1p(w * StrictMath.expm1(-a * span)) / a);
  }

  /** (1 − share^b) / b, which is e^(−k(t − t0)) where a Richards curve has that share of L∞. */
  static double shortfall(double share, double b) {
    return b == 1 ? 1 - share : -powerGrowth(StrictMath.log(share), b);
  }

  /** (e^(bx) − 1) / b, and x at b = 0. */
  private static double powerGrowth(double x, double b) {
    return b == 0 ? x : StrictMath.expm1(b * x) / b;
  }

  /** ln(1 + bx) / b, the inverse of {@link #powerGrowth}. */
  static double powerLog(double x, double b) {
    return b == 0 ? x : StrictMath.log1p(b * x) / b;
  }
}
