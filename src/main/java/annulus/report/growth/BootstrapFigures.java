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
import annulus.numeric.Histogram;
import annulus.report.FigureSeries;
import annulus.science.growth.Parameter;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The bootstrap of each group's best model: each parameter alone, and in pairs. */
final class BootstrapFigures {
  private static final int COLUMNS = 3;
  private static final int PANELS_A_FIGURE = 12;

  /** More points than this only blacken a small panel. */
  private static final int MOST_POINTS = 1000;

  private final Results results;
  private final Outcome<GrowthResult> outcome;
  private final List<FitRow> rows;

  BootstrapFigures(Results results, Outcome<GrowthResult> outcome) {
    this.results = results;
    this.outcome = outcome;
    List<FitRow> separate = resampled(outcome, outcome.result().separateGroups());
    rows = separate.isEmpty() ? resampled(outcome, outcome.result().groups()) : separate;
  }

  private static List<FitRow> resampled(Outcome<GrowthResult> outcome, List<GroupGrowth> groups) {
    return FitRow.best(outcome, groups).stream()
        .filter(row -> row.model().refits().isPresent())
        .toList();
  }

  /** A sentence with the limits of each group's first parameter; empty without any. */
  private Text limits() {
    List<Text> limits = new ArrayList<>();
    for (FitRow row : rows) {
      Parameter first = row.free().get(0);
      limits.add(
          Text.msg(
              "growth.histograms.limits",
              row.groupLabel(),
              GrowthNames.symbol(first),
              row.number(first, ".boot_lo"),
              GrowthNames.inUnit(first, row.number(first, ".boot_hi"), row.unit())));
    }
    return Text.msgIf(!limits.isEmpty(), "growth.histograms.alt", Text.join(Text.of("; "), limits));
  }

  List<Figure> histograms() {
    return figures(
        "growth-bootstrap-histograms",
        Text.msg("growth.histograms.caption", CurveFigures.chosen(rows)),
        limits(),
        row -> row.free().stream().map(parameter -> histogram(row, parameter)).toList());
  }

  private static Figure.Panel histogram(FitRow row, Parameter parameter) {
    List<Layer> layers = new ArrayList<>();
    Histogram.of(row.model().refits().orElseThrow().values(parameter))
        .map(bins -> Layer.Bars.upright(bins.lowerLimits(), bins.width(), bins.counts(), row.pen()))
        .ifPresent(layers::add);
    for (String limit : List.of(".boot_lo", ".boot_hi")) {
      row.values()
          .get(parameter.id() + limit)
          .ifPresent(at -> layers.add(new Layer.Marker(at, Pen.of(0))));
    }
    return new Figure.Panel(
        row.groupName(),
        axis(row, parameter),
        Axis.of(Text.msg("growth.histograms.refits")).startingAt(0).wholeNumbers(),
        layers);
  }

  List<Figure> pairs() {
    List<Text> correlations = new ArrayList<>();
    for (FitRow row : rows.stream().filter(row -> row.free().size() > 1).toList()) {
      List<Parameter> free = row.free();
      correlations.add(
          Text.msg(
              "growth.pairs.alt",
              row.groupName(),
              GrowthNames.symbol(free.get(0)),
              GrowthNames.symbol(free.get(1)),
              correlation(row, free.get(0), free.get(1))));
    }
    return figures(
        "growth-bootstrap-pairs",
        Text.msg("growth.pairs.caption", CurveFigures.chosen(rows), Text.count(MOST_POINTS)),
        Text.sentences(correlations),
        BootstrapFigures::pairs);
  }

  private static List<Figure.Panel> pairs(FitRow row) {
    List<Parameter> free = row.free();
    List<Figure.Panel> panels = new ArrayList<>();
    for (int i = 0; i < free.size(); i++) {
      for (Parameter y : free.subList(i + 1, free.size())) {
        Parameter x = free.get(i);
        panels.add(
            new Figure.Panel(
                Text.msg("growth.pairs.title", row.groupName(), correlation(row, x, y)),
                axis(row, x),
                axis(row, y),
                new Layer.Points(points(row, x), points(row, y), row.pen())));
      }
    }
    return panels;
  }

  private static Text correlation(FitRow row, Parameter x, Parameter y) {
    return row.values().fixed(ModelFit.correlationKey(x, y), 2);
  }

  private static double[] points(FitRow row, Parameter parameter) {
    double[] values = row.model().refits().orElseThrow().values(parameter);
    return Arrays.copyOf(values, Math.min(MOST_POINTS, values.length));
  }

  private static Axis axis(FitRow row, Parameter parameter) {
    return Axis.of(GrowthNames.withUnit(parameter, row.unit()));
  }

  /** Each group starts a row of panels, unless each has only one. */
  private List<Figure> figures(
      String id, Text caption, Text alt, Function<FitRow, List<Figure.Panel>> draw) {
    List<List<Figure.Panel>> groups = rows.stream().map(draw).toList();
    int widest = groups.stream().mapToInt(List::size).max().orElse(0);
    int columns = widest == 2 || widest == 4 ? widest : COLUMNS;
    List<Figure.Panel> panels = new ArrayList<>();

    for (List<Figure.Panel> group : groups) {
      while (widest > 1 && !group.isEmpty() && panels.size() % columns != 0) {
        panels.add(Figure.Panel.gap());
      }
      panels.addAll(group);
    }
    int across = Math.min(columns, panels.size());
    return new FigureSeries(id, caption, alt)
        .about(results, outcome)
        .inColumns(
            panels, across, across < COLUMNS ? 0.7 : 0.85, columns == 2 ? 6 : PANELS_A_FIGURE);
  }
}
