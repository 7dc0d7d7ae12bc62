package annulus.science.periodicity;

import annulus.numeric.NormalEquations;
import annulus.numeric.Sum;
import annulus.numeric.Summary;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;

/**
 * Whether a measure rises and falls once or twice a year. Months that differ show only that there
 * is a season; two bands a year would make them differ too, and would halve every age. A sinusoid
 * of each period is fitted by least squares. They have as many parameters, so their fits compare.
 *
 * @param once the share of the variation between months that a 12-month sinusoid explains
 * @param twice the same for a 6-month sinusoid
 */
public record YearlyCycles(double once, double twice) {

  /** With fewer months, or a longer gap, either period can imitate the other. */
  private static final int FEWEST_MONTHS = 8;

  private static final int LONGEST_GAP = 2;

  /** Empty when the months do not cover the year, or when their means are all the same. */
  public static Optional<YearlyCycles> of(SortedMap<Integer, Summary> months) {
    boolean covered = months.size() >= FEWEST_MONTHS && longestGap(months) <= LONGEST_GAP;
    return covered && months.values().stream().mapToDouble(Summary::mean).distinct().count() > 1
        ? Optional.of(new YearlyCycles(explained(months, 12), explained(months, 6)))
        : Optional.empty();
  }

  /**
   * Whether either sinusoid explains a third of the variation. A ratio that climbs evenly and drops
   * at once gives its own period 63%, and half that period 17%.
   */
  public boolean isCyclic() {
    return Math.max(once, twice) >= 1.0 / 3;
  }

  /** The number of cycles a year, if there is a cycle that explains twice as much as the other. */
  public OptionalInt perYear() {
    return isCyclic() && Math.max(once, twice) >= 2 * Math.min(once, twice)
        ? OptionalInt.of(twice > once ? 2 : 1)
        : OptionalInt.empty();
  }

  private static int longestGap(SortedMap<Integer, Summary> months) {
    int longest = 0;
    int before = months.lastKey() - 12;
    for (int month : months.keySet()) {
      longest = Math.max(longest, month - before - 1);
      before = month;
    }
    return longest;
  }

  /** R² of the weighted regression of the months' means on a cosine and a sine. */
  private static double explained(SortedMap<Integer, Summary> months, int period) {
    double mean =
        Sum.of(months.values(), one -> one.n() * one.mean()) / Sum.of(months.values(), Summary::n);
    NormalEquations equations = new NormalEquations(3);
    months.forEach(
        (month, one) -> {
          double angle = 2 * Math.PI * month / period;
          double[] terms = {1, StrictMath.cos(angle), StrictMath.sin(angle)};
          equations.add(new int[] {0, 1, 2}, terms, one.mean() - mean, one.n());
        });
    return equations.solve(0, new double[3])
        / Sum.of(months.values(), one -> one.n() * (one.mean() - mean) * (one.mean() - mean));
  }
}
