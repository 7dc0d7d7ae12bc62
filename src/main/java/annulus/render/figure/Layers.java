package annulus.render.figure;

import annulus.document.Layer;
import annulus.render.drawing.Mark;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** Draws each kind of layer with its JFreeChart renderer. */
record Layers(Plot plot, Dashes dashes, Lettering type) {

  /** The layer's marks, cut off at the axes. Markers and labels are whole or absent. */
  List<Mark> draw(Layer layer) {
    if (layer instanceof Layer.Points points) {
      return Scatter.draw(points, plot);
    } else if (layer instanceof Layer.Labels labels) {
      return PointLabels.draw(labels, plot, type);
    }
    Rectangle2D area = plot.area();
    double spill = layer instanceof Layer.Line ? 0.6 : 0;
    Rectangle2D window =
        new Rectangle2D.Double(
            area.getX(), area.getY() - spill, area.getWidth(), area.getHeight() + 2 * spill);
    List<Mark> marks = shapes(layer);
    boolean inside = marks.stream().allMatch(mark -> within(mark, window));
    return inside ? marks : List.of(new Mark.Clipped(window, marks));
  }

  private static boolean within(Mark mark, Rectangle2D window) {
    Rectangle2D bounds =
        (mark instanceof Mark.Fill fill ? fill.shape() : ((Mark.Stroke) mark).shape())
            .getBounds2D();
    return bounds.getMinX() > window.getMinX() - 0.01
        && bounds.getMaxX() < window.getMaxX() + 0.01
        && bounds.getMinY() > window.getMinY() - 0.01
        && bounds.getMaxY() < window.getMaxY() + 0.01;
  }

  private List<Mark> shapes(Layer layer) {
    if (layer instanceof Layer.Line line) {
      return line(line);
    } else if (layer instanceof Layer.Band band) {
      return band(band);
    } else if (layer instanceof Layer.Whiskers whiskers) {
      return whiskers(whiskers);
    } else if (layer instanceof Layer.Arrows arrows) {
      return Arrows.draw(arrows, plot);
    } else if (layer instanceof Layer.Bars bars) {
      return bars(bars);
    } else if (layer instanceof Layer.Area area) {
      return area(area);
    } else if (layer instanceof Layer.Guide guide) {
      return guide(guide);
    } else if (layer instanceof Layer.Marker marker) {
      return segment(
          marker.x(),
          plot.upwards().from(),
          marker.x(),
          plot.upwards().to(),
          Palette.markerLine(),
          Palette.colour(marker.pen()));
    }
    return new HeatMap((Layer.Surface) layer).draw(plot);
  }

  private List<Mark> line(Layer.Line line) {
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries(0, Thinning.of(plot.nearX(line.x()), plot.nearY(line.y()), plot));
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(0, Palette.colour(line.pen()));
    renderer.setSeriesStroke(0, jagged(line.y()) ? Palette.stroke(0.35) : dashes.of(line));
    return plot.draw(data, renderer);
  }

  /** A line that turns at most steps, such as a chain's trace, is a blot unless it is thin. */
  private static boolean jagged(double[] y) {
    int turns = 0;
    for (int i = 2; i < y.length; i++) {
      turns += (y[i] - y[i - 1]) * (y[i - 1] - y[i - 2]) < 0 ? 1 : 0;
    }
    return turns > 60;
  }

  private List<Mark> band(Layer.Band band) {
    double[] x = plot.nearX(band.x());
    double[] low = plot.nearY(band.low());
    double[] high = plot.nearY(band.high());
    Path2D outline = new Path2D.Double();
    for (int[] stretch : stretches(x.length, i -> x[i] + low[i] + high[i])) {
      outline.moveTo(x[stretch[0]], low[stretch[0]]);
      for (int i = stretch[0]; i < stretch[1]; i++) {
        outline.lineTo(x[i], high[i]);
      }
      for (int i = stretch[1] - 1; i > stretch[0]; i--) {
        outline.lineTo(x[i], low[i]);
      }
      outline.closePath();
    }
    return shape(outline, Palette.band(band.pen()), null);
  }

  private List<Mark> area(Layer.Area area) {
    double[][] corners = Thinning.of(plot.nearX(area.x()), plot.nearY(area.y()), plot);
    double[] x = corners[0];
    double[] y = corners[1];
    Path2D outline = new Path2D.Double();
    for (int[] ring : stretches(x.length, i -> x[i] + y[i])) {
      outline.moveTo(x[ring[0]], y[ring[0]]);
      for (int i = ring[0] + 1; i < ring[1]; i++) {
        outline.lineTo(x[i], y[i]);
      }
      outline.closePath();
    }
    return shape(outline, Palette.band(area.pen()), Palette.colour(area.pen()));
  }

