package annulus.science.growth;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Von Bertalanffy's curve with the length at birth L0 in place of t0. */
final class BirthLengthForm extends SchnuteFamily {

  BirthLengthForm() {
    super("L_\\infty - (L_\\infty - L_0)\\,e^{-kt}", Parameter.LINF, Parameter.K, Parameter.L0);
  }

  @Override
  LengthAtAge formula(double[] v) {
    return new FromBirth(v[0], v[1], v[2]);
  }

  @Override
  double[] fromSchnute(CurveSpec spec, double[] schnute) {
    Schnute curve = Schnute.of(schnute);
    return new double[] {curve.asymptote(), schnute[0], curve.at(0)};
  }

  @Override
  public List<List<Parameter>> orderings() {
    return List.of(List.of(Parameter.L0, Parameter.LINF));
  }

  @Override
  public OptionalDouble power() {
    return OptionalDouble.of(1);
  }

  @Override
  public boolean takesBirthLength() {
    return true;
  }

  @Override
  double fromBirthLength(double linf, double k, double l0) {
    return l0;
  }

  @Override
  double ageAt(Curve curve, double length) {
    double linf = linf(curve);
    return (StrictMath.log(1 - curve.lengthAt(0) / linf) - StrictMath.log(1 - length / linf))
        / k(curve);
  }

  private record FromBirth(double linf, double k, double l0) implements LengthAtAge {
    @Override
    public double at(double t, double @Nullable [] gradient) {
      double left = StrictMath.exp(-k * t);
      if (gradient != null) {
        gradient[0] = 1 - left;
        gradient[1] = (linf - l0) * t * left;
        gradient[2] = left;
      }
      return linf - (linf - l0) * left;
    }
  }
}
