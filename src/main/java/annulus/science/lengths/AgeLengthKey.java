package annulus.science.lengths;

import annulus.numeric.Sample;
import annulus.numeric.Summary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How many of the aged animals in each length class have each age. Ages are completed years, so an
 * animal of 2.7 years is of age 2, unless the key is built in shorter steps.
 *
 * @param ages every age that occurs, ascending
 * @param rows the classes that hold an aged animal, ascending
 */
public record AgeLengthKey(LengthClasses classes, List<Integer> ages, List<Row> rows) {
  /** An age computed as 2.9999999999 is 3. */
  private static final double ROUNDING = 1e-9;

  /**
   * One length class.
   *
   * @param index its number in the {@link LengthClasses}
   * @param counts animals by age, for the ages that occur in it
   * @param mean the mean of the animals' ages as given, fractions of a year included
   * @param sd their standard deviation, which one animal does not have
   */
  public record Row(
      int index, int n, NavigableMap<Integer, Integer> counts, double mean, OptionalDouble sd) {

    public int count(int age) {
      return counts.getOrDefault(age, 0);
    }

    /** The share of the class that has this age, from 0 to 1. */
    public double share(int age) {
      return (double) count(age) / n;
    }
  }

  /** The key of animals whose lengths and ages run in parallel. */
  public static AgeLengthKey of(LengthClasses classes, double[] lengths, double[] ages) {
    return of(classes, lengths, ages, 1);
  }

  /** The same with ages counted in steps, this many a year; means and deviations stay in years. */
  public static AgeLengthKey of(LengthClasses classes, double[] lengths, double[] ages, int steps) {
    SortedMap<Integer, List<Double>> byClass = new TreeMap<>();
    for (int i = 0; i < lengths.length; i++) {
      byClass.computeIfAbsent(classes.index(lengths[i]), index -> new ArrayList<>()).add(ages[i]);
    }
    List<Row> rows =
        byClass.entrySet().stream().map(e -> row(e.getKey(), e.getValue(), steps)).toList();
    List<Integer> present =
        rows.stream().flatMap(row -> row.counts().keySet().stream()).distinct().sorted().toList();
    return new AgeLengthKey(classes, present, rows);
  }

  public static int completedYears(double age) {
    return (int) Math.floor(age + ROUNDING);
  }

  /** The class with this number, if it holds an aged animal. */
  public Optional<Row> row(int index) {
    return rows.stream().filter(row -> row.index() == index).findFirst();
  }

  /** The number of aged animals. */
  public int n() {
    return rows.stream().mapToInt(Row::n).sum();
  }

  private static Row row(int index, List<Double> ages, int steps) {
    NavigableMap<Integer, Integer> counts = new TreeMap<>();
    ages.forEach(age -> counts.merge(completedYears(age * steps), 1, Integer::sum));
    Summary all = Summary.of(Sample.of(ages, Double::doubleValue));
    return new Row(
        index, all.n(), Collections.unmodifiableNavigableMap(counts), all.mean(), all.sd());
  }
}
