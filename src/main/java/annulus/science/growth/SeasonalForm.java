package annulus.science.growth;

import annulus.numeric.QuickMath;
import annulus.numeric.likelihood.Unknown;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Somers' (1988) von Bertalanffy curve, whose growth swings by the share c through the year and is
 * fastest at the time of year ts.
 */
final class SeasonalForm extends GrowthForm {
  static final Parameter C = Parameter.of(Unknown.between("c", 0, 1), Parameter.Kind.SHAPE);
  static final Parameter TS = Parameter.of(Unknown.cyclic("ts"), Parameter.Kind.AGE);

  private static final double TURN = 2 * Math.PI;

  SeasonalForm() {
    super(
        "L_\\infty\\left(1 - e^{-k(t - t_0) - S(t) + S(t_0)}\\right),\\quad"
            + " S(t) = \\frac{C\\,k}{2\\pi}\\sin 2\\pi(t - t_s)",
        Parameter.LINF,
        Parameter.K,
        Parameter.T0,
        C,
        TS);
  }

  @Override
  LengthAtAge formula(double[] v) {
    double phase = TURN * (v[2] - v[4]);
    return new Seasonal(v[0], v[1], v[2], v[3], v[4], StrictMath.sin(phase), StrictMath.cos(phase));
  }

  @Override
  List<double[]> starts(StartingValues guess) {
    return guess.with(guess.with(guess.vonBertalanffy(), C, 0.5), TS, 0, 0.25, 0.5, 0.75);
  }

  @Override
  public double detail() {
    return 0.25;
  }

  /** Each seasonal parameter needs one more time of year, of the 24 half months. */
  @Override
  Optional<FitOutcome.Unidentified> obstacle(CurveSpec spec, AgeSummary data) {
    long times =
        Arrays.stream(data.ages())
            .mapToLong(age -> Math.floorMod(Math.round(24 * age), 24))
            .distinct()
            .count();
    return times > Stream.of(C, TS).filter(spec.free()::contains).count()
        ? Optional.empty()
        : Optional.of(FitOutcome.Unidentified.WHOLE_AGES);
  }

  /** A negative swing is a positive one half a year later. */
  @Override
  double[] canonical(double[] v, CurveSpec spec) {
    return v[3] < 0 && spec.free().containsAll(List.of(C, TS))
        ? new double[] {v[0], v[1], v[2], -v[3], v[4] + 0.5}
        : v;
  }

  @Override
  public OptionalDouble power() {
    return OptionalDouble.of(1);
  }

  /** With the sine and cosine of 2π(t0 − ts). */
  private record Seasonal(
      double linf, double k, double t0, double c, double ts, double sine, double cosine)
      implements LengthAtAge {
    @Override
    public double at(double t, double @Nullable [] gradient) {
      double swing = (StrictMath.sin(TURN * (t - ts)) - sine) / TURN;
      double time = t - t0 + c * swing;
      double left = QuickMath.exp(-k * time);
      if (gradient != null) {
        double byTime = linf * left * k;
        gradient[0] = 1 - left;
        gradient[1] = linf * left * time;
        gradient[2] = -byTime * (1 + c * cosine);
        gradient[3] = byTime * swing;
        gradient[4] = byTime * c * (cosine - StrictMath.cos(TURN * (t - ts)));
      }
      return linf * (1 - left);
    }
  }
}
