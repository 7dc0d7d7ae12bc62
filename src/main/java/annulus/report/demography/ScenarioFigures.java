package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.demography.DemographyResult;
import annulus.analysis.demography.Projection;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.Labels;
import annulus.report.Part;
import annulus.report.Shown;
import annulus.report.Spaced;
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

  private final Shown<DemographyResult> shown;
  private final List<Text> scenarios;

  /** Of outcomes that each have a life table. */
  ScenarioFigures(Shown<DemographyResult> shown) {
    this.shown = shown;
    scenarios = shown.stream().map(one -> Labels.scenario(one.variant())).distinct().toList();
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
    boolean anyCritical = shown.any(o -> projection(o).replacesItself());
    boolean anyFished = shown.any(ProductivityTables::isFished);
    return figures(
        "fishing",
        Text.sentences(
            Text.msg(anyCritical ? "demography.figure.fishing" : "demography.figure.lambda"),
            Text.msg(anyFished ? "demography.figure.fished" : "demography.figure.unfished")),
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
            Text.msg("spr.figure"), Text.msgIf(scenarios.size() > 1, "spr.figure.first")),
        ReferenceSection::finding,
        outcomes -> new SprPanels(title(outcomes), projection(outcomes.first()).table()).both());
  }

  private List<Figure> figures(
      String id,
      Text caption,
      Function<Outcome<DemographyResult>, Text> finding,
      Function<Shown<DemographyResult>, List<Figure.Panel>> row) {
    List<Figure> figures = new ArrayList<>();
    for (Part<Shown<DemographyResult>> part : Part.of(shown.populations(), POPULATIONS_A_PAGE)) {
      List<Shown<DemographyResult>> page = part.items();
      List<Figure.Panel> panels = page.stream().flatMap(p -> row.apply(p).stream()).toList();
      Text alt =
          Text.sentences(
              page.stream()
                  .map(Shown::first)
                  .map(base -> Labels.about(shown.results(), base.variant(), finding.apply(base)))
                  .toList());
      String own = part.id(id);
      figures.add(
          panels.size() == page.size()
              ? Figure.of(own, caption, alt, panels)
              : new Figure(own, caption, alt, panels, 2, true, page.size() > 2 ? 0.68 : 0.75));
    }
    return figures;
  }

  private Figure.Panel byAge(
      Shown<DemographyResult> outcomes,
      String axis,
      BiFunction<Projection, Integer, Double> value) {
    return new Figure.Panel(
        title(outcomes),
        Axis.of(Text.msg("common.age")).startingAt(0).wholeNumbers(),
        Axis.of(Text.msg(axis)).startingAt(0),
        lines(outcomes, value));
  }

  private List<Layer> lines(
      Shown<DemographyResult> outcomes, BiFunction<Projection, Integer, Double> value) {
    List<Layer> lines = new ArrayList<>();
    for (Outcome<DemographyResult> outcome : outcomes) {
      Projection projection = projection(outcome);
      double[] ages =
          IntStream.rangeClosed(0, projection.table().lastAge())
              .takeWhile(age -> !value.apply(projection, age).isNaN())
              .asDoubleStream()
              .toArray();
      lines.add(Layer.Line.of(ages, age -> value.apply(projection, (int) age), pen(outcome)));
    }
    return lines;
  }

  private Figure.Panel lambda(Shown<DemographyResult> outcomes) {
    double reach = 0;
    for (Outcome<DemographyResult> outcome : outcomes) {
      double critical = Math.min(HIGHEST_F_SHOWN, outcome.values().get("f_crit").orElse(0.5));
      reach = Math.max(reach, Math.max(critical, projection(outcome).table().fishing().f()));
    }
    double highest = Math.max(0.1, Math.ceil(12.5 * reach) / 10);
    double[] fs = Spaced.between(0, highest, STEPS);
    List<Layer> layers = new ArrayList<>(List.of(new Layer.Guide(1, 0)));
    for (Outcome<DemographyResult> outcome : outcomes) {
      Projection projection = projection(outcome);
      layers.add(Layer.Line.of(fs, projection::lambdaAt, pen(outcome)));
      if (ProductivityTables.isFished(outcome)) {
        double f = projection.table().fishing().f();
        layers.add(Layer.Points.at(f, projection.productivity().lambda(), pen(outcome)));
      }
    }
    return new Figure.Panel(
        title(outcomes),
        Axis.of(Text.msg("demography.axis.f")).between(0, highest),
        Axis.of(Text.msg("demography.axis.lambda")),
        layers);
  }

  private Figure.Panel critical(Shown<DemographyResult> outcomes) {
    Shown<DemographyResult> growing = outcomes.filter(one -> projection(one).replacesItself());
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

  private Text title(Shown<DemographyResult> outcomes) {
    return Labels.population(shown.results(), outcomes.first().variant());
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
