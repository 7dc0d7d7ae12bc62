package annulus.analysis.curves;

import annulus.science.demography.Longevity;
import annulus.science.growth.Curve;
import annulus.science.growth.GrowthFit;
import annulus.study.Group;
import annulus.study.settings.CurvesSettings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The growth curve that later steps use for a group.
 *
 * @param origin the analysis that estimated it; absent when the study file gives it
 * @param name the model's name in that analysis
 * @param draws joint draws of the whole curve, if its analysis made any
 * @param fit where the curve is a best fit, which has profile limits
 * @param maturityLength from {@code life_history}, or else from the fitted ogive
 * @param oldestAge of the group's aged animals, if it has any
 */
public record GroupCurve(
    Group group,
    Optional<CurvesSettings.Origin> origin,
    String name,
    Curve curve,
    List<Curve> draws,
    Optional<GrowthFit> fit,
    OptionalDouble maturityLength,
    OptionalDouble oldestAge) {
  /** The curve of one draw; without draws, always the curve itself. */
  Curve in(int draw) {
    return draws.isEmpty() ? curve : draws.get(draw);
  }

  /** The age at which the curve reaches the length at maturity. */
  public OptionalDouble ageAtMaturity() {
    return maturityLength.isPresent()
        ? Longevity.ageAt(curve, maturityLength.getAsDouble())
        : maturityLength;
  }
}
