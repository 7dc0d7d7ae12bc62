package annulus.numeric.likelihood;

import annulus.numeric.Sum;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A model's standing among fits to the same data (Burnham and Anderson, 2002).
 *
 * @param delta its criterion less the lowest
 * @param weight e^(−Δ/2) over the sum of these
 */
public record Akaike<T>(T fit, double delta, double weight) {
  /** By each fit's AIC or AICc, in their order. */
  public static <T> List<Akaike<T>> of(List<T> fits, ToDoubleFunction<T> criterion) {
    double lowest = fits.stream().mapToDouble(criterion).min().orElse(0);
    ToDoubleFunction<T> delta = fit -> criterion.applyAsDouble(fit) - lowest;
    ToDoubleFunction<T> support = fit -> StrictMath.exp(-delta.applyAsDouble(fit) / 2);
    double total = Sum.of(fits, support);
    return fits.stream()
        .map(fit -> new Akaike<>(fit, delta.applyAsDouble(fit), support.applyAsDouble(fit) / total))
        .toList();
  }
}
