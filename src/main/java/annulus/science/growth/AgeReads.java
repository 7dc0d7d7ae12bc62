package annulus.science.growth;

import annulus.numeric.NormalTail;
import annulus.numeric.Sample;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How the animals of a sample were read, in the sample's order.
 *
 * @param counts each animal's reads, in whole bands
 * @param calendar the age that an animal would have with a given count
 * @param cv of a read, in percent; empty if it is to be estimated
 */
public record AgeReads(List<List<Integer>> counts, Calendar calendar, OptionalDouble cv) {
  /** The true counts run from 0 to this many beyond the highest read. */
  private static final int BEYOND = 3;

  /** Turns a count into an age. */
  @FunctionalInterface
  public interface Calendar {
    double age(int animal, int count);
  }

  public int highestRead() {
    return counts.stream().flatMap(List::stream).mapToInt(read -> read).max().orElse(0);
  }

  int trueCounts() {
    return highestRead() + BEYOND + 1;
  }

  /**
   * The chance of a read, given the true count: normal error of s.d. cv·max(count, 1), rounded,
   * with the lower tail at 0.
   */
  public static double chance(int read, int truth, double cv) {
    double sd = cv / 100 * Math.max(1, truth);
    return NormalTail.between(
        read == 0 ? Double.NEGATIVE_INFINITY : (read - 0.5 - truth) / sd,
        (read + 0.5 - truth) / sd);
  }

  /** The derivative of {@link #chance} by the cv. */
  static double slope(int read, int truth, double cv) {
    double sd = cv / 100 * Math.max(1, truth);
    double low = (read - 0.5 - truth) / sd;
    double high = (read + 0.5 - truth) / sd;
    return ((read == 0 ? 0 : low * NormalTail.density(low)) - high * NormalTail.density(high)) / cv;
  }

  /** The root mean square of the reads' deviations within animals, in percent of their mean. */
  double scatter() {
    double sum = 0;
    int freedom = 0;
    for (List<Integer> reads : counts) {
      Sample own = Sample.of(reads, read -> read);
      double cv = reads.size() < 2 ? 0 : own.sd() / Math.max(1, own.mean());
      sum += (reads.size() - 1) * cv * cv;
      freedom += reads.size() - 1;
    }
    return freedom == 0 ? 0 : 100 * Math.sqrt(sum / freedom);
  }
}
