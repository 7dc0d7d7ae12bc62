package annulus.report.literature;

import annulus.analysis.Values;
import annulus.analysis.literature.LiteratureResult;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.numeric.Sample;
import annulus.report.Labels;
import annulus.report.growth.GrowthNames;
import annulus.report.literature.Comparison.Line;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.study.LengthScale;
import annulus.study.settings.LiteratureSettings.Quantity;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The curves' k against L∞ on logarithmic axes, where equal φ′ is a line; and φ′ row by row. */
final class PerformanceFigure {
  /** More numbers than this would hide the points and crowd the axis. */
  private static final int MOST_NUMBERED = 30;

  private static final double[] ROUND_CLOSE = {1, 1.5, 2, 3, 4, 5, 7};
  private static final double[] ROUND_WIDE = {1, 3};

  private record Point(int number, Pen pen, double logLinf, double logK, double phiPrime) {}

  private PerformanceFigure() {}

  /** Empty when no published curve has a φ′. */
  static Optional<Figure> of(Comparison comparison, String id, String table, Text finding) {
    OptionalDouble mean = comparison.first().values().get(LiteratureResult.PHI_PRIME + ".mean");
    if (mean.isEmpty()) {
      return Optional.empty();
    }
    List<Point> points = points(comparison.lines());
    List<Figure.Panel> panels =
        List.of(
            plane(points, mean.getAsDouble(), comparison.scale()),
            byRow(points, mean.getAsDouble(), comparison.lines().size()));
    return Optional.of(
        Figure.of(id, Text.msg("literature.figure", Text.ref(table)), finding, panels));
  }

  private static List<Point> points(List<Line> lines) {
    int unused =
        1
            + lines.stream()
                .flatMap(line -> line.own().stream())
                .mapToInt(Group::series)
                .reduce(Group.FEMALE.series(), Math::max);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Values values = lines.get(i).values();
      if (values.has(LiteratureResult.PHI_PRIME)) {
        points.add(
            new Point(
                i + 1,
                pen(lines.get(i), unused),
                StrictMath.log10(values.get(Quantity.LINF.id()).orElseThrow()),
                StrictMath.log10(values.get(Quantity.K.id()).orElseThrow()),
                values.get(LiteratureResult.PHI_PRIME).orElseThrow()));
      }
    }
    return points;
  }

  private static Pen pen(Line line, int others) {
    return line.own()
        .map(group -> Pen.of(group.series()).named(Text.msg("literature.own_group", group.label())))
        .orElse(Pen.of(others).named(Text.msg("literature.others")));
  }

  private static Figure.Panel plane(List<Point> points, double mean, LengthScale scale) {
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Guide(mean - 2 * StrictMath.log10(scale.unit().centimetres()), -2));
    layers.addAll(marks(points, Point::logLinf, Point::logK));
    double[] x = points.stream().mapToDouble(Point::logLinf).toArray();
    double[] y = points.stream().mapToDouble(Point::logK).toArray();
    if (points.size() <= MOST_NUMBERED) {
      layers.add(
          new Layer.Labels(x, y, points.stream().map(p -> Text.count(p.number())).toList(), true));
    }
    Text unit = Labels.unit(scale);
    return new Figure.Panel(
        Text.empty(),
        logarithmic(GrowthNames.withUnit(Parameter.LINF, unit), x),
        logarithmic(GrowthNames.withUnit(Parameter.K, unit), y),
        layers);
  }

  private static Figure.Panel byRow(List<Point> points, double mean, int rows) {
    List<Layer> layers = new ArrayList<>(List.of(new Layer.Guide(mean, 0)));
    layers.addAll(marks(points, Point::number, Point::phiPrime));
    return new Figure.Panel(
        Text.empty(),
        Axis.of(Text.msg("literature.row_axis")).between(0.5, rows + 0.5).wholeNumbers(),
        Axis.of(Text.msg("common.phi_prime")),
        layers);
  }

  private static List<Layer> marks(
      List<Point> points, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
    List<Layer> layers = new ArrayList<>();
    for (Pen pen : points.stream().map(Point::pen).distinct().toList()) {
      List<Point> own = points.stream().filter(point -> point.pen().equals(pen)).toList();
      layers.add(Layer.Points.of(own, x, y, pen));
    }
    return layers;
  }

  /** For values that are already logarithms; wide enough to hold two round numbers. */
  private static Axis logarithmic(Text label, double[] logs) {
    Sample values = new Sample(logs);
    double range = values.max() - values.min();
    double margin = Math.max(0.1 * range, 0.18 - range / 2);
    double from = values.min() - margin;
    double to = values.max() + margin;
    List<Axis.Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(from); power <= to; power++) {
      for (double digits : range < 1.1 ? ROUND_CLOSE : ROUND_WIDE) {
        double at = power + StrictMath.log10(digits);
        int decimals = Math.max(0, Numbers.decimalsOf(digits) - power);
        if (at >= from && at <= to) {
          ticks.add(new Axis.Tick(at, Text.fixed(StrictMath.pow(10, at), decimals)));
        }
      }
    }
    return Axis.of(label).between(from, to).withTicks(ticks);
  }
}
