package annulus.report.lengths;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.lengths.FirstYearResult;
import annulus.document.Block;
import annulus.document.Table;
import annulus.report.Calendar;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Counts;
import annulus.report.GroupFigures;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.Shown;
import annulus.science.lengths.FirstYearGrowth;
import annulus.science.lengths.YoungOfTheYear;
import annulus.study.KeyPart;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Growth in the first year of life, with Corsso's Tables 4 and 5. */
public final class FirstYearChapter implements Chapter {
  private static final String TABLE = "first-year";

  @Override
  public Optional<Contribution> write(Results results) {
    List<Outcome<FirstYearResult>> outcomes =
        results.byPopulation(FirstYearResult.class).stream()
            .flatMap(
                population ->
                    GroupFigures.differing(population, key -> key.endsWith(".percent_of_birth"))
                        .stream())
            .toList();
    if (outcomes.isEmpty()) {
      return Optional.empty();
    }
    List<Text> summary =
        Shown.findings(results, results.bases(FirstYearResult.class), one -> List.of(finding(one)));
    List<Block> blocks = new ArrayList<>();
    for (Outcome<FirstYearResult> outcome : results.shown(FirstYearResult.class)) {
      blocks.add(new Block.Paragraph(Labels.about(results, outcome, finding(outcome))));
    }
    List<Block> figures = new ArrayList<>();
    for (Outcome<FirstYearResult> outcome : outcomes) {
      if (outcome.result().selection().isPresent()) {
        FirstYearFigures drawn =
            new FirstYearFigures(results, outcome, outcome.result().selection().get());
        blocks.add(
            new Block.Paragraph(
                Labels.about(
                    results,
                    outcome.variant(),
                    Text.msg("first_year.rule", drawn.rule(), Text.ref(drawn.ruleId())))));
        figures.addAll(drawn.all());
      }
    }
    blocks.addAll(Labels.notices(results, "first_year"));
    Optional.of(table(results, outcomes))
        .filter(table -> !table.rows().isEmpty())
        .ifPresent(blocks::add);
    blocks.addAll(figures);
    return Optional.of(
        new Contribution(
            new Block.Section("first-year-growth", Text.msg("first_year.title"), blocks),
            summary,
            methods(outcomes),
            List.of()));
  }

  /** The monthly and yearly growth of each group that has them. */
  static Text finding(Outcome<FirstYearResult> outcome) {
    Text unit = Labels.unit(outcome.variant().length());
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

  private static Table table(Results results, List<Outcome<FirstYearResult>> outcomes) {
    Text slope = Text.msg("first_year.column.slope", Labels.unit(outcomes));
    return new Table(
            TABLE,
            Text.msg("first_year.table"),
            List.of(
                Labels.groupColumn(
                    outcomes.stream()
                        .flatMap(one -> one.result().groups().stream())
                        .map(FirstYearResult.GroupGrowth::group)),
                Table.Column.text(Text.msg("first_year.column.cohort")),
                Table.Column.number(slope),
                Table.Column.number(Text.msg("common.se")),
                Table.Column.number(Text.msg("first_year.column.r2")),
                Table.Column.number(Text.msg("first_year.column.months")),
                Table.Column.number(Text.msg("common.n"))),
            Panels.rows(results, outcomes, FirstYearChapter::rows),
            List.of(Text.msg("first_year.note")))
        .noted(Labels.unitNotes(results, outcomes));
  }

  private static List<Table.Row> rows(Outcome<FirstYearResult> outcome) {
    List<Table.Row> rows = new ArrayList<>();
    for (FirstYearResult.GroupGrowth group : outcome.result().groups()) {
      Values values = outcome.values().under(group.group());
      int decimals = decimals(values);
      YoungOfTheYear rule = outcome.result().selection().orElseThrow().rule();
      int before = rows.size();
      for (FirstYearGrowth.Cohort cohort : group.growth().cohorts()) {
        Values own = values.under("cohort", KeyPart.of(cohort.year()));
        boolean first = rows.size() == before;
        rows.add(
            new Table.Cells(
                List.of(
                    first ? Labels.group(group.group()) : Text.empty(),
                    cohort(cohort, rule),
                    own.fixed("slope", decimals),
                    own.fixed("slope.se", decimals),
                    own.fixed("r2", 3),
                    own.count("months"),
                    Counts.of(own, "n")),
                first));
      }
      if (values.has("slope.se")) {
        rows.add(
            Table.row(
                Text.empty(),
                Text.msg("common.mean"),
                values.fixed("slope", decimals),
                values.fixed("slope.se", decimals),
                Text.empty(),
                Text.empty(),
                Text.empty()));
      }
    }
    return rows;
  }

  private static int decimals(Values group) {
    return Math.max(2, Numbers.decimalsFor(group.get("slope").orElse(0), 3));
  }

  /** "1997–98", or "1997" when the months do not cross the new year. */
  static Text cohort(FirstYearGrowth.Cohort cohort, YoungOfTheYear rule) {
    return Calendar.years(
        cohort.year(), cohort.year() + (rule.firstMonth() + rule.months() - 2) / 12);
  }

  private static List<Block> methods(List<Outcome<FirstYearResult>> outcomes) {
    boolean found =
        outcomes.stream()
            .flatMap(outcome -> outcome.result().selection().stream())
            .anyMatch(selection -> !selection.given());
    return List.of(
        new Block.Paragraph(
            Text.sentences(
                List.of(
                    Text.msg("first_year.methods.rule"),
                    found ? Text.msg("first_year.methods.modes") : Text.empty(),
                    Text.msg("first_year.methods.regression")))));
  }
}
