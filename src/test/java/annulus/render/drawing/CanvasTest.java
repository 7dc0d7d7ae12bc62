package annulus.render.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CanvasTest {
  /**
   * The JDK's rasteriser is the second opinion. It samples eight times a row, so edges differ a
   * little.
   */
  @Property(seed = "2", tries = 60)
  void fillsAndClipsAsTheJdkDoes(@ForAll long seed) {
    Random random = new Random(seed);
    Shape shape =
        AffineTransform.getRotateInstance(6 * random.nextDouble(), 20, 30)
            .createTransformedShape(
                random.nextBoolean()
                    ? new Ellipse2D.Double(-5, 20, 5 + 60 * random.nextDouble(), 25)
                    : new Rectangle2D.Double(-9, 25, 70, 0.2 + 20 * random.nextDouble()));
    Color colour = new Color(random.nextInt(), true);
    Rectangle clip = new Rectangle(random.nextInt(15) - 5, random.nextInt(30), 35, 30);

    BufferedImage theirs = new BufferedImage(40, 60, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = theirs.createGraphics();
    pen.fillRect(0, 0, 40, 60);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setClip(clip);
    pen.setColor(colour);
    pen.fill(shape);

    Canvas ours = new Canvas(40, 20);
    for (int top = 0; top < 60; top += 20) {
      ours.moveTo(top);
      ours.fill(shape, colour, clip);
      for (int i = 0; i < ours.dots().length; i++) {
        int expected = theirs.getRGB(i / 3 % 40, top + i / 120) >> (16 - 8 * (i % 3));
        assertEquals(expected & 0xff, ours.dots()[i] & 0xff, 32.0);
      }
    }
  }
}
