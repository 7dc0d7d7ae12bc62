package annulus.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class StudentTest {
  @Test
  void quantilesAgreeWithCommonsMath() {
    for (int df : new int[] {1, 2, 5, 30, 240, 100_000}) {
      for (double p : new double[] {0.6, 0.975, 0.9999}) {
        double expected = new TDistribution(null, df, 1e-13).inverseCumulativeProbability(p);
        assertEquals(expected, Student.quantile(p, df), 1e-9 * expected, p + " on " + df);
      }
    }
  }
}
