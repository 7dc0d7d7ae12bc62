package annulus.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class QuickMathTest {
  @Test
  void isWithinThreeUnitsInTheLastPlaceAtEveryMagnitude() {
    RandomStream random = new RandomStream(1);
    for (int i = 0; i < 200_000; i++) {
      double x = (2 * random.nextDouble() - 1) * Math.scalb(708.0, -random.nextInt(40));
      double power = StrictMath.exp(x);
      assertEquals(power, QuickMath.exp(x), 3 * Math.ulp(power));
      double log = StrictMath.log(power);
      assertEquals(log, QuickMath.log(power), 3 * Math.ulp(log));
    }
  }

  @Test
  void holdsForAnyBitsAndAtTheEndsOfItsRange() {
    Random random = new Random(2);
    for (int i = 0; i < 200_000; i++) {
      double any = Double.longBitsToDouble(random.nextLong());
      double tiny = Math.scalb(random.nextDouble(), -1015 - random.nextInt(60));
      double far = Math.copySign(690 + 60 * random.nextDouble(), any);
      for (double x : new double[] {any, tiny, far, Double.MAX_VALUE / (1 + i * 1e-7)}) {
        assertClose(StrictMath.exp(x), QuickMath.exp(x));
        assertClose(StrictMath.log(x), QuickMath.log(x));
      }
    }
  }

  private static void assertClose(double expected, double found) {
    assertEquals(expected, found, Double.isFinite(expected) ? 3 * Math.ulp(expected) : 0);
  }

  @Test
  void keepsTheExactAndTheSpecialValues() {
    double endless = Double.POSITIVE_INFINITY;
    for (double x : new double[] {0, -0.0, -800, 800, -endless, endless, Double.NaN}) {
      assertEquals(StrictMath.exp(x), QuickMath.exp(x));
    }
    for (double x : new double[] {1, 0, -1, Double.MIN_VALUE, endless, Double.NaN}) {
      assertEquals(StrictMath.log(x), QuickMath.log(x));
    }
  }
}
