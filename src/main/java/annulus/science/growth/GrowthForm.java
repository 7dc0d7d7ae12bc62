package annulus.science.growth;

import annulus.numeric.Bisection;
import annulus.numeric.Distribution;
import annulus.numeric.likelihood.Unknown;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * All that is particular to one growth model. It must give its formula and its starting values; the
 * rest has defaults. Arrays of values hold the parameters and then the constants.
 */
public abstract class GrowthForm {
  private static final int SEARCH_STEPS = 2000;

  private final String tex;
  private final List<Parameter> parameters;

  /** With the right side of L(t) = …, in TeX. */
  GrowthForm(String tex, Parameter... parameters) {
    this.tex = tex;
    this.parameters = List.of(parameters);
  }

  /** The formula at these values. It keeps no reference to the array. */
  abstract LengthAtAge formula(double[] values);

  /** The formula for a search, which may spare the derivative by b if that is held. */
  LengthAtAge formula(double[] values, boolean powerHeld) {
    return formula(values);
  }

  /** Values of the parameters from which to search; the more they differ, the better. */
  abstract List<double[]> starts(StartingValues guess);

  final String tex() {
    return tex;
  }

  final List<Parameter> parameters() {
    return parameters;
  }

  /** Settings of the formula that are chosen, never estimated. */
  List<Parameter> constants() {
    return List.of();
  }

  /** Pairs of which the first must be the smaller, where the user fixes both. */
  public List<List<Parameter>> orderings() {
    return List.of();
  }

  /** The name of what a parameter means here, for the message {@code growth.meaning.NAME}. */
  public String meaning(Parameter parameter) {
    return parameter.id();
  }

  /** A default prior in place of the one for the parameter's kind, given the oldest age. */
  public Optional<Distribution> prior(Parameter parameter, double oldest) {
    return Optional.empty();
  }

  /** What the samplers should move in instead of t0. */
  public Optional<OriginCoordinate> origin(AgedSample sample) {
    return Optional.empty();
  }

  /** The bounds that a search keeps to. */
  Unknown searched(Parameter parameter, AgeSummary data) {
    return parameter.unknown();
  }

  /** The parameters in which to search. */
  Coordinates coordinates(CurveSpec spec, AgeSummary data) {
    return new Coordinates(spec, spec);
  }

  /** The years over which the curve may change course, which pooled ages must not blur. */
  public double detail() {
    return Double.POSITIVE_INFINITY;
  }

  /** What these ages lack that the model needs, beyond their number. */
  Optional<FitOutcome.Unidentified> obstacle(CurveSpec spec, AgeSummary data) {
    return Optional.empty();
  }

  /** The usual values for a curve that can be written in more than one way. */
  double[] canonical(double[] values, CurveSpec spec) {
    return values;
  }

  /** Whether estimates have a meaning, beyond each being within its bounds. */
  boolean isSound(double[] values, CurveSpec spec, AgeSummary data) {
    return true;
  }

  /** Schnute's b for the curve that this model is, or resembles, if that is one number. */
  public OptionalDouble power() {
    return OptionalDouble.empty();
  }

  /** Whether L∞, k and the length at birth settle a curve, in that order of the parameters. */
  public boolean takesBirthLength() {
    return false;
  }

  /** The third value of such a curve. */
  double fromBirthLength(double linf, double k, double l0) {
    throw new IllegalArgumentException("L∞, k and L0 do not settle this curve");
  }

  /** The asymptotic length, or NaN. */
  double linf(Curve curve) {
    return valueOr(curve, Parameter.LINF, Double.NaN);
  }

  /** The rate at which the asymptote is approached, or NaN. */
  double k(Curve curve) {
    return valueOr(curve, Parameter.K, Double.NaN);
  }

  /** The first age at a length, or NaN. This walks up from t0 or birth, since a curve may dip. */
  double ageAt(Curve curve, double length) {
    double step = 0.02 / valueOr(curve, Parameter.K, 0.2);
    double below = valueOr(curve, Parameter.T0, 0);
    if (length >= linf(curve) || !(length >= curve.lengthAt(below))) {
      return Double.NaN;
    }
    for (int i = 0; curve.lengthAt(below + step) < length; i++) {
      if (i == SEARCH_STEPS) {
        return Double.NaN;
      }
      below += step;
    }
    return Bisection.last(below, step, 50, age -> curve.lengthAt(age) < length);
  }

  private double valueOr(Curve curve, Parameter parameter, double otherwise) {
    return parameters.contains(parameter) ? curve.value(parameter) : otherwise;
  }
}
