package annulus.science.ageing;

import annulus.naming.Keyword;
import annulus.numeric.LinearFit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Ways to estimate the length that an animal had when a band formed. Each draws a straight line
 * from an origin (R0, L0) through the animal's radius and length at capture (Rc, Lc), and reads it
 * at the band's radius Ri: Li = Lc + (Ri − Rc)(Lc − L0)/(Rc − R0). They differ in the origin.
 */
public enum BackCalculation implements Keyword {
  /** Length is proportional to radius: the origin is (0, 0). */
  DAHL_LEA,
  /** The origin is (0, a), where a is the intercept of the regression of length on radius. */
  FRASER_LEE,
  /** The origin is the radius and length at birth (Campana, 1990). */
  FRASER_LEE_BIRTH;

  /** A radius and the length that goes with it. */
  public record Size(double radius, double length) {}

  /**
   * The method's origin for these animals; empty when it needs a line or a birth size they lack.
   */
  public Optional<Size> origin(List<Size> atCapture, Optional<Size> atBirth) {
    return switch (this) {
      case DAHL_LEA -> Optional.of(new Size(0, 0));
      case FRASER_LEE ->
          LinearFit.of(atCapture, Size::radius, Size::length)
              .filter(line -> line.slope() > 0)
              .map(line -> new Size(0, line.intercept()));
      case FRASER_LEE_BIRTH -> atBirth;
    };
  }

  /**
   * The length at a band. It is empty unless the band lies between the origin and the edge and the
   * animal has grown since the origin, because outside that stretch the line can give any length.
   */
  public static OptionalDouble length(Size origin, Size capture, double bandRadius) {
    if (bandRadius <= origin.radius()
        || bandRadius > capture.radius()
        || capture.length() <= origin.length()) {
      return OptionalDouble.empty();
    }
    double slope = (capture.length() - origin.length()) / (capture.radius() - origin.radius());
    double length = capture.length() + (bandRadius - capture.radius()) * slope;
    return length > 0 ? OptionalDouble.of(length) : OptionalDouble.empty();
  }
}
