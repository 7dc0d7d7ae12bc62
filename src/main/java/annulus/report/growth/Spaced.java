package annulus.report.growth;

import java.util.List;
import java.util.stream.IntStream;

/** Thins what is too much to draw. */
public final class Spaced {
  private Spaced() {}

  /** All the positions in a list, or this many of them, evenly spaced. */
  public static int[] positions(List<?> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count).map(i -> (int) ((long) i * items.size() / count)).toArray();
  }
}
