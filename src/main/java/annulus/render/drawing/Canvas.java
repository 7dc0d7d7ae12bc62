package annulus.render.drawing;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.Arrays;

/**
 * A strip of RGB dots on which shapes are filled with smooth edges. Each edge adds to the dots that
 * it crosses the area to its right, signed by its direction; summed along a row, these give how
 * much of each dot is covered. It is faster than the JDK's general rasteriser, and cannot change
 * with the JDK.
 */
final class Canvas {
  /** In dots. */
  private static final double FLATNESS = 0.05;

  /** In bytes. A shorter stretch is painted dot by dot. */
  private static final int SHORTEST_COPY = 24;

  private final int width;
  private final int height;
  private final byte[] dots;
  private final byte[] white;
  private final float[] areas;
  private final float[] zeros;

  /** For each row, the first and last column that an edge has touched. */
  private final int[] firsts;

  private final int[] lasts;
  private int top;
  private Rectangle window = new Rectangle();

  Canvas(int width, int height) {
    this.width = width;
    this.height = height;
    dots = new byte[3 * width * height];
    white = new byte[3 * width];
    areas = new float[(width + 2) * height];
    zeros = new float[width + 2];
    firsts = new int[height];
    lasts = new int[height];
    Arrays.fill(white, (byte) 0xff);
    Arrays.fill(firsts, Integer.MAX_VALUE);
  }

  /** Row after row, as red, green and blue. */
  byte[] dots() {
    return dots;
  }

  /** Makes it white, and the strip of the picture that begins at this row. */
  void moveTo(int row) {
    top = row;
    for (int y = 0; y < height; y++) {
      System.arraycopy(white, 0, dots, y * white.length, white.length);
    }
  }

  /** Fills as much of the shape as lies in the clip. Both are in the dots of the whole picture. */
  void fill(Shape shape, Color colour, Rectangle clip) {
    window = clip.intersection(new Rectangle(0, top, width, height));
    if (window.isEmpty()) {
      return;
    }
    double[] point = new double[6];
    double startX = 0;
    double startY = 0;
    double x = 0;
    double y = 0;
    for (PathIterator step = shape.getPathIterator(null, FLATNESS); !step.isDone(); step.next()) {
      int kind = step.currentSegment(point);
      if (kind == PathIterator.SEG_LINETO) {
        edge(x, y, point[0], point[1]);
      } else {
        edge(x, y, startX, startY);
        startX = kind == PathIterator.SEG_MOVETO ? point[0] : startX;
        startY = kind == PathIterator.SEG_MOVETO ? point[1] : startY;
      }
      x = kind == PathIterator.SEG_LINETO ? point[0] : startX;
      y = kind == PathIterator.SEG_LINETO ? point[1] : startY;
    }
    edge(x, y, startX, startY);
    for (int row = window.y - top; row < window.y + window.height - top; row++) {
      blend(row, colour);
    }
  }

  private void edge(double fromX, double fromY, double toX, double toY) {
    double upper = Math.max(window.y, Math.min(fromY, toY));
    double lower = Math.min(window.y + window.height, Math.max(fromY, toY));
    if (upper >= lower) {
      return;
    }
    double slope = (toX - fromX) / (toY - fromY);
    double x = fromX + (upper - fromY) * slope;
    for (int row = (int) upper; row < lower; row++) {
      double end = row + 1 < lower ? row + 1 : lower;
      double next = x + (end - upper) * slope;
      cross(
          row - top,
          x < next ? x : next,
          x < next ? next : x,
          toY > fromY ? end - upper : upper - end);
      upper = end;
      x = next;
    }
  }

  /** The part of an edge within one row. What lies beside the window counts at its side. */
  private void cross(int row, double left, double right, double rise) {
    double least = window.x;
    double most = window.x + window.width;
    if (right - left < 1e-9 || right <= least || left >= most) {
      add(row, left < least ? least : left > most ? most : left, rise);
      return;
    }
    double rate = rise / (right - left);
    if (left < least) {
      add(row, least, rate * (least - left));
    }
    if (right > most) {
      add(row, most, rate * (right - most));
    }
    double end = right < most ? right : most;
    for (double x = left > least ? left : least; x < end; ) {
      double next = (int) x + 1 < end ? (int) x + 1 : end;
      add(row, (x + next) / 2, rate * (next - x));
      x = next;
    }
  }

  private void add(int row, double x, double rise) {
    int column = (int) x;
    double beyond = rise * (x - column);
    areas[row * (width + 2) + column] += (float) (rise - beyond);
    areas[row * (width + 2) + column + 1] += (float) beyond;
    if (column < firsts[row]) {
      firsts[row] = column;
    }
    if (column + 1 > lasts[row]) {
      lasts[row] = column + 1;
    }
  }

  /** Paints a row by its sums, and clears them for the next shape. */
  private void blend(int row, Color colour) {
    int opacity = colour.getAlpha();
    int rgb = colour.getRGB();
    int end = Math.min(window.x + window.width, lasts[row]);
    int cell = row * (width + 2);
    float sum = 0;
    for (int x = firsts[row]; x < end; ) {
      sum += areas[cell + x];
      areas[cell + x] = 0;
      float covered = sum < 0 ? -sum : sum;
      int share = covered < 1 ? (int) (covered * opacity + 0.5f) : opacity;
      // The cover stays the same up to the next edge.
      int next = x + 1;
      if (areas[cell + next] == 0 && next < end) {
        int even = Arrays.mismatch(areas, cell + next, cell + end, zeros, next, end);
        next = even < 0 ? end : next + even;
      }
      if (share > 0) {
        paint(3 * (row * width + x), 3 * (row * width + next), rgb, share);
      }
      x = next;
    }
    for (int x = Math.max(end, firsts[row]); x <= lasts[row]; x++) {
      areas[cell + x] = 0;
    }
    firsts[row] = Integer.MAX_VALUE;
    lasts[row] = 0;
  }

  /** Mixes the colour into the first of each stretch of equal dots, and copies it to the rest. */
  private void paint(int from, int to, int rgb, int share) {
    for (int at = from; at < to; ) {
      int equal = 3;
      if (to - at > SHORTEST_COPY) {
        int differs = share == 255 ? -1 : Arrays.mismatch(dots, at + 3, to, dots, at, to - 3);
        equal = differs < 0 ? to - at : 3 + differs - differs % 3;
      }
      dots[at] = mixed(dots[at], rgb >> 16 & 0xff, share);
      dots[at + 1] = mixed(dots[at + 1], rgb >> 8 & 0xff, share);
      dots[at + 2] = mixed(dots[at + 2], rgb & 0xff, share);
      for (int done = 3; done < equal; done *= 2) {
        System.arraycopy(dots, at, dots, at + done, Math.min(done, equal - done));
      }
      at += equal;
    }
  }

  /** The share is out of 255, and the last step divides by that. */
  private static byte mixed(byte under, int over, int share) {
    return (byte) ((((under & 0xff) * (255 - share) + over * share + 128) * 257) >> 16);
  }
}
