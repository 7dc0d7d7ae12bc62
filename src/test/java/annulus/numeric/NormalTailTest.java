package annulus.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class NormalTailTest {
  @Test
  void agreesWithTheErrorFunction() {
    for (double z = -6; z < 30; z += 0.0137) {
      assertEquals(1, NormalTail.above(z) / (Erf.erfc(z / Math.sqrt(2)) / 2), 1e-10, "at " + z);
    }
    assertEquals(6.2198319858658e-16, NormalTail.between(-9, -8), 1e-26);
    assertEquals(1, NormalTail.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
  }
}
