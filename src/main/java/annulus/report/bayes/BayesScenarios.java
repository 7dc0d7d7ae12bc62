package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.bayes.BayesResult;
import annulus.analysis.bayes.GroupPosteriors;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Passage;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.report.growth.GrowthAxes;
import annulus.report.growth.GrowthNames;
import annulus.science.bayes.PosteriorFit;
import annulus.science.bayes.Predictions;
import annulus.science.bayes.SchnuteRegions;
import annulus.science.growth.AgedSample;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The scenarios that changed the posteriors, side by side: a table a model, and their curves. */
record BayesScenarios(Shown<BayesResult> all) {
  /** Nothing without such scenarios. */
  void write(Passage section) {
    List<Shown<BayesResult>> populations =
        all.populations().stream().filter(one -> !compared(one).isEmpty()).toList();
    Map<String, List<Fit>> models = new LinkedHashMap<>();
    for (Shown<BayesResult> population : populations) {
      for (List<Fit> fits : compared(population)) {
        models
            .computeIfAbsent(fits.get(0).posterior().name(), name -> new ArrayList<>())
            .addAll(fits);
      }
    }
    if (!models.isEmpty()) {
      Shown<BayesResult> shown =
          new Shown<>(all.results(), populations.stream().flatMap(Shown::stream).toList());
      List<Table> tables = models.values().stream().map(fits -> table(shown, fits)).toList();
      Text references = Text.list(tables.stream().map(table -> Text.ref(table.id())).toList());
      section.say("bayes.scenarios.opening", references).add(tables);
      populations.forEach(population -> section.add(figures(population)));
    }
  }

  /** For each model and group that a scenario changed: the base's fit, then those that differ. */
  private static List<List<Fit>> compared(Shown<BayesResult> population) {
    record Key(String model, Group group) {}
    Map<Key, List<Fit>> compared = new LinkedHashMap<>();
    for (Outcome<BayesResult> outcome : population) {
      for (Fit fit : Fit.byModel(outcome).stream().flatMap(List::stream).toList()) {
        List<Fit> earlier =
            compared.computeIfAbsent(
                new Key(fit.posterior().name(), fit.group().group()), k -> new ArrayList<>());
        List<PosteriorFit.Marginal> own = fit.posterior().fit().marginals();
        if (earlier.isEmpty() || !earlier.get(0).posterior().fit().marginals().equals(own)) {
          earlier.add(fit);
        }
      }
    }
    String first = population.first().variant().prefix();
    return compared.values().stream()
        .filter(
            fits -> fits.stream().anyMatch(fit -> !fit.outcome().variant().prefix().equals(first)))
        .toList();
  }

  /** The same model in every population that compares it, a column a parameter. */
  private static Table table(Shown<BayesResult> shown, List<Fit> fits) {
    List<Parameter> parameters =
        fits.stream().flatMap(fit -> fit.posterior().estimated().stream()).distinct().toList();
    Text unit = shown.unit();
    boolean shaped = fits.stream().anyMatch(fit -> fit.posterior().regions().isPresent());
    TableBuilder table =
        new TableBuilder(
            "bayes-scenarios-" + fits.get(0).posterior().name(),
            Text.msg("bayes.scenarios.caption", fits.get(0).modelLabel()));
    for (Shown<BayesResult> population : shown.populations()) {
      Variant base = population.first().variant();
      Set<Group> seen = new HashSet<>();
      for (Fit fit : fits) {
        if (fit.outcome().variant().population().equals(base.population())) {
          if (seen.add(fit.group().group())) {
            table.title(Labels.about(shown.results(), base, fit.groupName()));
          }
          row(table, fit, parameters, unit, shaped);
        }
      }
    }
    return table
        .noteIf(shaped, "bayes.scenarios.region")
        .noteIf(fits.stream().anyMatch(Fit::isPoor), "bayes.note.poor", ParameterTables.POOR)
        .notes(shown.unitNotes())
        .build()
        .orElseThrow();
  }

  private static void row(
      TableBuilder table, Fit fit, List<Parameter> parameters, Text unit, boolean shaped) {
    Values values = fit.values();
    Text mark = fit.isPoor() ? ParameterTables.POOR : Text.empty();
    table
        .row()
        .text("common.scenario", Text.join(Labels.scenario(fit.outcome().variant()), mark))
        .number("common.n", fit.outcome().values().under(fit.group().group()).count("n"));
    for (Parameter parameter : parameters) {
      String id = parameter.id();
      table.centred(
          GrowthNames.withUnit(parameter, unit),
          values.has(id)
              ? Labels.withUnit(values.exact(id), Text.msg("growth.fixed"))
              : fit.interval(id));
    }
    if (shaped) {
      Optional<Text> likeliest =
          fit.posterior()
              .regions()
              .map(SchnuteRegions::likeliest)
              .map(
                  region ->
                      Labels.withUnit(Text.count(region), values.fixed("region." + region, 2)));
      table.centred("bayes.region", likeliest.orElse(Text.absent()));
      for (Parameter age : List.of(Parameter.TAU1, Parameter.TAU2)) {
        table.number(GrowthNames.withUnit(age, unit), values.shown(age.id(), x -> Text.upTo(x, 2)));
      }
    }
  }

  private List<Figure> figures(Shown<BayesResult> population) {
    List<String> order = population.stream().map(outcome -> outcome.variant().prefix()).toList();
    List<AgedSample> samples =
        population.all(BayesResult::groups).map(GroupPosteriors::sample).toList();
    Variant base = population.first().variant();
    List<Figure.Panel> panels = new ArrayList<>();
    List<Text> alt = new ArrayList<>();
    for (List<Fit> fits : compared(population)) {
      List<Layer> lines = new ArrayList<>();
      for (Fit fit : fits) {
        Variant variant = fit.outcome().variant();
        double[] ages = GrowthAxes.ages(fit.group().sample(), fit.kind());
        Pen pen = Pen.of(order.indexOf(variant.prefix())).named(Labels.scenario(variant));
        lines.add(
            new Layer.Line(ages, Predictions.bands(fit.posterior().draws(), ages).median(), pen));
        Text name = Labels.withUnit(fit.title(), Labels.scenario(variant));
        alt.add(Text.msg("bayes.marginals.alt", name, BayesProse.parameters(fit)));
      }
      panels.add(
          new Figure.Panel(
              fits.get(0).title(),
              GrowthAxes.ageAxis(samples),
              GrowthAxes.lengthAxis(samples, base.length()),
              lines));
    }
    Text caption = Text.msg("bayes.scenarios.figure");
    return new FigureSeries("bayes-scenario-curves", caption, Text.sentences(alt))
        .about(all.results(), base)
        .inColumns(panels, 2, 0.72);
  }
}