  private List<Mark> shape(Path2D outline, Color fill, @Nullable Color edge) {
    return outline.getBounds2D().isEmpty()
        ? List.of()
        : plot.draw(new XYShapeAnnotation(outline, Palette.stroke(0.4), edge, fill));
  }

  /** The first index, and the one past the last, of each stretch without a gap. */
  private static List<int[]> stretches(int count, IntToDoubleFunction value) {
    List<int[]> stretches = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= count; i++) {
      if (i == count || Double.isNaN(value.applyAsDouble(i))) {
        if (i > start) {
          stretches.add(new int[] {start, i});
        }
        start = i + 1;
      }
    }
    return stretches;
  }

  private List<Mark> whiskers(Layer.Whiskers whiskers) {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDefaultShapesVisible(false);
    renderer.setDrawXError(false);
    renderer.setCapLength(3);
    renderer.setErrorPaint(Palette.colour(whiskers.pen()));
    renderer.setErrorStroke(Palette.stroke(0.7));
    return plot.draw(
        boxes(plot, whiskers.x(), whiskers.x(), whiskers.low(), whiskers.high()), renderer);
  }

  private List<Mark> bars(Layer.Bars bars) {
    XYBarRenderer renderer = barRenderer(Palette.bar(bars.pen()));
    if (bars.left().length > 0 && sameWidths(bars)) {
      double width = Math.abs(plot.pageX(bars.right()[0]) - plot.pageX(bars.left()[0]));
      renderer.setMargin(width > 2 ? 0.5 / width : 0);
    }
    return plot.draw(boxes(plot, bars.left(), bars.right(), bars.bottom(), bars.top()), renderer);
  }

  /** Upright bars get a hairline between them; sideways ones must keep their whole length. */
  private static boolean sameWidths(Layer.Bars bars) {
    double first = bars.right()[0] - bars.left()[0];
    return IntStream.range(0, bars.left().length)
        .allMatch(
            i -> Math.abs(bars.right()[i] - bars.left()[i] - first) <= 1e-6 * Math.abs(first));
  }

  static XYBarRenderer barRenderer(Color colour) {
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setUseYInterval(true);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setDrawBarOutline(false);
    renderer.setSeriesPaint(0, colour);
    return renderer;
  }

  /** Rectangles as a dataset, without those that have a gap or no height. */
  static DefaultIntervalXYDataset boxes(
      Plot plot, double[] left, double[] right, double[] bottom, double[] top) {
    double[][] sides = {plot.nearX(left), plot.nearX(right), plot.nearY(bottom), plot.nearY(top)};
    int[] kept =
        IntStream.range(0, left.length)
            .filter(i -> !Double.isNaN(sides[0][i] + sides[1][i] + sides[2][i] + sides[3][i]))
            .filter(i -> bottom[i] != top[i])
            .toArray();
    double[][] series = new double[6][kept.length];
    for (int k = 0; k < kept.length; k++) {
      int i = kept[k];
      series[1][k] = Math.min(sides[0][i], sides[1][i]);
      series[2][k] = Math.max(sides[0][i], sides[1][i]);
      // JFreeChart passes over a bar whose x is off the axis, even if its side is on it.
      series[0][k] = Math.max(series[1][k], Math.min(series[2][k], plot.across().from()));
      series[4][k] = Math.min(sides[2][i], sides[3][i]);
      series[5][k] = Math.max(sides[2][i], sides[3][i]);
      series[3][k] = series[5][k];
    }
    DefaultIntervalXYDataset data = new DefaultIntervalXYDataset();
    data.addSeries(0, series);
    return data;
  }

  private List<Mark> guide(Layer.Guide guide) {
    double from = plot.across().from();
    double to = plot.across().to();
    return segment(
        from,
        guide.intercept() + guide.slope() * from,
        to,
        guide.intercept() + guide.slope() * to,
        Palette.stroke(0.5),
        Palette.GUIDE);
  }

  private List<Mark> segment(
      double x1, double y1, double x2, double y2, BasicStroke line, Color colour) {
    return Double.isFinite(x1 + y1 + x2 + y2)
        ? plot.draw(new XYLineAnnotation(x1, y1, x2, y2, line, colour))
        : List.of();
  }
}
