package annulus.report;

import java.util.List;
import java.util.stream.IntStream;

/** Evenly spaced positions, to draw a curve through or to thin what is too much to draw. */
public final class Spaced {
  private Spaced() {}

  /** Both ends, and the steps between them. */
  public static double[] between(double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> from + (to - from) * i / steps)
        .toArray();
  }

  /** All the positions in a list, or this many of them. */
  public static int[] positions(List<?> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count).map(i -> (int) ((long) i * items.size() / count)).toArray();
  }
}
