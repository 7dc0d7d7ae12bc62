package annulus.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void halvesRoundAwayFromZeroAsTyped() {
    assertEquals("2.68", Numbers.fixed(2.675, 2));
    assertEquals("-0.13", Numbers.fixed(-0.125, 2));
  }

  @Test
  void aValueThatRoundsToZeroHasNoSign() {
    assertEquals("0.00", Numbers.fixed(-0.0001, 2));
  }

  @Test
  void readersGetATrueMinusAndTheirDecimalMark() {
    assertEquals("−1,50", Numbers.shown(-1.5, 2, Language.PT));
  }

  @Test
  void significantDigitsCountAfterRounding() {
    assertEquals(1, Numbers.decimalsFor(9.996, 3));
    assertEquals(0, Numbers.decimalsFor(12345, 3));
  }

  @Test
  void storedDigitsAreThoseOfExactRoundingAtEverySizeAndBesideEachHalf() {
    Random random = new Random(1);
    MathContext twelve = new MathContext(12, RoundingMode.HALF_EVEN);
    for (int i = 0; i < 20_000; i++) {
      long digits = i % 10 == 0 ? 999_999_999_999L : random.nextLong(1_000_000_000_000L);
      double half = Double.parseDouble(digits + ".5e" + random.nextInt(-26, 4));
      for (double x :
          new double[] {
            half, Math.nextUp(half), -Math.nextDown(half), half * random.nextDouble()
          }) {
        assertEquals(
            new BigDecimal(x).round(twelve).stripTrailingZeros(),
            new BigDecimal(Numbers.stored(x)).stripTrailingZeros());
      }
    }
  }

  @Property(seed = "1", tries = 300)
  void storedNumbersReadBackToTwelveDigits(@ForAll @DoubleRange(min = -1e9, max = 1e9) double x) {
    assertEquals(x, Double.parseDouble(Numbers.stored(x)), Math.abs(x) * 1e-11);
  }
}
