package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.TableBuilder;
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
import java.util.function.Supplier;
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
      Text scenario = isBase ? Text.empty() : Text.join(Labels.scenario(variant), Text.of(": "));
      outcome
          .result()
          .curve()
          .flatMap(curve -> CurveSources.of(variant, base.variant(), curve.group()))
          .ifPresent(own -> curveSources.add(Text.join(scenario, Text.of(own))));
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

  /** Each is started by {@code start}. */
  void rows(Supplier<TableBuilder> start, boolean withSources) {
    ofCurves.forEach(label -> row(start.get(), label, 0, withSources));
    for (InputLine.Label label : ofLife) {
      int count = columns.stream().mapToInt(c -> values(c, label).size()).max().orElse(0);
      IntStream.range(0, count).forEach(which -> row(start.get(), label, which, withSources));
    }
  }

  List<Text> notes() {
    List<Text> notes = new ArrayList<>();
    if (!hasOneCurve()) {
      notes.add(Text.msg("demography.note.blank"));
    }
    for (Map.Entry<InputLine, List<Text>> other : alternatives.entrySet()) {
      InputLine line = other.getKey();
      Text scenarios = Text.list(other.getValue());
      notes.add(
          Text.msg(
              "demography.note.alternative", line.label().definition(), line.value(), scenarios));
    }
    return notes;
  }

  private void row(TableBuilder row, InputLine.Label label, int which, boolean withSources) {
    Text definition = label.definition();
    row.text("common.parameter", label.symbol());
    row.text(
        "demography.definition",
        which == 0 ? definition : Text.msg("demography.alternative", definition));
    Text first = value(columns.get(0), label, which);
    if (hasOneCurve()) {
      row.text("demography.value", first);
    } else {
      row.under("demography.growth_curve");
      for (int i = 0; i < columns.size(); i++) {
        Text own = value(columns.get(i), label, which);
        boolean repeats = i > 0 && ofLife.contains(label) && own.equals(first);
        row.cell(
            Table.Column.text(Labels.scenario(columns.get(i).first())),
            repeats ? Text.empty() : own);
      }
    }
    row.alone().text("demography.unit", label.unit());
    if (withSources) {
      row.text("site.source", Text.join(Text.of("; "), sources(label, which)));
    }
  }

  private List<Text> sources(InputLine.Label label, int which) {
    if (ofCurves.stream().findFirst().equals(Optional.of(label))) {
      return curveSources;
    }
    return columns.stream()
        .map(column -> sources.get(new InputLine(label, value(column, label, which))))
        .filter(Objects::nonNull)
        .distinct()
        .map(Text::of)
        .toList();
  }

  private static Text value(Column column, InputLine.Label label, int which) {
    List<Text> values = values(column, label);
    return which < values.size() ? values.get(which) : Text.absent();
  }

  private static List<Text> values(Column column, InputLine.Label label) {
    return column.values().getOrDefault(label, List.of());
  }
}
