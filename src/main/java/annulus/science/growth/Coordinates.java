package annulus.science.growth;

import annulus.numeric.likelihood.Maximum;
import java.util.Arrays;
import java.util.Optional;

/**
 * The parameters in which a model is searched.
 *
 * @param spec the model as the user wrote it, with its constants set
 * @param working the model that is searched: the same, or for a {@link SchnuteFamily} Schnute's
 */
record Coordinates(CurveSpec spec, CurveSpec working) {

  static Coordinates of(CurveSpec spec, AgeSummary data) {
    return spec.model().form().coordinates(spec, data);
  }

  boolean direct() {
    return working.equals(spec);
  }

  /** The model's own values at a working point; NaN for those that the curve does not have. */
  double[] own(double[] workingValues) {
    return direct() ? workingValues : family().fromSchnute(spec, workingValues);
  }

  /** The model's curve at the unknowns of a working likelihood. */
  Curve curve(double[] unknowns) {
    return new Curve(spec.model(), own(working.values(unknowns)));
  }

  /** The curve at the end of a search, with each time of year between 0 and 1. */
  Curve found(double[] workingValues) {
    double[] midCycle = new double[spec.model().quantities().size()];
    Arrays.fill(midCycle, 0.5);
    return new Curve(spec.model(), spec.inCycle(own(workingValues), midCycle));
  }

  /** The values of a refit, with its times of year near the estimates, if they have a meaning. */
  Optional<double[]> refit(double[] unknowns, double[] estimates, AgedSample sample) {
    double[] values = spec.inCycle(own(working.values(unknowns)), estimates);
    return CurveFitter.admissible(values, spec, sample) ? Optional.of(values) : Optional.empty();
  }

  /** The maximum of the model's own likelihood, as one of the working likelihood. */
  Maximum working(Maximum own, LengthModel lengths) {
    double[] values = own.values();
    return Maximum.at(
        lengths.likelihood(working), working.withCurve(values, working(spec.curve(values))));
  }

  /** The working values of one of the model's curves. */
  double[] working(Curve curve) {
    if (direct()) {
      return curve.values();
    }
    double[] values = working.template();
    values[0] = curve.k().orElseGet(() -> curve.value(Parameter.A));
    values[1] = family().power(curve);
    values[2] = curve.lengthAt(values[4]);
    values[3] = curve.lengthAt(values[5]);
    return values;
  }

  private SchnuteFamily family() {
    return (SchnuteFamily) spec.model().form();
  }
}
