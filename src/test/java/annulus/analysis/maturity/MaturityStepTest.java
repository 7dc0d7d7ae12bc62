package annulus.analysis.maturity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.numeric.Sample;
import annulus.report.ageing.Reported;
import annulus.science.maturity.Ogive;
import annulus.study.Group;
import annulus.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaturityStepTest {
  private static final String COLUMNS = "length: l, mature: m";

  /** A quarter are mature at 40 and three quarters at 60, which the ogive fits exactly. */
  private static final String QUARTERS =
      "l,m\n" + "40,0\n40,0\n40,0\n40,1\n60,0\n60,1\n60,1\n60,1\n".repeat(5);

  @TempDir Path folder;

  /**
   * Each log odds has variance 1/(20 × ¼ × ¾); their mean has half that, over a slope of ln 3/10.
   */
  @Test
  void withoutABootstrapTheLimitsAreTheDeltaMethods() {
    Reported report = Reported.of(folder, COLUMNS, "maturity: {bootstrap: 0}", QUARTERS);
    assertEquals(50, report.value("maturity.all.length.p50"), 1e-9);
    assertEquals(
        50 + 10 * Math.log(19) / Math.log(3), report.value("maturity.all.length.p95"), 1e-8);
    assertEquals(
        Math.sqrt(1 / 7.5) * 10 / Math.log(3), report.value("maturity.all.length.p50.se"), 1e-8);
    report.says("50.0 cm for all animals (95% CI 43.5 to 56.5)");
    report.says("limits come from the delta method");
  }

  @Test
  void theBootstrapsLimitsAreTheOnesPrinted() {
    Reported report = Reported.of(folder, COLUMNS, "maturity: {bootstrap: 200}", QUARTERS);
    String key = "maturity.all.length.p50.boot_lo";
    report.says("95% CI " + Numbers.fixed(report.value(key), 1));
    assertTrue(Objects.requireNonNull(report.results().values().get(key)).error().isPresent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "30,0 41,0 47,1 60,1 | the immature animals reach 41 cm and the mature ones start at 47 cm",
        "30,0 45,0 45,1 60,1 | complete separation",
        "30,1 41,1 47,1 | every animal is mature",
        "30,1 41,0 44,1 60,0 | the share mature does not rise"
      })
  void dataThatSupportNoOgiveAreReportedNotFitted(String rows, String statement) {
    Reported report =
        Reported.of(folder, COLUMNS, "maturity: {}", "l,m\n" + rows.replace(' ', '\n'));
    assertFalse(report.has("maturity.all.length.p50"));
    report.says(statement);
    assertTrue(report.ids().contains("maturity-ogives-length"));
  }

  /** One of the 40 aged 3 is immature, and a resample that misses it is a step at age 2. */
  @Test
  void aKnifeEdgedResampleKeepsTheShareAtTheAgeWhereTheStagesMeet() {
    String data = "n,m\n" + "1,0\n3,1\n2,0\n".repeat(39) + "2,1\n".repeat(10) + "3,0\n";
    MaturityResult result =
        Reported.of(folder, "age: n, mature: m", "maturity: {bootstrap: 300}", data)
            .results()
            .bases(MaturityResult.class)
            .get(0)
            .result();
    List<Ogive> steps =
        result.ogive(Group.ALL, MaturityResult.Basis.AGE).orElseThrow().draws().stream()
            .filter(ogive -> ogive.p95() - ogive.p50() < 1e-3)
            .toList();
    assertTrue(steps.size() > 60);
    assertEquals(10 / 49.0, Sample.of(steps, ogive -> ogive.at(2)).mean(), 0.03);
  }

  @Test
  void animalsWithoutAStageOrALengthAreNamed() {
    Reported report =
        Reported.of(folder, COLUMNS, "maturity: {bootstrap: 0}", QUARTERS + "55,\n,1\n");
    report.says("has no maturity stage and is left out of the ogives (row 42)");
    report.says("has no length and is left out of the ogives by length (row 43)");
  }

  @Test
  void aScenarioOfBandsMovesOnlyTheOgiveByAge() {
    Reported report =
        Reported.of(
            folder,
            COLUMNS + ", age: n",
            "maturity: {bootstrap: 0}\nscenarios: {twice: {ageing: {bands_per_year: 2}}}",
            QUARTERS.replace("l,m", "l,n,m").replace("40,", "40,4,").replace("60,", "60,6,"));
    assertEquals(2.5, report.value("twice.maturity.all.age.p50"), 1e-9);
    report.says("|Twice|40|20|2|3|2.50");
    report.says("All animals|40|20|40|60|50.0");
  }

  @Test
  void anOgiveRunsOverWeightWhenAskedOrWhenThereIsNothingElse() {
    String data = QUARTERS.replace("l,m", "Weight (kg),m");
    Reported alone =
        Reported.of(folder, "weight: Weight (kg), mature: m", "maturity: {bootstrap: 0}", data);
    assertEquals(50, alone.value("maturity.all.weight.p50"), 1e-9);
    alone.says("The weight at 50% maturity was 50.0 kg for all animals (95% CI 43.5 to 56.5)");
    String both = COLUMNS + ", weight: l";
    assertTrue(!Reported.of(folder, both, "maturity: {}", QUARTERS).has("maturity.all.weight.n"));
    Reported asked = Reported.of(folder, both, "maturity: {on: weight, weight_unit: g}", QUARTERS);
    asked.says("Weight (g) at 50% and 95% maturity");
    assertTrue(!asked.has("maturity.all.length.n"));
    Studies.assertContains(
        Reported.refusal(folder, COLUMNS, "maturity: {on: [length, weight]}", QUARTERS),
        "needs the weight column");
  }
}
