package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.demography.DemographyResult;
import annulus.analysis.demography.Projection;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.Labels;
import annulus.report.Parts;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The scenarios side by side: a row of two panels for each population, a line for each scenario.
 */
final class ScenarioFigures {
  private static final int POPULATIONS_A_PAGE = 3;
  private static final int STEPS = 80;

  /** The critical F rises without bound as the age at first capture nears the safe one. */
  private static final double HIGHEST_F_SHOWN = 2;

  private final Results results;
  private final List<List<Outcome<DemographyResult>>> populations;
  private final List<Text> scenarios;

  /** Of outcomes that each have a life table. */
  ScenarioFigures(Results results, List<List<Outcome<DemographyResult>>> populations) {
    this.results = results;
    this.populations = populations;
    this.scenarios =
        populations.stream()
            .flatMap(List::stream)
            .map(outcome -> Labels.scenario(outcome.variant()))
            .distinct()
            .toList();
  }

  /** Survivorship l(x) and reproduction l(x)·m(x). */
  List<Figure> schedules() {
    return figures(
        "survivorship",
        Text.msg("demography.figure.schedules"),
        base ->
            Text.msg(
                "demography.alt.schedules",
                base.values().fixed("r0", 2),
                base.values().fixed("generation_time", 1)),
        outcomes ->
            List.of(
                byAge(
                    outcomes, "demography.axis.survivorship", (p, x) -> p.table().survivorship(x)),
                byAge(outcomes, "demography.axis.maternity", (p, x) -> p.table().maternity(x))));
  }

  /** λ against F, and the critical F against the age at first capture. */
  List<Figure> fishing() {
    boolean anyCritical =
        populations.stream().flatMap(List::stream).anyMatch(o -> projection(o).replacesItself());
    boolean anyFished =
        populations.stream().flatMap(List::stream).anyMatch(ProductivityTables::isFished);
    return figures(
        "fishing",
        Text.sentences(
            List.of(
                Text.msg(anyCritical ? "demography.figure.fishing" : "demography.figure.lambda"),
                Text.msg(anyFished ? "demography.figure.fished" : "demography.figure.unfished"))),
        DemographyChapter::fishingFinding,
        outcomes ->
            anyCritical
                ? List.of(lambda(outcomes), critical(outcomes))
                : List.of(lambda(outcomes)));
  }

  /** SPR against F, and against F and the age at first capture. */
  List<Figure> spawningPotential() {
    return figures(
        "spawning-potential",
        Text.sentences(
            List.of(
                Text.msg("spr.figure"),
                scenarios.size() > 1 ? Text.msg("spr.figure.first") : Text.empty())),
        ReferenceSection::finding,
        outcomes -> new SprPanels(title(outcomes), projection(outcomes.get(0)).table()).both());
  }

  private List<Figure> figures(
      String id,
      Text caption,
      Function<Outcome<DemographyResult>, Text> finding,
      Function<List<Outcome<DemographyResult>>, List<Figure.Panel>> row) {
    List<Figure> figures = new ArrayList<>();
    for (List<List<Outcome<DemographyResult>>> page : Parts.of(populations, POPULATIONS_A_PAGE)) {
      List<Figure.Panel> panels = page.stream().flatMap(p -> row.apply(p).stream()).toList();
      Text alt =
          Text.sentences(
              page.stream()
                  .map(p -> Labels.about(results, p.get(0).variant(), finding.apply(p.get(0))))
                  .toList());
      String own = Parts.id(id, figures.size());
      figures.add(
          panels.size() == page.size()
              ? Figure.of(own, caption, alt, panels)
              : new Figure(own, caption, alt, panels, 2, true, page.size() > 2 ? 0.68 : 0.75));
    }
    return figures;
  }

  private Figure.Panel byAge(
      List<Outcome<DemographyResult>> outcomes,
      String axis,
      BiFunction<Projection, Integer, Double> value) {
    return new Figure.Panel(
        title(outcomes),
        Axis.of(Text.msg("common.age")).startingAt(0).wholeNumbers(),
        Axis.of(Text.msg(axis)).startingAt(0),
        lines(outcomes, value));
  }

  private List<Layer> lines(
      List<Outcome<DemographyResult>> outcomes, BiFunction<Projection, Integer, Double> value) {
    List<Layer> lines = new ArrayList<>();
    for (Outcome<DemographyResult> outcome : outcomes) {
      Projection projection = projection(outcome);
      double[] ages =
          IntStream.rangeClosed(0, projection.table().lastAge())
              .takeWhile(age -> !value.apply(projection, age).isNaN())
              .asDoubleStream()
              .toArray();
      double[] values = Arrays.stream(ages).map(x -> value.apply(projection, (int) x)).toArray();
      lines.add(new Layer.Line(ages, values, pen(outcome)));
    }
    return lines;
  }

  private Figure.Panel lambda(List<Outcome<DemographyResult>> outcomes) {
    double reach = 0;
    for (Outcome<DemographyResult> outcome : outcomes) {
      double critical = Math.min(HIGHEST_F_SHOWN, outcome.values().get("f_crit").orElse(0.5));
      reach = Math.max(reach, Math.max(critical, projection(outcome).table().fishing().f()));
    }
    double highest = Math.max(0.1, Math.ceil(12.5 * reach) / 10);
    double[] fs = IntStream.rangeClosed(0, STEPS).mapToDouble(i -> highest * i / STEPS).toArray();
    List<Layer> layers = new ArrayList<>(List.of(new Layer.Guide(1, 0)));
    for (Outcome<DemographyResult> outcome : outcomes) {
      Projection projection = projection(outcome);
      layers.add(
          new Layer.Line(fs, Arrays.stream(fs).map(projection::lambdaAt).toArray(), pen(outcome)));
      if (ProductivityTables.isFished(outcome)) {
        layers.add(
            new Layer.Points(
                new double[] {projection.table().fishing().f()},
                new double[] {projection.productivity().lambda()},
                pen(outcome)));
      }
    }
    return new Figure.Panel(
        title(outcomes),
        Axis.of(Text.msg("demography.axis.f")).between(0, highest),
        Axis.of(Text.msg("demography.axis.lambda")),
        layers);
  }

  private Figure.Panel critical(List<Outcome<DemographyResult>> outcomes) {
    List<Outcome<DemographyResult>> growing =
        outcomes.stream().filter(outcome -> projection(outcome).replacesItself()).toList();
    boolean steep =
        growing.stream()
            .flatMapToDouble(outcome -> Arrays.stream(projection(outcome).criticalF()))
            .anyMatch(f -> f > HIGHEST_F_SHOWN);
    Axis f = Axis.of(Text.msg("demography.axis.f_crit"));
    return new Figure.Panel(
        title(outcomes),
        Axis.of(Text.msg("demography.axis.from_age")).startingAt(0).wholeNumbers(),
        steep ? f.between(0, HIGHEST_F_SHOWN) : f.startingAt(0),
        lines(growing, (projection, age) -> projection.criticalF()[age]));
  }

  private Text title(List<Outcome<DemographyResult>> outcomes) {
    return Labels.population(results, outcomes.get(0).variant());
  }

  private Pen pen(Outcome<DemographyResult> outcome) {
    Text name = Labels.scenario(outcome.variant());
    Pen pen = Pen.of(scenarios.indexOf(name));
    return scenarios.size() > 1 ? pen.named(name) : pen;
  }

  private static Projection projection(Outcome<DemographyResult> outcome) {
    return ProductivityTables.projection(outcome);
  }
}
