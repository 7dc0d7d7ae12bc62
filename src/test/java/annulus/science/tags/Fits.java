package annulus.science.tags;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.numeric.likelihood.Likelihood;
import annulus.science.growth.Profiled;
import annulus.science.growth.ProfiledFit;

/** What every likelihood of growth, and every fit of one, must satisfy. */
public final class Fits {
  private Fits() {}

  public static void assertGradientMatchesDifferences(
      Likelihood.Differentiable model, double... values) {
    double[] gradient = new double[values.length];
    model.logDensity(values, gradient);
    for (int i = 0; i < values.length; i++) {
      double step = 1e-5 * Math.abs(values[i]);
      double[] above = values.clone();
      double[] below = values.clone();
      above[i] += step;
      below[i] -= step;
      double slope = (model.logDensity(above) - model.logDensity(below)) / (2 * step);
      assertEquals(slope, gradient[i], 1e-4 * Math.abs(slope), model.unknowns().get(i).name());
    }
  }

  /** The truth lies within 3.5 standard errors, and the estimate within its own limits. */
  public static void assertRecovers(ProfiledFit fit, String name, double truth) {
    Profiled found = fit.estimate(name).orElseThrow();
    assertEquals(truth, found.value(), 3.5 * found.se(), name);
    double width = found.limits().hi().orElseThrow() - found.limits().lo().orElseThrow();
    assertTrue(found.limits().covers(found.value()), name);
    assertEquals(2 * 1.96 * found.se(), width, 0.15 * width, name);
  }
}
