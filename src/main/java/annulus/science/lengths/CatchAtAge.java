package annulus.science.lengths;

import annulus.numeric.Distribution;
import annulus.numeric.LinearFit;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The catch of each age, and the total mortality that its decline implies when recruitment,
 * mortality and catchability are constant.
 *
 * @param numbers by age in completed years; at least one, and all positive
 */
public record CatchAtAge(NavigableMap<Integer, Double> numbers) {

  /** Equal catches differ by rounding error once they have come through a key. */
  private static final double ROUNDING = 1e-9;

  /** The youngest of the ages with the largest catch. */
  public int peakAge() {
    return numbers.entrySet().stream()
        .reduce((peak, next) -> next.getValue() > peak.getValue() * (1 + ROUNDING) ? next : peak)
        .orElseThrow()
        .getKey();
  }

  public int oldestAge() {
    return numbers.lastKey();
  }

  /** The catch of the ages from one to another, inclusive. */
  public double between(int from, int to) {
    double sum = 0;
    for (double number : limb(from, to).values()) {
      sum += number;
    }
    return sum;
  }

  /** The youngest age of a range that has no catch although an older one has. */
  public OptionalInt firstGap(int from, int to) {
    SortedMap<Integer, Double> limb = limb(from, to);
    return limb.keySet().stream()
        .mapToInt(age -> age + 1)
        .filter(age -> age < limb.lastKey() && !limb.containsKey(age))
        .findFirst();
  }

  /** The regression of log catch on age (Ricker, 1975). An age without a catch is left out. */
  public Optional<TotalMortality> regression(int from, int to) {
    SortedMap<Integer, Double> limb = limb(from, to);
    return TotalMortality.fromLine(
        limb.keySet().stream().mapToDouble(age -> age).toArray(),
        limb.values().stream().mapToDouble(StrictMath::log).toArray());
  }

  /**
   * The same, with each age weighted by the log catch that the plain regression fits to it, or by 0
   * where that is negative (Maceina and Bettoli, 1998). The few oldest animals then count for
   * little.
   */
  public Optional<TotalMortality> weightedRegression(int from, int to) {
    SortedMap<Integer, Double> limb = limb(from, to);
    double[] ages = limb.keySet().stream().mapToDouble(age -> age).toArray();
    double[] logs = limb.values().stream().mapToDouble(StrictMath::log).toArray();
    return TotalMortality.of(
        LinearFit.of(ages, logs)
            .flatMap(
                first ->
                    LinearFit.weighted(ages, logs, Arrays.stream(ages).map(first::at).toArray())));
  }

  /**
   * Chapman and Robson's (1960) estimator, for numbers of animals.
   *
   * <p>With n animals whose years above {@code from} sum to T, survival is S = T/(n + T − 1), and Z
   * = −ln S − (n − 1)(n − 2)/(n(T + 1)(n + T − 1)), where the second term is Hoenig, Lawing and
   * Hoenig's (1983) correction of bias. The variance, (1 − e^(−Z))²/(n·e^(−Z)), is multiplied by
   * the overdispersion of the catches when that is above 1 (Smith and others, 2012).
   *
   * @return empty without two ages that have a catch and more than two animals
   */
  public Optional<TotalMortality> chapmanRobson(int from, int to) {
    SortedMap<Integer, Double> limb = limb(from, to);
    double n = between(from, to);
    double years = 0;
    for (Map.Entry<Integer, Double> entry : limb.entrySet()) {
      years += (entry.getKey() - from) * entry.getValue();
    }
    if (limb.size() < 2 || n <= 2) {
      return Optional.empty();
    }
    double z =
        -StrictMath.log(years / (n + years - 1))
            - (n - 1) * (n - 2) / (n * (years + 1) * (n + years - 1));
    double survival = StrictMath.exp(-z);
    double first = n * (1 - survival);
    double dispersion = dispersion(from, limb.lastKey(), first, survival);
    double se = (1 - survival) * Math.sqrt(Math.max(1, dispersion) / (n * survival));
    return z > 0 && Double.isFinite(se)
        ? Optional.of(
            new TotalMortality(
                z, se, Distribution.Normal.Z95 * se, StrictMath.log(first) + z * from, limb.size()))
        : Optional.empty();
  }

  /**
   * Pearson's χ² over its degrees of freedom. The oldest ages are taken together from the first
   * that expects less than one animal, since a single old animal would otherwise decide it.
   */
  private double dispersion(int from, int last, double first, double survival) {
    double chiSquare = 0;
    double expected = first;
    int age = from;
    for (; age < last && expected >= 1; age++) {
      chiSquare += pearson(numbers.getOrDefault(age, 0.0), expected);
      expected *= survival;
    }
    chiSquare += pearson(between(age, last), expected / (1 - survival));
    int df = age - from - 1;
    return df > 0 ? chiSquare / df : 1;
  }

  private static double pearson(double observed, double expected) {
    return (observed - expected) * (observed - expected) / expected;
  }

  private SortedMap<Integer, Double> limb(int from, int to) {
    return from > to ? new TreeMap<>() : numbers.subMap(from, true, to, true);
  }
}
