package annulus.analysis.elefan;

import annulus.problem.InputException;
import annulus.science.elefan.FrequencySeries;
import annulus.science.lengths.LengthClasses;
import annulus.study.Specimen;
import annulus.study.settings.ElefanSettings;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sorts dated rows into the samples and classes that every group shares. */
final class DatedSamples {
  /** Samples times classes; eighty years of months in a thousand classes fit. */
  private static final long MOST_CELLS = 1_000_000;

  private final ElefanSettings.Pool pool;
  private final LengthClasses classes;
  private final int firstClass;
  private final double[] limits;
  private final NavigableMap<LocalDate, Boolean> hasAnimals = new TreeMap<>();

  /** The rows must hold at least one animal. */
  DatedSamples(List<Specimen> rows, LengthClasses classes, ElefanSettings settings) {
    this.pool = settings.pool();
    this.classes = classes;
    IntSummaryStatistics used = new IntSummaryStatistics();
    Set<LocalDate> days = new HashSet<>();
    for (Specimen row : rows) {
      LocalDate day = row.date().orElseThrow();
      if (row.count() == 0) {
        hasAnimals.putIfAbsent(pool.sampleOf(day), false);
        continue;
      } else if (days.add(day)) {
        hasAnimals.put(pool.sampleOf(day), true);
      }
      used.accept(classes.index(row.length().orElseThrow()));
    }
    firstClass = used.getMin();
    limits =
        IntStream.rangeClosed(firstClass, used.getMax() + 1).mapToDouble(classes::lower).toArray();
    if ((long) hasAnimals.size() * limits.length > MOST_CELLS) {
      throw new InputException(
          settings.place(),
          hasAnimals.size()
              + " samples in "
              + (limits.length - 1)
              + " classes make more than "
              + MOST_CELLS
              + " frequencies",
          "Give a wider \"bin\", or \"pool: month\".");
    }
  }

  FrequencySeries of(List<Specimen> rows) {
    SortedMap<LocalDate, double[]> counts = new TreeMap<>();
    Map<LocalDate, double[]> byDay = new HashMap<>();
    Function<LocalDate, double[]> sampleOfDay =
        day -> counts.computeIfAbsent(pool.sampleOf(day), date -> new double[limits.length - 1]);
    for (Specimen row : rows) {
      if (row.count() > 0) {
        double[] sample = byDay.computeIfAbsent(row.date().orElseThrow(), sampleOfDay);
        sample[classes.index(row.length().orElseThrow()) - firstClass] += row.count();
      }
    }
    return FrequencySeries.of(limits, counts);
  }

  /** The samples that the data name without a single animal. */
  List<LocalDate> empty() {
    return hasAnimals.entrySet().stream()
        .filter(sample -> !sample.getValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** How many samples a group could have: every date, or every month from the first to the last. */
  int possible() {
    return pool == ElefanSettings.Pool.MONTH
        ? (int) ChronoUnit.MONTHS.between(hasAnimals.firstKey(), hasAnimals.lastKey()) + 1
        : hasAnimals.size();
  }

  /** Those that the user lists, or else those that hold a sample. */
  List<ElefanSettings.Years> cycles(ElefanSettings.Cycles cycles) {
    return cycles.within(hasAnimals.firstKey().getYear(), hasAnimals.lastKey().getYear()).stream()
        .filter(years -> cycles.listed().contains(years) || isSampled(years))
        .toList();
  }

  private boolean isSampled(ElefanSettings.Years years) {
    return !hasAnimals
        .subMap(LocalDate.of(years.first(), 1, 1), LocalDate.of(years.last() + 1, 1, 1))
        .isEmpty();
  }
}
