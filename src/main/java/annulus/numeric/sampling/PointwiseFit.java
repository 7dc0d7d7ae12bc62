package annulus.numeric.sampling;

import annulus.numeric.QuickMath;
import annulus.numeric.Sum;
import java.util.OptionalDouble;

/**
 * How well a model predicts one observation (Vehtari, Gelman and Gabry, 2017), from its likelihood
 * p at each posterior draw. Summed over observations, −2 × {@code waic} is WAIC and −2 × {@code
 * loo} is LOOIC.
 *
 * @param fitted ln mean(p)
 * @param waic {@code fitted} − var(ln p)
 * @param loo ln(Σ w·p / Σ w), where w is 1/p after Pareto smoothing
 * @param paretoK the shape of the tail of 1/p; above 0.7, {@code loo} is unreliable
 */
public record PointwiseFit(double fitted, double waic, double loo, OptionalDouble paretoK) {

  public static PointwiseFit of(double[] logLikelihoods) {
    int count = logLikelihoods.length;
    double mean = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double log : logLikelihoods) {
      mean += log;
      least = log < least ? log : least;
    }
    mean /= count;
    double squares = 0;
    double[] raw = new double[count];
    for (int s = 0; s < count; s++) {
      squares += (logLikelihoods[s] - mean) * (logLikelihoods[s] - mean);
      raw[s] = QuickMath.exp(least - logLikelihoods[s]);
    }
    double[] smoothed = raw.clone();
    OptionalDouble shape = ParetoTail.smooth(smoothed);
    double weighted = 0;
    double total = 0;
    for (int s = 0; s < count; s++) {
      // p is proportional to 1/raw, so a weight that smoothing left alone contributes exactly 1.
      weighted += raw[s] > 0 ? smoothed[s] / raw[s] : 1;
      total += smoothed[s];
    }
    double most = LogWeights.largest(logLikelihoods);
    double fitted =
        most + QuickMath.log(Sum.of(logLikelihoods, log -> QuickMath.exp(log - most)) / count);
    return new PointwiseFit(
        fitted, fitted - squares / (count - 1), least + QuickMath.log(weighted / total), shape);
  }
}
