package annulus.science.growth;

import annulus.naming.Keyword;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The growth models. A new one is an entry here with its {@link GrowthForm}, and its messages.
 * Arrays of values hold the {@link #parameters()} and then the {@link #constants()}, in order.
 */
@SuppressWarnings("ImmutableEnumChecker") // A form has no state that changes.
public enum GrowthModel implements Keyword {
  VB(new RichardsForm("L_\\infty\\left(1 - e^{-k(t - t_0)}\\right)", 1)),
  VB_L0(new BirthLengthForm()),
  GOMPERTZ(new RichardsForm("L_\\infty\\exp\\left(-e^{-k(t - t_0)}\\right)", 0)),
  LOGISTIC(new RichardsForm("\\frac{L_\\infty}{1 + e^{-k(t - t_0)}}", -1)),
  SCHNUTE(new SchnuteForm()),
  RICHARDS(new RichardsForm("L_\\infty\\left(1 - b\\,e^{-k(t - t_0)}\\right)^{1/b}")),
  TWO_PHASE(new TwoPhaseForm()),
  VB_SEASONAL(new SeasonalForm());

  private final GrowthForm form;
  private final List<Parameter> quantities;

  GrowthModel(GrowthForm form) {
    this.form = form;
    quantities = Stream.concat(form.parameters().stream(), form.constants().stream()).toList();
  }

  /** The parameters and constants of all the models, in the order of tables. */
  public static List<Parameter> allQuantities() {
    return Stream.of(values())
        .flatMap(model -> model.quantities().stream())
        .distinct()
        .sorted()
        .toList();
  }

  public static Optional<GrowthModel> byId(String id) {
    return Arrays.stream(values()).filter(model -> model.id().equals(id)).findFirst();
  }

  public static List<String> ids() {
    return Arrays.stream(values()).map(GrowthModel::id).toList();
  }

  public GrowthForm form() {
    return form;
  }

  /** The model of the same curves that has t0 where this has a length at birth; or itself. */
  public GrowthModel withT0() {
    return this == VB_L0 ? VB : this;
  }

  /** The equation for the length at age t, in TeX. */
  public String tex() {
    return "L(t) = " + form.tex();
  }

  /** What a fit estimates. */
  public List<Parameter> parameters() {
    return form.parameters();
  }

  public List<Parameter> constants() {
    return form.constants();
  }

  /** The parameters and then the constants: the order of an array of values. */
  public List<Parameter> quantities() {
    return quantities;
  }

  public LengthAtAge formula(double[] values) {
    return form.formula(values);
  }
}
