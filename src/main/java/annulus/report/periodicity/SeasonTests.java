package annulus.report.periodicity;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.periodicity.Increments;
import annulus.analysis.periodicity.PeriodicityResult;
import annulus.document.Table;
import annulus.numeric.Significance;
import annulus.report.Calendar;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.Statistics;
import annulus.science.periodicity.PartOfYear;
import annulus.science.periodicity.SeasonalIncrements;
import annulus.study.Group;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The tests of the marginal increment ratio between months and between quarters. */
record SeasonTests(Results results, Group group) {
  /** Pairs are shown only where the test of all months, or of all quarters, finds a difference. */
  Stream<Table> pairs(Outcome<PeriodicityResult> outcome) {
    return outcome.result().increments().stream()
        .flatMap(found -> Stream.of(found.months(), found.quarters()))
        .filter(one -> Statistics.differs(outcome.values().under(one.division().id(), "kruskal")))
        .map(seasons -> triangle(outcome, seasons));
  }

  Table overall(List<Outcome<PeriodicityResult>> outcomes) {
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                Table.Column.text(Text.msg("periodicity.tests.between")),
                Table.Column.text(Text.msg("periodicity.tests.ages"))));
    columns.addAll(Statistics.fColumns(Text.of("ANOVA")));
    columns.addAll(Statistics.testColumns(Text.italic(Text.of("H")), Text.of("Kruskal–Wallis")));
    return new Table(
        GroupSeasons.id("mir-tests", group),
        GroupSeasons.about(group, Text.msg("periodicity.tests.caption")),
        columns,
        Panels.rowsOfAll(results, outcomes, SeasonTests::rows),
        List.of());
  }

  private static List<Table.Row> rows(Outcome<PeriodicityResult> outcome) {
    List<Table.Row> rows = new ArrayList<>();
    for (PartOfYear division : PartOfYear.values()) {
      row(division, Text.msg("periodicity.ages.all"), outcome.values()).ifPresent(rows::add);
    }
    for (Increments.OfAges group :
        outcome.result().increments().map(Increments::ageGroups).orElse(List.of())) {
      Values values = outcome.values().under("ages", group.ages().id());
      row(PartOfYear.QUARTER, SeasonTables.name(group.ages()), values).ifPresent(rows::add);
    }
    return rows;
  }

  private static Optional<Table.Row> row(PartOfYear division, Text ages, Values values) {
    Values kruskal = values.under(division.id(), "kruskal");
    List<Text> cells =
        new ArrayList<>(List.of(Text.msg("periodicity.tests." + division.id()), ages));
    cells.addAll(Statistics.fCells(values.under(division.id(), "anova")));
    cells.addAll(List.of(kruskal.fixed("h", 2), kruskal.count("df"), kruskal.p("p")));
    return Optional.of(Table.row(cells)).filter(row -> kruskal.has("h"));
  }

  /** The lower triangle of Dunn's adjusted P values. */
  private Table triangle(Outcome<PeriodicityResult> outcome, SeasonalIncrements seasons) {
    PartOfYear division = seasons.division();
    IntFunction<Text> name =
        part ->
            Text.capital(
                division == PartOfYear.MONTH
                    ? Calendar.shortMonth(part)
                    : SeasonTables.name(division, part));
    List<Integer> parts = List.copyOf(seasons.parts().keySet());
    List<Integer> earlier = parts.subList(0, parts.size() - 1);
    List<Table.Column> columns =
        new ArrayList<>(List.of(Table.Column.text(Text.msg("periodicity.period"))));
    earlier.forEach(part -> columns.add(Table.Column.number(name.apply(part))));
    List<Table.Row> rows = new ArrayList<>();
    for (int later : parts.subList(1, parts.size())) {
      List<Text> cells = new ArrayList<>(List.of(name.apply(later)));
      for (int part : earlier) {
        Values pair = outcome.values().under(division.id(), "dunn", part + "_" + later);
        boolean differs = pair.get("p_holm").stream().anyMatch(Significance::of);
        cells.add(
            part >= later
                ? Text.empty()
                : differs ? Text.bold(pair.p("p_holm")) : pair.p("p_holm"));
      }
      rows.add(Table.row(cells));
    }
    return new Table(
        Labels.id("mir-dunn-" + division.id(), outcome.variant()),
        Labels.about(results, outcome.variant(), Text.msg("periodicity.dunn." + division.id())),
        columns,
        rows,
        List.of());
  }
}
