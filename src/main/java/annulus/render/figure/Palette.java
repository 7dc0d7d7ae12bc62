package annulus.render.figure;

import annulus.document.Pen;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The look of each series: Okabe and Ito's colours, each with its own marker, dash and tint. */
final class Palette {
  static final Color GUIDE = new Color(0x707070);

  private static final Color MUTED = new Color(0x8c8c8c);
  private static final int[] COLOURS = {
    0x000000, 0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9
  };

  /** Neighbouring series alternate between dark and light, so that bars differ in greyscale. */
  private static final double[] BAR_OPACITY = {0.5, 1, 0.55, 0.9, 0.5, 0.9, 0.5};

  private static final float[][] DASHES = {
    {},
    {5, 2},
    {6, 1.6f, 1.2f, 1.6f},
    {1.2f, 1.5f},
    {2.8f, 1.8f},
    {9, 2.4f},
    {5, 1.4f, 1, 1.4f, 1, 1.4f},
    {1, 3}
  };

  /** Evenly spaced stops of a scale that darkens steadily, from pale yellow to deep blue. */
  private static final int[] HEAT = {0xfdf8dc, 0xc9e3b4, 0x74c0b4, 0x2f90b8, 0x1c58a0, 0x13235b};

  private Palette() {}

  static Color colour(Pen pen) {
    return pen.muted() ? MUTED : new Color(COLOURS[Math.floorMod(pen.series(), COLOURS.length)]);
  }

  static Color tint(Color colour, double opacity) {
    return new Color(
        colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(opacity * 255));
  }

  static Color band(Pen pen) {
    return tint(colour(pen), colour(pen).equals(Color.BLACK) ? 0.13 : 0.2);
  }

  static Color bar(Pen pen) {
    return tint(
        colour(pen), pen.muted() ? 0.5 : BAR_OPACITY[Math.floorMod(pen.series(), COLOURS.length)]);
  }

  /** The colour at a share of the way up a heat map's scale. */
  static Color heat(double share) {
    double position = share * (HEAT.length - 1);
    int below = Math.min(HEAT.length - 2, (int) position);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (HEAT[below] >> shift) & 0xff;
      int to = (HEAT[below + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + (to - from) * (position - below)) << shift;
    }
    return new Color(rgb);
  }

  /** Pattern 0 is solid. */
  static BasicStroke line(Pen pen, int pattern) {
    return stroke(pen.muted() ? 0.6 : 1.1, DASHES[Math.floorMod(pattern, DASHES.length)]);
  }

  static BasicStroke markerLine() {
    return stroke(0.75, 3, 2);
  }

  static BasicStroke stroke(double width, float... dashes) {
    return new BasicStroke(
        (float) width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  /** The series' marker about the origin, as heavy as a disc of this radius. */
  static Shape marker(Pen pen, double r) {
    return switch (pen.muted() ? 0 : Math.floorMod(pen.series(), 6)) {
      case 0 -> new Ellipse2D.Double(-r, -r, 2 * r, 2 * r);
      case 1 -> new Rectangle2D.Double(-0.88 * r, -0.88 * r, 1.76 * r, 1.76 * r);
      case 2 -> polygon(r, 0, -1.4, 1.25, 0.85, -1.25, 0.85);
      case 3 -> polygon(r, 0, -1.3, 1.2, 0, 0, 1.3, -1.2, 0);
      case 4 -> polygon(r, 0, 1.4, -1.25, -0.85, 1.25, -0.85);
      default -> polygon(r, 1.4, 0, -0.85, 1.25, -0.85, -1.25);
    };
  }

  private static Shape polygon(double scale, double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners[0] * scale, corners[1] * scale);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i] * scale, corners[i + 1] * scale);
    }
    path.closePath();
    return path;
  }
}
