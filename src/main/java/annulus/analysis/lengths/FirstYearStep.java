package annulus.analysis.lengths;

import annulus.analysis.Context;
import annulus.analysis.SectionStep;
import annulus.science.lengths.FirstYearGrowth;
import annulus.science.lengths.LengthClasses;
import annulus.science.lengths.LengthTally;
import annulus.science.lengths.YoungOfTheYear;
import annulus.study.Grouping;
import annulus.study.Specimen;
import annulus.study.settings.FirstYearSettings;
import annulus.study.settings.Span;
import annulus.text.Numbers;
import annulus.text.Text;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs {@code first_year}. */
public final class FirstYearStep extends SectionStep<FirstYearSettings> {
  /** Later in their first year the young run into the cohort before them. */
  private static final int USUAL_MONTHS = 9;

  public FirstYearStep() {
    super("first_year", FirstYearSettings.class);
  }

  @Override
  protected FirstYearResult run(FirstYearSettings settings, Context context) {
    Measured measured = Measured.dated(context);
    Optional<FirstYearResult.Selection> selection =
        measured.rows().isEmpty() ? Optional.empty() : select(measured, settings, context);
    if (selection.isEmpty()) {
      return new FirstYearResult(selection, context.birthLength(), List.of());
    }
    List<FirstYearResult.GroupGrowth> groups = new ArrayList<>();
    for (Grouping.Members<Specimen> members : measured.split(settings.grouping(), context)) {
      FirstYearGrowth growth =
          FirstYearGrowth.of(tallies(members.items(), YearMonth::from), selection.get().rule());
      if (growth.yearlyGrowth().isEmpty()) {
        context.warn(Text.msg("first_year.warning.no_cohort", members.group().label()));
      } else if (growth.yearlyGrowth().getAsDouble() <= 0) {
        context.warn(Text.msg("first_year.warning.no_growth", members.group().label()));
      }
      groups.add(new FirstYearResult.GroupGrowth(members.group(), growth));
    }
    return new FirstYearResult(selection, context.birthLength(), List.copyOf(groups));
  }

  private static Optional<FirstYearResult.Selection> select(
      Measured measured, FirstYearSettings settings, Context context) {
    SortedMap<Integer, LengthTally> byMonth = tallies(measured.rows(), LocalDate::getMonthValue);
    LengthTally all = Measured.tally(measured.rows());
    Optional<YoungOfTheYear> rule =
        settings.maxLength().isPresent()
            ? settings.months().map(months -> given(months, settings.maxLength().get()))
            : fromData(byMonth, settings, all, Measured.areAnimals(measured.rows()));
    if (rule.isEmpty()) {
      context.warn(
          Text.msg("first_year.warning.no_rule", Text.count(YoungOfTheYear.FEWEST_FOR_A_MODE)));
    }
    LengthClasses classes =
        all.classes(OptionalDouble.empty(), OptionalDouble.empty(), measured.counted());
    return rule.map(
        found ->
            new FirstYearResult.Selection(
                found, settings.maxLength().isPresent(), byMonth, classes));
  }

  private static YoungOfTheYear given(FirstYearSettings.Months months, Span maxLength) {
    return new YoungOfTheYear(months.first(), months.count(), maxLength.from(), maxLength.to());
  }

  private static Optional<YoungOfTheYear> fromData(
      SortedMap<Integer, LengthTally> byMonth,
      FirstYearSettings settings,
      LengthTally all,
      boolean animals) {
    SortedMap<Integer, LengthTally> sampled = new TreeMap<>(byMonth);
    sampled
        .values()
        .removeIf(tally -> animals && tally.animals() < YoungOfTheYear.FEWEST_FOR_A_MODE);
    double rounding = StrictMath.pow(10, Numbers.exponent(all.quantile(0.5)) - 2);
    return settings
        .months()
        .or(
            () ->
                YoungOfTheYear.monthOfArrival(sampled).stream()
                    .mapToObj(first -> new FirstYearSettings.Months(first, USUAL_MONTHS))
                    .findFirst())
        .flatMap(
            months -> YoungOfTheYear.fromModes(sampled, months.first(), months.count(), rounding));
  }

  private static <K> SortedMap<K, LengthTally> tallies(
      List<Specimen> rows, Function<LocalDate, K> period) {
    return new TreeMap<>(
        rows.stream()
            .filter(row -> row.count() > 0)
            .collect(
                Collectors.groupingBy(
                    row -> period.apply(row.date().orElseThrow()),
                    Collectors.collectingAndThen(Collectors.toList(), Measured::tally))));
  }
}
