package annulus.render.figure;

import annulus.document.Layer;
import annulus.render.drawing.Mark;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Draws points, smaller and lighter the more there are. No point is left out: in a cloud, those
 * that fall within one dot's width are drawn once, as dark as they would be on top of each other.
 */
final class Scatter {
  private static final int CLOUD = 1500;
  private static final int MOST_DOTS = 20_000;

  /** The side of a cloud's cells, in points, unless that would make too many dots. */
  private static final double FINEST = 0.75;

  private static final int SHADES = 12;

  private Scatter() {}

  static List<Mark> draw(Layer.Points points, Plot plot) {
    int[] shown =
        IntStream.range(0, points.x().length)
            .filter(i -> plot.shows(points.x()[i], points.y()[i]))
            .toArray();
    double[] x = Arrays.stream(shown).mapToDouble(i -> plot.pageX(points.x()[i])).toArray();
    double[] y = Arrays.stream(shown).mapToDouble(i -> plot.pageY(points.y()[i])).toArray();
    List<Mark> marks =
        new ArrayList<>(
            x.length > CLOUD
                ? cloud(x, y, Palette.colour(points.pen()))
                : markers(x, y, points, plot));
    if (!points.animals().isEmpty()) {
      marks.add(new Mark.AnimalPlaces(x, y, shown, points.animals()));
    }
    return marks;
  }

  private static List<Mark> markers(double[] x, double[] y, Layer.Points points, Plot plot) {
    int count = x.length;
    double radius = count <= 40 ? 2 : count <= 300 ? 1.6 : 1.25;
    double opacity = count <= 40 && !points.pen().muted() ? 1 : count <= 300 ? 0.55 : 0.4;
    double room = Math.min(1, Math.max(0.7, plot.area().getWidth() / 160));
    Color colour = Palette.tint(Palette.colour(points.pen()), opacity);
    return count == 0
        ? List.of()
        : List.of(new Mark.Stamps(Palette.marker(points.pen(), radius * room), colour, x, y));
  }

  /** The cell of each point, sorted: its column in the high half and its row in the low. */
  private static long[] cells(double[] x, double[] y, double grid) {
    long[] cells = new long[x.length];
    Arrays.setAll(cells, i -> (Math.round(x[i] / grid) << 32) | Math.round(y[i] / grid));
    Arrays.sort(cells);
    return cells;
  }

  private static long distinct(long[] sorted) {
    return 1 + IntStream.range(1, sorted.length).filter(i -> sorted[i] != sorted[i - 1]).count();
  }

  private static List<Mark> cloud(double[] x, double[] y, Color colour) {
    double grid = FINEST;
    long[] cells = cells(x, y, grid);
    while (distinct(cells) > MOST_DOTS) {
      grid += 0.25;
      cells = cells(x, y, grid);
    }
    double opacity = x.length > 20_000 ? 0.17 : 0.25;
    SortedMap<Integer, Path2D> shades = new TreeMap<>();
    for (int start = 0, end = 0; start < cells.length; start = end) {
      while (end < cells.length && cells[end] == cells[start]) {
        end++;
      }
      int shade = (int) Math.round(SHADES * (1 - StrictMath.pow(1 - opacity, end - start)));
      Path2D dots = shades.computeIfAbsent(shade, key -> new Path2D.Double());
      double dotX = (cells[start] >> 32) * grid;
      double dotY = (int) cells[start] * grid;
      dots.moveTo(dotX, dotY);
      dots.lineTo(dotX + 0.01, dotY);
    }
    BasicStroke dot =
        new BasicStroke((float) (2 * grid), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    List<Mark> marks = new ArrayList<>();
    shades.forEach(
        (shade, dots) ->
            marks.add(new Mark.Stroke(dots, Palette.tint(colour, shade / (double) SHADES), dot)));
    return marks;
  }
}
