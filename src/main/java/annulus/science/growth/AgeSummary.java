package annulus.science.growth;

import annulus.numeric.Sum;
import java.util.Arrays;

/**
 * All that a normal likelihood needs of a sample: for each distinct age the count and the mean
 * response, and the sum of squares about those means. The response is the length, or its logarithm
 * under log-normal error. The residual sum of squares of a curve f is within + Σ count·(mean − f)².
 *
 * @param ages ascending
 * @param logJacobian what turns the log density of the responses into that of the lengths
 */
public record AgeSummary(
    ErrorModel error,
    double[] ages,
    double[] counts,
    double[] means,
    double within,
    double logJacobian) {

  public int animals() {
    return (int) Math.round(Sum.of(counts));
  }

  public double youngest() {
    return ages[0];
  }

  public double oldest() {
    return ages[ages.length - 1];
  }

  double meanAge() {
    return mean(ages);
  }

  double meanResponse() {
    return mean(means);
  }

  /** Whether the straight line through the animals slopes upwards. */
  boolean rises() {
    double centre = meanAge();
    return Sum.over(ages.length, i -> counts[i] * (ages[i] - centre) * (means[i] - means[0])) > 0;
  }

  private double mean(double[] values) {
    return Sum.over(values.length, i -> counts[i] * values[i]) / animals();
  }

  /** On the scale of the response; NaN or infinite if the curve is undefined at some age. */
  public double residualSquares(LengthAtAge curve) {
    double sum = within;
    for (int i = 0; i < ages.length; i++) {
      double residual = means[i] - error.scaled(curve.at(ages[i]));
      sum += counts[i] * residual * residual;
    }
    return sum;
  }

  /** Neighbouring ages pooled into at most about this many, for a quick search. */
  AgeSummary coarsened(int most) {
    if (ages.length <= most) {
      return this;
    }
    double width = 2 * (oldest() - youngest()) / most;
    int longestRun = 2 * ages.length / most + 1;
    double[][] pooled = new double[3][ages.length];
    int size = 0;
    for (int from = 0, to = 0; from < ages.length; from = to, size++) {
      for (; to < ages.length && to - from < longestRun && ages[to] - ages[from] <= width; to++) {
        pooled[0][size] += counts[to] * ages[to];
        pooled[1][size] += counts[to];
        pooled[2][size] += counts[to] * means[to];
      }
      pooled[0][size] /= pooled[1][size];
      pooled[2][size] /= pooled[1][size];
    }
    return new AgeSummary(
        error,
        Arrays.copyOf(pooled[0], size),
        Arrays.copyOf(pooled[1], size),
        Arrays.copyOf(pooled[2], size),
        within,
        logJacobian);
  }
}
