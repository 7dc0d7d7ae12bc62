package annulus.science.elefan;

import java.util.Arrays;

/**
 * A score that no anchor can beat for one L∞ and k, at a small part of the cost of the best one.
 *
 * <p>Let every hit score its class's bound. At the point x of an {@link AnchorSweep}, a phase with
 * the reading τ then scores Σ d·⌈a − τ − x⌉ over the class limits, where a is the age at a limit
 * and d the bound below it less the bound above. So each limit takes its d off the score once a
 * year. These steps are not sorted: they are added up by stretches of the year, in each of which
 * the rises are taken to come first. Ages and scores are in fixed point, which spares all rounding
 * and branches. One instance serves one thread.
 */
final class ScoreCeiling {
  private static final int YEAR_BITS = 32;
  private static final int STRETCH_BITS = 7;
  private static final double YEAR = 1L << YEAR_BITS;
  private static final double POINT = 1 << 30;

  private final long[][] bounds;
  private final long[] ages;

  /** For each stretch, the sum of its falls and then that of its rises. */
  private final long[] steps = new long[2 << STRETCH_BITS];

  ScoreCeiling(PhasedSeries series) {
    ages = new long[series.limits().length];
    bounds = new long[series.phases().length][ages.length + 1];
    for (int phase = 0; phase < bounds.length; phase++) {
      for (int c = 1; c < ages.length; c++) {
        bounds[phase][c] = (long) (series.hitBounds()[phase][c] * POINT) + 1;
      }
    }
  }

  /**
   * The ceiling in one season.
   *
   * @param limitAges as {@link YearProfile#limitAges} gives them
   */
  double of(double[] limitAges, double[] readings) {
    int last = ages.length - 1;
    while (last > 0 && limitAges[last - 1] == limitAges[last]) {
      last--;
    }
    for (int b = 0; b <= last; b++) {
      ages[b] = (long) (limitAges[b] * YEAR);
    }
    long score = 0;
    for (int phase = 0; phase < readings.length; phase++) {
      score += gather(bounds[phase], (long) (readings[phase] * YEAR), last);
    }
    long highest = score;
    long[] sums = steps;
    for (int i = 0; i < sums.length; i += 2) {
      score += sums[i + 1];
      highest = score > highest ? score : highest;
      score += sums[i];
    }
    Arrays.fill(sums, 0);
    return highest / POINT;
  }

  /** Adds a phase's steps, up to the last limit that is reached, and returns its score at x = 0. */
  private long gather(long[] byClass, long reading, int last) {
    long[] sums = steps;
    long[] at = ages;
    long score = 0;
    long above = 0;
    for (int b = last; b >= 0; b--) {
      long drop = byClass[b] - above;
      above = byClass[b];
      long x = at[b] - reading;
      score += drop * (x >> YEAR_BITS);
      sums[2 * ((int) x >>> (YEAR_BITS - STRETCH_BITS)) + (int) (drop >>> 63)] -= drop;
    }
    return score;
  }
}
