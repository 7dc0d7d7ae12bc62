package annulus.science.growth;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A growth model with its values: length at age, and age at length. Ages are in years. */
public final class Curve {
  private final GrowthModel model;
  private final double[] values;
  private final LengthAtAge formula;

  /** The values follow {@link GrowthModel#quantities()}. */
  public Curve(GrowthModel model, double... values) {
    if (values.length != model.quantities().size()) {
      throw new IllegalArgumentException(model.id() + " takes " + model.quantities());
    }
    this.model = model;
    this.values = Arrays.copyOf(values, values.length);
    this.formula = model.formula(values);
  }

  /**
   * The curve that has this length at age 0: t0 = ln(1 − L0/L∞)/k for von Bertalanffy,
   * ln(ln(L∞/L0))/k for Gompertz and ln(L∞/L0 − 1)/k for the logistic.
   *
   * @param model one that {@link GrowthForm#takesBirthLength}
   */
  public static Curve fromBirthLength(GrowthModel model, double linf, double k, double l0) {
    return new Curve(model, linf, k, model.form().fromBirthLength(linf, k, l0));
  }

  public GrowthModel model() {
    return model;
  }

  LengthAtAge formula() {
    return formula;
  }

  /** A copy of the values, in the order of {@link GrowthModel#quantities()}. */
  public double[] values() {
    return Arrays.copyOf(values, values.length);
  }

  /** The value of one of the model's own parameters or constants; L0 need not be one. */
  public double value(Parameter parameter) {
    int index = model.quantities().indexOf(parameter);
    if (index < 0 && parameter == Parameter.L0) {
      return lengthAt(0);
    } else if (index < 0) {
      throw new IllegalArgumentException(model.id() + " has no " + parameter.id());
    }
    return values[index];
  }

  /**
   * The formula as it stands: negative before t0 for von Bertalanffy, and NaN before the age of
   * length zero for Richards' and Schnute's curves.
   */
  public double lengthAt(double age) {
    return formula.at(age);
  }

  /** The same at several ages. */
  public double[] lengthsAt(double[] ages) {
    return formula.atEach(ages);
  }

  /** The first age at this length, which may be negative; empty if the curve never has it. */
  public OptionalDouble ageAt(double length) {
    return finite(model.form().ageAt(this, length));
  }

  /** The asymptotic length; for Schnute's curve y∞, which only some of its shapes have. */
  public OptionalDouble linf() {
    return finite(model.form().linf(this));
  }

  /** The rate at which the asymptote is approached; for Schnute's curve a, if it has one. */
  public OptionalDouble k() {
    return finite(model.form().k(this));
  }

  /** The length at age 0, if it is positive. */
  public OptionalDouble l0() {
    double length = lengthAt(0);
    return length > 0 ? finite(length) : OptionalDouble.empty();
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Curve curve
        && model == curve.model
        && Arrays.equals(values, curve.values);
  }

  @Override
  public int hashCode() {
    return 31 * model.id().hashCode() + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return model.id() + Arrays.toString(values);
  }
}
