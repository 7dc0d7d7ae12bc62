package annulus.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RadixSortTest {
  @Test
  void givesTheOrderOfTheJdk() {
    RandomStream random = new RandomStream(1);
    double[] special = {
      0, -0.0, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.longBitsToDouble(-1)
    };
    double[] values = new double[5000];
    Arrays.setAll(
        values,
        i ->
            i % 7 == 0
                ? special[random.nextInt(special.length)]
                : Math.scalb(random.nextGaussian(), random.nextInt(80) - 40));
    double[] sorted = RadixSort.sorted(values);
    Arrays.sort(values);
    assertArrayEquals(values, sorted);
  }
}
