package annulus.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
