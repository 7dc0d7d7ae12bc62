package annulus.report.periodicity;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.periodicity.Edges;
import annulus.analysis.periodicity.Increments;
import annulus.analysis.periodicity.PeriodicityResult;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.Calendar;
import annulus.report.PanelTable;
import annulus.report.Part;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.report.TableBuilder;
import annulus.science.periodicity.PartOfYear;
import annulus.study.Edge;
import annulus.study.Group;
import annulus.study.settings.PeriodicitySettings;
import annulus.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The margins by month and quarter, and by age group as in Table 1 of Doño et al. (2015). */
final class SeasonTables {
  static final String BY_MONTH = "margins-by-season";

  private static final int AGE_GROUPS_A_TABLE = 5;

  private SeasonTables() {}

  static Optional<Table> byMonth(Shown<PeriodicityResult> shown, Group group) {
    boolean ratios = shown.any(one -> one.result().increments().isPresent());
    List<Edge> types =
        shown
            .all(result -> result.edges().map(Edges::types).orElse(List.of()))
            .distinct()
            .sorted()
            .toList();
    String kind = types.isEmpty() ? "ratios" : ratios ? "both" : "edges";
    Text caption = GroupSeasons.about(group, Text.msg("periodicity.months." + kind));
    PanelTable table = shown.panelsOfAll(GroupSeasons.id(BY_MONTH, group), caption);
    for (Outcome<PeriodicityResult> outcome : shown) {
      for (PartOfYear division : PartOfYear.values()) {
        for (int part = 1; part <= division.parts(); part++) {
          table.row(outcome).apart(part == 1);
          table.text("periodicity.period", Text.capital(name(division, part)));
          if (ratios) {
            Values values = outcome.values().under(division.id(), Integer.toString(part));
            Statistics.summaryCells(
                table.under("periodicity.ratio"), values, 3, "mean", "sd", "se");
          }
          if (!types.isEmpty()) {
            Values values = outcome.values().under("edge", Edges.key(division, part));
            table.under("periodicity.edges").number("common.n", values.count("n"));
            types.forEach(type -> table.number(head(type), values.fixed(Edges.key(type), 1)));
          }
        }
      }
    }
    table.noteIf(types.contains(Edge.BROAD_OPAQUE), "periodicity.months.note");
    return table.dashNote("periodicity.months.dash").build();
  }

  private static Text head(Edge type) {
    boolean plain = type == Edge.OPAQUE || type == Edge.TRANSLUCENT;
    return Text.msg((plain ? "periodicity.type." : "periodicity.code.") + Edges.key(type));
  }

  /** "July", or "Jul–Sep". */
  static Text name(PartOfYear division, int part) {
    return division == PartOfYear.MONTH
        ? Calendar.month(part)
        : Text.join(Calendar.shortMonth(3 * part - 2), Text.of("–"), Calendar.shortMonth(3 * part));
  }

  /** "0–5 years", or "11+ years". */
  static Text name(PeriodicitySettings.AgeGroup ages) {
    Text from = Text.count(ages.from());
    if (ages.to().isEmpty()) {
      return Text.msg("periodicity.ages.open", from);
    }
    return ages.to().getAsInt() == ages.from()
        ? Text.plural("periodicity.ages", ages.from())
        : Text.msg("periodicity.ages.range", from, Text.count(ages.to().getAsInt()));
  }

  static void byAge(Results results, Outcome<PeriodicityResult> outcome, Passage section) {
    List<Increments.OfAges> groups =
        outcome.result().increments().map(Increments::ageGroups).orElse(List.of());
    for (Part<Increments.OfAges> part : Part.of(groups, AGE_GROUPS_A_TABLE)) {
      Map<Text, Values> sources = new LinkedHashMap<>();
      for (Increments.OfAges one : part.items()) {
        sources.put(name(one.ages()), outcome.values().under("ages", one.ages().id()));
      }
      sources.put(Text.msg("periodicity.ages.all"), outcome.values());
      Text caption = GroupSeasons.about(results, outcome, Text.msg("periodicity.ages.caption"));
      TableBuilder table =
          new TableBuilder(part.id(GroupSeasons.id("mir-by-age", outcome)), part.caption(caption));
      for (int quarter = 1; quarter <= 4; quarter++) {
        table.row().text("periodicity.quarter", Text.capital(name(PartOfYear.QUARTER, quarter)));
        for (Map.Entry<Text, Values> source : sources.entrySet()) {
          Values values = source.getValue().under("quarter", Integer.toString(quarter));
          Statistics.summaryCells(table.under(source.getKey()), values, 2, "mean", "sd");
        }
      }
      section.add(table.note("periodicity.ages.note").build());
    }
  }
}
