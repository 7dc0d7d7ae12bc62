package annulus.science.growth;

import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** A growth formula with its values in place, ready to be read at many ages. */
@FunctionalInterface
public interface LengthAtAge {

  /**
   * The length at an age, or NaN where the formula is undefined.
   *
   * @param gradient if not null, receives the derivative of the length by each parameter
   */
  double at(double age, double @Nullable [] gradient);

  default double at(double age) {
    return at(age, null);
  }

  /**
   * The lengths at several ages, for samplers and simulations. A formula may find them faster than
   * one by one, and with other last digits.
   */
  default double[] atEach(double[] ages) {
    double[] lengths = new double[ages.length];
    for (int i = 0; i < ages.length; i++) {
      lengths[i] = at(ages[i], null);
    }
    return lengths;
  }

  /** For a formula of the values and the age whose derivatives are left to finite differences. */
  static LengthAtAge withoutDerivatives(
      double[] values, ToDoubleBiFunction<double[], Double> formula) {
    double[] own = values.clone();
    return (age, gradient) -> {
      for (int j = 0; gradient != null && j < gradient.length; j++) {
        double[] moved = own.clone();
        double step = 1e-5 * Math.max(0.01, Math.abs(own[j]));
        moved[j] = own[j] + step;
        double above = formula.applyAsDouble(moved, age);
        moved[j] = own[j] - step;
        gradient[j] = (above - formula.applyAsDouble(moved, age)) / (2 * step);
      }
      return formula.applyAsDouble(own, age);
    };
  }
}
