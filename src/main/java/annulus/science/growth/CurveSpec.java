package annulus.science.growth;

import annulus.numeric.likelihood.Unknown;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A model to be fitted.
 *
 * @param fixed the parameters that are held at a value, and any constants that are set
 */
public record CurveSpec(GrowthModel model, SortedMap<Parameter, Double> fixed) {

  /** Von Bertalanffy's curve in a form that needs no asymptote. */
  public static final CurveSpec OPEN_ENDED = of(GrowthModel.SCHNUTE).with(Parameter.B, 1);

  public static final CurveSpec STRAIGHT_LINE = OPEN_ENDED.with(Parameter.A, 0);

  public CurveSpec {
    fixed = Collections.unmodifiableSortedMap(new TreeMap<>(fixed));
  }

  public static CurveSpec of(GrowthModel model) {
    return new CurveSpec(model, new TreeMap<>());
  }

  public CurveSpec with(Parameter parameter, double value) {
    SortedMap<Parameter, Double> more = new TreeMap<>(fixed);
    more.put(parameter, value);
    return new CurveSpec(model, more);
  }

  /** The parameters that are estimated, in the model's order. */
  public List<Parameter> free() {
    return model.parameters().stream().filter(parameter -> !fixed.containsKey(parameter)).toList();
  }

  /** An array of the model's values with the fixed ones in place, and zero for the rest. */
  public double[] template() {
    return model.quantities().stream().mapToDouble(q -> fixed.getOrDefault(q, 0.0)).toArray();
  }

  /** The curve of a likelihood's unknowns, which begin with the free parameters. */
  public Curve curve(double[] unknowns) {
    List<Parameter> quantities = model.quantities();
    double[] values = new double[quantities.size()];
    for (int j = 0, next = 0; j < values.length; j++) {
      Double held = fixed.get(quantities.get(j));
      values[j] = held == null ? unknowns[next++] : held;
    }
    return new Curve(model, values);
  }

  /** A copy of a likelihood's unknowns, with the free parameters taken from a curve's values. */
  double[] withCurve(double[] unknowns, double[] values) {
    double[] copy = unknowns.clone();
    int[] positions = positions(free());
    for (int i = 0; i < positions.length; i++) {
      copy[i] = values[positions[i]];
    }
    return copy;
  }

  /** The values with each estimated time of year moved to within half a year of its reference. */
  double[] inCycle(double[] values, double[] reference) {
    List<Parameter> parameters = model.parameters();
    for (int j = 0; j < parameters.size(); j++) {
      if (parameters.get(j).unknown().scale() == Unknown.Scale.CYCLE
          && !fixed.containsKey(parameters.get(j))) {
        values[j] -= Math.floor(values[j] - reference[j] + 0.5);
      }
    }
    return values;
  }

  /** The reference that puts each time of year between 0 and 1. */
  double[] midCycle() {
    return model.quantities().stream().mapToDouble(any -> 0.5).toArray();
  }

  /** Where these parameters stand in an array of the model's values. */
  public int[] positions(List<Parameter> parameters) {
    return parameters.stream().mapToInt(model.quantities()::indexOf).toArray();
  }

  /** With these ages for whichever of Schnute's τ1 and τ2 the model has and the user left open. */
  public CurveSpec referredTo(double youngest, double oldest) {
    CurveSpec complete = this;
    for (Parameter constant : model.constants()) {
      if (!fixed.containsKey(constant)) {
        complete = complete.with(constant, constant == Parameter.TAU1 ? youngest : oldest);
      }
    }
    return complete;
  }

  /** Whether the reference ages, if the model has them, are in order. */
  public boolean ordered() {
    return fixed.getOrDefault(Parameter.TAU1, Double.NEGATIVE_INFINITY)
        < fixed.getOrDefault(Parameter.TAU2, Double.POSITIVE_INFINITY);
  }
}
