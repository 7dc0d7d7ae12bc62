package annulus.science.tags;

import annulus.numeric.Sample;
import java.util.List;

/**
 * A tagged animal's two lengths.
 *
 * @param years at liberty, which may be 0
 * @param season the share of the calendar year that had passed at release; 0 without a date
 */
public record Increment(double release, double recapture, double years, double season) {
  /** Negative when the animal was measured shorter. */
  public double gain() {
    return recapture - release;
  }

  static double longest(List<Increment> tags) {
    return Sample.of(tags, tag -> Math.max(tag.release, tag.recapture)).max();
  }

  /** How many were at liberty for any time, and so can tell of growth. */
  static long informative(List<Increment> tags) {
    return tags.stream().filter(tag -> tag.years > 0).count();
  }

  /** Whether more of them grew than shrank. A mean would yield to one mistyped length. */
  static boolean grew(List<Increment> tags) {
    return tags.stream().filter(t -> t.years > 0).mapToInt(t -> (int) Math.signum(t.gain())).sum()
        > 0;
  }
}
