package annulus.science.growth;

import annulus.numeric.Distribution;
import annulus.numeric.likelihood.Unknown;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Soriano's two phases: von Bertalanffy's curve, whose k dips by the share h around the age th. */
final class TwoPhaseForm extends GrowthForm {
  static final Parameter H = Parameter.of(Unknown.free("h"), Parameter.Kind.SHAPE);
  static final Parameter TH = Parameter.of(Unknown.free("th"), Parameter.Kind.AGE);

  private static final int MOST_DIP_AGES = 150;

  TwoPhaseForm() {
    super(
        "L_\\infty\\left(1 - e^{-kA(t - t_0)}\\right),\\quad A = 1 - \\frac{h}{(t - t_h)^2 + 1}",
        Parameter.LINF,
        Parameter.K,
        Parameter.T0,
        H,
        TH);
  }

  @Override
  LengthAtAge formula(double[] v) {
    return new TwoPhase(v[0], v[1], v[2], v[3], v[4]);
  }

  /** A dip is about a year wide, so a search finds only one that is near. */
  @Override
  List<double[]> starts(StartingValues guess) {
    int steps = (int) Math.max(4, Math.min(MOST_DIP_AGES, Math.ceil(guess.span())));
    double[] ages = new double[steps];
    Arrays.setAll(ages, i -> guess.data().youngest() + guess.span() * (i + 0.5) / steps);
    return guess.with(guess.with(guess.vonBertalanffy(), H, -0.3, 0.3), TH, ages);
  }

  @Override
  public double detail() {
    return 1;
  }

  @Override
  Unknown searched(Parameter parameter, AgeSummary data) {
    if (parameter == TH) {
      return Unknown.between(TH.id(), data.youngest(), data.oldest());
    }
    return parameter == H ? Unknown.between(H.id(), -1, 1) : parameter.unknown();
  }

  /**
   * An estimated dip must lie among the ages that could show it, and change k by less than k
   * itself. Beyond that a search hides a negative length, or a spike, in a gap between the ages.
   */
  @Override
  boolean isSound(double[] values, CurveSpec spec, AgeSummary data) {
    return (spec.fixed().containsKey(H) || Math.abs(values[3]) < 1)
        && (spec.fixed().containsKey(TH)
            || (values[4] >= data.youngest() && values[4] <= data.oldest()));
  }

  @Override
  public Optional<Distribution> prior(Parameter parameter, double oldest) {
    if (parameter == TH) {
      return Optional.of(new Distribution.Uniform(0, oldest));
    }
    return parameter == H ? Optional.of(new Distribution.Normal(0, 0.5)) : Optional.empty();
  }

  @Override
  public Optional<OriginCoordinate> origin(AgedSample sample) {
    return Optional.of(Exponent.over(sample));
  }

  @Override
  public OptionalDouble power() {
    return OptionalDouble.of(1);
  }

  /** L∞(1 − e^(−kA(t − t0))) with A = 1 − h / ((t − th)² + 1). */
  private record TwoPhase(double linf, double k, double t0, double h, double th)
      implements LengthAtAge {
    @Override
    public double at(double t, double @Nullable [] gradient) {
      double bell = 1 / ((t - th) * (t - th) + 1);
      double factor = 1 - h * bell;
      double left = StrictMath.exp(-k * factor * (t - t0));
      if (gradient != null) {
        gradient[0] = 1 - left;
        gradient[1] = linf * left * factor * (t - t0);
        gradient[2] = -linf * left * k * factor;
        gradient[3] = -linf * left * k * (t - t0) * bell;
        gradient[4] = gradient[3] * h * bell * 2 * (t - th);
      }
      return linf * (1 - left);
    }
  }

  /**
   * A weighted mean of the exponent kA(t − t0) over the ages, on a scale that is logarithmic except
   * near zero, which it may cross.
   */
  private record Exponent(double[] ages, double[] weights) implements OriginCoordinate {
    private static final double NEAR_ZERO = 0.02;

    /** An age tells of its exponent by its animals and the square of what they have yet to grow. */
    static Exponent over(AgedSample sample) {
      AgeSummary data = sample.summary();
      double[] weights = new double[data.ages().length];
      for (int i = 0; i < weights.length; i++) {
        double left = 1.01 * sample.longest() - data.error().length(data.means()[i]);
        weights[i] = data.counts()[i] * left * left;
      }
      return new Exponent(data.ages(), MathArrays.normalizeArray(weights, 1));
    }

    @Override
    public double unfold(double coordinate, double[] values) {
      double atZero = mean(values, 0);
      double rate = atZero - mean(values, 1);
      values[2] = (atZero - NEAR_ZERO * StrictMath.sinh(coordinate)) / rate;
      return StrictMath.cosh(coordinate) / Math.abs(rate);
    }

    @Override
    public double coordinate(double[] values) {
      return FastMath.asinh(mean(values, values[2]) / NEAR_ZERO);
    }

    /** It is linear in t0. */
    private double mean(double[] values, double t0) {
      double sum = 0;
      for (int i = 0; i < ages.length; i++) {
        double gap = ages[i] - values[4];
        sum += weights[i] * (1 - values[3] / (gap * gap + 1)) * (ages[i] - t0);
      }
      return values[1] * sum;
    }
  }
}
