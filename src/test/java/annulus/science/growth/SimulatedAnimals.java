package annulus.science.growth;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Samples drawn about a known curve. */
final class SimulatedAnimals {
  private SimulatedAnimals() {}

  /**
   * With whole ages from 0 to {@code oldest} in turn, and normal error on the model's scale. A
   * seasonal curve gets seven times of year.
   */
  static AgedSample about(Curve curve, int n, int oldest, ErrorModel error, double sd, long seed) {
    Random random = new Random(seed);
    double season = curve.model() == GrowthModel.VB_SEASONAL ? 1 / 7.0 : 0;
    double[] ages =
        IntStream.range(0, n).mapToDouble(i -> i % (oldest + 1) + season * (i % 7)).toArray();
    double[] lengths =
        Arrays.stream(ages)
            .map(
                age -> error.length(error.scaled(curve.lengthAt(age)) + sd * random.nextGaussian()))
            .toArray();
    return new AgedSample(ages, lengths, error);
  }

  /** A plausible curve of each model, over ages 0 to 14. */
  static Curve typical(GrowthModel model) {
    return switch (model) {
      case VB -> new Curve(model, 200, 0.2, -1.5);
      case VB_L0 -> new Curve(model, 200, 0.2, 50);
      case GOMPERTZ -> new Curve(model, 200, 0.3, 1);
      case LOGISTIC -> new Curve(model, 200, 0.45, 2.5);
      case SCHNUTE -> new Curve(model, 0.25, 0.4, 50, 190, 0, 14);
      case RICHARDS -> new Curve(model, 200, 0.35, 2, -0.5);
      case VB_SEASONAL -> new Curve(model, 200, 0.2, -1.5, 0.7, 0.3);
      case TWO_PHASE -> new Curve(model, 200, 0.2, -1.5, 0.3, 6.2);
    };
  }

  static GrowthFit fit(CurveSpec spec, AgedSample sample) {
    FitOutcome outcome = CurveFitter.fit(spec, sample);
    return outcome.fit().orElseThrow(() -> new AssertionError(spec + ": " + outcome));
  }
}
