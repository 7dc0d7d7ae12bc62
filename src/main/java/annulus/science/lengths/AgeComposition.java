package annulus.science.lengths;

import annulus.numeric.Sum;
import annulus.science.growth.Curve;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The share of measured animals at each age, in completed years.
 *
 * @param animals how many were measured, N
 * @param ages rising: every age of the key, or those that the curve gave to any animal
 * @param plus the animals too long for the inverse curve to age, if there are any
 * @param borrowed the animals whose class had no aged animal, and so took a neighbour's ages
 */
public record AgeComposition(
    double animals, NavigableMap<Integer, Share> ages, Optional<Share> plus, double borrowed) {

  /** A length within rounding error of L∞ has any age; none beyond this is taken seriously. */
  public static final int OLDEST = 500;

  /** A proportion from 0 to 1, with its standard error. */
  public record Share(double proportion, double se) {}

  /**
   * Spreads the measured animals over the ages by a key that is not empty.
   *
   * <p>With l the share of the N animals in a class, n the number aged in it and q the key's share
   * at an age, that age's proportion is p = Σ l·q, with variance Σ [l²·q(1 − q)/(n − 1) + l·(q −
   * p)²/N] (Quinn and Deriso, 1999); the first term is 0 when n = 1.
   *
   * <p>The animals of a class with no aged animal are counted in the nearest class that has one,
   * half in each when two are equally near. The variance then allows for their sharing that class's
   * q.
   */
  public static AgeComposition byKey(LengthTally measured, AgeLengthKey key) {
    NavigableMap<Integer, AgeLengthKey.Row> rows = new TreeMap<>();
    key.rows().forEach(row -> rows.put(row.index(), row));
    double total = measured.animals();
    SortedMap<Integer, Double> classShares = new TreeMap<>();
    double borrowed = 0;
    for (Map.Entry<Integer, Double> entry : measured.byClass(key.classes()).entrySet()) {
      List<Integer> nearest = nearest(entry.getKey(), rows.navigableKeySet());
      nearest.forEach(
          index ->
              classShares.merge(index, entry.getValue() / nearest.size() / total, Double::sum));
      borrowed += rows.containsKey(entry.getKey()) ? 0 : entry.getValue();
    }
    NavigableMap<Integer, Share> ages = new TreeMap<>();
    for (int age : key.ages()) {
      ages.put(age, share(age, key, classShares, total));
    }
    return new AgeComposition(total, ages, Optional.empty(), borrowed);
  }

  private static List<Integer> nearest(int index, NavigableSet<Integer> aged) {
    List<Integer> sides =
        Stream.of(aged.floor(index), aged.ceiling(index)).filter(Objects::nonNull).toList();
    int gap = sides.stream().mapToInt(side -> Math.abs(side - index)).min().orElseThrow();
    return sides.stream().filter(side -> Math.abs(side - index) == gap).distinct().toList();
  }

  private static Share share(
      int age, AgeLengthKey key, Map<Integer, Double> classShares, double total) {
    double p =
        Sum.of(key.rows(), row -> classShares.getOrDefault(row.index(), 0.0) * row.share(age));
    double variance = 0;
    for (AgeLengthKey.Row row : key.rows()) {
      double l = classShares.getOrDefault(row.index(), 0.0);
      double q = row.share(age);
      variance += row.n() > 1 ? l * l * q * (1 - q) / (row.n() - 1) : 0;
      variance += l * (q - p) * (q - p) / total;
    }
    return new Share(p, Math.sqrt(variance));
  }

  /**
   * Gives each animal the age at which the curve has its length. Those shorter than the curve at
   * age 0 are of age 0; those that it never reaches, or reaches at {@code plusAge} or later, form
   * the plus group. The errors are binomial, √(p(1 − p)/N), so they take the curve as known.
   */
  public static AgeComposition byInverse(LengthTally measured, Curve curve, int plusAge) {
    NavigableMap<Integer, Double> counts = new TreeMap<>();
    double asymptote = curve.linf().orElse(Double.POSITIVE_INFINITY);
    double youngest = curve.lengthAt(1);
    double plus = 0;
    for (int i = 0; i < measured.lengths().length; i++) {
      double length = measured.lengths()[i];
      double age =
          length >= asymptote
              ? plusAge
              : curve.ageAt(length).orElse(length < youngest ? 0 : plusAge);
      int years = AgeLengthKey.completedYears(Math.max(0, age));
      if (years < plusAge) {
        counts.merge(years, measured.counts()[i], Double::sum);
      } else {
        plus += measured.counts()[i];
      }
    }
    double total = measured.animals();
    NavigableMap<Integer, Share> ages = new TreeMap<>();
    counts.forEach((age, count) -> ages.put(age, binomial(count, total)));
    return new AgeComposition(
        total, ages, plus > 0 ? Optional.of(binomial(plus, total)) : Optional.empty(), 0);
  }

  private static Share binomial(double count, double total) {
    double p = Math.min(1, count / total);
    return new Share(p, Math.sqrt(p * (1 - p) / total));
  }

  /**
   * The share of all animals whose completed years are below this age; the plus group's are not.
   */
  public double youngerThan(double age) {
    return Sum.of(ages.headMap((int) Math.ceil(age)).values(), Share::proportion);
  }

  /** The animals at each age that has any, unrounded and without the plus group. */
  public NavigableMap<Integer, Double> numbers() {
    NavigableMap<Integer, Double> numbers = new TreeMap<>();
    ages.forEach((age, share) -> numbers.put(age, share.proportion() * animals));
    numbers.values().removeIf(number -> number == 0);
    return numbers;
  }
}
