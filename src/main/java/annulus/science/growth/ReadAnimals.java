package annulus.science.growth;

import annulus.numeric.QuickMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A sample's animals gathered by their length, their reads and the ages that their counts mean. */
final class ReadAnimals {
  /** With more ways than this of turning counts into ages, ages are rounded to as many a year. */
  private static final int MOST_CALENDARS = 50;

  /**
   * Animals that are alike.
   *
   * @param reads which of the distinct lists of reads they have
   * @param calendar which of the distinct calendars
   */
  record Kind(double length, int reads, int calendar) {}

  private static final Comparator<Kind> ORDER =
      Comparator.comparingDouble(Kind::length)
          .thenComparingInt(Kind::calendar)
          .thenComparingInt(Kind::reads);

  /** Every age that any animal could have, ascending. */
  final double[] ages;

  /** Those that differ only in their reads stand together. */
  final List<Kind> kinds;

  final List<List<Integer>> reads;

  /** For each calendar and true count, where its age stands among the ages. */
  final int[][] calendars;

  /** Which kind each animal is. */
  final int[] kindOf;

  ReadAnimals(AgedSample sample, AgeReads given) {
    int counts = given.trueCounts();
    double[] lengths = sample.lengths();
    boolean exact =
        IntStream.range(0, lengths.length)
                .mapToDouble(i -> given.calendar().age(i, 1))
                .distinct()
                .count()
            <= MOST_CALENDARS;
    Map<List<Integer>, Integer> distinctReads = new LinkedHashMap<>();
    Map<List<Double>, Integer> distinctCalendars = new LinkedHashMap<>();
    List<Kind> each = new ArrayList<>();
    for (int i = 0; i < lengths.length; i++) {
      List<Double> calendar = new ArrayList<>();
      for (int count = 0; count < counts; count++) {
        double age = given.calendar().age(i, count);
        calendar.add(exact ? age + 0.0 : Math.rint(age * MOST_CALENDARS) / MOST_CALENDARS + 0.0);
      }
      int own = numberOf(given.counts().get(i).stream().sorted().toList(), distinctReads);
      each.add(new Kind(lengths[i], own, numberOf(calendar, distinctCalendars)));
    }
    kinds = each.stream().distinct().sorted(ORDER).toList();
    kindOf = each.stream().mapToInt(kind -> Collections.binarySearch(kinds, kind, ORDER)).toArray();
    reads = List.copyOf(distinctReads.keySet());
    ages =
        distinctCalendars.keySet().stream()
            .flatMap(List::stream)
            .mapToDouble(age -> age)
            .sorted()
            .distinct()
            .toArray();
    calendars =
        distinctCalendars.keySet().stream()
            .map(
                calendar ->
                    calendar.stream().mapToInt(age -> Arrays.binarySearch(ages, age)).toArray())
            .toArray(int[][]::new);
  }

  /**
   * The step of the grid on which the lengths lie, if it is coarse beside both a year's growth and
   * the scatter; otherwise 0. A curve could pass through such a grid at every whole age and leave
   * no scatter at all, which would be a false peak of the density.
   */
  static double coarseStep(AgedSample sample) {
    double[] lengths = Arrays.stream(sample.lengths()).sorted().distinct().toArray();
    AgeSummary data = sample.summary();
    double step =
        IntStream.range(1, lengths.length)
            .mapToDouble(i -> lengths[i] - lengths[i - 1])
            .min()
            .orElse(0);
    double typical = data.error().length(data.meanResponse());
    double scatter =
        Math.sqrt(data.within() / Math.max(1, sample.size() - data.ages().length))
            / data.error().slope(typical);
    double yearly = (sample.longest() - lengths[0]) / (data.oldest() - data.youngest());
    boolean grid =
        lengths.length < sample.size()
            && lengths[0] > step / 2
            && Arrays.stream(lengths)
                .map(length -> (length - lengths[0]) / step)
                .allMatch(steps -> Math.abs(steps - Math.rint(steps)) < 1e-6);
    return grid && step > yearly / 3 && step > scatter / 3 ? step : 0;
  }

  private static <T> int numberOf(T item, Map<T, Integer> numbers) {
    numbers.putIfAbsent(item, numbers.size());
    return Objects.requireNonNull(numbers.get(item));
  }

  /** How many animals of each kind, among as many picks as there are animals. */
  double[] counts(IntUnaryOperator pick) {
    double[] counts = new double[kinds.size()];
    for (int i = 0; i < kindOf.length; i++) {
      counts[kindOf[pick.applyAsInt(i)]]++;
    }
    return counts;
  }

  /** The log chance of each list of reads at each true count, and its derivative by the cv. */
  record Chances(double[][] logs, double[][] slopes) {}

  Chances chances(double cv) {
    int counts = calendars[0].length;
    Chances ofRead = new Chances(new double[counts][], new double[counts][]);
    Chances ofList =
        new Chances(new double[reads.size()][counts], new double[reads.size()][counts]);
    for (int list = 0; list < reads.size(); list++) {
      for (int read : reads.get(list)) {
        if (ofRead.logs[read] == null) {
          ofRead.logs[read] = new double[counts];
          ofRead.slopes[read] = new double[counts];
          for (int truth = 0; truth < counts; truth++) {
            double chance = Math.max(1e-300, AgeReads.chance(read, truth, cv));
            ofRead.logs[read][truth] = QuickMath.log(chance);
            ofRead.slopes[read][truth] = AgeReads.slope(read, truth, cv) / chance;
          }
        }
        for (int truth = 0; truth < counts; truth++) {
          ofList.logs[list][truth] += ofRead.logs[read][truth];
          ofList.slopes[list][truth] += ofRead.slopes[read][truth];
        }
      }
    }
    return ofList;
  }
}
