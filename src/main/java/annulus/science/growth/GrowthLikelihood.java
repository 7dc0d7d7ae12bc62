package annulus.science.growth;

import annulus.numeric.likelihood.Likelihood;
import annulus.numeric.likelihood.Unknown;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The likelihood of a curve's free parameters, followed by those of a {@link LengthModel}. */
public class GrowthLikelihood implements Likelihood.Pointwise {
  private final CurveSpec spec;
  private final LengthModel lengths;
  private final List<Parameter> parameters;
  private final List<Unknown> unknowns;

  private final boolean byBirthLength;

  /** With the length at birth as an unknown in place of t0, if asked. */
  public GrowthLikelihood(CurveSpec spec, LengthModel lengths, boolean byBirthLength) {
    this.spec = spec;
    this.lengths = lengths.under(spec.model());
    this.byBirthLength = byBirthLength;
    parameters =
        Stream.concat(spec.free().stream(), lengths.parameters().stream())
            .map(parameter -> byBirthLength && parameter == Parameter.T0 ? Parameter.L0 : parameter)
            .toList();
    unknowns = parameters.stream().map(Parameter::unknown).toList();
  }

  public CurveSpec spec() {
    return spec;
  }

  public LengthModel lengths() {
    return lengths;
  }

  /** Those that are the unknowns. */
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public List<Unknown> unknowns() {
    return unknowns;
  }

  @Override
  public int observations() {
    return lengths.sample().size();
  }

  @Override
  public double logDensity(double[] values) {
    return lengths.logDensity(fitted(values), values);
  }

  /** The same curve with the scatter that suits it. */
  public double[] suited(double[] values) {
    double[] suited = values.clone();
    lengths.suit(fitted(values), suited);
    return suited;
  }

  @Override
  public int distinctObservations() {
    return lengths.sample().alike(1).size();
  }

  @Override
  public List<Supplier<List<Term>>> terms(List<double[]> draws) {
    return lengths.terms(draws.stream().map(this::curve).toList(), draws);
  }

  public Curve curve(double[] values) {
    return new Curve(spec.model(), curveValues(values));
  }

  private double[] fitted(double[] values) {
    return spec.model().formula(curveValues(values)).atEach(lengths.ages());
  }

  private double[] curveValues(double[] values) {
    double[] own = spec.values(values);
    if (byBirthLength) {
      own[2] = spec.model().form().fromBirthLength(own[0], own[1], own[2]);
    }
    return own;
  }
}
