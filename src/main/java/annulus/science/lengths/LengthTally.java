package annulus.science.lengths;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How many animals were measured at each distinct length. Landings repeat their lengths, so methods
 * that work from a tally cost the same for a thousand animals and for a million.
 *
 * @param lengths in rising order
 * @param counts all positive; catch rates need not be whole
 */
public record LengthTally(double[] lengths, double[] counts) {
  private static final int FEWEST_GAPS = 3;
  private static final double MOST_STRAYS = 0.02;

  /** With more steps than this to a class, one more or fewer makes no mode. */
  private static final int FINE_STEPS = 10;

  /** Frequencies in more classes than this are single lengths that were merely counted. */
  private static final int MOST_OWN_CLASSES = 100;

  /** Turns the 25 classes that suit a key into 40. */
  private static final double FINER = 25.0 / 40;

  /** The tally of items that each stand for some animals of one length. */
  public static <T> LengthTally of(
      List<T> items, ToDoubleFunction<T> length, ToDoubleFunction<T> count) {
    SumsByValue sums = new SumsByValue();
    for (T item : items) {
      double animals = count.applyAsDouble(item);
      if (animals > 0) {
        sums.add(length.applyAsDouble(item), animals);
      }
    }
    double[] lengths = sums.values();
    return new LengthTally(lengths, Arrays.stream(lengths).map(sums::at).toArray());
  }

  public boolean isEmpty() {
    return lengths.length == 0;
  }

  public double shortest() {
    return lengths[0];
  }

  public double longest() {
    return lengths[lengths.length - 1];
  }

  public double animals() {
    return shorterThan(Double.POSITIVE_INFINITY);
  }

  public double shorterThan(double length) {
    double sum = 0;
    for (int i = 0; i < lengths.length && lengths[i] < length; i++) {
      sum += counts[i];
    }
    return sum;
  }

  /** The shortest length that this share of the animals do not exceed. */
  public double quantile(double share) {
    double wanted = share * animals();
    double sum = 0;
    for (int i = 0; i < lengths.length; i++) {
      sum += counts[i];
      if (sum >= wanted) {
        return lengths[i];
      }
    }
    return longest();
  }

  /**
   * Without the few animals that are over twice as long as the next, so that a slipped decimal mark
   * does not decide a default.
   */
  public LengthTally withoutStrays() {
    double usual = quantile(1 - MOST_STRAYS);
    int end = Arrays.binarySearch(lengths, usual) + 1;
    while (end < lengths.length && lengths[end] <= 2 * lengths[end - 1]) {
      end++;
    }
    return new LengthTally(Arrays.copyOf(lengths, end), Arrays.copyOf(counts, end));
  }

  /** The animals of each class that has any, by the class's number. */
  public NavigableMap<Integer, Double> byClass(LengthClasses classes) {
    NavigableMap<Integer, Double> sums = new TreeMap<>();
    for (int i = 0; i < lengths.length; i++) {
      sums.merge(classes.index(lengths[i]), counts[i], Double::sum);
    }
    return sums;
  }

  /**
   * The step in which lengths were recorded: the smallest gap between two of them, if every gap is
   * a multiple of it. Otherwise, or with too few lengths to tell, 0.
   */
  public double resolution() {
    double[] gaps =
        IntStream.range(1, lengths.length).mapToDouble(i -> lengths[i] - lengths[i - 1]).toArray();
    double least = Arrays.stream(gaps).min().orElse(0);
    return gaps.length >= FEWEST_GAPS && Arrays.stream(gaps).allMatch(gap -> isWhole(gap / least))
        ? new BigDecimal(least, new MathContext(8)).doubleValue()
        : 0;
  }

  /**
   * Classes in which to look for modes. The default width is round and cuts the range into at most
   * 40 or so; when lengths were recorded coarsely it is a multiple of their step.
   *
   * @param grouped whether coarse lengths are the midpoints of classes, whose limits are then kept,
   *     and by default their width too
   */
  public LengthClasses classes(OptionalDouble bin, OptionalDouble start, boolean grouped) {
    double range = withoutStrays().longest() - shortest();
    double step = resolution();
    double round =
        grouped && range < MOST_OWN_CLASSES * step
            ? bin.orElse(step)
            : LengthClasses.covering(0, FINER * range, bin, start).bin();
    if (step * FINE_STEPS < round) {
      return new LengthClasses(range > 0 ? round : bin.orElse(1), start.orElse(0));
    }
    return new LengthClasses(
        bin.orElse(step * Math.max(1, Math.rint(round / step))),
        start.orElse(grouped ? shortest() - step / 2 : 0));
  }

  /**
   * Whether some classes would hold more of the recorded lengths than others, and look like modes.
   */
  public boolean splitsUnevenly(LengthClasses classes) {
    double step = resolution();
    return step * FINE_STEPS >= classes.bin() && !isWhole(classes.bin() / step);
  }

  private static boolean isWhole(double ratio) {
    return Math.abs(ratio - Math.rint(ratio)) < 1e-6 * ratio;
  }
}
