package annulus.science.growth;

import annulus.numeric.QuickMath;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Richards' curve L∞(1 − b·e^(−k(t − t0)))^(1/b), with b estimated or held: 1 is von Bertalanffy's,
 * 0 Gompertz's and −1 the logistic. Formulas are records because samplers make millions, and the
 * JVM's quick compiler makes a record far faster than a lambda that captures values.
 */
final class RichardsForm extends SchnuteFamily {
  /** NaN where it is estimated. */
  private final double b;

  RichardsForm(String tex, double b) {
    super(tex, Parameter.LINF, Parameter.K, Parameter.T0);
    this.b = b;
  }

  RichardsForm(String tex) {
    super(tex, Parameter.LINF, Parameter.K, Parameter.T0, Parameter.B);
    b = Double.NaN;
  }

  @Override
  LengthAtAge formula(double[] v) {
    return Double.isNaN(b)
        ? new FreeShape(new FixedShape(v[0], v[1], v[2], v[3]))
        : new FixedShape(v[0], v[1], v[2], b);
  }

  @Override
  double[] fromSchnute(CurveSpec spec, double[] schnute) {
    Schnute curve = Schnute.of(schnute);
    double linf = curve.asymptote();
    double[] values = {linf, schnute[0], curve.origin(linf), schnute[1]};
    return Arrays.copyOf(values, parameters().size());
  }

  @Override
  public String meaning(Parameter parameter) {
    return parameter == Parameter.T0 && b != 1 ? "inflection" : parameter.id();
  }

  @Override
  public Optional<OriginCoordinate> origin(AgedSample sample) {
    return power().isEmpty()
        ? Optional.of(new Shortfall(sample.summary().youngest()))
        : Optional.empty();
  }

  @Override
  public OptionalDouble power() {
    return Double.isNaN(b) ? OptionalDouble.empty() : OptionalDouble.of(b);
  }

  @Override
  public boolean takesBirthLength() {
    return power().isPresent();
  }

  @Override
  double fromBirthLength(double linf, double k, double l0) {
    return StrictMath.log(Schnute.shortfall(l0 / linf, power().orElseThrow())) / k;
  }

  @Override
  double ageAt(Curve curve, double length) {
    double shortfall = Schnute.shortfall(length / linf(curve), power(curve));
    return curve.value(Parameter.T0) - StrictMath.log(shortfall) / k(curve);
  }

  /** L∞(1 − bu)^(1/b) with u = e^(−k(t − t0)), and its derivatives by L∞, k and t0. */
  private record FixedShape(double linf, double k, double t0, double b) implements LengthAtAge {
    @Override
    public double at(double t, double @Nullable [] gradient) {
      double u = StrictMath.exp(-k * (t - t0));
      double share = shareOfAsymptote(u);
      if (gradient != null) {
        double slope = linf * u * (b == 1 ? 1 : share / (1 - b * u));
        gradient[0] = share;
        gradient[1] = slope * (t - t0);
        gradient[2] = -slope * k;
      }
      return linf * share;
    }

    /** From one age to the next u falls by a factor, which whole years share. */
    @Override
    public double[] atEach(double[] ages) {
      double[] lengths = new double[ages.length];
      double yearly = QuickMath.exp(-k);
      double u = 0;
      for (int i = 0; i < ages.length; i++) {
        boolean follows = i > 0 && ages[i] - ages[i - 1] == 1 && u < Double.POSITIVE_INFINITY;
        u = follows ? u * yearly : QuickMath.exp(-k * (ages[i] - t0));
        lengths[i] = linf * shareOfAsymptote(u);
      }
      return lengths;
    }

    private double shareOfAsymptote(double u) {
      if (b == 1) {
        return 1 - u;
      } else if (b == -1) {
        return 1 / (1 + u);
      }
      return StrictMath.exp(b == 0 ? -u : StrictMath.log1p(-b * u) / b);
    }
  }

  /** The same curve with its derivative by b as well, from a series where b·u is near zero. */
  private record FreeShape(FixedShape curve) implements LengthAtAge {
    @Override
    public double at(double t, double @Nullable [] gradient) {
      double length = curve.at(t, gradient);
      if (gradient != null) {
        double u = StrictMath.exp(-curve.k * (t - curve.t0));
        double b = curve.b;
        gradient[3] =
            Math.abs(b * u) < 1e-4
                ? -length * u * u * (0.5 + 2 * b * u / 3)
                : -length * (u / (1 - b * u) + StrictMath.log(length / curve.linf)) / b;
      }
      return length;
    }
  }

  /**
   * The coordinate ln s, where s = ln(L∞/L) at the youngest age; there e^(−k(t − t0)) = (1 −
   * e^(−bs))/b. Every s gives a curve that exists at all the ages, as not every t0 does.
   */
  private record Shortfall(double youngest) implements OriginCoordinate {

    @Override
    public double unfold(double coordinate, double[] values) {
      double b = values[3];
      double s = StrictMath.exp(coordinate);
      double left = b == 0 ? s : -StrictMath.expm1(-b * s) / b;
      values[2] = youngest + StrictMath.log(left) / values[1];
      return s * StrictMath.exp(-b * s) / (values[1] * left);
    }

    @Override
    public double coordinate(double[] values) {
      double b = values[3];
      double left = StrictMath.exp(-values[1] * (youngest - values[2]));
      return StrictMath.log(b == 0 ? left : -StrictMath.log1p(-b * left) / b);
    }
  }
}
