package annulus.numeric;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/**
 * The upper tail of the standard normal distribution, for loops where {@link Erf} is too slow: a
 * table of that function, and a Taylor series from its nearest entry.
 */
public final class NormalTail {
  private static final int PER_UNIT = 16;
  private static final int LAST = 12;
  private static final int TERMS = 10;
  private static final double[] TAILS = new double[PER_UNIT * LAST + 1];
  private static final double[] DENSITIES = new double[TAILS.length];
  private static final double[] RECIPROCALS = new double[TERMS + 2];

  static {
    Arrays.setAll(TAILS, i -> Erf.erfc(i / (PER_UNIT * Math.sqrt(2))) / 2);
    Arrays.setAll(DENSITIES, i -> density((double) i / PER_UNIT));
    Arrays.setAll(RECIPROCALS, n -> 1.0 / n);
  }

  private NormalTail() {}

  public static double density(double z) {
    return QuickMath.exp(-z * z / 2 - Distribution.LOG_ROOT_TWO_PI);
  }

  /** The probability above z, to ten significant digits or better. */
  public static double above(double z) {
    if (z < 0) {
      return 1 - above(-z);
    } else if (!(z < LAST)) {
      return density(z) / (z + 1 / (z + 2 / (z + 3 / (z + 4 / (z + 5 / (z + 6 / z))))));
    }
    int index = (int) (z * PER_UNIT + 0.5);
    double at = (double) index / PER_UNIT;
    double earlier = 0;
    double hermite = 1;
    double power = at - z;
    double sum = 0;
    for (int n = 0; n < TERMS; n++) {
      sum += hermite * power;
      double next = at * hermite - n * earlier;
      earlier = hermite;
      hermite = next;
      power *= (at - z) * RECIPROCALS[n + 2];
    }
    return TAILS[index] + DENSITIES[index] * sum;
  }

  /** The probability between two points, which keeps its digits in either tail. */
  public static double between(double low, double high) {
    return low + high > 0 ? above(low) - above(high) : above(-high) - above(-low);
  }
}
