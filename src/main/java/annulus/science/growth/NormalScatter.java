package annulus.science.growth;

import annulus.numeric.Distribution;
import annulus.numeric.QuickMath;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.Likelihood;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Responses that are normal about the curve with one σ, from the sums at each age. */
public final class NormalScatter implements LengthModel {
  /** Distinct lengths to one piece of parallel work. */
  private static final int BATCH = 50;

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

  /** In order of age and then length. DIC plugs in the mean σ and each mean fitted response. */
  @Override
  public List<Supplier<List<Likelihood.Term>>> terms(List<Curve> curves, List<double[]> draws) {
    double[] sigmas = draws.stream().mapToDouble(draw -> draw[draw.length - 1]).toArray();
    double[] logSigmas = Arrays.stream(sigmas).map(QuickMath::log).toArray();
    return sample.alike(BATCH).stream()
        .<Supplier<List<Likelihood.Term>>>map(
            batch -> () -> terms(batch, curves, sigmas, logSigmas))
        .toList();
  }

  private List<Likelihood.Term> terms(
      List<AgedSample.Alike> batch, List<Curve> curves, double[] sigmas, double[] logSigmas) {
    ErrorModel error = data.error();
    double[] fitted = new double[sigmas.length];
    Arrays.setAll(fitted, s -> error.scaled(curves.get(s).lengthAt(batch.get(0).age())));
    Distribution pluggedIn = new Distribution.Normal(Sample.mean(fitted), Sample.mean(sigmas));
    List<Likelihood.Term> terms = new ArrayList<>();
    for (AgedSample.Alike alike : batch) {
      double response = error.scaled(alike.length());
      double jacobian = QuickMath.log(error.slope(alike.length()));
      double[] logs = new double[fitted.length];
      for (int s = 0; s < logs.length; s++) {
        double z = (response - fitted[s]) / sigmas[s];
        logs[s] = -z * z / 2 - logSigmas[s] - Distribution.LOG_ROOT_TWO_PI + jacobian;
      }
      terms.add(
          new Likelihood.Term(alike.count(), logs, pluggedIn.logDensity(response) + jacobian));
    }
    return terms;
  }
}
