package annulus.analysis.growth;

import static annulus.Studies.assertContains;
import static annulus.Studies.value;
import static annulus.analysis.growth.GrowthStudies.HEAD;
import static annulus.analysis.growth.GrowthStudies.animals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.analysis.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowthStepTest {
  @TempDir Path folder;

  /** The reference is R 4.2 with minpack.lm, by nls-reference.R. Its derivatives are numerical. */
  @Test
  void everyModelAgreesWithR() {
    Results results =
        run(
            """
            growth:
              models: [vb, vb_l0, born: {model: vb_l0, l0: 48}, gompertz, logistic, richards,
                       schnute, two_phase]
            populations:
              additive: {growth: {error: additive}}
              lognormal: {growth: {error: lognormal}}
            """,
            animals());
    List<String> lines = GrowthStudies.resource("nls-reference.csv").lines().skip(1).toList();
    assertTrue(lines.size() > 200);
    for (String line : lines) {
      String[] cells = line.split(",", -1);
      double expected = Double.parseDouble(cells[1]);
      assertEquals(expected, value(results, cells[0]), 1e-4 * Math.abs(expected), cells[0]);
    }
    assertEquals(125, value(results, "additive.growth.all.n"));
  }

  @Test
  void aSexThatIsNearlyAbsentLeavesTheRestStanding() {
    String fewMales = animals().replaceAll("(?m)^M,.*\\R", "") + "M,2,90\nM,6,140\n";
    Results results = run("growth: {models: [vb]}", fewMales);
    assertEquals(0, value(results, "growth.male.vb.identified"));
    assertEquals(1, value(results, "growth.female.vb.identified"));
    assertFalse(results.values().containsKey("growth.male.vb.linf"));
    assertFalse(results.values().containsKey("growth.lrt.vb.all.p"));
    assertContains(Studies.warnings(results), "Males: there are too few animals");
    assertContains(Studies.warnings(results), "Kimura’s tests are absent");
  }

  /** In this simulated sample the sexes fit better with one h than with the best of their own. */
  @Test
  void noTestIsGivenWhereASharedFitBeatsTheSeparateOnes() {
    String few =
        """
        sex,age,len
        F,10,174.1 F,14,218.2 F,5,166.2 F,2,112.0 F,1,88.5 F,10,203.2 F,1,106.6 F,7,194.3
        F,0,55.7 F,5,168.8 F,14,198.4 F,1,81.6 M,3,125.2 M,9,176.9 M,6,130.5 M,3,117.7
        M,9,171.6 M,5,119.7 M,1,76.5 M,14,164.2 M,0,59.4 M,0,57.0 M,6,136.1 M,13,190.5
        """;
    Results results = run("growth: {models: [vb, two_phase]}", few.replace(' ', '\n'));
    assertTrue(value(results, "growth.lrt.vb.all.chi2") > 0);
    assertFalse(results.values().keySet().stream().anyMatch(key -> key.contains("lrt.two_phase")));
    assertContains(Studies.warnings(results), "absent for the two-phase model: different curves");
  }

  /** The makos' first climb ends at −831.16; thirty starts about it find nothing above −830.63. */
  @Test
  void aReadingErrorThatLeavesNoScatterStillGivesTheHighestPeak() throws IOException {
    Results results =
        run(
            "growth: {models: [logistic], error: lognormal, reading_error: {cv: 20.2}}",
            Files.readString(Path.of("studies/mako-growth/specimens.csv"))
                .replace("fl_cm", "len")
                .replaceAll("(?m)^.*\\b28\\b.*\\R", ""));
    assertEquals(-830.63, value(results, "growth.female.logistic.log_likelihood"), 0.01);
    assertTrue(value(results, "growth.lrt.logistic.all.chi2") > 0);
  }

  @Test
  void aModelWithoutAnAsymptoteTakesNoWeight() {
    String convex =
        "sex,age,len\nF,0,20\nF,1,27\nF,2,37\nF,3,48\nF,4,62\nF,5,75\nF,6,90\nF,7,103\n";
    Results results = run("growth: {models: [vb, logistic], groups: [female]}", convex);
    assertEquals(0, value(results, "growth.female.vb.identified"));
    assertEquals(1, value(results, "growth.female.logistic.weight"));
    assertContains(Studies.warnings(results), "runs off to infinity");
  }

  @Test
  void warnsOfARateThatTheAgesHardlyShow() {
    String adults = "sex,age,len\nF,5,94\nF,6,96\nF,7,101\nF,8,97\nF,9,103\nF,10,99\nF,11,101\n";
    Results results = run("growth: {models: [vb], groups: [female]}", adults);
    assertContains(Studies.warnings(results), "k is poorly determined");
  }

  @Test
  void slipsAreNamedOnceByTheirRowsAndStayInTheFit() {
    Results results =
        run(
            "growth: {}\nscenarios: {twice: {ageing: {bands_per_year: 2}}}",
            animals() + "F,6,1502\nM,9,14\n");
    assertEquals(71, value(results, "growth.female.n"));
    List<String> far = Studies.warnings(results).lines().filter(w -> w.contains("far")).toList();
    assertEquals(1, far.size(), far.toString());
    assertContains(far.get(0), "row 127, too long at 1502 cm; row 128, too short at 14 cm");
  }

  @Test
  void aFindingOfSeveralGroupsIsGivenOnce() {
    Results results = run("growth: {models: [vb]}", "sex,age,len\nF,1,50\nM,2,60\n");
    assertContains(Studies.warnings(results), "Females, males and all animals: there are too few");
  }

  @Test
  void aShortBootstrapGivesLimits() {
    Results results = run("growth: {models: [vb], groups: [male], bootstrap: 20}", animals());
    assertTrue(value(results, "growth.male.vb.k.boot_lo") < value(results, "growth.male.vb.k"));
  }

  /** A resample needs all three ages, and only two in five have both of the single animals. */
  @Test
  void aBootstrapThatMostlyFailsGivesNoLimits() {
    String sparse = "sex,age,len\nF,0,50\nF,9,140\n" + "F,4,118\nF,4,122\n".repeat(10);
    Results results =
        run("growth: {models: [vb], groups: [female], bootstrap: 1000, resample: animals}", sparse);
    assertEquals(590, value(results, "growth.female.vb.boot_failed"), 60);
    assertFalse(results.values().containsKey("growth.female.vb.k.boot_lo"));
    assertContains(Studies.warnings(results), "more than half of the bootstrap refits failed");
  }

  @Test
  void addingAModelMovesNoOtherBootstrap() {
    String key = "growth.male.vb.k.boot_hi";
    assertEquals(
        value(run("growth: {models: [vb], bootstrap: 200}", animals()), key),
        value(run("growth: {models: [logistic, vb], bootstrap: 200}", animals()), key));
  }

  @Test
  void aCountStandsForThatManyAnimals() {
    String study = HEAD.replace("sex: sex", "count: n") + "growth: {models: [vb]}";
    String once = "age,len,n\n0,50,1\n1,81,1\n2,99,1\n4,131,1\n";
    Results counted = Studies.run(folder, study, "a.csv", once + "8,160,3\n");
    Results listed = Studies.run(folder, study, "a.csv", once + "8,160,1\n".repeat(3));
    assertEquals(7, value(counted, "growth.all.n"));
    assertEquals(value(listed, "growth.all.vb.k.se"), value(counted, "growth.all.vb.k.se"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          models: [gompretz]                      | Did you mean "gompertz"?
          models: [vb, vb]                        | two models are called "vb"
          models: {vb: {l0: 40}}                  | l0
          models: {vb: {model: logistic}}         | cannot be called "vb"
          models: {vb_l0: {l0: birth_length}}     | the study has no birth_length
          models: {schnute: {tau1: 9, tau2: 2}}   | tau2 must be greater than tau1
          bootstrap: 5000000                      | bootstrap
          """)
  void refusesSettingsThatMakeNoSense(String settings, String message) {
    String study = HEAD + "growth: {" + settings + "}";
    assertContains(Studies.refusal(folder, study, "a.csv", animals()), message);
  }

  private Results run(String sections, String animals) {
    return Studies.run(folder, HEAD + sections, "a.csv", animals);
  }
}
