package annulus.render.drawing;

import annulus.render.font.Span;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A drawing as dots, painted a strip at a time: a whole page at 600 an inch would take 80 MB. */
final class Raster {
  private static final int STRIP = 96;

  private final double scale;
  private final Rectangle whole;
  private final List<Patch> patches = new ArrayList<>();

  /** A shape to fill, in dots, and the part of the picture where it shows. */
  private record Patch(Shape shape, Color colour, Rectangle window) {}

  /**
   * Takes the rows of the picture from the top, each as red, green and blue bytes from an offset.
   */
  interface Rows {
    void take(byte[] dots, int offset);
  }

  Raster(Drawing drawing, int dotsPerInch) {
    scale = dotsPerInch / 72.0;
    whole = new Rectangle(Math.max(1, dots(drawing.width())), Math.max(1, dots(drawing.height())));
    drawing.marks().forEach(mark -> add(mark, whole));
  }

  int width() {
    return whole.width;
  }

  int height() {
    return whole.height;
  }

  void paint(Rows rows) {
    int height = Math.min(STRIP, whole.height);
    Canvas canvas = new Canvas(whole.width, height);
    for (int top = 0; top < whole.height; top += height) {
      canvas.moveTo(top);
      for (Patch patch : patches) {
        if (patch.window.intersects(0, top, whole.width, height)) {
          canvas.fill(patch.shape, patch.colour, patch.window);
        }
      }
      for (int row = 0; row < Math.min(height, whole.height - top); row++) {
        rows.take(canvas.dots(), 3 * row * whole.width);
      }
    }
  }

  private int dots(double points) {
    return (int) Math.round(points * scale);
  }

  private void add(Mark mark, Rectangle window) {
    if (mark instanceof Mark.Fill fill) {
      add(fill.shape(), new AffineTransform(), fill.colour(), window);
    } else if (mark instanceof Mark.Stroke stroke) {
      add(
          Outline.of(stroke.shape(), stroke.line()),
          new AffineTransform(),
          stroke.colour(),
          window);
    } else if (mark instanceof Mark.Stamps stamps) {
      for (int i = 0; i < stamps.x().length; i++) {
        add(
            stamps.shape(),
            AffineTransform.getTranslateInstance(stamps.x()[i], stamps.y()[i]),
            stamps.colour(),
            window);
      }
    } else if (mark instanceof Mark.Clipped clipped) {
      Rectangle2D exact = clipped.window();
      Rectangle inner =
          new Rectangle(
              dots(exact.getX()),
              dots(exact.getY()),
              dots(exact.getWidth()),
              dots(exact.getHeight()));
      clipped.marks().forEach(each -> add(each, inner.intersection(window)));
    } else if (mark instanceof Mark.Lettering lettering) {
      letter(lettering, window);
    }
  }

  private void letter(Mark.Lettering lettering, Rectangle window) {
    double x = 0;
    for (Span span : lettering.phrase().spans()) {
      for (int c : span.text().codePoints().toArray()) {
        AffineTransform at = lettering.placement();
        at.translate(x, -span.rise());
        at.scale(span.size(), span.size());
        add(span.face().typeface().outline(c), at, Color.BLACK, window);
        x += span.face().typeface().advance(c) * span.size();
      }
    }
  }

  private void add(Shape shape, AffineTransform place, Color colour, Rectangle window) {
    place.preConcatenate(AffineTransform.getScaleInstance(scale, scale));
    Shape placed = place.createTransformedShape(shape);
    Rectangle bounds = placed.getBounds();
    bounds.grow(1, 1);
    patches.add(new Patch(placed, colour, bounds.intersection(window)));
  }
}
