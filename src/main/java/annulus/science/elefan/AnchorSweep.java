package annulus.science.elefan;

import java.util.Arrays;

/**
 * Finds the exact best anchor for a {@link YearProfile}. ESP is a step function of the anchor, so
 * one pass over its steps, in order round the year, visits every value that it takes.
 *
 * <p>The sweep runs along x = −τ(anchor), on which a phase's u is the fractional part of τ(phase) +
 * x. One instance serves one thread.
 */
final class AnchorSweep {
  /** Steps closer than this, a third of a second, are the same step and rounding error. */
  private static final double NARROWEST = 1e-8;

  private final YearProfile profile;
  private final double[] positions;
  private final double[] changes;
  private final int[] order;
  private final int[] bucketEnds;
  private int count;

  /**
   * The stretch of the year on which ESP is highest; of several, the widest.
   *
   * @param reading τ(anchor) at its middle
   */
  record Plateau(double esp, double reading, double width) {
    boolean beats(Plateau other) {
      return esp > other.esp || (esp == other.esp && width > other.width);
    }

    double anchor(Oscillation season) {
      double time = season.time(reading);
      return time - Math.floor(time);
    }
  }

  AnchorSweep(YearProfile profile) {
    this.profile = profile;
    int most = profile.phases().length * profile.mostEvents();
    positions = new double[most];
    changes = new double[most];
    order = new int[most];
    bucketEnds = new int[most + 2];
  }

  /** Each of the profile's phases on a season's clock, from 0 up to 1. */
  static double[] readings(double[] phases, Oscillation season) {
    return Arrays.stream(phases).map(season::seasonalTime).map(t -> t - Math.floor(t)).toArray();
  }

  /** The best plateau of the profile as it is now filled. */
  Plateau best(double[] readings) {
    double esp = gather(readings);
    if (count == 0) {
      return new Plateau(esp, 0.5, 1);
    }
    sort();
    double bestEsp = Double.NEGATIVE_INFINITY;
    double bestWidth = 0;
    double bestEnd = 0;
    double from = positions[order[count - 1]] - 1;
    for (int i = 0; i < count; i++) {
      double to = positions[order[i]];
      double width = to - from;
      if (esp >= bestEsp && width > NARROWEST && (esp > bestEsp || width > bestWidth)) {
        bestEsp = esp;
        bestWidth = width;
        bestEnd = to;
      }
      esp += changes[order[i]];
      from = to;
    }
    return new Plateau(bestEsp, bestWidth / 2 - bestEnd, bestWidth);
  }

  /** Lists the steps of all phases by their x, and returns ESP at x = 0. */
  private double gather(double[] readings) {
    double esp = 0;

    count = 0;
    for (int phase = 0; phase < readings.length; phase++) {
      double[] steps = profile.steps(phase);
      double[] ages = profile.ages(phase);
      int events = profile.events(phase);
      esp += profile.opening(phase);
      for (int event = 0; event < events; event++) {
        if (steps[event] != 0) {
          double x = ages[event] - readings[phase];
          if (x < 0) {
            x += 1;
            esp += steps[event];
          }
          positions[count] = x;
          changes[count++] = steps[event];
        }
      }
    }
    return esp;
  }

  /** The steps lie evenly round the year, so buckets and an insertion sort order them in O(n). */
  private void sort() {
    Arrays.fill(bucketEnds, 0, count + 2, 0);
    for (int i = 0; i < count; i++) {
      bucketEnds[(int) (positions[i] * count) + 1]++;
    }
    for (int bucket = 1; bucket <= count; bucket++) {
      bucketEnds[bucket] += bucketEnds[bucket - 1];
    }
    for (int i = 0; i < count; i++) {
      order[bucketEnds[(int) (positions[i] * count)]++] = i;
    }
    for (int i = 1; i < count; i++) {
      int step = order[i];
      int at = i;
      while (at > 0 && positions[order[at - 1]] > positions[step]) {
        order[at] = order[at - 1];
        at--;
      }
      order[at] = step;
    }
  }
}
