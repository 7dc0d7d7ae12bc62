package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.growth.GroupGrowth;
import annulus.analysis.growth.GrowthResult;
import annulus.analysis.growth.ModelFit;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Passage;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The scenarios that changed the growth fits, side by side in one table and one figure. */
final class GrowthScenarios {
  private static final String TABLE = "growth-scenarios";
  private static final String FIGURE = "growth-scenario-curves";

  /** For each population that has any: its base, then its scenarios. */
  private final Shown<GrowthResult> shown;

  GrowthScenarios(Shown<GrowthResult> all) {
    shown =
        new Shown<>(
            all.results(),
            all.populations().stream()
                .filter(one -> one.size() > 1)
                .flatMap(Shown::stream)
                .toList());
  }

  void write(Passage section) {
    if (shown.isEmpty()) {
      return;
    }
    List<Text> opening =
        new ArrayList<>(List.of(Text.msg("growth.scenarios.opening", Text.ref(TABLE))));
    List<Figure> figures = new ArrayList<>();
    for (Shown<GrowthResult> population : shown.populations()) {
      Variant base = population.first().variant();
      List<List<FitRow>> groups =
          population.first().result().separateGroups().stream()
              .map(group -> compared(population, group))
              .filter(rows -> !rows.isEmpty())
              .toList();
      if (!groups.isEmpty()) {
        Text findings = Text.sentences(groups.stream().map(GrowthScenarios::finding).toList());
        opening.add(Labels.about(shown.results(), base, findings));
        figures.addAll(
            new FigureSeries(FIGURE, Text.msg("growth.scenarios.figure"), findings)
                .about(shown.results(), base)
                .of(panels(population, groups), CurveFigures.PANELS_A_FIGURE));
      }
    }
    section.paragraph(Text.sentences(opening)).add(table()).add(figures);
  }

  /**
   * The group under each scenario: in the base's best model, or else in one that every scenario
   * fits, so that like meets like.
   */
  private static List<FitRow> compared(Shown<GrowthResult> population, GroupGrowth base) {
    List<GroupGrowth> versions =
        population.stream().flatMap(one -> one.result().group(base.group().id()).stream()).toList();
    Optional<ModelFit> common =
        Stream.concat(base.best().stream(), base.identified().stream())
            .filter(
                model ->
                    versions.stream()
                        .allMatch(
                            one -> one.model(model.name()).flatMap(ModelFit::fit).isPresent()))
            .findFirst()
            .or(base::best);
    List<FitRow> rows = new ArrayList<>();
    for (Outcome<GrowthResult> outcome : population) {
      for (GroupGrowth group : outcome.result().group(base.group().id()).stream().toList()) {
        common
            .flatMap(best -> group.model(best.name()))
            .filter(model -> model.fit().isPresent())
            .or(group::best)
            .ifPresent(model -> rows.add(new FitRow(outcome, group, model)));
      }
    }
    return rows;
  }

  /** One a group, on the same axes, as Figure 8 of Doño et al. (2015). */
  private static List<Figure.Panel> panels(
      Shown<GrowthResult> population, List<List<FitRow>> groups) {
    List<FitRow> all = groups.stream().flatMap(List::stream).toList();
    Axis ages = GrowthAxes.ageAxis(all.stream().map(row -> row.group().sample()).toList());
    double longest =
        all.stream()
            .mapToDouble(row -> row.curve().lengthAt(row.group().sample().summary().oldest()))
            .max()
            .orElseThrow();
    Axis lengths =
        Axis.of(Labels.length(population.first().variant().length())).between(0, 1.1 * longest);
    List<String> order = population.stream().map(outcome -> outcome.variant().prefix()).toList();
    List<Figure.Panel> panels = new ArrayList<>();
    for (List<FitRow> rows : groups) {
      List<Layer> lines = new ArrayList<>();
      for (FitRow row : rows) {
        Variant variant = row.outcome().variant();
        Pen pen = Pen.of(order.indexOf(variant.prefix())).named(name(row, rows));
        lines.add(CurveFigures.line(row.model(), row.group().sample(), pen));
      }
      Text title = Labels.withUnit(rows.get(0).groupName(), models(rows));
      panels.add(new Figure.Panel(title, ages, lengths, lines));
    }
    return panels;
  }

  /** The growth coefficient under each scenario, since ages that change show there first. */
  private static Text finding(List<FitRow> rows) {
    List<Text> rates = new ArrayList<>();
    for (FitRow row : rows) {
      row.curve().model().parameters().stream()
          .filter(parameter -> parameter.kind() == Parameter.Kind.RATE)
          .map(rate -> GrowthNames.equality(rate, row.number(rate, ""), row.unit()))
          .forEach(rate -> rates.add(Labels.withUnit(rate, name(row, rows))));
    }
    return Text.msg(
        isOneModel(rows) ? "growth.scenarios.finding" : "growth.scenarios.finding_mixed",
        rows.get(0).groupLabel(),
        models(rows),
        Text.list(rates));
  }

  private static boolean isOneModel(List<FitRow> rows) {
    return rows.stream().map(FitRow::modelLabel).distinct().count() == 1;
  }

  /** Its scenario, and its model if the others' is not the same. */
  private static Text name(FitRow row, List<FitRow> rows) {
    Text scenario = Labels.scenario(row.outcome().variant());
    return isOneModel(rows) ? scenario : Text.join(scenario, Text.of(", "), row.modelLabel());
  }

  private static Text models(List<FitRow> rows) {
    return Text.list(rows.stream().map(FitRow::modelLabel).distinct().toList());
  }

  private Optional<Table> table() {
    List<Parameter> parameters =
        FitRow.all(shown, FitRow::byModel).stream()
            .flatMap(row -> row.model().kind().quantities().stream())
            .distinct()
            .sorted()
            .toList();
    Table.Column groups = shown.groupColumn(GrowthResult::curveGroups);
    Text unit = shown.unit();
    PanelTable table = shown.byPopulation(TABLE, Text.msg("growth.scenarios.caption"));
    for (FitRow row : shown.populations().stream().flatMap(GrowthScenarios::sorted).toList()) {
      table
          .row(row.outcome())
          .stub(groups, row.groupName())
          .textStub("common.model", row.modelName())
          .text("common.scenario", Labels.scenario(row.outcome().variant()))
          .number("common.n", row.n());
      for (Parameter parameter : parameters) {
        boolean own = row.model().kind().quantities().contains(parameter);
        table.number(
            GrowthNames.withUnit(parameter, unit), own ? row.number(parameter, "") : Text.empty());
      }
      table.number("growth.weight", row.weight());
    }
    return table
        .note("growth.scenarios.note")
        .notes(shown.unitNotes())
        .dashNote("growth.scenarios.dash")
        .build();
  }

  /** By group, then by model, then by scenario. */
  private static Stream<FitRow> sorted(Shown<GrowthResult> population) {
    Map<Group, Map<String, List<FitRow>>> sorted = new LinkedHashMap<>();
    for (FitRow row : FitRow.all(population, FitRow::byGroup)) {
      sorted
          .computeIfAbsent(row.group().group(), group -> new LinkedHashMap<>())
          .computeIfAbsent(row.model().name(), name -> new ArrayList<>())
          .add(row);
    }
    return sorted.values().stream()
        .flatMap(models -> models.values().stream())
        .flatMap(List::stream);
  }
}
