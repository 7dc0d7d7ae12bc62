package annulus.science.growth;

import annulus.numeric.likelihood.Estimate;
import annulus.numeric.likelihood.Maximum;
import annulus.numeric.sampling.Ellipsoid;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A growth model fitted to a sample: its curve, and the {@link Maximum} that it stands at. */
public final class GrowthFit implements FitOutcome {
  private final CurveSpec spec;

  private final Curve curve;
  private final LengthModel lengths;
  private final AgeSummary data;
  private final Maximum maximum;
  private final double squares;
  private @Nullable GrowthProfile profile;

  GrowthFit(CurveSpec spec, Curve curve, LengthModel lengths, Maximum maximum) {
    this.spec = spec;

    this.curve = curve;
    this.lengths = lengths;
    data = lengths.sample().summary();
    this.maximum = maximum;
    squares = CurveProblem.resolution(data) + data.residualSquares(curve.formula());
  }

  /** The model, with its constants as they were used. */
  public CurveSpec spec() {
    return spec;
  }

  public Curve curve() {
    return curve;
  }

  public List<Parameter> free() {
    return spec.free();
  }

  /** The free parameters, and any of the scatter that the likelihood has as unknowns. */
  public List<Parameter> estimated() {
    return Stream.concat(free().stream(), lengths.parameters().stream())
        .limit(maximum.values().length)
        .toList();
  }

  public int n() {
    return maximum.likelihood().observations();
  }

  /** RSS, in logarithms under log-normal error. */
  public double residualSquares() {
    return squares;
  }

  /** √(RSS/(n − p)); for a corrected fit the likelihood's own σ, at the animals' mean length. */
  public double sigma() {
    return isCorrected()
        ? lengths.sigma(data.error().length(data.meanResponse()), maximum.values())
        : Math.sqrt(squares / (n() - free().size()));
  }

  /** Whether it is a maximum likelihood fit to {@link CorrectedLengths}, and not least squares. */
  public boolean isCorrected() {
    return lengths instanceof CorrectedLengths;
  }

  public LengthModel lengths() {
    return lengths;
  }

  Maximum maximum() {
    return maximum;
  }

  /**
   * Observed less fitted, on the scale of the response; for a corrected fit, quantile residuals.
   */
  public double[] residuals() {
    return lengths instanceof CorrectedLengths corrected
        ? corrected.residuals(curve, maximum.values())
        : lengths.sample().residuals(curve);
  }

  /** Of a parameter of the curve or of the scatter. */
  public double value(Parameter parameter) {
    if (!lengths.parameters().contains(parameter)) {
      return curve.value(parameter);
    }
    return isCorrected() ? maximum.value(parameter.id()) : sigma();
  }

  /**
   * The centre and covariance of the unknowns of a {@link GrowthLikelihood}. Under least squares σ
   * joins the others independently, with its large-sample variance σ²/2n.
   */
  public Optional<Ellipsoid> shape() {
    int size = free().size() + lengths.parameters().size();
    double[] centre = Arrays.copyOf(maximum.values(), size);
    double[][] scatter = new double[size][size];
    for (int i = 0; i < estimated().size(); i++) {
      for (int j = 0; j <= i; j++) {
        scatter[i][j] = maximum.covariance(i, j);
      }
    }
    if (!isCorrected()) {
      centre[size - 1] = sigma();
      scatter[size - 1][size - 1] = sigma() * sigma() / (2 * n());
    }
    return Ellipsoid.of(centre, scatter);
  }

  /** Its profile limits. */
  public synchronized GrowthProfile profile() {
    if (profile == null) {
      // A plain fit is found on every distinct age, and followed on the few that stand for them.
      profile =
          new GrowthProfile(
              spec,
              lengths,
              isCorrected() ? maximum : Maximum.at(lengths.likelihood(spec), maximum.values()));
    }
    return profile;
  }

  /** Of one that is {@link #estimated}. It has no error where it rests on a bound. */
  public Estimate estimate(Parameter parameter) {
    return maximum.estimate(parameter.id());
  }

  /**
   * The curve's length at an age, with its error by the delta method; NaN where it is undefined.
   */
  public Estimate lengthAt(double age) {
    double[] gradient = new double[curve.model().parameters().size()];
    double length = curve.formula().at(age, gradient);
    return maximum.estimate(length, spec.withCurve(new double[free().size()], gradient));
  }

  /**
   * Whether another fit to the same animals is this one in another form, as Schnute's is Richards'
   * when it has an asymptote: as many free parameters, and the same lengths across the ages.
   */
  public boolean sameCurve(GrowthFit other) {
    int steps = 8;
    return free().size() == other.free().size()
        && IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> data.youngest() + (data.oldest() - data.youngest()) * i / steps)
            .allMatch(age -> Math.abs(other.curve.lengthAt(age) / curve.lengthAt(age) - 1) < 1e-6);
  }

  /** Of the lengths, constants included. */
  public double logLikelihood() {
    return maximum.logLikelihood();
  }

  /** K, which counts σ. */
  public int parameterCount() {
    return maximum.likelihood().parameterCount();
  }

  public double aic() {
    return maximum.aic();
  }

  public OptionalDouble aicc() {
    return maximum.aicc();
  }
}
