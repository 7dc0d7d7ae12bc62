package annulus.science.growth;

import annulus.numeric.likelihood.Likelihood;
import java.util.List;
import java.util.function.Supplier;

/**
 * The chance of a sample, given a curve's length at each age: the part of a {@link
 * GrowthLikelihood} that is not the curve. The values of its own parameters end each array of
 * values.
 */
public interface LengthModel {

  AgedSample sample();

  /** Its own: those of the scatter, and any others. */
  List<Parameter> parameters();

  /** The same, at ages close enough together for this model's curves. */
  default LengthModel under(GrowthModel model) {
    return this;
  }

  /** The ages at which it needs the curve. */
  double[] ages();

  double logDensity(double[] fitted, double[] values);

  /** Writes into the values those of its own parameters that suit this curve. */
  void suit(double[] fitted, double[] values);

  /** The standard deviation of the response where the curve has this length. */
  double sigma(double fitted, double[] values);

  /** What a fit maximises. */
  Likelihood likelihood(CurveSpec spec);

  /** The model's best fit. */
  FitOutcome fit(CurveSpec spec);

  /** As {@link Likelihood.Pointwise#terms}, given also each draw's curve. */
  List<Supplier<List<Likelihood.Term>>> terms(List<Curve> curves, List<double[]> draws);
}
