package annulus.science.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ErrorModelTest {
  @Property(seed = "2", tries = 300)
  void itsFunctionsAgreeWithEachOther(
      @ForAll ErrorModel error, @ForAll @IntRange(min = 30, max = 160) int length) {
    assertEquals(error.scaled(length) - error.scaled(80), error.gap(length, 80), 1e-14);
    assertEquals(length, error.length(error.scaled(length)), 1e-12);
    assertEquals(
        (error.scaled(length + 1e-4) - error.scaled(length - 1e-4)) / 2e-4,
        error.slope(length),
        1e-8);
  }
}
