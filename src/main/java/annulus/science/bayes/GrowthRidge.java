package annulus.science.bayes;

import annulus.numeric.QuickMath;
import annulus.numeric.Sample;
import annulus.numeric.sampling.PosteriorDensity;
import annulus.science.growth.AgedSample;
import annulus.science.growth.CurveSpec;
import annulus.science.growth.GrowthLikelihood;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.OriginCoordinate;
import annulus.science.growth.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Straightens the L∞–k ridge. L∞ is replaced by ln(L∞·g), where g = ∂L/∂L∞ at the animals' mean
 * age. That is the log of the length at this age, or of the part of it that L∞ supplies, which the
 * data fix whatever k may be. Some models also replace t0, by an {@link OriginCoordinate}.
 */
final class GrowthRidge implements PosteriorDensity.Straightening {
  private final GrowthLikelihood likelihood;
  private final CurveSpec spec;
  private final GrowthModel model;

  private final double meanAge;
  private final double meanLength;

  /** Where L∞ stands in a draw, if it is replaced; otherwise −1. Likewise for t0. */
  private final int level;

  private final int originAt;
  private final @Nullable OriginCoordinate origin;

  GrowthRidge(GrowthLikelihood likelihood, List<Prior> priors) {
    this.likelihood = likelihood;
    spec = likelihood.spec();
    AgedSample sample = likelihood.lengths().sample();
    boolean byBirthLength = !likelihood.parameters().containsAll(spec.free());
    model = byBirthLength ? GrowthModel.VB_L0 : spec.model();

    meanAge = new Sample(sample.ages()).mean();
    meanLength = new Sample(sample.lengths()).mean();
    int t0 = spec.free().indexOf(Parameter.T0);
    origin = t0 < 0 ? null : spec.model().form().origin(sample).orElse(null);
    originAt = origin == null ? -1 : t0;
    int linf = spec.free().indexOf(Parameter.LINF);
    level = linf >= 0 && looserThanTheData(priors.get(linf), sample.size()) ? linf : -1;
  }

  /** A prior tighter than a mean length is known, about 10%/√n, leaves no ridge to straighten. */
  private static boolean looserThanTheData(Prior linf, int animals) {
    return linf.quantile(0.84) / linf.quantile(0.16) > 1 + 0.2 / Math.sqrt(animals);
  }

  PosteriorDensity posterior(List<Prior> priors) {
    return new PosteriorDensity(
        likelihood, priors.stream().map(Prior::distribution).toList(), this);
  }

  @Override
  public boolean replaces(int unknown) {
    return unknown == level || unknown == originAt;
  }

  @Override
  public double toDraw(double[] point, double[] draw) {
    double[] values = spec.values(draw);
    double jacobian = 1;
    if (origin != null) {
      jacobian = origin.unfold(point[originAt], values);
      draw[originAt] = values[spec.position(originAt)];
    }
    if (level >= 0) {
      draw[level] = QuickMath.exp(point[level]) / shareOfAsymptote(values);
      jacobian *= draw[level];
    }
    return jacobian;
  }

  @Override
  public void toPoint(double[] draw, double[] point) {
    if (origin != null) {
      point[originAt] = origin.coordinate(spec.values(draw));
    }
    if (level >= 0) {
      point[level] = QuickMath.log(draw[level] * shareOfAsymptote(spec.values(draw)));
    }
  }

  /**
   * Overwrites L∞ in the values, so that g cannot depend on it. The change of coordinates is then
   * valid for any model, whether or not L∞ enters it linearly.
   */
  private double shareOfAsymptote(double[] values) {
    values[spec.position(level)] = meanLength;
    double[] gradient = new double[values.length];
    model.formula(values).at(meanAge, gradient);
    return gradient[spec.position(level)];
  }

  /** The draw with the L∞ that puts its curve about through the middle of the data. */
  double[] levelled(double[] draw) {
    double[] moved = draw.clone();
    if (level >= 0) {
      moved[level] = meanLength / shareOfAsymptote(spec.values(draw));
    }
    return moved;
  }
}
