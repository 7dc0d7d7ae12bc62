package annulus.science.bayes;

import annulus.numeric.Distribution;
import annulus.numeric.Sample;
import annulus.numeric.sampling.Credible;
import annulus.science.growth.CurveSpec;
import annulus.science.growth.Parameter;
import java.util.ArrayList;
import java.util.List;

/**
 * The prior of one unknown.
 *
 * @param isDefault whether it was scaled from the data because the user gave none
 */
public record Prior(Parameter parameter, Distribution distribution, boolean isDefault) {
  /** A posterior this wide, on a scale where the prior's deviation is 1, owes much to the prior. */
  private static final double WIDE = 1 / 3.0;

  /** A bound matters if the density there, kept up as far again, would add this much mass. */
  private static final double CUT_MASS = 0.035;

  private static final double EDGE = 0.005;

  /** Whether a prior on the length at birth may stand in for one on t0. */
  public static boolean takesBirthLength(CurveSpec spec) {
    return spec.model().form().takesBirthLength() && spec.free().contains(Parameter.T0);
  }

  public String id() {
    return parameter.id();
  }

  /** With the cuts at the parameter's own bounds allowed for. */
  public double density(double value) {
    return value > lower() && value <= upper()
        ? StrictMath.exp(distribution.logDensity(value)) / mass()
        : 0;
  }

  double lower() {
    return Math.max(parameter.unknown().lower(), distribution.lower());
  }

  double upper() {
    return Math.min(parameter.unknown().upper(), distribution.upper());
  }

  private double mass() {
    return distribution.cumulative(upper()) - distribution.cumulative(lower());
  }

  /** A quantile of what is left after the cuts. */
  double quantile(double probability) {
    return distribution.quantile(distribution.cumulative(lower()) + probability * mass());
  }

  /** The value if the prior allows it, or else one just inside the nearer bound. */
  double allowed(double value) {
    return value > lower() && value < upper() ? value : quantile(value >= upper() ? 0.98 : 0.02);
  }

  /**
   * The prior's own bounds that the posterior presses against. The parameter's bounds are not such.
   */
  public List<Double> pressedBounds(Sample posterior) {
    List<Double> pressed = new ArrayList<>();
    double median = posterior.median();
    if (lower() > parameter.unknown().lower()
        && presses(lower(), posterior.quantile(EDGE), median)) {
      pressed.add(lower());
    }
    if (upper() < parameter.unknown().upper()
        && presses(upper(), posterior.quantile(1 - EDGE), median)) {
      pressed.add(upper());
    }
    return List.copyOf(pressed);
  }

  /** Whether the 95% interval has more than a third of the prior's width, in its normal scores. */
  public boolean shapes(Credible posterior) {
    return score(posterior.hi()) - score(posterior.lo()) > WIDE * 2 * Distribution.Normal.Z95;
  }

  /** Whether the whole 95% interval lies outside the central 99% of a prior that has tails. */
  public boolean conflictsWith(Credible posterior) {
    return Double.isInfinite(upper())
        && (posterior.lo() > quantile(1 - EDGE) || posterior.hi() < quantile(EDGE));
  }

  private double score(double value) {
    return Distribution.Normal.STANDARD.quantile(distribution.cumulative(value));
  }

  private static boolean presses(double bound, double edge, double median) {
    return Double.isFinite(bound)
        && EDGE * Math.abs(bound - median) > CUT_MASS * Math.abs(bound - edge);
  }
}
