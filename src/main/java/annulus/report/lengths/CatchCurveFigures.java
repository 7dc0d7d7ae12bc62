package annulus.report.lengths;

import annulus.analysis.lengths.CatchCurveResult;
import annulus.analysis.lengths.CatchCurveResult.Fit;
import annulus.analysis.lengths.CatchCurveResult.GroupCatch;
import annulus.analysis.lengths.CatchCurveResult.Point;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.science.lengths.CatchCurveMethod;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The curves by age share one figure, and the length-converted curve has its own. */
record CatchCurveFigures(boolean converted) {
  List<Figure> of(Shown<CatchCurveResult> population) {
    Text caption = Text.msg(converted ? "catch_curve.figure.converted" : "catch_curve.figure");
    Text alt =
        CatchCurveChapter.finding(
            population.first(), one -> new GroupCatch(one.group(), drawn(one)).leading());
    return new FigureSeries(converted ? "converted-catch-curves" : "catch-curves", caption, alt)
        .byScenario(population, one -> panels(one.result().groups()));
  }

  private List<Fit> drawn(GroupCatch group) {
    return group.fits().stream()
        .filter(fit -> (fit.method() == CatchCurveMethod.LENGTH_CONVERTED) == converted)
        .toList();
  }

  private List<Figure.Panel> panels(List<GroupCatch> groups) {
    Axis age = Axis.of(Text.msg("common.age"));
    Axis caught = Axis.of(Text.msg(converted ? "catch_curve.axis.converted" : "catch_curve.axis"));
    List<Figure.Panel> panels = new ArrayList<>();
    for (GroupCatch group : groups) {
      List<Fit> fits = drawn(group).stream().filter(fit -> !fit.points().isEmpty()).toList();
      if (!fits.isEmpty()) {
        Text title = Labels.group(group.group(), groups);
        panels.add(
            new Figure.Panel(title, converted ? age : age.wholeNumbers(), caught, layers(fits)));
      }
    }
    return panels;
  }

  private static List<Layer> layers(List<Fit> fits) {
    List<Layer> layers = new ArrayList<>();
    Set<Double> fitted = new HashSet<>();
    for (Fit fit : fits) {
      if (fit.mortality().isPresent()) {
        List<Double> used = fit.points().stream().filter(Point::used).map(Point::age).toList();
        fitted.addAll(used);
        double[] ends = {used.get(0), used.get(used.size() - 1)};
        layers.add(Layer.Line.of(ends, fit.mortality().get()::logCatchAt, pen(fit.method())));
      }
    }
    for (boolean used : List.of(true, false)) {
      List<Point> points =
          fits.get(0).points().stream().filter(one -> fitted.contains(one.age()) == used).toList();
      Pen pen =
          used
              ? Pen.of(0).named(Text.msg("catch_curve.legend.used"))
              : Pen.grey().named(Text.msg("catch_curve.legend.unused"));
      if (!points.isEmpty()) {
        layers.add(Layer.Points.of(points, Point::age, Point::logCatch, pen));
      }
    }
    return layers;
  }

  private static Pen pen(CatchCurveMethod method) {
    int series =
        switch (method) {
          case CHAPMAN_ROBSON -> 3;
          case WEIGHTED_REGRESSION -> 4;
          default -> 0;
        };
    return Pen.of(series).named(CatchCurveChapter.name(method));
  }
}
