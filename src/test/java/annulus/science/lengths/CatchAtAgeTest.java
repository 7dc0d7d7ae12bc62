package annulus.science.lengths;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.science.growth.Curve;
import annulus.science.growth.GrowthModel;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class CatchAtAgeTest {
  private static final CatchAtAge CATCH = catchOf(40, 96, 110, 52, 37, 0, 9, 5);

  private static CatchAtAge catchOf(double... numbers) {
    NavigableMap<Integer, Double> byAge = new TreeMap<>();
    IntStream.range(0, numbers.length)
        .filter(age -> numbers[age] > 0)
        .forEach(age -> byAge.put(age, numbers[age]));
    return new CatchAtAge(byAge, OptionalInt.empty());
  }

  /** R 4.2: lm and confint on the ages with a catch. */
  @Test
  void theRegressionAgreesWithR() {
    TotalMortality fit = CATCH.regression(CATCH.peakAge(), CATCH.oldestAge()).orElseThrow();
    assertEquals(0.613788567029, fit.z(), 1e-10);
    assertEquals(0.0275911097546, fit.se(), 1e-10);
    assertEquals(0.525981341732, fit.lo(), 1e-7);
    assertEquals(5, fit.points());
  }

  /** R 4.2: the formula for Z, and chisq.test against dgeom for the overdispersion. */
  @Test
  void chapmanRobsonAgreesWithR() {
    TotalMortality fit = CATCH.chapmanRobson(3, 7).orElseThrow();
    assertEquals(0.788603536004, fit.z(), 1e-10);
    assertEquals(0.204726696822, fit.se(), 1e-10);
  }

  @Property(seed = "4", tries = 50)
  void bothRecoverAnExactDecline(@ForAll @DoubleRange(min = 0.1, max = 2) double z) {
    CatchAtAge exact =
        catchOf(
            IntStream.range(0, 200).mapToDouble(age -> 1e7 * StrictMath.exp(-z * age)).toArray());
    assertEquals(z, exact.regression(0, 199).orElseThrow().z(), 1e-9);
    assertEquals(z, exact.chapmanRobson(1, 199).orElseThrow().z(), 1e-5);
  }

  @Test
  void tooFewAgesOrARisingCatchGiveNoEstimate() {
    assertTrue(CATCH.regression(6, 7).isEmpty());
    assertTrue(CATCH.chapmanRobson(7, 9).isEmpty());
    assertTrue(CATCH.chapmanRobson(8, 7).isEmpty());
    assertTrue(catchOf(1, 2, 4).regression(0, 2).isEmpty());
  }

  /** In a steady population the catch of a class is the integral of e^(−Zt) across it. */
  @Test
  void theLengthConvertedCurveRecoversAKnownMortality() {
    Curve curve = new Curve(GrowthModel.VB, 100, 0.4, -0.5);
    List<Double> ages = IntStream.range(0, 20_000).mapToObj(i -> (i + 0.5) / 1000).toList();
    LengthTally measured = LengthTally.of(ages, curve::lengthAt, age -> StrictMath.exp(-0.9 * age));
    List<ConvertedCatch.Point> limb =
        ConvertedCatch.of(measured, new LengthClasses(2, 0), curve).descendingLimb(curve);
    assertEquals(94, limb.get(limb.size() - 1).upper());
    assertEquals(0.9, ConvertedCatch.regression(limb).orElseThrow().z(), 0.002);
  }

  @Test
  void roundingErrorDoesNotDecideBetweenEqualPeaks() {
    assertEquals(1, catchOf(11, 37, Math.nextUp(37.0), 20).peakAge());
  }
}
