package annulus.render.figure;

import annulus.document.Layer;
import annulus.render.drawing.Mark;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.List;

/** Draws arrows, which are finer and lighter the more there are. */
final class Arrows {
  private static final int MANY = 150;

  private Arrows() {}

  static List<Mark> draw(Layer.Arrows arrows, Plot plot) {
    double[] x = plot.nearX(arrows.x());
    double[] y = plot.nearY(arrows.y());
    double[] toX = plot.nearX(arrows.toX());
    double[] toY = plot.nearY(arrows.toY());
    boolean many = x.length > MANY;
    Path2D path = new Path2D.Double();
    for (int i = 0; i < x.length; i++) {
      double startX = plot.pageX(x[i]);
      double startY = plot.pageY(y[i]);
      double tipX = plot.pageX(toX[i]);
      double tipY = plot.pageY(toY[i]);
      double length =
          Math.sqrt((tipX - startX) * (tipX - startX) + (tipY - startY) * (tipY - startY));
      if (length > 0) {
        double head = Math.min(length, many ? 2 : 2.8) / length;
        double backX = head * (startX - tipX);
        double backY = head * (startY - tipY);
        path.moveTo(startX, startY);
        path.lineTo(tipX, tipY);
        path.moveTo(tipX + backX - 0.4 * backY, tipY + backY + 0.4 * backX);
        path.lineTo(tipX, tipY);
        path.lineTo(tipX + backX + 0.4 * backY, tipY + backY - 0.4 * backX);
      }
    }
    Color colour = Palette.tint(Palette.colour(arrows.pen()), many ? 0.6 : 0.8);
    return path.getCurrentPoint() == null
        ? List.of()
        : List.of(new Mark.Stroke(path, colour, Palette.stroke(many ? 0.25 : 0.45)));
  }
}
