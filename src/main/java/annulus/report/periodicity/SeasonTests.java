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
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.report.TableBuilder;
import annulus.science.periodicity.PartOfYear;
import annulus.science.periodicity.SeasonalIncrements;
import annulus.study.Group;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tests of the marginal increment ratio between months and between quarters. */
final class SeasonTests {
  private SeasonTests() {}

  /** Pairs are shown only where the test of all months, or of all quarters, finds a difference. */
  static List<Table> pairs(Results results, Outcome<PeriodicityResult> outcome) {
    return outcome.result().increments().stream()
        .flatMap(found -> Stream.of(found.months(), found.quarters()))
        .filter(one -> Statistics.differs(outcome.values().under(one.division().id(), "kruskal")))
        .flatMap(seasons -> triangle(results, outcome, seasons).stream())
        .toList();
  }

  static Optional<Table> overall(Shown<PeriodicityResult> shown, Group group) {
    Text caption = GroupSeasons.about(group, Text.msg("periodicity.tests.caption"));
    PanelTable table = shown.panelsOfAll(GroupSeasons.id("mir-tests", group), caption);
    for (Outcome<PeriodicityResult> outcome : shown) {
      for (PartOfYear division : PartOfYear.values()) {
        row(table, outcome, division, Text.msg("periodicity.ages.all"), outcome.values());
      }
      for (Increments.OfAges one :
          outcome.result().increments().map(Increments::ageGroups).orElse(List.of())) {
        Values values = outcome.values().under("ages", one.ages().id());
        row(table, outcome, PartOfYear.QUARTER, SeasonTables.name(one.ages()), values);
      }
    }
    return table.build();
  }

  private static void row(
      PanelTable table, Outcome<?> outcome, PartOfYear division, Text ages, Values values) {
    Values kruskal = values.under(division.id(), "kruskal");
    if (kruskal.has("h")) {
      table
          .row(outcome)
          .text("periodicity.tests.between", Text.msg("periodicity.tests." + division.id()))
          .text("periodicity.tests.ages", ages);
      Statistics.fCells(table, Text.of("ANOVA"), values.under(division.id(), "anova"));
      Statistics.testCells(
          table, Text.of("Kruskal–Wallis"), Text.italic(Text.of("H")), kruskal, "h");
    }
  }

  /** The lower triangle of Dunn's adjusted P values. */
  private static Optional<Table> triangle(
      Results results, Outcome<PeriodicityResult> outcome, SeasonalIncrements seasons) {
    PartOfYear division = seasons.division();
    List<Integer> parts = List.copyOf(seasons.parts().keySet());
    TableBuilder table =
        new TableBuilder(
            Labels.id("mir-dunn-" + division.id(), outcome.variant()),
            Labels.about(
                results, outcome.variant(), Text.msg("periodicity.dunn." + division.id())));
    for (int later : parts.subList(1, parts.size())) {
      table.row().text("periodicity.period", shortName(division, later));
      for (int part : parts.subList(0, parts.size() - 1)) {
        Values pair = outcome.values().under(division.id(), "dunn", part + "_" + later);
        boolean differs = pair.get("p_holm").stream().anyMatch(Significance::of);
        Text p = differs ? Text.bold(pair.p("p_holm")) : pair.p("p_holm");
        table.number(shortName(division, part), part >= later ? Text.empty() : p);
      }
    }
    return table.build();
  }

  private static Text shortName(PartOfYear division, int part) {
    return Text.capital(
        division == PartOfYear.MONTH
            ? Calendar.shortMonth(part)
            : SeasonTables.name(division, part));
  }
}
