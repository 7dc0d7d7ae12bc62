package annulus.science.mortality;

import annulus.naming.Keyword;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** How several estimates of M at one age become one. */
public enum Pooling implements Keyword {
  MIN,
  MEAN,
  MEDIAN;

  /** Age by age, over the estimates that exist at that age; NaN where none does. */
  public double[] of(List<double[]> estimates) {
    double[][] all = estimates.toArray(new double[0][]);
    double[] pooled = new double[all[0].length];
    double[] found = new double[all.length];
    for (int age = 0; age < pooled.length; age++) {
      int count = 0;
      // A simulation comes here at every age of each draw, so the few are sorted as they come.
      for (double[] estimate : all) {
        if (!Double.isNaN(estimate[age])) {
          int at = count++;
          for (; at > 0 && found[at - 1] > estimate[age]; at--) {
            found[at] = found[at - 1];
          }
          found[at] = estimate[age];
        }
      }
      pooled[age] = count == 0 ? Double.NaN : of(found, count);
    }
    return pooled;
  }

  private double of(double[] rising, int count) {
    return switch (this) {
      case MIN -> rising[0];
      case MEAN -> StatUtils.sum(rising, 0, count) / count;
      case MEDIAN -> (rising[(count - 1) / 2] + rising[count / 2]) / 2;
    };
  }
}
