package annulus.analysis.bayes;

import static annulus.Studies.assertContains;
import static annulus.Studies.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.analysis.growth.CurveEstimate;
import annulus.numeric.Sample;
import annulus.science.growth.Parameter;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BayesStepTest {
  @TempDir Path folder;

  /** Within four of the value's own Monte Carlo errors, and those of the outside value. */
  private static void assertAgrees(double expected, Results results, String key) {
    Value found = results.values().get("bayes." + key);
    assertEquals(expected, found.number(), 4 * 1.2 * found.error().orElseThrow(), key);
  }

  /**
   * Schnute's values are from JAGS 4.3.1, and von Bertalanffy's from numerical integration in R.
   */
  @ParameterizedTest
  @CsvSource({"sir, mcmc", "mcmc, sir"})
  void eitherMethodGivesTheMakosPosteriors(String schnute, String vb) {
    Results results =
        Makos.run(
            folder,
            """
            birth_length: 63
            bayes:
              groups: [female]
              error: lognormal
              predict_ages: [1, 10]
              priors: {sigma: "uniform(0, 1)"}
              models:
                schnute:
                  method: %s
                  tau2: 15
                  priors: {a: "normal(0, 0.5)", b: "normal(0, 5)", y1: "uniform(20, 200)", y2: "uniform(100, 400)"}
                vb:
                  method: %s
                  priors: {linf: "uniform(100, 1500)", k: "uniform(0, 1)", t0: "uniform(-20, 0)"}
            """
                .formatted(schnute, vb));
    assertAgrees(0.15235, results, "female.schnute.a.median");
    assertAgrees(-7.2612, results, "female.schnute.b.lo");
    assertAgrees(0.67697, results, "female.schnute.region.8");
    assertAgrees(1011.15, results, "female.schnute.dic");
    assertAgrees(470.60, results, "female.vb.linf.median");
    assertAgrees(1326.7, results, "female.vb.linf.hi");
    assertAgrees(0.0074277, results, "female.vb.k.lo");
    assertAgrees(175.316, results, "female.vb.length_at.10.lo");
    assertAgrees(1010.01, results, "female.vb.looic");
    assertTrue(value(results, "bayes.female.vb.run.ess") >= 4000);
    assertEquals(
        value(results, "bayes.female.vb.length_at.1.median") - 63,
        value(results, "bayes.female.vb.first_year.median"),
        1e-9);
    // One animal's length adds σ = 0.086 on the log scale.
    assertEquals(
        178.8 * StrictMath.exp(1.98 * 0.0868),
        value(results, "bayes.female.vb.predicted_at.10.hi"),
        2.5);
    assertContains(
        Studies.warnings(results), "bound at 1500, not the data, sets the interval of L∞");
  }

  /** The outside values weight 6 million draws from the same default priors, in R. */
  @Test
  void richardsReachesBothTailsOfItsShape() {
    Results results =
        Makos.run(folder, "bayes: {groups: [male], models: {richards: {method: sir}}}");
    assertAgrees(-4.501, results, "male.richards.b.lo");
    assertAgrees(1.2555, results, "male.richards.b.hi");
    assertAgrees(308.6, results, "male.richards.linf.median");
    assertAgrees(-12.94, results, "male.richards.t0.lo");
    assertContains(Studies.warnings(results), "the default priors shape the result");
  }

  @Test
  void aBirthLengthPriorMakesTheTwoFormsOfVonBertalanffyAlike() {
    Results results =
        Makos.run(
            folder,
            """
            bayes:
              groups: [female, male]
              predict_ages: [15]
              priors: {linf: {female: "normal(360, 3)", male: "normal(270, 3)"}, l0: "normal(70, 4)"}
              models: {vb: {iterations: 6000}, vb_l0: {iterations: 6000}}
            """);
    assertEquals(360, value(results, "bayes.female.vb.linf.median"), 4);
    assertEquals(270, value(results, "bayes.male.vb.linf.median"), 4);
    assertAgrees(value(results, "bayes.male.vb_l0.l0.median"), results, "male.vb.l0.median");
    assertAgrees(value(results, "bayes.male.vb_l0.k.hi"), results, "male.vb.k.hi");
    assertEquals(
        value(results, "bayes.female.vb.length_at.15.median")
            - value(results, "bayes.male.vb.length_at.15.median"),
        value(results, "bayes.difference.female_male.vb.15.median"),
        0.3);
    CurveEstimate estimate =
        results
            .bases(BayesResult.class)
            .get(0)
            .result()
            .curve("male", Optional.of("vb"))
            .orElseThrow();
    assertEquals(
        value(results, "bayes.male.vb.k.median"), estimate.curve().value(Parameter.K), 1e-12);
    assertEquals(
        value(results, "bayes.male.vb.t0.lo"),
        Sample.of(estimate.draws(), c -> c.value(Parameter.T0)).quantile(0.025),
        1e-12);
  }

  @Test
  void aRunOfSetLengthIsObeyedAndJudged() {
    Results results =
        Makos.run(
            folder,
            """
            bayes:
              groups: [male]
              models:
                vb: {chains: 3, iterations: 500, burn_in: 200, thin: 2}
                schnute: {method: sir, proposal: published, draws: 300, keep: 100}
                gompertz: {method: sir, proposal: published, priors: {linf: "uniform(9000, 9001)"}}
            """);
    assertEquals(450, value(results, "bayes.male.vb.run.kept"));
    assertEquals(300, value(results, "bayes.male.schnute.run.draws"));
    String warnings = Studies.warnings(results);
    assertContains(
        warnings,
        "the chains have not converged, so the estimates should not be used. Raise iterations");
    assertContains(warnings, "are unreliable. Remove proposal");
    assertContains(warnings, "Gompertz model: there is no result");
  }

  @Test
  void aVeryShortRunIsAFindingAndNotARefusal() {
    Results results =
        Makos.run(
            folder,
            """
            bayes:
              groups: [male]
              models:
                vb: {chains: 2, iterations: 12, burn_in: 0}
                schnute: {method: sir, draws: 40, keep: 12}
            """);
    assertEquals(24, value(results, "bayes.male.vb.run.kept"));
    assertEquals(12, value(results, "bayes.male.schnute.run.kept"));
    assertContains(Studies.warnings(results), "the chains have not converged");
  }

  /** With L∞ and t0 fixed, the length at age 0 is 100(1 − e^k). */
  @Test
  void theLengthAtAnAgeBeforeT0IsThatOfTheCurve() {
    Results results =
        Studies.run(
            folder,
            """
            title: Late start
            length: {unit: cm}
            specimens: {file: fish.csv, columns: {length: tl, age: age}}
            bayes: {predict_ages: [0], models: {vb: {linf: 100, t0: 1, iterations: 1000}}}
            """,
            "fish.csv",
            "tl,age\n25,2\n47,3\n58,4\n71,5\n77,6\n");
    double expected = 100 * (1 - Math.exp(value(results, "bayes.all.vb.k.median")));
    assertEquals(expected, value(results, "bayes.all.vb.length_at.0.median"), 1e-3);
  }

  @Test
  void regionsOfCurvesThatFallAreNotTakenForShapesOfGrowth() {
    Results results =
        Studies.run(
            folder,
            """
            title: Adults only
            length: {unit: cm}
            specimens: {file: fish.csv, columns: {length: tl, age: age}}
            bayes: {models: {schnute: {iterations: 1000}}}
            """,
            "fish.csv",
            "tl,age\n82,8\n79,8\n84,9\n78,10\n81,11\n77,12\n80,13\n78,14\n");
    assertContains(Studies.warnings(results), "do not rise with age");
  }

  @Test
  void aPriorInTheWrongUnitIsCalledOut() {
    Results results =
        Makos.run(
            folder,
            "bayes: {groups: [male], models: {vb_l0: {iterations: 3000, priors: {sigma: 'normal(0.1, 0.3)'}}}}");
    assertContains(Studies.warnings(results), "the data put σ far outside its prior");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "models: {vb: {draws: 5000}} | draws is a setting of the method sir",
        "models: {vb: {iterations: 1000, burn_in: 1000}} | each chain would keep 0 draws",
        "models: {vb: {iterations: 600000, thin: 1}} | the limit is 400000",
        "models: {vb: {method: sir, draws: 500, keep: 600}} | keep cannot exceed draws",
        "models: {vb: {priors: {lnf: normal(300, 30)}}} | Did you mean \"linf\"",
        "models: {vb: {k: 0.1, priors: {k: uniform(0, 1)}}} | k is fixed, so it takes no prior",
        "models: {vb: {method: sir, proposal: published, priors: {l0: normal(63, 5)}}} | cannot take a prior on l0",
        "priors: {t0: normal(-5, 1), l0: normal(63, 5)} | only one of them takes a prior",
        "priors: {k: normal(-2.5, 0.5)} | write lognormal(mu, sd)",
        "priors: {linf: 350} | a prior is a distribution",
        "priors: {linf: {femal: normal(350, 9)}} | Did you mean \"female\"",
        "priors: {b: normal(0, 1)} | none of the models estimates b"
      })
  void badSettingsAreRefusedWithARemedy(String settings, String expected) {
    assertContains(Makos.refusal(folder, "bayes: {" + settings + "}"), expected);
  }
}
