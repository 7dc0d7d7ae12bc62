package annulus.report.lengths;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.lengths.FirstYearResult;
import annulus.document.Figure;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.Calendar;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Counts;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.science.lengths.FirstYearGrowth;
import annulus.science.lengths.YoungOfTheYear;
import annulus.study.KeyPart;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Growth in the first year of life, with Corsso's Tables 4 and 5. */
public final class FirstYearChapter implements Chapter {

  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<FirstYearResult> all = Shown.of(results, FirstYearResult.class);
    chapter.titled("first-year-growth", "first_year.title");
    chapter.summarise(all.bases().findings(FirstYearChapter::finding));
    all.forEach(outcome -> chapter.paragraph(Labels.about(results, outcome, finding(outcome))));
    Shown<FirstYearResult> shown = shown(results);
    List<Figure> figures = new ArrayList<>();
    for (Outcome<FirstYearResult> outcome : shown) {
      if (outcome.result().selection().isPresent()) {
        FirstYearFigures drawn =
            new FirstYearFigures(results, outcome, outcome.result().selection().get());
        Text rule = Text.msg("first_year.rule", drawn.rule(), Text.ref(drawn.ruleId()));
        chapter.paragraph(Labels.about(results, outcome.variant(), rule));
        figures.addAll(drawn.all());
      }
    }
    chapter.warn().add(table(shown)).add(figures);
  }

  private static Shown<FirstYearResult> shown(Results results) {
    return Shown.of(results, FirstYearResult.class)
        .differing(key -> key.endsWith(".percent_of_birth"));
  }

  /** The monthly and yearly growth of each group that has them. */
  static Text finding(Outcome<FirstYearResult> outcome) {
    Text unit = Labels.unit(outcome);
    List<Text> rates = new ArrayList<>();
    for (FirstYearResult.GroupGrowth group : outcome.result().groups()) {
      Values values = outcome.values().under(group.group());
      if (values.has("slope")) {
        rates.add(
            Text.msg(
                values.has("percent_of_birth") ? "first_year.rate_of_birth" : "first_year.rate",
                values.fixed("slope", decimals(values)),
                unit,
                group.group().label(),
                values.significant("growth", 3),
                values.fixed("percent_of_birth", 1)));
      }
    }
    return rates.isEmpty()
        ? Text.msg("first_year.finding.none")
        : Text.msg("first_year.finding", Text.list(rates));
  }

  private static Optional<Table> table(Shown<FirstYearResult> shown) {
    PanelTable table = shown.panels("first-year", Text.msg("first_year.table"));
    Table.Column groups =
        Labels.groupColumn(
            shown.all(FirstYearResult::groups).map(FirstYearResult.GroupGrowth::group));
    Text slope = Text.msg("first_year.column.slope", shown.unit());
    for (Outcome<FirstYearResult> outcome : shown) {
      for (FirstYearResult.GroupGrowth group : outcome.result().groups()) {
        Values values = outcome.values().under(group.group());
        YoungOfTheYear rule = outcome.result().selection().orElseThrow().rule();
        BiFunction<Text, Values, TableBuilder> row =
            (name, own) ->
                table
                    .row(outcome)
                    .stub(groups, Labels.group(group.group()))
                    .text("first_year.column.cohort", name)
                    .number(slope, own.fixed("slope", decimals(values)))
                    .number("common.se", own.fixed("slope.se", decimals(values)));
        for (FirstYearGrowth.Cohort cohort : group.growth().cohorts()) {
          Values own = values.under("cohort", KeyPart.of(cohort.year()));
          fit(
              row.apply(cohort(cohort, rule), own),
              own.fixed("r2", 3),
              own.count("months"),
              Counts.of(own, "n"));
        }
        if (values.has("slope.se")) {
          fit(row.apply(Text.msg("common.mean"), values), Text.empty(), Text.empty(), Text.empty());
        }
      }
    }
    return table.note("first_year.note").notes(shown.unitNotes()).build();
  }

  private static void fit(TableBuilder row, Text r2, Text months, Text n) {
    row.number("first_year.column.r2", r2)
        .number("first_year.column.months", months)
        .number("common.n", n);
  }

  private static int decimals(Values group) {
    return Math.max(2, Numbers.decimalsFor(group.get("slope").orElse(0), 3));
  }

  /** "1997–98", or "1997" when the months do not cross the new year. */
  static Text cohort(FirstYearGrowth.Cohort cohort, YoungOfTheYear rule) {
    return Calendar.years(
        cohort.year(), cohort.year() + (rule.firstMonth() + rule.months() - 2) / 12);
  }

  @Override
  public void methods(Results results, Passage methods) {
    boolean found =
        shown(results)
            .any(one -> one.result().selection().filter(rule -> !rule.given()).isPresent());
    methods.paragraph(
        Text.msg("first_year.methods.rule"),
        Text.msgIf(found, "first_year.methods.modes"),
        Text.msg("first_year.methods.regression"));
  }
}
