package annulus.science.growth;

import annulus.numeric.likelihood.Unknown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A model to be fitted. Specs compare by value. */
public final class CurveSpec {

  /** Von Bertalanffy's curve in a form that needs no asymptote. */
  public static final CurveSpec OPEN_ENDED = of(GrowthModel.SCHNUTE).with(Parameter.B, 1);

  public static final CurveSpec STRAIGHT_LINE = OPEN_ENDED.with(Parameter.A, 0);

  private final GrowthModel model;
  private final SortedMap<Parameter, Double> fixed;
  private final List<Parameter> free;
  private final double[] template;

  /** Where the free parameters stand among the model's values. */
  private final int[] positions;

  public CurveSpec(GrowthModel model, SortedMap<Parameter, Double> fixed) {
    this.model = model;
    this.fixed = Collections.unmodifiableSortedMap(new TreeMap<>(fixed));
    List<Parameter> open = new ArrayList<>(model.parameters());
    open.removeAll(fixed.keySet());
    free = List.copyOf(open);
    positions = positions(free);
    template = new double[model.quantities().size()];
    for (int j = 0; j < template.length; j++) {
      template[j] = fixed.getOrDefault(model.quantities().get(j), 0.0);
    }
  }

  public static CurveSpec of(GrowthModel model) {
    return new CurveSpec(model, new TreeMap<>());
  }

  public CurveSpec with(Parameter parameter, double value) {
    SortedMap<Parameter, Double> more = new TreeMap<>(fixed);
    more.put(parameter, value);
    return new CurveSpec(model, more);
  }

  public GrowthModel model() {
    return model;
  }

  /** The parameters that are held at a value, and any constants that are set. */
  public SortedMap<Parameter, Double> fixed() {
    return fixed;
  }

  /** The parameters that are estimated, in the model's order. */
  public List<Parameter> free() {
    return free;
  }

  /** An array of the model's values with the fixed ones in place, and zero for the rest. */
  public double[] template() {
    // Unlike clone, this is not a native call under the launcher's quick compiler.
    return Arrays.copyOf(template, template.length);
  }

  /** The model's values at a likelihood's unknowns, which begin with the free parameters. */
  public double[] values(double[] unknowns) {
    double[] values = template();
    for (int i = 0; i < positions.length; i++) {
      values[positions[i]] = unknowns[i];
    }
    return values;
  }

  public Curve curve(double[] unknowns) {
    return new Curve(model, values(unknowns));
  }

  /** Where one of the free parameters, given by its place among them, stands among the values. */
  public int position(int unknown) {
    return positions[unknown];
  }

  /** A copy of a likelihood's unknowns, with the free parameters taken from a curve's values. */
  double[] withCurve(double[] unknowns, double[] values) {
    double[] copy = unknowns.clone();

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

  /** Where these parameters stand in an array of the model's values. */
  int[] positions(List<Parameter> parameters) {
    int[] found = new int[parameters.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = model.quantities().indexOf(parameters.get(i));
    }
    return found;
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CurveSpec spec && model == spec.model && fixed.equals(spec.fixed);
  }

  @Override
  public int hashCode() {
    return 31 * model.id().hashCode() + fixed.hashCode();
  }

  @Override
  public String toString() {
    return model.id() + " with " + fixed;
  }
}
