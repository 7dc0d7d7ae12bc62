package annulus.numeric;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Beta;

/** A ratio of mean squares, with the degrees of freedom of its numerator and its denominator. */
public record FTest(double f, int df1, int df2) {

  /** The test of an effect against the residuals; empty when either has nothing to go on. */
  public static Optional<FTest> of(double effectSquares, int df1, double residualSquares, int df2) {
    if (df1 < 1 || df2 < 1 || residualSquares <= 0) {
      return Optional.empty();
    }
    return Optional.of(
        new FTest(Math.max(0, effectSquares) / df1 / (residualSquares / df2), df1, df2));
  }

  /** One-way analysis of variance: whether the samples' means differ. */
  public static Optional<FTest> oneWay(List<Sample> samples) {
    int n = samples.stream().mapToInt(Sample::size).sum();
    double sum = Sum.of(samples, sample -> sample.size() * sample.mean());
    double between = 0;
    double within = 0;
    for (Sample sample : samples) {
      double offset = sample.mean() - sum / n;
      between += sample.size() * offset * offset;
      within += sample.size() > 1 ? (sample.size() - 1) * sample.sd() * sample.sd() : 0;
    }
    return of(between, samples.size() - 1, within, n - samples.size());
  }

  /** The upper tail, computed directly so that a tiny P keeps its digits. */
  public double p() {
    return Beta.regularizedBeta(df2 / (df2 + df1 * f), df2 / 2.0, df1 / 2.0);
  }
}
