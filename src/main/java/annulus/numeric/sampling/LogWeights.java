package annulus.numeric.sampling;

import annulus.numeric.QuickMath;
import java.util.Arrays;

/** Arithmetic on weights that are known by their logarithms and would overflow as they stand. */
final class LogWeights {
  private LogWeights() {}

  static double largest(double[] logs) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      if (log > largest) {
        largest = log;
      }
    }
    return largest;
  }

  /**
   * Overwrites the logarithms with weights that sum to 1, or with zeros if none has any weight.
   *
   * @return the log of the sum that they had
   */
  static double normalise(double[] logs) {
    double largest = largest(logs);
    if (largest == Double.NEGATIVE_INFINITY) {
      Arrays.fill(logs, 0);
      return largest;
    }
    double sum = 0;
    for (int i = 0; i < logs.length; i++) {
      logs[i] = QuickMath.exp(logs[i] - largest);
      sum += logs[i];
    }
    double scale = 1 / sum;
    for (int i = 0; i < logs.length; i++) {
      logs[i] *= scale;
    }
    return largest + QuickMath.log(sum);
  }
}
