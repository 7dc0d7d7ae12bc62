package annulus.science.lengths;

import annulus.numeric.LinearFit;
import annulus.numeric.Sample;
import annulus.numeric.Sum;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Growth in the first months of life, as in Corsso and others (2020): for each cohort, the
 * regression of the monthly mean length of its young on the month.
 *
 * @param cohorts those with any young, in order of year
 */
public record FirstYearGrowth(List<Cohort> cohorts) {

  /** A slope from fewer months than this has no standard error. */
  public static final int FEWEST_MONTHS = 3;

  /** The young of one cohort in one month, {@code step} months after the first. */
  public record MonthlyMean(int step, double animals, double length) {}

  /**
   * The young of one year.
   *
   * @param year that of its first month
   * @param line length on step; absent with fewer than {@link #FEWEST_MONTHS}
   */
  public record Cohort(int year, List<MonthlyMean> means, Optional<LinearFit> line) {
    public double animals() {
      return Sum.of(means, MonthlyMean::animals);
    }
  }

  public static FirstYearGrowth of(SortedMap<YearMonth, LengthTally> months, YoungOfTheYear rule) {
    SortedMap<Integer, List<MonthlyMean>> byCohort = new TreeMap<>();
    months.forEach(
        (month, tally) -> {
          int step = rule.step(month.getMonthValue());
          if (rule.includes(tally.shortest(), step)) {
            byCohort
                .computeIfAbsent(month.minusMonths(step).getYear(), year -> new ArrayList<>())
                .add(mean(step, tally, rule));
          }
        });
    List<Cohort> cohorts = new ArrayList<>();
    byCohort.forEach(
        (year, means) ->
            cohorts.add(
                new Cohort(
                    year,
                    List.copyOf(means),
                    LinearFit.of(means, MonthlyMean::step, MonthlyMean::length)
                        .filter(line -> line.n() >= FEWEST_MONTHS))));
    return new FirstYearGrowth(List.copyOf(cohorts));
  }

  private static MonthlyMean mean(int step, LengthTally tally, YoungOfTheYear rule) {
    double animals = 0;
    double sum = 0;
    for (int i = 0; i < tally.lengths().length && rule.includes(tally.lengths()[i], step); i++) {
      animals += tally.counts()[i];
      sum += tally.counts()[i] * tally.lengths()[i];
    }
    return new MonthlyMean(step, animals, sum / animals);
  }

  /** The growth a month of each cohort that has a line; empty when none has. */
  public Optional<Sample> slopes() {
    List<LinearFit> lines = cohorts.stream().flatMap(cohort -> cohort.line().stream()).toList();
    return lines.isEmpty() ? Optional.empty() : Optional.of(Sample.of(lines, LinearFit::slope));
  }

  /** The mean slope times 12. */
  public OptionalDouble yearlyGrowth() {
    return slopes().stream().mapToDouble(slopes -> 12 * slopes.mean()).findFirst();
  }

  /** {@link #yearlyGrowth} as a percentage of the length at birth. */
  public OptionalDouble percentOf(double birthLength) {
    return yearlyGrowth().stream().map(growth -> 100 * growth / birthLength).findFirst();
  }
}
