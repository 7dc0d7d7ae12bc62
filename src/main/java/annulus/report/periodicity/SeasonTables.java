package annulus.report.periodicity;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.periodicity.Edges;
import annulus.analysis.periodicity.Increments;
import annulus.analysis.periodicity.PeriodicityResult;
import annulus.document.Table;
import annulus.report.Calendar;
import annulus.report.Panels;
import annulus.report.Parts;
import annulus.report.Statistics;
import annulus.science.periodicity.PartOfYear;
import annulus.study.Edge;
import annulus.study.Group;
import annulus.study.settings.PeriodicitySettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The margins by month and quarter, and by age group as in Table 1 of Doño et al. (2015). */
record SeasonTables(Results results, Group group) {
  static final String BY_MONTH = "margins-by-season";

  private static final int AGE_GROUPS_A_TABLE = 5;

  Table byMonth(List<Outcome<PeriodicityResult>> outcomes) {
    boolean ratios = outcomes.stream().anyMatch(one -> one.result().increments().isPresent());
    List<Edge> types =
        outcomes.stream()
            .flatMap(outcome -> outcome.result().edges().stream())
            .flatMap(edges -> edges.types().stream())
            .distinct()
            .sorted()
            .toList();
    List<Table.Column> columns =
        new ArrayList<>(List.of(Table.Column.text(Text.msg("periodicity.period"))));
    if (ratios) {
      columns.addAll(Statistics.summaryColumns(Text.msg("periodicity.ratio"), "mean", "sd", "se"));
    }
    if (!types.isEmpty()) {
      Text spanner = Text.msg("periodicity.edges");
      columns.addAll(Statistics.summaryColumns(spanner));
      types.forEach(type -> columns.add(Table.Column.number(head(type)).under(spanner)));
    }
    return new Table(
            GroupSeasons.id(BY_MONTH, group),
            GroupSeasons.about(
                group,
                Text.msg(
                    "periodicity.months."
                        + (types.isEmpty() ? "ratios" : ratios ? "both" : "edges"))),
            columns,
            Panels.rowsOfAll(results, outcomes, outcome -> rows(outcome, ratios, types)),
            types.contains(Edge.BROAD_OPAQUE)
                ? List.of(Text.msg("periodicity.months.note"))
                : List.of())
        .explainingDashes(Text.msg("periodicity.months.dash"));
  }

  private static Text head(Edge type) {
    boolean plain = type == Edge.OPAQUE || type == Edge.TRANSLUCENT;
    return Text.msg((plain ? "periodicity.type." : "periodicity.code.") + Edges.key(type));
  }

  private static List<Table.Row> rows(
      Outcome<PeriodicityResult> outcome, boolean ratios, List<Edge> types) {

    List<Table.Row> rows = new ArrayList<>();
    for (PartOfYear division : PartOfYear.values()) {
      for (int part = 1; part <= division.parts(); part++) {
        List<Text> cells = new ArrayList<>(List.of(Text.capital(name(division, part))));
        if (ratios) {
          Values values = outcome.values().under(division.id(), Integer.toString(part));
          cells.addAll(Statistics.summaryCells(values, 3, "mean", "sd", "se"));
        }
        if (!types.isEmpty()) {
          Values values = outcome.values().under("edge", Edges.key(division, part));
          String[] keys = types.stream().map(Edges::key).toArray(String[]::new);
          cells.addAll(Statistics.summaryCells(values, 1, keys));
        }
        rows.add(new Table.Cells(cells, part == 1 && !rows.isEmpty()));
      }
    }
    return rows;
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

  List<Table> byAge(Outcome<PeriodicityResult> outcome) {
    List<Increments.OfAges> groups =
        outcome.result().increments().map(Increments::ageGroups).orElse(List.of());
    List<List<Increments.OfAges>> parts = Parts.of(groups, AGE_GROUPS_A_TABLE);
    List<Table> tables = new ArrayList<>();
    for (List<Increments.OfAges> part : parts) {
      Map<Text, Values> sources = new LinkedHashMap<>();
      part.forEach(
          one -> sources.put(name(one.ages()), outcome.values().under("ages", one.ages().id())));
      sources.put(Text.msg("periodicity.ages.all"), outcome.values());
      List<Table.Column> columns =
          new ArrayList<>(List.of(Table.Column.text(Text.msg("periodicity.quarter"))));
      sources
          .keySet()
          .forEach(ages -> columns.addAll(Statistics.summaryColumns(ages, "mean", "sd")));
      Text caption =
          Parts.caption(Text.msg("periodicity.ages.caption"), tables.size(), parts.size());
      tables.add(
          new Table(
              Parts.id(GroupSeasons.id("mir-by-age", outcome), tables.size()),
              GroupSeasons.about(results, outcome, caption),
              columns,
              IntStream.rangeClosed(1, 4).mapToObj(q -> quarter(q, sources.values())).toList(),
              List.of(Text.msg("periodicity.ages.note"))));
    }
    return tables;
  }

  private static Table.Row quarter(int quarter, Collection<Values> sources) {
    List<Text> cells = new ArrayList<>(List.of(Text.capital(name(PartOfYear.QUARTER, quarter))));
    for (Values source : sources) {
      Values values = source.under("quarter", Integer.toString(quarter));
      cells.addAll(Statistics.summaryCells(values, 2, "mean", "sd"));
    }
    return Table.row(cells);
  }
}
