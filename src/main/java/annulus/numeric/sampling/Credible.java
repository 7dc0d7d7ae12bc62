package annulus.numeric.sampling;

import annulus.numeric.Sample;

/**
 * One quantity over the draws of a posterior or of a simulation: its centre, and the equal-tailed
 * 95% interval. A value that does not exist is not finite.
 *
 * @param errors the Monte Carlo standard errors
 */
public record Credible(double mean, double sd, double median, double lo, double hi, Errors errors) {

  /** The standard error of each summary, which comes from having finitely many draws. */
  public record Errors(double mean, double sd, double median, double lo, double hi) {}

  /** From draws that are worth this many independent ones. */
  public static Credible of(Sample draws, double effectiveSize) {
    double size = Math.min(effectiveSize, draws.size());
    double sd = draws.sd();
    // The draws' own extremes stand in for the kurtosis, on which the error of a deviation depends.
    double reach = Math.max(sd, (draws.max() - draws.min()) / 8);
    return new Credible(
        draws.mean(),
        sd,
        draws.median(),
        draws.quantile(0.025),
        draws.quantile(0.975),
        new Errors(
            sd / Math.sqrt(size),
            reach * reach / sd / Math.sqrt(size),
            draws.quantileError(0.5, size),
            draws.quantileError(0.025, size),
            draws.quantileError(0.975, size)));
  }

  /** The Monte Carlo error of a share of draws. It is never 0: a rare event may not have shown. */
  public static double shareError(double share, double effectiveSize) {
    return Math.sqrt((share * (1 - share) + 1 / effectiveSize) / effectiveSize);
  }
}
