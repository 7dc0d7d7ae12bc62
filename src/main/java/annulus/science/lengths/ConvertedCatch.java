package annulus.science.lengths;

import annulus.numeric.LinearFit;
import annulus.science.growth.Curve;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Pauly's (1983) length-converted catch curve: ln(N/Δt) against t, where N is the catch of a length
 * class, Δt the time that an animal takes to grow through it and t the age at its midpoint. Its
 * slope is −Z.
 *
 * @param points the classes with a catch that the curve grows right through, from short to long
 */
public record ConvertedCatch(List<Point> points) {

  /** Nearer to L∞ than this, a small error of length is a large error of age. */
  public static final double SAFE_SHARE_OF_LINF = 0.95;

  /** One length class, with its ln(N/Δt). */
  public record Point(double lower, double upper, double animals, double age, double logRate) {}

  public static ConvertedCatch of(LengthTally measured, LengthClasses classes, Curve curve) {
    List<Point> points = new ArrayList<>();
    measured
        .byClass(classes)
        .forEach(
            (index, animals) -> {
              double lower = classes.lower(index);
              double upper = classes.upper(index);
              double years =
                  curve.ageAt(upper).orElse(Double.NaN) - curve.ageAt(lower).orElse(Double.NaN);
              double age = curve.ageAt(classes.midpoint(index)).orElse(Double.NaN);
              if (years > 0 && Double.isFinite(age)) {
                points.add(new Point(lower, upper, animals, age, StrictMath.log(animals / years)));
              }
            });
    return new ConvertedCatch(List.copyOf(points));
  }

  /** The classes that lie wholly between two lengths. */
  public List<Point> between(double shortest, double longest) {
    return points.stream().filter(p -> p.lower() >= shortest && p.upper() <= longest).toList();
  }

  /** The classes after the highest point, as far as {@link #SAFE_SHARE_OF_LINF}. */
  public List<Point> descendingLimb(Curve curve) {
    double longest = SAFE_SHARE_OF_LINF * curve.linf().orElse(Double.POSITIVE_INFINITY);
    return between(Double.NEGATIVE_INFINITY, longest).stream()
        .reduce((peak, next) -> next.logRate() > peak.logRate() ? next : peak)
        .map(peak -> between(peak.upper(), longest))
        .orElse(List.of());
  }

  /** The regression through some of the points; empty with fewer than three, or no decline. */
  public static Optional<TotalMortality> regression(List<Point> limb) {
    return TotalMortality.of(LinearFit.of(limb, Point::age, Point::logRate));
  }
}
