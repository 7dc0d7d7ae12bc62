package annulus.numeric.sampling;

import annulus.numeric.Distribution;
import annulus.numeric.Sample;
import annulus.numeric.Sum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The diagnostics of Vehtari and others (2021) for one quantity in several chains. Each chain is
 * split in two, so that a drift within it shows as a disagreement.
 *
 * @param rhat the larger of R̂ on the normal scores of the draws' ranks, and on those of their
 *     distances from the median
 * @param bulk the effective sample size of those normal scores
 * @param tail the lesser of the effective sample sizes of the 5% and 95% quantiles
 */
public record Convergence(double rhat, double bulk, double tail) {

  /** The chains have equal lengths, of at least a dozen draws. Empty if none of them ever moved. */
  public static Optional<Convergence> of(double[][] chains) {
    Sample pooled = Sample.pooled(List.of(chains));
    double median = pooled.median();
    double[][] halves = split(chains);
    double[][] scores = normalScores(halves);
    double rhat =
        Math.max(rhat(scores), rhat(normalScores(map(halves, x -> Math.abs(x - median)))));
    if (!Double.isFinite(rhat)) {
      return Optional.empty();
    }
    double low = pooled.quantile(0.05);
    double high = pooled.quantile(0.95);
    double tail =
        Math.min(
            effectiveSize(map(halves, x -> x <= low ? 1 : 0)),
            effectiveSize(map(halves, x -> x <= high ? 1 : 0)));
    return Optional.of(new Convergence(rhat, effectiveSize(scores), tail));
  }

  /** The effective size that holds for the centre and the limits alike. */
  public double leastSize() {
    return Math.min(bulk, tail);
  }

  private static double[][] map(double[][] chains, DoubleUnaryOperator change) {
    double[][] changed = new double[chains.length][chains[0].length];
    for (int c = 0; c < chains.length; c++) {
      for (int n = 0; n < changed[c].length; n++) {
        changed[c][n] = change.applyAsDouble(chains[c][n]);
      }
    }
    return changed;
  }

  /** An odd chain loses its middle draw. */
  private static double[][] split(double[][] chains) {
    int length = chains[0].length;
    double[][] halves = new double[2 * chains.length][];
    for (int c = 0; c < chains.length; c++) {
      halves[2 * c] = Arrays.copyOfRange(chains[c], 0, length / 2);
      halves[2 * c + 1] = Arrays.copyOfRange(chains[c], length - length / 2, length);
    }
    return halves;
  }

  /** Φ⁻¹((r − 3/8) / (S + 1/4)) for rank r among S draws; ties share their mean rank. */
  private static double[][] normalScores(double[][] chains) {
    double[] sorted = Sample.pooled(List.of(chains)).sorted();
    double[] scores = new double[sorted.length];
    int first = 0;
    while (first < sorted.length) {
      int end = first + 1;
      while (end < sorted.length && sorted[end] == sorted[first]) {
        end++;
      }
      double rank = (first + 1 + end) / 2.0;
      double score = Distribution.Normal.STANDARD.quantile((rank - 0.375) / (sorted.length + 0.25));
      Arrays.fill(scores, first, end, score);
      first = end;
    }
    return map(chains, x -> scores[Arrays.binarySearch(sorted, x)]);
  }

  private static double rhat(double[][] chains) {
    Variances variances = Variances.of(chains);
    return Math.sqrt(variances.total() / variances.within());
  }

  /** S/τ, with τ summed over Geyer's initial positive, monotone pairs of autocorrelations. */
  private static double effectiveSize(double[][] chains) {
    int length = chains[0].length;
    double draws = (double) chains.length * length;
    Variances variances = Variances.of(chains);
    if (variances.total() == 0) {
      return 1;
    }
    double[] rho = autocovariances(chains, variances.means());
    Arrays.setAll(
        rho, lag -> lag == 0 ? 1 : 1 - (variances.within() - rho[lag]) / variances.total());
    double sum = 0;
    double pair = Double.POSITIVE_INFINITY;
    int lag = 0;
    for (; lag < length - 5 && rho[lag] + rho[lag + 1] > 0; lag += 2) {
      pair = Math.min(pair, rho[lag] + rho[lag + 1]);
      sum += pair;
    }
    double last = rho[lag] + rho[lag + 1] >= 0 ? rho[lag] : Math.max(0, rho[lag]);
    return draws / Math.max(2 * sum - 1 + last, 1 / StrictMath.log10(draws));
  }

  /** The mean over the chains at each lag, from their mean power spectrum. */
  private static double[] autocovariances(double[][] chains, double[] means) {
    int length = chains[0].length;
    int padded = 2 * Integer.highestOneBit(2 * length - 1);
    double[][] power = new double[2][padded];
    // Two halves travel as one complex series: the real part of its autocovariance is their sum.
    for (int c = 0; c < chains.length; c += 2) {
      double[][] series = new double[2][padded];
      for (int n = 0; n < length; n++) {
        series[0][n] = chains[c][n] - means[c];
        series[1][n] = chains[c + 1][n] - means[c + 1];
      }
      FastFourierTransformer.transformInPlace(
          series, DftNormalization.STANDARD, TransformType.FORWARD);
      for (int f = 0; f < padded; f++) {
        power[0][f] += series[0][f] * series[0][f] + series[1][f] * series[1][f];
      }
    }
    FastFourierTransformer.transformInPlace(
        power, DftNormalization.STANDARD, TransformType.INVERSE);
    double[] covariances = new double[length];
    Arrays.setAll(covariances, lag -> power[0][lag] / length / chains.length);
    return covariances;
  }

  /** The mean variance within chains, W, and the total, (N − 1)/N × W + the variance of means. */
  private record Variances(double[] means, double within, double total) {
    static Variances of(double[][] chains) {
      int length = chains[0].length;
      double[] means = Arrays.stream(chains).mapToDouble(Sample::mean).toArray();
      double squares =
          Sum.over(chains.length, c -> Sum.of(chains[c], x -> (x - means[c]) * (x - means[c])));
      double within = squares / chains.length / (length - 1);
      double between = new Sample(means).sd();
      return new Variances(means, within, within * (length - 1) / length + between * between);
    }
  }
}
