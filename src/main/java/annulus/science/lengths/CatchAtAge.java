package annulus.science.lengths;

import annulus.numeric.Distribution;
import annulus.numeric.LinearFit;
import annulus.numeric.Sum;
import java.util.Arrays;
import java.util.List;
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
 * @param plusAge the age whose catch is of that age or older, if there is one; none is past it
 */
public record CatchAtAge(NavigableMap<Integer, Double> numbers, OptionalInt plusAge) {

  /** Equal catches differ by rounding error once they have come through a key. */
  private static final double ROUNDING = 1e-9;

  /** The youngest of the single ages with the largest catch. */
  public int peakAge() {
    return exact().entrySet().stream()
        .reduce((peak, next) -> next.getValue() > peak.getValue() * (1 + ROUNDING) ? next : peak)
        .map(Map.Entry::getKey)
        .orElse(numbers.firstKey());
  }

  /** The catch of each age but the plus group, which has no one age. */
  public NavigableMap<Integer, Double> exact() {
    return numbers.headMap(plusAge.orElse(Integer.MAX_VALUE), false);
  }

  /** Whether a range that ends at this age takes in the animals of a plus group. */
  public boolean reachesPlusGroup(int to) {
    return plusAge.isPresent()
        && to >= plusAge.getAsInt()
        && numbers.containsKey(plusAge.getAsInt());
  }

  public int oldestAge() {
    return numbers.lastKey();
  }

  /** The catch of the ages from one to another, inclusive. */
  public double between(int from, int to) {
    return Sum.of(limb(from, to).values(), number -> number);
  }

  /** The youngest age of a range that has no catch although an older one has. */
  public OptionalInt firstGap(int from, int to) {
    SortedMap<Integer, Double> limb = exactLimb(from, to);
    return limb.keySet().stream()
        .mapToInt(age -> age + 1)
        .filter(age -> age < limb.lastKey() && !limb.containsKey(age))
        .findFirst();
  }

  /** The regression of log catch on age (Ricker, 1975). An age without a catch is left out. */
  public Optional<TotalMortality> regression(int from, int to) {
    List<Map.Entry<Integer, Double>> limb = List.copyOf(exactLimb(from, to).entrySet());
    return TotalMortality.of(
        LinearFit.of(limb, Map.Entry::getKey, age -> StrictMath.log(age.getValue())));
  }

  /**
   * The same, with each age weighted by the log catch that the plain regression fits to it, or by 0
   * where that is negative (Maceina and Bettoli, 1998). The few oldest animals then count for
   * little.
   */
  public Optional<TotalMortality> weightedRegression(int from, int to) {
    SortedMap<Integer, Double> limb = exactLimb(from, to);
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
   * <p>With m of them in a plus group K years above {@code from}, each of which adds K to T, the
   * likelihood is that of a geometric distribution censored at K. It is greatest at S = T/(T + n −
   * m), and the variance of Z = −ln S is the same as above over 1 − S^K.
   *
   * @return empty without two ages that have a catch and more than two animals
   */
  public Optional<TotalMortality> chapmanRobson(int from, int to) {
    SortedMap<Integer, Double> limb = limb(from, to);
    double n = between(from, to);
    double years = Sum.of(limb.entrySet(), age -> (age.getKey() - from) * age.getValue());
    if (limb.size() < 2 || n <= 2) {
      return Optional.empty();
    }
    boolean censored = reachesPlusGroup(to);
    double z =
        censored
            ? -StrictMath.log(years / (years + between(from, limb.lastKey() - 1)))
            : -StrictMath.log(years / (n + years - 1))
                - (n - 1) * (n - 2) / (n * (years + 1) * (n + years - 1));
    double survival = StrictMath.exp(-z);
    double first = n * (1 - survival);
    double dispersion = dispersion(from, limb.lastKey(), first, survival);
    double seen = censored ? 1 - StrictMath.pow(survival, limb.lastKey() - from) : 1;
    double se = (1 - survival) * Math.sqrt(Math.max(1, dispersion) / (n * survival * seen));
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

  private SortedMap<Integer, Double> exactLimb(int from, int to) {
    return limb(from, Math.min(to, plusAge.orElse(Integer.MAX_VALUE) - 1));
  }
}
