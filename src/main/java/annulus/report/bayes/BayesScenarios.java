package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.bayes.BayesResult;
import annulus.analysis.bayes.GroupPosteriors;
import annulus.document.Block;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.growth.GrowthAxes;
import annulus.report.growth.GrowthNames;
import annulus.science.bayes.Predictions;
import annulus.science.bayes.SchnuteRegions;
import annulus.science.growth.AgedSample;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The scenarios that changed the posteriors, side by side: a table a model, and their curves. */
record BayesScenarios(Results results) {

  /** None without such scenarios. */
  List<Block> blocks() {
    List<List<Outcome<BayesResult>>> populations =
        results.byPopulation(BayesResult.class).stream()
            .filter(all -> !compared(all).isEmpty())
            .toList();
    if (populations.isEmpty()) {
      return List.of();
    }
    List<Table> tables =
        populations.stream()
            .flatMap(population -> compared(population).stream())
            .map(fits -> fits.get(0).posterior().name())
            .distinct()
            .map(model -> table(model, populations))
            .toList();
    Text references = Text.list(tables.stream().map(table -> Text.ref(table.id())).toList());
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Paragraph(Text.msg("bayes.scenarios.opening", references)));
    blocks.addAll(tables);
    populations.forEach(population -> blocks.addAll(figures(population)));
    return blocks;
  }

  /** For each model and group that a scenario changed: the base's fit, then those that differ. */
  private static List<List<Fit>> compared(List<Outcome<BayesResult>> population) {
    record Key(String model, Group group) {}
    Map<Key, List<Fit>> compared = new LinkedHashMap<>();
    for (Outcome<BayesResult> outcome : population) {
      for (Fit fit : Fit.byModel(outcome).stream().flatMap(List::stream).toList()) {
        List<Fit> earlier =
            compared.computeIfAbsent(
                new Key(fit.posterior().name(), fit.group().group()), k -> new ArrayList<>());
        if (earlier.isEmpty()
            || !earlier
                .get(0)
                .posterior()
                .fit()
                .marginals()
                .equals(fit.posterior().fit().marginals())) {
          earlier.add(fit);
        }
      }
    }
    Variant first = population.get(0).variant();
    return compared.values().stream()
        .filter(
            fits ->
                fits.stream()
                    .anyMatch(fit -> !fit.outcome().variant().prefix().equals(first.prefix())))
        .toList();
  }

  /** The same model in every population that compares it, a column a parameter. */
  private Table table(String model, List<List<Outcome<BayesResult>>> populations) {
    List<Fit> all =
        populations.stream().flatMap(population -> of(model, population).stream()).toList();
    List<Parameter> parameters =
        all.stream().flatMap(fit -> fit.posterior().estimated().stream()).distinct().toList();
    List<Outcome<BayesResult>> outcomes = populations.stream().flatMap(List::stream).toList();
    Text unit = Labels.unit(outcomes);
    boolean shaped = all.stream().anyMatch(fit -> fit.posterior().regions().isPresent());
    List<Table.Column> columns = new ArrayList<>();
    columns.add(Table.Column.text(Text.msg("common.scenario")));
    columns.add(Table.Column.number(Text.msg("common.n")));
    parameters.forEach(one -> columns.add(Table.Column.centred(GrowthNames.withUnit(one, unit))));
    if (shaped) {
      columns.add(Table.Column.centred(Text.msg("bayes.region")));
      Stream.of(Parameter.TAU1, Parameter.TAU2)
          .forEach(age -> columns.add(Table.Column.number(GrowthNames.withUnit(age, unit))));
    }
    List<Table.Row> rows = new ArrayList<>();
    for (List<Outcome<BayesResult>> population : populations) {
      Set<Group> seen = new HashSet<>();
      for (Fit fit : of(model, population)) {
        if (seen.add(fit.group().group())) {
          rows.add(
              new Table.PanelTitle(
                  Labels.about(results, population.get(0).variant(), fit.groupName())));
        }
        rows.add(row(fit, parameters, shaped));
      }
    }
    List<Text> notes =
        new ArrayList<>(shaped ? List.of(Text.msg("bayes.scenarios.region")) : List.of());
    if (all.stream().anyMatch(Fit::isPoor)) {
      notes.add(Text.msg("bayes.note.poor", ParameterTables.POOR));
    }
    notes.addAll(Labels.unitNotes(results, outcomes));
    return new Table(
        "bayes-scenarios-" + model,
        Text.msg("bayes.scenarios.caption", all.get(0).modelLabel()),
        columns,
        rows,
        notes);
  }

  private static List<Fit> of(String model, List<Outcome<BayesResult>> population) {
    return compared(population).stream()
        .flatMap(List::stream)
        .filter(fit -> fit.posterior().name().equals(model))
        .toList();
  }

  private static Table.Row row(Fit fit, List<Parameter> parameters, boolean shaped) {
    List<Text> cells = new ArrayList<>();
    cells.add(
        Text.join(
            Labels.scenario(fit.outcome().variant()),
            fit.isPoor() ? ParameterTables.POOR : Text.empty()));
    cells.add(fit.outcome().values().under(fit.group().group()).count("n"));
    for (Parameter parameter : parameters) {
      String id = parameter.id();
      cells.add(
          fit.values().has(id)
              ? Labels.withUnit(fit.values().exact(id), Text.msg("growth.fixed"))
              : fit.interval(id));
    }
    if (shaped) {
      cells.add(
          fit.posterior()
              .regions()
              .map(SchnuteRegions::likeliest)
              .map(
                  region ->
                      Labels.withUnit(
                          Text.count(region), fit.values().fixed("region." + region, 2)))
              .orElse(Text.absent()));
      Stream.of(Parameter.TAU1, Parameter.TAU2)
          .forEach(
              age ->
                  cells.add(
                      fit.values()
                          .shown(
                              age.id(),
                              years -> Text.fixed(years, Math.min(2, Numbers.decimalsOf(years))))));
    }
    return Table.row(cells);
  }

  private List<Figure> figures(List<Outcome<BayesResult>> population) {
    List<String> order = population.stream().map(outcome -> outcome.variant().prefix()).toList();
    List<AgedSample> samples =
        population.stream()
            .flatMap(o -> o.result().groups().stream())
            .map(GroupPosteriors::sample)
            .toList();
    Variant base = population.get(0).variant();
    List<Figure.Panel> panels = new ArrayList<>();
    List<Text> alt = new ArrayList<>();
    for (List<Fit> fits : compared(population)) {
      List<Layer> lines = new ArrayList<>();
      for (Fit fit : fits) {
        Variant variant = fit.outcome().variant();
        double[] ages = GrowthAxes.ages(fit.group().sample(), fit.posterior().model().kind());
        Pen pen = Pen.of(order.indexOf(variant.prefix())).named(Labels.scenario(variant));
        lines.add(
            new Layer.Line(ages, Predictions.bands(fit.posterior().draws(), ages).median(), pen));
        alt.add(
            Text.msg(
                "bayes.marginals.alt",
                Labels.withUnit(fit.title(), Labels.scenario(variant)),
                BayesProse.parameters(fit)));
      }
      panels.add(
          new Figure.Panel(
              fits.get(0).title(),
              GrowthAxes.ageAxis(samples),
              GrowthAxes.lengthAxis(samples, base.length()),
              lines));
    }
    return new SplitFigures(base, caption -> Labels.about(results, base, caption))
        .of(
            "bayes-scenario-curves",
            Text.msg("bayes.scenarios.figure"),
            Text.sentences(alt),
            panels,
            2,
            0.72);
  }
}
