package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.curves.CurveSources;
import annulus.study.Located;
import annulus.study.Variant;
import annulus.study.settings.LifeHistorySettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The inputs of one population, as in Cortés's Tables 2 and 3: a column for each growth curve among
 * its scenarios, and a further row for each alternative value of another input.
 */
final class InputTable {
  /** The scenarios that share a growth curve, with the values that each input takes among them. */
  private record Column(Variant first, Map<InputLine.Label, List<Text>> values) {}

  private final List<Column> columns = new ArrayList<>();
  private final Set<InputLine.Label> ofCurves = new LinkedHashSet<>();
  private final Set<InputLine.Label> ofLife = new LinkedHashSet<>();
  private final Map<InputLine, List<Text>> alternatives = new LinkedHashMap<>();
  private final Map<InputLine, String> sources = new HashMap<>();
  private final List<Text> curveSources = new ArrayList<>();

  InputTable(List<Outcome<LifeHistoryResult>> scenarios) {
    Map<List<InputLine>, Column> byCurve = new LinkedHashMap<>();
    for (Outcome<LifeHistoryResult> outcome : scenarios) {
      List<InputLine> curve = InputLine.ofCurve(outcome);
      List<InputLine> life = InputLine.ofLife(outcome);
      curve.forEach(line -> ofCurves.add(line.label()));
      life.forEach(line -> ofLife.add(line.label()));
      noteSources(life, outcome, scenarios.get(0), !byCurve.containsKey(curve));
      Column column =
          byCurve.computeIfAbsent(curve, c -> new Column(outcome.variant(), new HashMap<>()));
      Stream.concat(curve.stream(), life.stream()).forEach(line -> add(line, column, outcome));
    }
    columns.addAll(byCurve.values());
  }

  private void add(InputLine line, Column column, Outcome<LifeHistoryResult> outcome) {
    List<Text> values = column.values().computeIfAbsent(line.label(), label -> new ArrayList<>());
    if (!values.contains(line.value())) {
      values.add(line.value());
    }
    if (values.indexOf(line.value()) > 0) {
      alternatives
          .computeIfAbsent(line, other -> new ArrayList<>())
          .add(Text.msg("data.quoted", Labels.scenario(outcome.variant())));
    }
  }

  /** A scenario that changes a value does not inherit the source of its base's. */
  private void noteSources(
      List<InputLine> life,
      Outcome<LifeHistoryResult> outcome,
      Outcome<LifeHistoryResult> base,
      boolean newCurve) {
    Variant variant = outcome.variant();
    boolean isBase = variant.prefix().equals(base.variant().prefix());
    for (InputLine line : life) {
      String input = line.label().input();
      source(variant, input)
          .filter(own -> isBase || !source(base.variant(), input).equals(Optional.of(own)))
          .ifPresent(own -> sources.putIfAbsent(line, own.value()));
    }
    if (newCurve) {
      outcome
          .result()
          .curve()
          .flatMap(curve -> CurveSources.of(variant, base.variant(), curve.group()))
          .ifPresent(
              own ->
                  curveSources.add(
                      isBase
                          ? Text.of(own)
                          : Text.join(Labels.scenario(variant), Text.of(": " + own))));
    }
  }

  private static Optional<Located<String>> source(Variant variant, String input) {
    return variant
        .sections()
        .find(LifeHistorySettings.class)
        .map(life -> life.sources().get(input));
  }

  boolean hasSources() {
    return !sources.isEmpty() || !curveSources.isEmpty();
  }

  boolean hasOneCurve() {
    return columns.size() == 1;
  }

  List<Table.Column> heads(boolean withSources) {
    List<Table.Column> heads = new ArrayList<>();
    heads.add(Table.Column.text(Text.msg("common.parameter")));
    heads.add(Table.Column.text(Text.msg("demography.definition")));
    for (Column column : columns) {
      heads.add(
          hasOneCurve()
              ? Table.Column.text(Text.msg("demography.value"))
              : Table.Column.text(Labels.scenario(column.first()))
                  .under(Text.msg("demography.growth_curve")));
    }
    heads.add(Table.Column.text(Text.msg("demography.unit")));
    if (withSources) {
      heads.add(Table.Column.text(Text.msg("site.source")));
    }
    return heads;
  }

  List<Table.Row> rows(boolean withSources) {
    List<Table.Row> rows = new ArrayList<>();
    ofCurves.forEach(label -> rows.add(row(label, 0, false, withSources)));
    for (InputLine.Label label : ofLife) {
      int count = columns.stream().mapToInt(c -> values(c, label).size()).max().orElse(0);
      IntStream.range(0, count).forEach(which -> rows.add(row(label, which, true, withSources)));
    }
    return rows;
  }

  List<Text> notes() {
    List<Text> notes = new ArrayList<>();
    if (!hasOneCurve()) {
      notes.add(Text.msg("demography.note.blank"));
    }
    alternatives.forEach(
        (line, scenarios) ->
            notes.add(
                Text.msg(
                    "demography.note.alternative",
                    line.label().definition(),
                    line.value(),
                    Text.list(scenarios))));
    return notes;
  }

  private Table.Row row(InputLine.Label label, int which, boolean shared, boolean withSources) {
    List<Text> cells = new ArrayList<>();
    cells.add(label.symbol());
    cells.add(
        which == 0 ? label.definition() : Text.msg("demography.alternative", label.definition()));
    Text first = value(columns.get(0), label, which);
    cells.add(first);
    for (Column column : columns.subList(1, columns.size())) {
      Text own = value(column, label, which);
      cells.add(shared && own.equals(first) ? Text.empty() : own);
    }
    cells.add(label.unit());
    if (withSources) {
      boolean namesCurve = ofCurves.stream().findFirst().equals(Optional.of(label));
      Stream<String> own =
          columns.stream()
              .map(column -> sources.get(new InputLine(label, value(column, label, which))));
      cells.add(
          Text.join(
              Text.of("; "),
              namesCurve
                  ? curveSources
                  : own.filter(Objects::nonNull).distinct().map(Text::of).toList()));
    }
    return Table.row(cells);
  }

  private static Text value(Column column, InputLine.Label label, int which) {
    List<Text> values = values(column, label);
    return which < values.size() ? values.get(which) : Text.absent();
  }

  private static List<Text> values(Column column, InputLine.Label label) {
    return column.values().getOrDefault(label, List.of());
  }
}
