package annulus.report.regressions;

import annulus.analysis.Results;
import annulus.analysis.regressions.FittedRegression;
import annulus.analysis.regressions.FittedRegression.GroupLine;
import annulus.analysis.regressions.FittedRegression.Point;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.numeric.LinearFit;
import annulus.numeric.Sample;
import annulus.report.AnimalPoints;
import annulus.report.Labels;
import annulus.report.Part;
import annulus.report.Spaced;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** One figure for each regression, with a panel for each population and scenario. */
final class RegressionFigures {
  private static final int PANELS_A_FIGURE = 9;
  private static final int STEPS = 60;
  private static final Pattern FILE_NAME = Pattern.compile("[a-z][a-z0-9_]{0,40}");

  private RegressionFigures() {}

  /**
   * Draws one regression.
   *
   * @param index its position, which names the figure when its own name would not do for a file
   */
  static List<Figure> of(Results results, List<Relation> relations, int index) {
    Relation first = relations.get(0);
    String name = first.fitted().regression().id();
    String id = "regression-of-" + (FILE_NAME.matcher(name).matches() ? name : index + 1);
    List<Figure> figures = new ArrayList<>();
    for (Part<Relation> page : Part.of(relations, PANELS_A_FIGURE)) {
      List<Relation> part = page.items();
      boolean alike = part.stream().map(Relation::axes).distinct().count() == 1;
      Text caption =
          Text.msg(
              part.stream().anyMatch(Relation::hasLine)
                  ? "regressions.figure"
                  : "regressions.figure.bare",
              alike ? part.get(0).axes() : first.name());
      figures.add(
          Figure.of(
              page.id(id),
              page.caption(caption),
              part.get(0).hasLine() ? part.get(0).finding() : caption,
              part.stream().map(one -> panel(results, one, relations.size() > 1)).toList()));
    }
    return figures;
  }

  private static Figure.Panel panel(Results results, Relation relation, boolean several) {
    FittedRegression fitted = relation.fitted();
    List<GroupLine> groups = fitted.lines().stream().filter(one -> !one.group().isAll()).toList();
    List<GroupLine> drawn = groups.isEmpty() ? fitted.lines() : groups;
    List<Layer> layers = new ArrayList<>();
    if (!groups.isEmpty() && !fitted.ungrouped().isEmpty()) {
      layers.add(points(fitted.ungrouped(), Pen.grey().named(Text.msg("regressions.ungrouped"))));
    }
    Function<GroupLine, Pen> pen = line -> groups.isEmpty() ? Pen.of(0) : Labels.pen(line.group());
    drawn.forEach(line -> layers.add(points(line.points(), pen.apply(line))));
    for (GroupLine line : drawn) {
      line.fit().ifPresent(fit -> layers.add(line(fitted, fit, line.points(), pen.apply(line))));
    }
    return new Figure.Panel(
        Labels.title(results, relation.variant(), several),
        Axis.of(relation.x()),
        Axis.of(relation.y()),
        layers);
  }

  private static Layer points(List<Point> points, Pen pen) {
    return AnimalPoints.of(
        points.stream().flatMap(point -> point.animal().stream()).toList(),
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray(),
        pen);
  }

  private static Layer line(FittedRegression fitted, LinearFit fit, List<Point> points, Pen pen) {
    Sample range = Sample.of(points, Point::x);
    double[] x = Spaced.between(range.min(), range.max(), STEPS);
    return Layer.Line.of(x, at -> fitted.predicted(fit, at), pen);
  }
}
