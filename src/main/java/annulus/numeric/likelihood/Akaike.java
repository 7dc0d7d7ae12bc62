package annulus.numeric.likelihood;

import annulus.numeric.Sum;
import java.util.Arrays;
import java.util.List;

/**
 * A model's standing among fits to the same data (Burnham and Anderson, 2002).
 *
 * @param delta its criterion less the lowest
 * @param weight e^(−Δ/2) over the sum of these
 */
public record Akaike(double delta, double weight) {

  /** From each model's AIC or AICc, in their order. */
  public static List<Akaike> of(double[] criteria) {
    double lowest = Arrays.stream(criteria).min().orElse(0);
    double total = Sum.of(criteria, one -> StrictMath.exp((lowest - one) / 2));
    return Arrays.stream(criteria)
        .mapToObj(one -> new Akaike(one - lowest, StrictMath.exp((lowest - one) / 2) / total))
        .toList();
  }
}
