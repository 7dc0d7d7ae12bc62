package annulus.render.drawing;

import annulus.document.Animals;
import annulus.render.font.Phrase;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Something drawn. Lengths are in points, and y runs down the page. */
public sealed interface Mark {

  /** The inside of a shape. */
  record Fill(Shape shape, Color colour) implements Mark {}

  /** The outline of a shape, with round joins. */
  record Stroke(Shape shape, Color colour, BasicStroke line) implements Mark {}

  /** One filled shape, drawn about the origin, repeated at many places: markers and glyphs. */
  record Stamps(Shape shape, Color colour, double[] x, double[] y) implements Mark {}

  /**
   * Where the points of a layer stand, for a page that names the one under the pointer. It draws
   * nothing.
   *
   * @param points the index of each among the {@code animals}
   */
  record AnimalPlaces(double[] x, double[] y, int[] points, Animals animals) implements Mark {}

  /** Marks that show only inside a window. */
  record Clipped(Rectangle2D window, List<Mark> marks) implements Mark {}

  /**
   * A line of text whose baseline passes through (x, y).
   *
   * @param anchor the share of its width that lies before that point: 0, 0.5 or 1
   * @param degrees how far it is turned, anticlockwise
   */
  record Lettering(Phrase phrase, double x, double y, double anchor, int degrees) implements Mark {
    public Lettering(Phrase phrase, double x, double y, double anchor) {
      this(phrase, x, y, anchor, 0);
    }

    /** From the start of the baseline to the page. */
    AffineTransform placement() {
      double cos = StrictMath.cos(StrictMath.toRadians(degrees));
      double sin = StrictMath.sin(StrictMath.toRadians(degrees));
      AffineTransform placement = new AffineTransform(cos, -sin, sin, cos, x, y);
      placement.translate(-anchor * phrase.width(), 0);
      return placement;
    }
  }
}
