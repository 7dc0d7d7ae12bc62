package annulus.analysis.growth;

import annulus.science.growth.Curve;
import annulus.science.growth.GrowthFit;
import java.util.List;
import java.util.Optional;

/**
 * A group's growth curve as an analysis estimated it.
 *
 * @param name the model's name in that analysis's settings and keys, such as {@code vb}
 * @param draws joint draws of the whole curve, from a bootstrap or a posterior; none without either
 * @param fit where it is a best fit, which has profile limits
 */
public record CurveEstimate(String name, Curve curve, List<Curve> draws, Optional<GrowthFit> fit) {

  public CurveEstimate(String name, Curve curve, List<Curve> draws) {
    this(name, curve, draws, Optional.empty());
  }
}
