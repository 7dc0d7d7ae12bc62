package annulus.science.demography;

import annulus.science.formula.Formula;
import annulus.science.growth.Curve;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The values of every name in a formula, at some ages and in one draw. */
final class Scope implements Function<String, double[]> {
  private final double[] ages;
  private final double[] lengths;
  private final Draw draw;
  private final Map<String, double[]> named = new HashMap<>();

  Scope(double[] ages, Optional<Curve> curve, List<LifeHistory.Definition> definitions, Draw draw) {
    this.ages = ages;
    this.draw = draw;
    lengths = curve.isPresent() ? curve.get().lengthsAt(ages) : new double[ages.length];
    for (int i = 0; i < ages.length; i++) {
      lengths[i] = lengths[i] > 0 ? lengths[i] : Double.NaN;
    }
    named.put(LifeHistory.AGE, ages);
    named.put(LifeHistory.LENGTH, lengths);
    for (LifeHistory.Definition definition : definitions) {
      named.put(definition.name(), values(definition.value()));
    }
  }

  double[] ages() {
    return ages;
  }

  /** NaN at an age where there is no curve, or where it has no positive length. */
  double[] lengths() {
    return lengths;
  }

  /** The input at each age, in a new array. */
  double[] values(Input input) {
    Formula formula =
        input instanceof Input.Computed computed
            ? computed.formula()
            : new Formula.Constant(((Input.Quantity) input).in(draw));
    return formula.values(ages.length, this);
  }

  /** The values of a name. */
  @Override
  public double[] apply(String name) {
    return Objects.requireNonNull(named.get(name));
  }
}
