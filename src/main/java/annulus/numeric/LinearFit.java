package annulus.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The least-squares line y = a + b·x, held as its sums about the means, which is all that its
 * errors and an analysis of covariance need.
 *
 * @param n the number of points
 * @param sxx Σ(x − x̄)²
 * @param sxy Σ(x − x̄)(y − ȳ)
 * @param syy Σ(y − ȳ)²
 * @param rss the sum of squared residuals
 */
public record LinearFit(
    int n, double meanX, double meanY, double sxx, double sxy, double syy, double rss) {

  /** Residuals this small beside the spread of y are rounding error: the points lie on the line. */
  private static final double EXACT = 1e-26;

  /** The line through the points; empty unless x takes at least two values. */
  public static Optional<LinearFit> of(double[] x, double[] y) {
    double[] equal = new double[x.length];
    Arrays.fill(equal, 1);
    return weighted(x, y, equal);
  }

  /**
   * The weighted line. A point of no weight takes no part, and the others' weights are scaled to a
   * mean of 1, so that the errors follow from the sums as they do without weights.
   */
  public static Optional<LinearFit> weighted(double[] x, double[] y, double[] weights) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " values of x for " + y.length + " of y");
    }
    int[] used = IntStream.range(0, x.length).filter(i -> weights[i] > 0).toArray();
    if (Arrays.stream(used).allMatch(i -> x[i] == x[used[0]])) {
      return Optional.empty();
    }
    double total = Sum.over(used.length, j -> weights[used[j]]);
    double meanX = mean(x, weights, used, total);
    double meanY = mean(y, weights, used, total);
    double sxx = 0;
    double sxy = 0;
    double syy = 0;
    double scale = used.length / total;
    for (int i : used) {
      sxx += scale * weights[i] * (x[i] - meanX) * (x[i] - meanX);
      sxy += scale * weights[i] * (x[i] - meanX) * (y[i] - meanY);
      syy += scale * weights[i] * (y[i] - meanY) * (y[i] - meanY);
    }
    double rss = 0;
    for (int i : used) {
      double residual = y[i] - meanY - sxy / sxx * (x[i] - meanX);
      rss += scale * weights[i] * residual * residual;
    }
    return Optional.of(
        new LinearFit(used.length, meanX, meanY, sxx, sxy, syy, rss < EXACT * syy ? 0 : rss));
  }

  /** Summing about the first value makes the mean of equal values exactly that value. */
  private static double mean(double[] values, double[] weights, int[] used, double total) {
    double first = values[used[0]];
    return first + Sum.over(used.length, j -> weights[used[j]] * (values[used[j]] - first)) / total;
  }

  public static <T> Optional<LinearFit> of(
      List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return of(items.stream().mapToDouble(x).toArray(), items.stream().mapToDouble(y).toArray());
  }

  public double slope() {
    return sxy / sxx;
  }

  public double intercept() {
    return meanY - slope() * meanX;
  }

  /** The line's height at x. */
  public double at(double x) {
    return meanY + slope() * (x - meanX);
  }

  /** The residual degrees of freedom, n − 2. Without any, the line has no errors. */
  public int df() {
    return n - 2;
  }

  /** The share of the variance of y that the line explains; empty when y does not vary. */
  public OptionalDouble r2() {
    return syy > 0 ? OptionalDouble.of(Math.max(0, 1 - rss / syy)) : OptionalDouble.empty();
  }

  /** The residual standard deviation s = √(RSS/(n − 2)); empty for two points. */
  public OptionalDouble sigma() {
    return error(1);
  }

  /** s/√Sxx; empty for two points. */
  public OptionalDouble slopeSe() {
    return error(1 / sxx);
  }

  /** The standard error of the line at 0; empty for two points. */
  public OptionalDouble interceptSe() {
    return seAt(0);
  }

  /** The standard error of the line's height, s·√(1/n + (x − x̄)²/Sxx); empty for two points. */
  public OptionalDouble seAt(double x) {
    return error(1.0 / n + (x - meanX) * (x - meanX) / sxx);
  }

  /** The two-sided P of Student's test of a zero slope; empty when there is no scatter. */
  public OptionalDouble slopeP() {
    double se = slopeSe().orElse(0);
    return se > 0 ? OptionalDouble.of(Student.p(slope() / se, df())) : OptionalDouble.empty();
  }

  private OptionalDouble error(double leverage) {
    return df() > 0 ? OptionalDouble.of(Math.sqrt(rss / df() * leverage)) : OptionalDouble.empty();
  }
}
