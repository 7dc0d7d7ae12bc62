package annulus.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;

/**
 * The Kruskal-Wallis test of several samples, and Dunn's comparisons of each pair of them. Both are
 * corrected for ties.
 *
 * @param pairs in the order (0, 1), (0, 2) … (1, 2) …
 */
public record RankTests(ChiSquareTest kruskal, List<Pair> pairs) {

  /** Ratios that are equal on paper, such as 0.1/0.3 and 0.2/0.6, differ in their last bits. */
  private static final double TIED = 1e-10;

  /**
   * Dunn's comparison of two samples, given by their positions.
   *
   * @param z the first's mean rank less the second's, over its standard error
   * @param p two-sided
   * @param holm {@code p} after Holm's adjustment for all the pairs
   */
  public record Pair(int first, int second, double z, double p, double holm) {}

  private record Observation(double value, int sample) {}

  /** Empty for fewer than two samples, or when all values are equal. No sample may be empty. */
  public static Optional<RankTests> of(List<double[]> samples) {
    List<Observation> pooled = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      for (double value : samples.get(i)) {
        pooled.add(new Observation(value, i));
      }
    }
    pooled.sort(Comparator.comparingDouble(Observation::value));
    double[] meanRanks = new double[samples.size()];
    double squares = 0;
    double[] ranks = centredRanks(pooled);
    for (int i = 0; i < ranks.length; i++) {
      int sample = pooled.get(i).sample();
      meanRanks[sample] += ranks[i] / samples.get(sample).length;
      squares += ranks[i] * ranks[i];
    }
    if (samples.size() < 2 || squares == 0) {
      return Optional.empty();
    }
    // The variance of the mid-ranks is N(N + 1)/12 less the usual correction for ties.
    double variance = squares / (ranks.length - 1);
    double h =
        Sum.over(
            samples.size(), i -> samples.get(i).length * meanRanks[i] * meanRanks[i] / variance);
    return Optional.of(
        new RankTests(
            new ChiSquareTest(h, samples.size() - 1), holm(dunn(samples, meanRanks, variance))));
  }

  /** Mid-ranks less their mean, (N + 1)/2. */
  private static double[] centredRanks(List<Observation> sorted) {
    double[] ranks = new double[sorted.size()];
    int from = 0;
    while (from < ranks.length) {
      double value = sorted.get(from).value();
      int to = from + 1;
      while (to < ranks.length && sorted.get(to).value() - value <= TIED * Math.abs(value)) {
        to++;
      }
      Arrays.fill(ranks, from, to, (from + to - ranks.length) / 2.0);
      from = to;
    }
    return ranks;
  }

  private static List<Pair> dunn(List<double[]> samples, double[] meanRanks, double variance) {
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < meanRanks.length; a++) {
      for (int b = a + 1; b < meanRanks.length; b++) {
        double spread = variance * (1.0 / samples.get(a).length + 1.0 / samples.get(b).length);
        double z = (meanRanks[a] - meanRanks[b]) / Math.sqrt(spread);
        double p = Erf.erfc(Math.abs(z) / Math.sqrt(2));
        pairs.add(new Pair(a, b, z, p, p));
      }
    }
    return pairs;
  }

  /** The i-th smallest of m P values is multiplied by m − i + 1, and their order is kept. */
  private static List<Pair> holm(List<Pair> pairs) {
    List<Pair> adjusted = new ArrayList<>();
    double highest = 0;
    for (Pair pair : pairs.stream().sorted(Comparator.comparingDouble(Pair::p)).toList()) {
      highest = Math.max(highest, Math.min(1, pair.p() * (pairs.size() - adjusted.size())));
      adjusted.add(new Pair(pair.first(), pair.second(), pair.z(), pair.p(), highest));
    }
    adjusted.sort(Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second));
    return List.copyOf(adjusted);
  }
}
