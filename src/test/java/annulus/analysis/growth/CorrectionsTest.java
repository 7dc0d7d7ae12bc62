package annulus.analysis.growth;

import static annulus.Studies.assertContains;
import static annulus.Studies.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.simulation.BiasedFish;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CorrectionsTest {
  private static final BiasedFish FAIR = BiasedFish.FAIR;
  private static final String HEAD = "title: T\nlength: {unit: cm}\n" + BiasedFish.SPECIMENS;
  private static final String FIT = "growth.all.vb.";

  @TempDir Path folder;

  private Results run(BiasedFish fish, int animals, String sections) {
    return Studies.run(folder, HEAD + sections, "fish.csv", fish.csv(animals, new RandomStream(7)));
  }

  private String refusal(BiasedFish fish, String growth) {
    return Studies.refusal(
        folder, HEAD + "growth: {" + growth + "}", "fish.csv", fish.csv(60, new RandomStream(7)));
  }

  static Stream<Arguments> biases() {
    return Stream.of(
        Arguments.of(FAIR.between(50, 1000), "sampling: {min_length: 50}"),
        Arguments.of(FAIR.between(0, 85), "sampling: {max_length: 85}"),
        Arguments.of(
            FAIR.byGillnet().widening(),
            "spread: linear, sampling: {selectivity: {mode: 60, sd: 14}}"),
        Arguments.of(FAIR.byLongline(), "sampling: {selectivity: {l50: 50, l95: 65}}"),
        Arguments.of(FAIR.stratified(), "sampling: {stratified: {bin: 5}}"),
        Arguments.of(FAIR.misread(25), "reading_error: reads"),
        Arguments.of(FAIR.misread(25), "reading_error: {cv: 25}"));
  }

  @ParameterizedTest
  @MethodSource("biases")
  void theCorrectedFitHoldsTheTruthThatThePlainOneMisses(BiasedFish fish, String corrections) {
    Results results =
        run(
            fish,
            3000,
            "growth: {models: [vb], groups: [all], predict_ages: [5], "
                + corrections
                + "}\ncurves: {}");
    double missed = 0;
    for (Map.Entry<String, Double> truth :
        Map.of("linf", BiasedFish.LINF, "k", BiasedFish.K, "t0", BiasedFish.T0).entrySet()) {
      String plain = FIT + "uncorrected." + truth.getKey();
      assertEquals(
          truth.getValue(),
          value(results, FIT + truth.getKey()),
          3 * value(results, FIT + truth.getKey() + ".se"));
      missed =
          Math.max(
              missed,
              Math.abs(value(results, plain) - truth.getValue()) / value(results, plain + ".se"));
    }
    assertTrue(missed > 4, "the plain fit is only " + missed + " standard errors off");
    assertEquals(value(results, FIT + "k"), value(results, "curves.all.k"));
    double[] residuals =
        results
            .bases(GrowthResult.class)
            .get(0)
            .result()
            .groups()
            .get(0)
            .best()
            .orElseThrow()
            .fit()
            .orElseThrow()
            .residuals();
    assertEquals(0, new Sample(residuals).mean(), 0.06);
    assertEquals(1, new Sample(residuals).sd(), 0.06);
  }

  @Test
  void theBootstrapThePosteriorAndTheProfileAgree() {
    String corrections =
        "groups: [all], predict_ages: [5], spread: linear, sampling: {min_length: 45}";
    Results results =
        run(
            FAIR.widening().between(45, 1000),
            1500,
            "growth: {models: [vb], bootstrap: 400, "
                + corrections
                + "}\n"
                + "bayes: {models: {vb: {method: sir}}, priors: {sigma_long: 'uniform(0, 30)'}, "
                + corrections
                + "}");
    double se = value(results, FIT + "k.se");
    for (String side : List.of("lo", "hi")) {
      assertEquals(
          value(results, FIT + "k.profile_" + side),
          value(results, FIT + "k.boot_" + side),
          0.5 * se);
      assertEquals(
          value(results, FIT + "k.profile_" + side),
          value(results, "bayes.all.vb.k." + side),
          0.4 * se);
    }
    assertEquals(
        value(results, FIT + "sigma_long"), value(results, "bayes.all.vb.sigma_long.median"), 0.15);
    assertEquals(value(results, FIT + "aic"), value(results, "bayes.all.vb.looic"), 2);
  }

  @Test
  void aPosteriorWithReadingErrorAgreesWithTheProfile() {
    String corrections = "groups: [all], predict_ages: [5], reading_error: reads";
    Results results =
        run(
            FAIR.misread(15),
            150,
            "growth: {models: [vb], "
                + corrections
                + "}\nbayes: {models: {vb: {method: sir, proposal: published, draws: 3000}}, "
                + corrections
                + "}");
    for (String parameter : List.of("k", "reading_cv")) {
      assertEquals(
          value(results, FIT + parameter),
          value(results, "bayes.all.vb." + parameter + ".median"),
          0.4 * value(results, FIT + parameter + ".se"));
    }
    assertEquals(5, value(results, "bayes.all.vb.pd"), 2);
  }

  @Test
  void groupsThatShareACurveLoseWhatThePooledFitLoses() {
    Results results =
        run(
            FAIR.between(50, 1000),
            800,
            "growth: {models: [vb], predict_ages: [5], sampling: {min_length: 50}}");
    double pooled =
        2
            * (value(results, "growth.female.vb.log_likelihood")
                + value(results, "growth.male.vb.log_likelihood")
                - value(results, FIT + "log_likelihood"));
    double all = value(results, "growth.lrt.vb.all.chi2");
    assertEquals(3, value(results, "growth.lrt.vb.all.df"));
    // The pooled fit shares σ as well.
    assertTrue(all <= pooled && all > pooled - 6.6, all + " against " + pooled);
    assertTrue(value(results, "growth.lrt.vb.k.chi2") <= all);
  }

  @Test
  void settingsThatContradictTheDataAreRefusedWithTheRows() {
    assertContains(
        refusal(FAIR, "sampling: {min_length: 50}"), "of fish.csv are shorter than min_length");
    assertContains(refusal(FAIR, "sampling: {max_length: 50}"), "the animals in rows ");
    assertContains(
        refusal(FAIR, "sampling: {selectivity: {mode: 600, sd: 14}}"), "once in a million");
    assertContains(
        refusal(FAIR, "sampling: {selectivity: {mode: 60, l95: 14}}"), "either mode and sd");
    assertContains(
        refusal(FAIR, "sampling: {selectivity: {l50: 60, l95: 14}}"), "greater than l50");
    assertContains(refusal(FAIR, "sampling: {stratified: {bin: 5}}"), "measured but not aged");
    assertContains(refusal(FAIR, "sampling: {}"), "does not say how");
    assertContains(refusal(FAIR, "reading_error: 12"), "{cv: 12}");
    assertContains(
        refusal(FAIR, "spread: linear, bootstrap: 100, resample: residuals"), "whole animals");
    assertContains(
        Studies.refusal(
            folder,
            HEAD.replace("reads: [first, second]", "age: first")
                + "growth: {reading_error: reads}"),
        "read only once");
  }

  @Test
  void whatTheDataCannotIdentifyIsAFinding() {
    Results results =
        run(FAIR, 200, "growth: {models: [vb, vb_seasonal], groups: [all], reading_error: reads}");
    assertEquals(0, value(results, FIT + "identified"));
    assertEquals(BiasedFish.K, value(results, FIT + "uncorrected.k"), 0.03);
    assertContains(Studies.warnings(results), "no animal has reads that differ");
    assertContains(Studies.warnings(results), "too few times of the year");
  }

  @Test
  void adviceGivesTheLineToAddAndCorrectsNothing() {
    String plain = "growth: {models: [vb], predict_ages: [5]}";
    assertContains(
        Studies.warnings(run(FAIR.between(50, 1000), 500, plain)), "sampling: {min_length: 50.0");
    assertContains(
        Studies.warnings(run(FAIR.between(0, 85), 900, plain)), "sampling: {max_length: 8");
    assertContains(
        Studies.warnings(run(FAIR.stratified(), 300, plain)),
        "sampling: {stratified: {bin: 5, start: 0}}");
    Results misread = run(FAIR.misread(20), 300, plain);
    assertContains(Studies.warnings(misread), "reading_error: reads");
    String bayes = "bayes: {models: {vb: {method: sir, draws: 2000}}, groups: [all]}";
    assertContains(Studies.warnings(run(FAIR.misread(20), 100, bayes)), "reading_error: reads");
    assertFalse(misread.values().containsKey(FIT + "uncorrected.k"));
    assertFalse(Studies.warnings(run(FAIR.widening().misread(5), 900, plain)).contains("Add "));
  }
}
