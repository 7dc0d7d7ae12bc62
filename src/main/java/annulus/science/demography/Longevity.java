package annulus.science.demography;

import annulus.science.growth.Curve;
import java.util.OptionalDouble;

/** What a growth curve alone says of a life. */
public final class Longevity {
  private Longevity() {}

  /** Fabens's five half-lives of growth, 5·ln 2 / k; it holds only for von Bertalanffy's k. */
  public static OptionalDouble fabens(Curve curve) {
    return isVonBertalanffy(curve)
        ? OptionalDouble.of(5 * StrictMath.log(2) / curve.k().orElseThrow())
        : OptionalDouble.empty();
  }

  /** Taylor's age at 95% of L∞. */
  public static OptionalDouble taylor(Curve curve) {
    OptionalDouble linf = curve.linf();
    return linf.isPresent() ? ageAt(curve, 0.95 * linf.getAsDouble()) : linf;
  }

  /**
   * The growth performance index φ′ = log₁₀ k + 2·log₁₀ L∞ of a von Bertalanffy curve, with L∞ in
   * centimetres.
   *
   * @param centimetres in one unit of the curve's lengths
   */
  public static OptionalDouble phiPrime(Curve curve, double centimetres) {
    return isVonBertalanffy(curve)
        ? OptionalDouble.of(
            StrictMath.log10(curve.k().orElseThrow())
                + 2 * StrictMath.log10(curve.linf().orElseThrow() * centimetres))
        : OptionalDouble.empty();
  }

  /** The age at a length that the curve reaches after birth. */
  public static OptionalDouble ageAt(Curve curve, double length) {
    return curve.ageAt(length).stream().filter(age -> age > 0).findFirst();
  }

  /** Whether the curve's k is von Bertalanffy's, for which these rules of thumb were made. */
  public static boolean isVonBertalanffy(Curve curve) {
    return curve.model().form().power().equals(OptionalDouble.of(1));
  }
}
