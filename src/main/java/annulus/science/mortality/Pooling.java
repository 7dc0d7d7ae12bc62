package annulus.science.mortality;

import annulus.naming.Keyword;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** How several estimates of M at one age become one. */
public enum Pooling implements Keyword {
  MIN,
  MEAN,
  MEDIAN;

  /** Age by age, over the estimates that exist at that age; NaN where none does. */
  public double[] of(List<double[]> estimates) {
    double[] pooled = new double[estimates.get(0).length];
    double[] found = new double[estimates.size()];
    for (int age = 0; age < pooled.length; age++) {
      int count = 0;
      for (double[] estimate : estimates) {
        if (!Double.isNaN(estimate[age])) {
          found[count++] = estimate[age];
        }
      }
      pooled[age] = count == 0 ? Double.NaN : of(found, count);
    }
    return pooled;
  }

  /**
   * Sorts in place and allocates nothing, since a simulation comes here at every age of each draw.
   */
  private double of(double[] estimates, int count) {
    Arrays.sort(estimates, 0, count);
    return switch (this) {
      case MIN -> estimates[0];
      case MEAN -> StatUtils.sum(estimates, 0, count) / count;
      case MEDIAN -> (estimates[(count - 1) / 2] + estimates[count / 2]) / 2;
    };
  }
}
