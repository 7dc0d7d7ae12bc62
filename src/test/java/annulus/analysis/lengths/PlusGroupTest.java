package annulus.analysis.lengths;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.numeric.RandomStream;
import annulus.science.lengths.CatchAtAge;
import annulus.science.lengths.TotalMortality;
import annulus.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** "10+" through growth, keys and catch curves. */
class PlusGroupTest {
  @TempDir Path folder;

  /** Lengths on a known curve, and numbers that fall by half a year: 64, 32, 16, 8 and 8 older. */
  private Results run(String oldest, String setting) {
    StringBuilder csv = new StringBuilder("age,tl,n\n");
    for (int age = 1; age <= 5; age++) {
      double length = 100 * (1 - StrictMath.exp(-0.2 * (age == 5 ? 9 : age)));
      csv.append(age == 5 ? oldest : age).append(',').append(Numbers.stored(length));
      csv.append(',').append(Math.max(8, 128 >> age)).append('\n');
    }
    return Studies.run(
        folder,
        "length: {unit: cm}\nspecimens: {file: a, columns: {age: age, length: tl, count: n}"
            + setting
            + "}\ngrowth: {models: [vb]}\nage_key: {bin: 10, start: 0}\ncatch_curve: {ages: [1, 20]}",
        "a",
        csv.toString());
  }

  @ParameterizedTest
  @CsvSource({"5+, ''", "5, ', plus_group: 5'", "7, ', plus_group: 5'"})
  void staysOutOfFitsAndCountsAsAtLeastThatOld(String oldest, String setting) {
    Results results = run(oldest, setting);
    assertEquals(128, Studies.value(results, "data.specimens.all.n"));
    assertEquals(120, Studies.value(results, "growth.all.n"));
    assertEquals(100, Studies.value(results, "growth.all.vb.linf"), 1e-4);
    assertEquals(100, Studies.value(results, "age_key.all.80.age_5"));
    assertEquals(4, Studies.value(results, "catch_curve.all.regression.to"));
    for (String method : List.of("regression", "chapman_robson")) {
      assertEquals(
          StrictMath.log(2), Studies.value(results, "catch_curve.all." + method + ".z"), 1e-12);
    }
    assertFalse(Studies.warnings(results).contains("cut off"));
  }

  @Test
  void noneReadsThePlusAsGrowthPastTheLastBand() {
    assertEquals(128, Studies.value(run("5+", ", plus_group: none"), "growth.all.n"));
  }

  @Test
  void theCensoredEstimatorIsUnbiasedAndItsLimitsHold() {
    RandomStream random = new RandomStream(7);
    int samples = 2000;
    int covered = 0;
    double sum = 0;
    for (int i = 0; i < samples; i++) {
      NavigableMap<Integer, Double> numbers = new TreeMap<>();
      for (int fish = 0; fish < 300; fish++) {
        numbers.merge(
            Math.min(6, (int) (-StrictMath.log(1 - random.nextDouble()) / 0.2)), 1.0, Double::sum);
      }
      TotalMortality z =
          new CatchAtAge(numbers, OptionalInt.of(6)).chapmanRobson(0, 6).orElseThrow();
      sum += z.z();
      covered += z.lo() <= 0.2 && 0.2 <= z.hi() ? 1 : 0;
    }
    assertEquals(0.2, sum / samples, 0.002);
    assertEquals(0.96, (double) covered / samples, 0.02);
  }
}
