package annulus.science.growth;

import annulus.numeric.Distribution;
import annulus.numeric.QuickMath;
import annulus.numeric.likelihood.Likelihood;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Responses that are normal about the curve with one σ, from the sums at each age. */
public final class NormalScatter implements LengthModel {

  private final AgedSample sample;
  private final AgeSummary data;
  private final double[] typical;
  private final int animals;

  public NormalScatter(AgedSample sample) {
    this(sample, sample.summary());
  }

  private NormalScatter(AgedSample sample, AgeSummary data) {
    this.sample = sample;
    this.data = data;
    typical = Arrays.stream(data.means()).map(data.error()::length).toArray();
    animals = sample.size();
  }

  @Override
  public AgedSample sample() {
    return sample;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.SIGMA);
  }

  @Override
  public LengthModel under(GrowthModel model) {
    return new NormalScatter(sample, sample.nodes(model).condense(sample.summary()));
  }

  @Override
  public double[] ages() {
    return data.ages();
  }

  @Override
  public double logDensity(double[] fitted, double[] values) {
    double sigma = values[values.length - 1];
    return data.logJacobian()
        - animals * (QuickMath.log(sigma) + Distribution.LOG_ROOT_TWO_PI)
        - squares(fitted) / (2 * sigma * sigma);
  }

  @Override
  public void suit(double[] fitted, double[] values) {
    values[values.length - 1] = Math.sqrt(squares(fitted) / animals);
  }

  private double squares(double[] fitted) {
    ErrorModel error = data.error();
    double[] counts = data.counts();
    double sum = data.within();
    for (int i = 0; i < fitted.length; i++) {
      double residual = error.gap(fitted[i], typical[i]);
      sum += counts[i] * residual * residual;
    }
    return sum;
  }

  @Override
  public double sigma(double fitted, double[] values) {
    return values[values.length - 1];
  }

  /** The sum of squares, without σ. */
  @Override
  public Likelihood likelihood(CurveSpec spec) {
    return new CurveProblem(spec, sample.nodes(spec.model()).condense(sample.summary()));
  }

  @Override
  public FitOutcome fit(CurveSpec spec) {
    return CurveFitter.fit(spec, sample);
  }

  /** They are those of corrected lengths with nothing to correct. */
  @Override
  public List<Supplier<List<Likelihood.Term>>> terms(List<Curve> curves, List<double[]> draws) {
    return new KnownAges(sample, Spread.CONSTANT, Selection.any()).terms(curves, draws);
  }
}
