package annulus.render.drawing;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The area that a stroke covers, as polygons that all wind one way. The JDK's own stroking rounds
 * its joins differently from one release to the next, and so would change the bytes of a PNG.
 */
final class Outline {
  private static final double FLATNESS = 0.02;
  private static final int CORNERS = 16;
  private static final List<Point2D.Double> CIRCLE =
      IntStream.range(0, CORNERS)
          .mapToDouble(i -> -2 * Math.PI * i / CORNERS)
          .mapToObj(angle -> new Point2D.Double(StrictMath.cos(angle), StrictMath.sin(angle)))
          .toList();

  private final Path2D area = new Path2D.Double(Path2D.WIND_NON_ZERO);
  private final double radius;
  private final int cap;
  private final float[] dashes;
  private double x;
  private double y;
  private int dash;
  private double dashLeft;
  private boolean joined;
  private double lastAlongX;
  private double lastAlongY;

  private Outline(BasicStroke line) {
    radius = line.getLineWidth() / 2.0;
    cap = line.getEndCap();
    dashes = Objects.requireNonNullElse(line.getDashArray(), new float[] {Float.MAX_VALUE});
  }

  static Path2D of(Shape shape, BasicStroke line) {
    Outline outline = new Outline(line);
    double[] point = new double[6];
    double[] start = point.clone();
    for (PathIterator step = shape.getPathIterator(null, FLATNESS); !step.isDone(); step.next()) {
      int kind = step.currentSegment(point);
      if (kind == PathIterator.SEG_MOVETO) {
        start = point.clone();
        outline.moveTo(point[0], point[1]);
      } else {
        double[] end = kind == PathIterator.SEG_CLOSE ? start : point;
        outline.lineTo(end[0], end[1]);
      }
    }
    return outline.area;
  }

  private void moveTo(double toX, double toY) {
    x = toX;
    y = toY;
    dash = 0;
    dashLeft = dashes[0];
    joined = false;
  }

  private void lineTo(double toX, double toY) {
    double left = Math.sqrt((toX - x) * (toX - x) + (toY - y) * (toY - y));
    double alongX = (toX - x) / left;
    double alongY = (toY - y) / left;
    while (left > 1e-9) {
      double step = Math.min(left, dashLeft);
      if (dash % 2 == 0) {
        piece(alongX, alongY, step);
      }
      x += alongX * step;
      y += alongY * step;
      left -= step;
      dashLeft -= step;
      joined = dashLeft > 0;
      if (!joined) {
        dashLeft = dashes[++dash % dashes.length];
      }
    }
  }

  private void piece(double alongX, double alongY, double length) {
    // Where a line hardly turns, the notch at its join is too fine to see.
    double notch = radius * (Math.abs(alongX - lastAlongX) + Math.abs(alongY - lastAlongY));
    lastAlongX = alongX;
    lastAlongY = alongY;
    if (joined ? notch > FLATNESS : cap == BasicStroke.CAP_ROUND) {
      disc(x, y);
    }
    if (cap == BasicStroke.CAP_ROUND && length > FLATNESS) {
      disc(x + alongX * length, y + alongY * length);
    }
    double from = cap == BasicStroke.CAP_SQUARE ? -radius : 0;
    double to = length - from;
    double sideX = -alongY * radius;
    double sideY = alongX * radius;
    area.moveTo(x + alongX * from + sideX, y + alongY * from + sideY);
    area.lineTo(x + alongX * to + sideX, y + alongY * to + sideY);
    area.lineTo(x + alongX * to - sideX, y + alongY * to - sideY);
    area.lineTo(x + alongX * from - sideX, y + alongY * from - sideY);
    area.closePath();
  }

  private void disc(double centreX, double centreY) {
    area.moveTo(centreX + radius, centreY);
    for (Point2D.Double corner : CIRCLE.subList(1, CORNERS)) {
      area.lineTo(centreX + radius * corner.x, centreY + radius * corner.y);
    }
    area.closePath();
  }
}
