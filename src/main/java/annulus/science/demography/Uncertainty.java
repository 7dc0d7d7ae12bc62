package annulus.science.demography;

import annulus.numeric.Histogram;
import annulus.numeric.sampling.Credible;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a simulation says of a stock's productivity. A draw in which no female breeds has r = −∞: it
 * counts in the quantiles and the share declining, and leaves r without a mean.
 *
 * @param kept the draws that gave a life table
 * @param declining the percentage of them with r at or below 0
 * @param rPrior for r without fishing; empty when too few draws grow
 * @param steepnessPrior likewise
 * @param mortalityPrior for the M of adults; empty when it is the same in every draw
 * @param referencePoints those that enough draws have
 * @param influences the inputs, from the one that matters most; none when there is only one
 */
public record Uncertainty(
    int kept,
    Credible r,
    Credible lambda,
    Credible r0,
    Optional<Credible> generationTime,
    Credible steepness,
    Estimate declining,
    Optional<Prior> rPrior,
    Optional<Prior> steepnessPrior,
    Optional<Prior> mortalityPrior,
    Map<ReferencePoint, Credible> referencePoints,
    List<Influence> influences) {
  /** Of draws in the order that they were made, such as a chain's; empty if there are too few. */
  public static Optional<Credible> spread(double[] draws) {
    return Batches.cut(draws).map(Batches::spread);
  }

  /** A simulated value and its Monte Carlo error. */
  public record Estimate(double value, double error) {
    public boolean exists() {
      return Double.isFinite(value) && Double.isFinite(error);
    }
  }

  /**
   * A distribution with the mean and s.d. of the draws that lie in its range.
   *
   * @param first μ of a log-normal, or α of a beta
   * @param second σ of a log-normal, or β of a beta
   * @param outside the percentage of the draws that lie below its range
   * @param histogram of the draws, inside the range or not
   */
  public record Prior(
      Estimate first,
      Estimate second,
      Estimate mean,
      Estimate sd,
      Estimate outside,
      Histogram histogram) {}

  /** The percentage of the variance of r that this input has a part in, alone or with others. */
  public record Influence(String input, Estimate percent) {}
}
