package annulus.analysis.lengths;

import static annulus.Studies.assertContains;
import static annulus.Studies.value;
import static annulus.Studies.warnings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.report.ageing.Reported;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatchCurveStepTest {
  private static final String STUDY =
      """
      title: Catch at age
      length: {unit: cm}
      specimens: {file: catch.csv, columns: {length: length, age: age, count: n}}
      """;
  private static final String CATCH =
      "length,age,n\n10,0,40\n20,1,96\n30,2,110\n40,3,52\n50,4,37\n60,6,9\n70,7,5\n";

  @TempDir Path folder;

  private Results run(String sections, String csv) {
    return Studies.run(folder, STUDY + sections, "catch.csv", csv);
  }

  /** R 4.2: lm from age 2, and the formula of Chapman and Robson from age 3. */
  @Test
  void theRegressionStartsAtThePeakAndChapmanRobsonAYearLater() {
    Results results = run("catch_curve: {}", CATCH);

    assertEquals(0.613788567029, value(results, "catch_curve.all.regression.z"), 1e-10);
    assertEquals(0.788603536004, value(results, "catch_curve.all.chapman_robson.z"), 1e-10);
    assertEquals(3, value(results, "catch_curve.all.chapman_robson.from"));
  }

  @Test
  void givenAgesAreUsedAndTheirFaultsAreSaid() {
    Results results = run("catch_curve: {ages: [1, 4]}", CATCH);

    assertEquals(295, value(results, "catch_curve.all.chapman_robson.n"));
    assertContains(warnings(results), "starts before the largest catch");
    assertContains(warnings(results), "older than the last age fitted");
  }

  @Test
  void aRegressionAcrossAnAgeWithoutCatchIsFlagged() {
    assertContains(
        warnings(run("catch_curve: {methods: [regression]}", CATCH)), "no animal of age 5");
    assertFalse(warnings(run("catch_curve: {ages: [2, 5]}", CATCH)).contains("no animal of age"));
  }

  @Test
  void aCatchThatHardlyDeclinesIsFlagged() {
    Results results =
        run("catch_curve: {}", "length,age,n\n10,1,400\n20,2,200\n30,3,390\n40,4,300\n50,5,250\n");

    assertContains(warnings(results), "include zero (Regression and Weighted regression)");
  }

  /** Cutting a catch that halves each year short at age 3 leaves only the regression right. */
  @Test
  void methodsWhoseLimitsDoNotMeetAreFlagged() {
    Results results =
        run(
            "catch_curve: {ages: [1, 3]}",
            "length,age,n\n10,1,8000\n20,2,4000\n30,3,2000\n40,4,1000\n");

    assertContains(warnings(results), "disagree by more than their errors allow");
  }

  @Test
  void chapmanRobsonIsRefusedOnCatchRates() {
    Results results =
        run("catch_curve: {}", "length,age,n\n10,1,8.4\n20,2,4.2\n30,3,2.1\n40,4,1.05\n");

    assertEquals(StrictMath.log(2), value(results, "catch_curve.all.regression.z"), 1e-12);
    assertFalse(results.values().containsKey("catch_curve.all.chapman_robson.z"));
    assertContains(warnings(results), "taken as catch rates");
  }

  /** Two animals of each length were aged, of a catch that halves each year. */
  @Test
  void aKeyRaisesASubsampleToTheCatchAndItsLackIsSaid() {
    String csv = "length,age,n\n10,1,2\n20,2,2\n30,3,2\n10,,78\n20,,38\n30,,18\n";
    Results raised = run("age_composition: {}\ncatch_curve: {}", csv);
    Results alone = run("catch_curve: {}", csv);

    assertEquals(StrictMath.log(2), value(raised, "catch_curve.all.regression.z"), 1e-12);
    assertFalse(alone.values().containsKey("catch_curve.all.regression.z"));
    assertContains(warnings(alone), "rests on the aged specimens alone");
  }

  @Test
  void lengthsAloneGiveTheLengthConvertedCurve() {
    Results results =
        SimulatedLandings.run(
            folder, "curves: {all: {linf: 100, k: 0.5}}\ncatch_curve: {groups: [all]}");

    assertEquals(0.8, value(results, "catch_curve.all.length_converted.z"), 0.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{ages: [7, 3]} | runs backwards",
        "{ages: 3} | takes two values",
        "{methods: [regression], bin: 5} | no method of this catch curve uses bin",
        "{methods: [length_converted]} | needs a growth curve"
      })
  void refusesSettingsThatCannotApply(String settings, String reason) {
    assertContains(
        Studies.refusal(folder, STUDY + "catch_curve: " + settings, "catch.csv", CATCH), reason);
  }

  private Reported thinTail(String sections) {
    int[] numbers = {60, 41, 30, 17, 14, 6, 5, 0, 2, 0, 1, 0, 0, 1, 0, 0, 0, 1};
    StringBuilder csv = new StringBuilder("age,length\n");
    for (int age = 0; age < numbers.length; age++) {
      csv.append((age + ",50\n").repeat(numbers[age]));
    }
    return Reported.of(folder, "age: age, length: length", sections, csv.toString());
  }

  /**
   * R: lm(y ~ age, weights = pmax(0, fitted(lm(y ~ age)))), in which the oldest age has no weight.
   */
  @Test
  void theWeightedRegressionIsThatOfR() {
    Reported report = thinTail("catch_curve: {}");
    assertEquals(0.420317365929, report.value("catch_curve.all.weighted_regression.z"), 1e-9);
    assertEquals(0.016883496086, report.value("catch_curve.all.weighted_regression.z.se"), 1e-9);
    assertEquals(0.459250777720, report.value("catch_curve.all.weighted_regression.z.hi"), 1e-8);
  }

  @Test
  void theReportLeadsWithTheSoundestZAndSaysWhichOneGivesF() {
    Reported report =
        thinTail("catch_curve: {}\nlife_history: {max_age: 40}\nmortality: {estimators: [hoenig]}");
    report.says("By the Chapman–Robson estimator, total mortality");
    report.says(
        "Fishing mortality is derived from the Z of all animals by the plain catch-curve regression");
    report.says("Put chapman_robson first");
    assertEquals(report.value("catch_curve.all.regression.z"), report.value("mortality.z"));
    thinTail("catch_curve: {ages: [0, 5]}")
        .says("By the weighted catch-curve regression, total mortality");
  }
}
