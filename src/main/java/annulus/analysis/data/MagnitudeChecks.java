package annulus.analysis.data;

import annulus.numeric.Sample;
import annulus.science.lengths.LengthTally;
import annulus.study.Column;
import annulus.study.Dataset;
import annulus.study.LengthScale;
import annulus.study.Role;
import annulus.study.RowList;
import annulus.study.SomeRows;
import annulus.study.Specimen;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds values of the wrong size: a slipped decimal mark, another unit, or 999 for "unknown". They
 * stay in the analyses, since only the author can tell.
 */
final class MagnitudeChecks {
  /** A tenfold slip still shows in an animal that is 40% off the median of its age. */
  private static final double TIMES_ITS_AGE = 6;

  private static final int FEWEST_OF_AN_AGE = 5;

  /** Without ages, a length is suspect past a gap of this ratio and this many times the median. */
  private static final double GAP = 1.5;

  private static final double TIMES_THE_MEDIAN = 4;

  /** Old animals are few and far between, so a count needs a wider gap, and must be high itself. */
  private static final double COUNT_GAP = 2.5;

  private static final double HIGH_COUNT = 40;
  private static final double LONGEST_MEDIAN_CM = 1200;
  private static final double SHORTEST_MEDIAN_CM = 0.3;

  private MagnitudeChecks() {}

  /** Whether the lengths as a whole are unlikely in the study's unit. */
  static Optional<Text> unit(LengthTally lengths, LengthScale scale, OptionalDouble birthLength) {
    if (lengths.isEmpty()) {
      return Optional.empty();
    }
    double median = lengths.quantile(0.5);
    double centimetres = median * scale.unit().centimetres();
    Text unit = Text.of(scale.unit().symbol());
    if (centimetres > LONGEST_MEDIAN_CM || centimetres < SHORTEST_MEDIAN_CM) {
      return Optional.of(Text.msg("data.check.unit", Text.exact(median), unit));
    }
    return birthLength.stream()
        .filter(birth -> median < birth / 2)
        .mapToObj(
            birth -> Text.msg("data.check.birth", Text.exact(median), unit, Text.exact(birth)))
        .findFirst();
  }

  /** Lengths far from their neighbours: the animals of the same age, or else the whole sample. */
  static Optional<Text> lengths(
      List<Specimen> rows, LengthTally all, Function<Specimen, OptionalDouble> age) {
    if (all.lengths().length < 3) {
      return Optional.empty();
    }
    List<Specimen> measured =
        SomeRows.where(rows, row -> row.length().isPresent() && row.count() > 0);
    Map<Long, Double> medians = mediansByAge(measured, age);
    double median = all.quantile(0.5);
    // Neighbouring classes of very small animals differ by a large ratio, yet leave no gap.
    double step = 2 * all.resolution();
    double least =
        Math.min(
            reach(all, -1, (here, next) -> here < GAP * next + step), median / TIMES_THE_MEDIAN);
    double most =
        Math.max(reach(all, 1, (here, next) -> next < GAP * here), median * TIMES_THE_MEDIAN);
    RowList far = new RowList();
    for (Specimen row : measured) {
      double length = row.length().orElseThrow();
      Double usual = medians.isEmpty() ? null : medians.get((long) age.apply(row).orElse(-1));
      if (usual == null
          ? length < least || length > most
          : Math.max(length / usual, usual / length) > TIMES_ITS_AGE) {
        far.add(row, Numbers.stored(length));
      }
    }
    return far.count() == 0
        ? Optional.empty()
        : Optional.of(Text.msg("data.check.length", far.text()));
  }

  /** Ages and band counts far above all the others in their column. */
  static List<Text> counts(Dataset data, List<Specimen> rows) {
    Stream<Column<Double>> reads =
        Stream.concat(data.columns().reads().stream(), data.columns().agreed().stream())
            .map(column -> column.flatMap(read -> read.count().stream().boxed().findFirst()));
    return Stream.concat(Stream.ofNullable(data.columns().numbers().get(Role.AGE)), reads)
        .flatMap(column -> high(column, rows).stream())
        .toList();
  }

  private static Optional<Text> high(Column<Double> column, List<Specimen> rows) {
    LengthTally all =
        GroupSample.tally(
            rows, row -> column.of(row).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    if (all.isEmpty()) {
      return Optional.empty();
    }
    double most = reach(all, 1, (here, next) -> next < Math.max(HIGH_COUNT, COUNT_GAP * here));
    RowList far = new RowList();
    for (Specimen row : SomeRows.where(rows, one -> one.count() > 0)) {
      column
          .of(row)
          .filter(count -> count > most)
          .ifPresent(count -> far.add(row, Numbers.stored(count)));
    }
    return far.count() == 0
        ? Optional.empty()
        : Optional.of(Text.msg("data.check.count", Text.of(column.header()), far.text()));
  }

  private static Map<Long, Double> mediansByAge(
      List<Specimen> rows, Function<Specimen, OptionalDouble> age) {
    Map<Long, List<Specimen>> byAge = new HashMap<>();
    for (Specimen row : rows) {
      OptionalDouble years = age.apply(row);
      if (years.isPresent()) {
        byAge.computeIfAbsent((long) years.getAsDouble(), unused -> new ArrayList<>()).add(row);
      }
    }
    return byAge.entrySet().stream()
        .filter(entry -> entry.getValue().size() >= FEWEST_OF_AN_AGE)
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                entry -> Sample.of(entry.getValue(), row -> row.length().orElseThrow()).median()));
  }

  /** The last value that is reached from the median, up or down, by steps to a near one. */
  private static double reach(LengthTally all, int direction, BiPredicate<Double, Double> near) {
    double[] values = all.lengths();
    int at = Arrays.binarySearch(values, all.quantile(0.5));
    while (at + direction >= 0
        && at + direction < values.length
        && near.test(values[at], values[at + direction])) {
      at += direction;
    }
    return values[at];
  }
}
