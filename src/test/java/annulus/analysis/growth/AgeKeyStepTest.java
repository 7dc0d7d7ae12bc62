package annulus.analysis.growth;

import static annulus.Studies.assertContains;
import static annulus.Studies.value;
import static annulus.analysis.growth.GrowthStudies.HEAD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.Studies;
import annulus.analysis.Results;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgeKeyStepTest {
  @TempDir Path folder;

  /** The females of 101–110 cm in Table 2 of Doño et al. (2015). */
  @Test
  void givesThePublishedRow() {
    Results results =
        run(
            "{bin: 10, start: 71}",
            "F,2,101\nF,2,110\nF,3,105\nF,3,105\nF,3,105\nF,4,105\nF,5,111");
    assertEquals(6, value(results, "age_key.female.101.n"));
    assertEquals(33, value(results, "age_key.female.101.age_2"), 0.5);
    assertEquals(50, value(results, "age_key.female.101.age_3"), 0.5);
    assertEquals(17, value(results, "age_key.female.101.age_4"), 0.5);
    assertEquals(2.8, value(results, "age_key.female.101.mean"), 0.05);
    assertEquals(0.75, value(results, "age_key.female.101.sd"), 0.005);
    assertFalse(results.values().containsKey("age_key.female.111.sd"));
  }

  @Test
  void aLengthOnADecimalLimitOpensItsClass() {
    Results results = run("{bin: 0.1}", "F,1.9,0.3\nF,1.1,0.39\nF,2,0.6");
    assertEquals(100, value(results, "age_key.all.0_3.age_1"));
    assertEquals(1.5, value(results, "age_key.all.0_3.mean"), 1e-12);
    assertEquals(0, value(results, "age_key.all.0_5.n"));
    assertEquals(1, value(results, "age_key.all.0_6.n"));
  }

  @Test
  void halfYearsAreAgesOfTheirOwn() {
    Results results = run("{bin: 10}", "F,2,61\nF,2.5,62\nF,2.5,63\nF,3,64");
    assertEquals(25, value(results, "age_key.all.60.age_2"));
    assertEquals(50, value(results, "age_key.all.60.age_2_5"));
    assertEquals(2.5, value(results, "age_key.all.60.mean"), 1e-12);
  }

  @Test
  void anAnimalBelowTheStartIsNotLost() {
    Results results = run("{bin: 10, start: 71}", "F,0,65\nF,1,75");
    assertEquals(1, value(results, "age_key.female.61.n"));
  }

  @Test
  void refusesAWidthInTheWrongUnit() {
    String study = HEAD + "age_key: {bin: 0.01}";
    assertContains(
        Studies.refusal(folder, study, "a.csv", GrowthStudies.animals()), "more than 2000 classes");
  }

  private Results run(String settings, String rows) {
    return Studies.run(folder, HEAD + "age_key: " + settings, "a.csv", "sex,age,len\n" + rows);
  }
}
