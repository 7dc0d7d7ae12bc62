package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.growth.GroupGrowth;
import annulus.analysis.growth.GrowthResult;
import annulus.analysis.growth.ModelFit;
import annulus.document.Axis;
import annulus.document.Block;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.science.growth.Curve;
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

  private final Results results;

  /** For each population that has any: its base, then its scenarios. */
  private final List<List<Outcome<GrowthResult>>> populations;

  GrowthScenarios(Results results) {
    this.results = results;
    populations =
        results.byPopulation(GrowthResult.class).stream().filter(all -> all.size() > 1).toList();
  }

  List<Block> blocks() {
    if (populations.isEmpty()) {
      return List.of();
    }
    List<Text> opening =
        new ArrayList<>(List.of(Text.msg("growth.scenarios.opening", Text.ref(TABLE))));
    List<Block> figures = new ArrayList<>();
    for (List<Outcome<GrowthResult>> population : populations) {
      Variant base = population.get(0).variant();
      List<List<FitRow>> groups =
          population.get(0).result().separateGroups().stream()
              .map(group -> compared(population, group))
              .filter(rows -> !rows.isEmpty())
              .toList();
      if (!groups.isEmpty()) {
        Text findings = Text.sentences(groups.stream().map(GrowthScenarios::finding).toList());
        opening.add(Labels.about(results, base, findings));
        figures.addAll(
            CurveFigures.figures(
                base,
                FIGURE,
                Labels.about(results, base, Text.msg("growth.scenarios.figure")),
                findings,
                panels(population, groups)));
      }
    }
    List<Block> blocks =
        new ArrayList<>(List.of(new Block.Paragraph(Text.sentences(opening)), table()));
    blocks.addAll(figures);
    return blocks;
  }

  /**
   * The group under each scenario: in the base's best model, or else in one that every scenario
   * fits, so that like meets like.
   */
  private static List<FitRow> compared(List<Outcome<GrowthResult>> population, GroupGrowth base) {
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
      List<Outcome<GrowthResult>> population, List<List<FitRow>> groups) {
    List<FitRow> all = groups.stream().flatMap(List::stream).toList();
    Axis ages = GrowthAxes.ageAxis(all.stream().map(row -> row.group().sample()).toList());
    double longest =
        all.stream()
            .mapToDouble(
                row ->
                    row.model()
                        .fit()
                        .orElseThrow()
                        .curve()
                        .lengthAt(row.group().sample().summary().oldest()))
            .max()
            .orElseThrow();
    Axis lengths =
        Axis.of(Labels.length(population.get(0).variant().length())).between(0, 1.1 * longest);
    List<String> order = population.stream().map(outcome -> outcome.variant().prefix()).toList();
    List<Figure.Panel> panels = new ArrayList<>();
    for (List<FitRow> rows : groups) {
      List<Layer> lines = new ArrayList<>();
      for (FitRow row : rows) {
        Variant variant = row.outcome().variant();
        Pen pen = Pen.of(order.indexOf(variant.prefix())).named(name(row, rows));
        lines.add(CurveFigures.line(row.model(), row.group().sample(), pen, false));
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
      Curve curve = row.model().fit().orElseThrow().curve();
      curve.model().parameters().stream()
          .filter(parameter -> parameter.kind() == Parameter.Kind.RATE)
          .map(rate -> GrowthNames.equality(rate, row.number(rate, ""), row.unit()))
          .forEach(rate -> rates.add(Labels.withUnit(rate, name(row, rows))));
    }
    return Text.msg(
        isOneModel(rows) ? "growth.scenarios.finding" : "growth.scenarios.finding_mixed",
        rows.get(0).group().group().label(),
        models(rows),
        Text.list(rates));
  }

  private static boolean isOneModel(List<FitRow> rows) {
    return rows.stream().map(row -> row.model().model().label()).distinct().count() == 1;
  }

  /** Its scenario, and its model if the others' is not the same. */
  private static Text name(FitRow row, List<FitRow> rows) {
    Text scenario = Labels.scenario(row.outcome().variant());
    return isOneModel(rows)
        ? scenario
        : Text.join(scenario, Text.of(", "), row.model().model().label());
  }

  private static Text models(List<FitRow> rows) {
    return Text.list(rows.stream().map(row -> row.model().model().label()).distinct().toList());
  }

  private Table table() {
    GrowthColumns heads = new GrowthColumns(populations.stream().flatMap(List::stream).toList());
    List<Parameter> parameters =
        heads.fits().stream()
            .flatMap(row -> row.model().kind().quantities().stream())
            .distinct()
            .sorted()
            .toList();
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                heads.group(),
                heads.model(),
                Table.Column.text(Text.msg("common.scenario")),
                Table.Column.number(Text.msg("common.n"))));
    parameters.forEach(parameter -> columns.add(Table.Column.number(heads.parameter(parameter))));
    columns.add(Table.Column.number(Text.msg("growth.weight")));
    List<Table.Row> rows =
        Panels.byPopulation(results, populations, population -> lines(population, parameters));
    List<Text> notes = new ArrayList<>(List.of(Text.msg("growth.scenarios.note")));
    notes.addAll(Labels.unitNotes(results, heads.outcomes()));
    return new Table(TABLE, Text.msg("growth.scenarios.caption"), columns, rows, notes)
        .explainingDashes(Text.msg("growth.scenarios.dash"));
  }

  private static List<Table.Row> lines(
      List<Outcome<GrowthResult>> population, List<Parameter> parameters) {
    Map<Group, Map<String, List<FitRow>>> sorted = new LinkedHashMap<>();
    for (FitRow row : population.stream().flatMap(o -> FitRow.byGroup(o).stream()).toList()) {
      sorted
          .computeIfAbsent(row.group().group(), group -> new LinkedHashMap<>())
          .computeIfAbsent(row.model().name(), name -> new ArrayList<>())
          .add(row);
    }
    List<Table.Row> lines = new ArrayList<>();
    for (Map<String, List<FitRow>> models : sorted.values()) {
      int groupStart = lines.size();
      for (List<FitRow> scenarios : models.values()) {
        int modelStart = lines.size();
        for (FitRow row : scenarios) {
          lines.add(line(row, parameters, lines.size() == groupStart, lines.size() == modelStart));
        }
      }
    }
    return lines;
  }

  private static Table.Row line(
      FitRow row, List<Parameter> parameters, boolean opensGroup, boolean opensModel) {
    List<Text> cells = new ArrayList<>();
    cells.add(opensGroup ? row.groupName() : Text.empty());
    cells.add(opensModel ? row.modelName() : Text.empty());
    cells.add(Labels.scenario(row.outcome().variant()));
    cells.add(row.outcome().values().under(row.group().group()).count("n"));
    for (Parameter parameter : parameters) {
      boolean own = row.model().kind().quantities().contains(parameter);
      cells.add(own ? row.number(parameter, "") : Text.empty());
    }
    cells.add(row.weight());
    return new Table.Cells(cells, opensModel);
  }
}
