package annulus.science.bayes;

import annulus.naming.Keyword;
import annulus.numeric.QuickMath;
import annulus.science.growth.Curve;
import annulus.science.growth.Parameter;
import java.util.OptionalDouble;

/**
 * The shape of one Schnute curve (Schnute, 1981): its region of the a-b plane and its landmarks.
 *
 * <p>With E = e^(a(τ2 − τ1)) and R = (y2/y1)^b, the asymptote is y∞ = y1·((ER − 1)/(E − 1))^(1/b).
 * The inflection is at τ* = τ2 − ln(b(ER − 1)/(R − 1))/a, with length y* = y1·((1 − b)(ER − 1)/(E −
 * 1))^(1/b), and the length is zero at τ0 = τ2 − ln((ER − 1)/(R − 1))/a.
 *
 * @param logRatio ln(y2/y1)
 * @param span τ2 − τ1
 */
public record SchnuteShape(
    double a, double b, double y1, double logRatio, double tau2, double span) {
  public static final int REGIONS = 8;

  /** Stands in for an a or b that is fixed at zero, where the formulas hold only as limits. */
  private static final double ALMOST_ZERO = 1e-8;

  /** A point of the curve, which exists only in some regions. */
  public enum Landmark implements Keyword {
    TAU0,
    TAU_STAR,
    Y_STAR,
    Y_INF;

    public boolean isAge() {
      return this == TAU0 || this == TAU_STAR;
    }
  }

  public static SchnuteShape of(Curve curve) {
    double y1 = curve.value(Parameter.Y1);
    double tau2 = curve.value(Parameter.TAU2);
    return new SchnuteShape(
        curve.value(Parameter.A),
        curve.value(Parameter.B),
        y1,
        QuickMath.log(curve.value(Parameter.Y2) / y1),
        tau2,
        tau2 - curve.value(Parameter.TAU1));
  }

  /** The slope of the line a = slope × b, on which growth is exponential. */
  public double slope() {
    return -logRatio / span;
  }

  /** From 1 to 8. */
  public int region() {
    double exponential = slope() * b;
    if (b < 0) {
      return a <= 0 ? 6 : a <= exponential ? 7 : 8;
    } else if (a > 0) {
      return b < 1 ? 1 : 2;
    }
    return a <= exponential ? 5 : b > 1 ? 3 : 4;
  }

  /** Empty where the curve has no such point, or does not rise. */
  public OptionalDouble landmark(Landmark landmark) {
    int region = region();
    boolean exists =
        switch (landmark) {
          case TAU0 -> region <= 4 && b > 0;
          case TAU_STAR, Y_STAR -> region == 1 || (region == 3 && a < 0) || region == 8;
          case Y_INF -> region == 1 || region == 2 || region == 8;
        };
    double value = exists && logRatio > 0 ? formula(landmark) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private double formula(Landmark landmark) {
    double rate = a == 0 ? ALMOST_ZERO : a;
    double power = b == 0 ? ALMOST_ZERO : b;
    double both = StrictMath.expm1(rate * span + power * logRatio);
    double overAges = both / StrictMath.expm1(rate * span);
    double overLengths = both / StrictMath.expm1(power * logRatio);
    return switch (landmark) {
      case TAU0 -> tau2 - QuickMath.log(overLengths) / rate;
      case TAU_STAR -> tau2 - QuickMath.log(power * overLengths) / rate;
      case Y_STAR -> y1 * QuickMath.exp(QuickMath.log((1 - power) * overAges) / power);
      case Y_INF -> y1 * QuickMath.exp(QuickMath.log(overAges) / power);
    };
  }
}
