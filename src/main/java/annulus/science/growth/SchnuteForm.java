package annulus.science.growth;

import annulus.numeric.likelihood.Unknown;
import java.util.List;

/** Schnute's model: y1 and y2 are the lengths at the reference ages τ1 and τ2. */
final class SchnuteForm extends SchnuteFamily {

  SchnuteForm() {
    super(
        "\\left[y_1^b + (y_2^b - y_1^b)\\,"
            + "\\frac{1 - e^{-a(t - \\tau_1)}}{1 - e^{-a(\\tau_2 - \\tau_1)}}\\right]^{1/b}",
        Parameter.A,
        Parameter.B,
        Parameter.Y1,
        Parameter.Y2);
  }

  @Override
  LengthAtAge formula(double[] values) {
    return Schnute.of(values);
  }

  @Override
  LengthAtAge formula(double[] values, boolean powerHeld) {
    return powerHeld ? Schnute.withPowerHeld(values) : Schnute.of(values);
  }

  /** The formula knows its own domain, which at b = 1 takes in negative lengths. */
  @Override
  Unknown searched(Parameter parameter, AgeSummary data) {
    return Unknown.free(parameter.id());
  }

  @Override
  double[] fromSchnute(CurveSpec spec, double[] schnute) {
    Schnute curve = Schnute.of(schnute);
    double[] values = spec.template();
    return new double[] {
      schnute[0], schnute[1], curve.at(values[4]), curve.at(values[5]), values[4], values[5]
    };
  }

  @Override
  List<Parameter> constants() {
    return List.of(Parameter.TAU1, Parameter.TAU2);
  }

  @Override
  public List<List<Parameter>> orderings() {
    return List.of(constants(), List.of(Parameter.Y1, Parameter.Y2));
  }

  @Override
  double linf(Curve curve) {
    return Schnute.of(curve.values()).asymptote();
  }

  @Override
  double k(Curve curve) {
    return Double.isFinite(linf(curve)) ? curve.value(Parameter.A) : Double.NaN;
  }

  @Override
  double ageAt(Curve curve, double length) {
    return Schnute.of(curve.values()).ageAt(length);
  }
}
