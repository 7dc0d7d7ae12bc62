package annulus.science.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A model whose every curve is one of Schnute's, written in other parameters. Where it can be, it
 * is searched as that Schnute curve, through the lengths at the youngest and oldest ages: those
 * parameters are nearly independent, and they pass smoothly through an infinite L∞ to curves with
 * no asymptote, so a fit that lacks one is recognised instead of chased.
 */
abstract class SchnuteFamily extends GrowthForm {
  /** Rates, as multiples of one over the range of ages. */
  private static final double[] RATES = {-12, -3, 0.1, 0.5, 1, 2, 4, 8, 16, 40};

  private static final double[] POWERS = {-8, -3, -1, 0, 1, 2.5, 5};

  SchnuteFamily(String tex, Parameter... parameters) {
    super(tex, parameters);
  }

  @Override
  List<double[]> starts(StartingValues guess) {
    CurveSpec spec = guess.spec();
    boolean anchored = spec.free().containsAll(List.of(Parameter.Y1, Parameter.Y2));
    double held = spec.fixed().getOrDefault(Parameter.B, power().orElse(Double.NaN));
    List<double[]> starts = new ArrayList<>();
    for (double rate : RATES) {
      for (double b : Double.isNaN(held) ? POWERS : new double[] {held}) {
        double a = spec.fixed().getOrDefault(Parameter.A, rate / guess.span());
        starts.add(fromSchnute(spec, guess.regressed(a, b)));
        if (!anchored) {
          starts.add(fromSchnute(spec, guess.rising(a, b)));
        }
      }
    }
    return starts;
  }

  @Override
  Coordinates coordinates(CurveSpec spec, AgeSummary data) {
    CurveSpec schnute =
        CurveSpec.of(GrowthModel.SCHNUTE).referredTo(data.youngest(), data.oldest());
    if (power().isPresent()) {
      schnute = schnute.with(Parameter.B, power().getAsDouble());
    }
    for (Map.Entry<Parameter, Double> held : spec.fixed().entrySet()) {
      if (held.getKey().kind() == Parameter.Kind.RATE) {
        schnute = schnute.with(Parameter.A, held.getValue());
      } else if (held.getKey() == Parameter.B) {
        schnute = schnute.with(Parameter.B, held.getValue());
      } else if (!constants().contains(held.getKey())) {
        return new Coordinates(spec, spec);
      }
    }
    return new Coordinates(spec, schnute);
  }

  /** The model's values for a Schnute curve; NaN for those that the curve does not have. */
  abstract double[] fromSchnute(CurveSpec spec, double[] schnute);

  /** Schnute's b of one of the model's curves. */
  final double power(Curve curve) {
    return power().orElseGet(() -> curve.value(Parameter.B));
  }
}
