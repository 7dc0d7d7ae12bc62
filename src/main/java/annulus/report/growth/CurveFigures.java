package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.growth.GroupGrowth;
import annulus.analysis.growth.GrowthResult;
import annulus.analysis.growth.ModelFit;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.AnimalPoints;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.report.PrintedLimits;
import annulus.science.growth.AgedSample;
import annulus.science.growth.Curve;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One population's curves over its animals, and their residuals. */
final class CurveFigures {
  static final String CURVES = "growth-curves";

  static final int PANELS_A_FIGURE = 9;

  /** More curves than this in one panel cannot be told apart. */
  private static final int MOST_OVERLAID = 5;

  private final Results results;
  private final Outcome<GrowthResult> outcome;
  private final Axis ageAxis;
  private final Axis lengthAxis;

  CurveFigures(Results results, Outcome<GrowthResult> outcome) {
    this.results = results;
    this.outcome = outcome;
    List<AgedSample> samples = outcome.result().groups().stream().map(GroupGrowth::sample).toList();
    ageAxis = GrowthAxes.ageAxis(samples);
    lengthAxis = GrowthAxes.lengthAxis(samples, outcome.variant().length());
  }

  static Layer.Line line(ModelFit model, AgedSample sample, Pen pen) {
    Curve curve = model.fit().orElseThrow().curve();
    return Layer.Line.of(GrowthAxes.ages(sample, model.kind()), curve::lengthAt, pen);
  }

  /** Each group's best curve with its band. */
  List<Figure> curves() {
    List<Figure.Panel> panels = new ArrayList<>();
    for (GroupGrowth group : outcome.result().groups()) {
      Pen pen = Pen.of(group.group().series());
      List<Layer> layers = new ArrayList<>(List.of(animals(group, pen)));
      layers.addAll(band(group));
      group.best().ifPresent(best -> layers.add(line(best, group.sample(), pen).undashed()));
      panels.add(new Figure.Panel(title(group), ageAxis, lengthAxis, layers));
    }
    Text caption =
        FitRow.best(outcome).isEmpty()
            ? Text.msg("growth.curves.bare")
            : Text.msg("growth.curves.caption", chosen(FitRow.best(outcome)), bandKind());
    return figures(CURVES, caption, panels);
  }

  /** The groups' best curves in one panel. */
  List<Figure> groups() {
    List<FitRow> rows = FitRow.best(outcome, outcome.result().separateGroups());
    if (rows.size() < 2 || rows.size() > MOST_OVERLAID) {
      return List.of();
    }
    List<Layer> layers = new ArrayList<>();
    rows.forEach(row -> layers.add(animals(row.group(), Labels.pen(row.group().group()))));
    rows.forEach(row -> layers.addAll(band(row.group())));
    for (FitRow row : rows) {
      layers.add(line(row.model(), row.group().sample(), Labels.pen(row.group().group())));
    }
    return figures(
        "growth-groups",
        Text.msg("growth.groups.caption", chosen(rows), bandKind()),
        List.of(new Figure.Panel(Text.empty(), ageAxis, lengthAxis, layers)));
  }

  /** Every identified model over each group. */
  List<Figure> models() {
    List<Figure.Panel> panels = new ArrayList<>();
    for (GroupGrowth group : outcome.result().groups()) {
      List<Layer> layers = new ArrayList<>(List.of(animals(group, Pen.grey())));
      for (ModelFit model : group.identified()) {
        Text name = GrowthNames.heading(model.name(), model.kind());
        Pen pen = Pen.of(outcome.result().settings().models().indexOf(model.model())).named(name);
        layers.add(line(model, group.sample(), pen));
      }
      panels.add(new Figure.Panel(title(group), ageAxis, lengthAxis, layers));
    }
    return outcome.result().groups().stream().anyMatch(group -> group.identified().size() > 1)
        ? figures("growth-models", Text.msg("growth.models.caption"), panels)
        : List.of();
  }

  List<Figure> residuals() {
    List<FitRow> rows = FitRow.best(outcome);
    boolean corrected = outcome.result().settings().corrections().any();
    Text label =
        Text.msg(
            corrected
                ? "corrections.residuals.axis"
                : "growth.residuals." + outcome.result().settings().error().id(),
            Labels.unit(outcome));
    List<double[]> residuals =
        rows.stream().map(row -> row.model().fit().orElseThrow().residuals()).toList();
    double reach =
        1.1
            * residuals.stream()
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .reduce(1e-3, Math::max);
    List<Figure.Panel> panels = new ArrayList<>();
    List<Text> scatter = new ArrayList<>();
    for (FitRow row : rows) {
      GroupGrowth group = row.group();
      Layer points = AnimalPoints.of(group.animals(), residuals.get(panels.size()), row.pen());
      Axis axis = Axis.of(label).between(-reach, reach);
      panels.add(new Figure.Panel(title(group), ageAxis, axis, new Layer.Guide(0, 0), points));
      scatter.add(Labels.withUnit(row.values().significant("sigma", 3), group.group().label()));
    }
    Text caption =
        Text.msg(
            corrected ? "corrections.residuals.caption" : "growth.residuals.caption", chosen(rows));
    Text alt =
        corrected
            ? Text.msg("corrections.residuals.alt")
            : Text.msg("growth.residuals.alt", Text.list(scatter));
    return figures(results, outcome, new FigureSeries("growth-residuals", caption, alt), panels);
  }

  private static List<Layer> band(GroupGrowth group) {
    Pen pen = Pen.of(group.group().series());
    return group.best().stream()
        .map(best -> best.band(GrowthAxes.ages(group.sample(), best.kind())))
        .<Layer>map(b -> new Layer.Band(b.ages(), b.lo(), b.hi(), pen))
        .toList();
  }

  private static Layer animals(GroupGrowth group, Pen pen) {
    return AnimalPoints.of(group.animals(), pen);
  }

  private Text title(GroupGrowth group) {
    return Labels.group(group.group(), outcome.result().groups());
  }

  /** "Gompertz", or "females, logistic; males, Gompertz". */
  static Text chosen(List<FitRow> rows) {
    List<Text> names = rows.stream().map(FitRow::modelLabel).distinct().toList();
    if (names.size() <= 1) {
      return names.isEmpty() ? Text.msg("growth.unidentified") : names.get(0);
    }
    return Text.join(
        Text.of("; "),
        rows.stream()
            .map(row -> Text.join(row.groupLabel(), Text.of(", "), row.modelLabel()))
            .toList());
  }

  private Text bandKind() {
    List<FitRow> rows = FitRow.best(outcome);
    return Text.list(
        rows.stream()
            .map(row -> row.model().refits().isPresent())
            .distinct()
            .map(resampled -> Text.msg(resampled ? "growth.band.bootstrap" : "growth.band.delta"))
            .toList());
  }

  private List<Figure> figures(String id, Text caption, List<Figure.Panel> panels) {
    Text alt = GrowthProse.findings(outcome, PrintedLimits.of(results));
    return figures(results, outcome, new FigureSeries(id, caption, alt), panels);
  }

  /** As many as the panels need. */
  static List<Figure> figures(
      Results results,
      Outcome<GrowthResult> outcome,
      FigureSeries series,
      List<Figure.Panel> panels) {
    return series.about(results, outcome).of(panels, PANELS_A_FIGURE);
  }
}
