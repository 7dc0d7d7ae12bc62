package annulus.science.growth;

import static annulus.science.growth.SimulatedAnimals.about;
import static annulus.science.growth.SimulatedAnimals.typical;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The search for the shared fits, where the likelihood has many peaks. */
class KimuraTestTest {
  private static final CurveSpec TWO_PHASE = CurveSpec.of(GrowthModel.TWO_PHASE);

  /** Two groups from curves that have no dip, so that each fit finds one in the noise. */
  private static List<AgedSample> groups(int n, long seed) {
    return List.of(
        about(typical(GrowthModel.VB), n, 8, ErrorModel.ADDITIVE, 8, 2 * seed),
        about(
            new Curve(GrowthModel.VB, 180, 0.2, -1.5), n, 8, ErrorModel.ADDITIVE, 8, 2 * seed + 1));
  }

  private static List<KimuraTest> tests(CurveSpec spec, List<? extends LengthModel> groups) {
    return KimuraTest.between(
        spec, List.copyOf(groups), groups.stream().map(group -> group.fit(spec)).toList());
  }

  private static List<KimuraTest> plain(CurveSpec spec, List<AgedSample> groups) {
    return tests(spec, groups.stream().map(NormalScatter::new).toList());
  }

  @Test
  void sharingOneParameterCostsSomethingAndLessThanSharingAll() {
    int given = 0;
    for (int seed = 0; seed < 20; seed++) {
      List<KimuraTest> tests = plain(TWO_PHASE, groups(18, seed));
      for (KimuraTest test : tests) {
        double chi2 = test.statistic().chi2();
        assertTrue(chi2 > 0 && chi2 <= tests.get(tests.size() - 1).statistic().chi2(), "" + seed);
        given++;
      }
    }
    assertTrue(given >= 60, given + " tests");
  }

  @Test
  void groupsThatAreJustAlikeAreStillTested() {
    AgedSample sample = groups(45, 1).get(0);
    List<KimuraTest> tests = plain(CurveSpec.of(GrowthModel.VB), List.of(sample, sample));
    assertEquals(4, tests.size());
    tests.forEach(test -> assertEquals(0, test.statistic().chi2(), 1e-6));
  }

  /** Each group's own best fit, with the parameter held halfway between them, is a shared fit. */
  @Test
  void noCorrectedSharedFitIsWorseThanOneHeldHalfway() {
    int compared = 0;
    for (int seed = 0; seed < 8; seed++) {
      List<CorrectedLengths> groups =
          groups(45, seed).stream()
              .map(
                  one ->
                      CorrectedLengths.of(
                          one, Spread.CONSTANT, Selection.any().atLeast(20), Optional.empty()))
              .toList();
      List<GrowthFit> own = fits(TWO_PHASE, groups);
      for (KimuraTest test : tests(TWO_PHASE, groups)) {
        for (Parameter shared : test.shared().stream().toList()) {
          double halfway =
              (own.get(0).curve().value(shared) + own.get(1).curve().value(shared)) / 2;
          List<GrowthFit> held = fits(TWO_PHASE.with(shared, halfway), groups);
          if (held.size() == 2) {
            double lost = logLikelihood(own) - logLikelihood(held);
            assertTrue(
                test.statistic().chi2() < 2 * lost + 0.01, seed + ": " + test + ", " + 2 * lost);
            compared++;
          }
        }
      }
    }
    assertTrue(compared >= 20, compared + " tests");
  }

  private static List<GrowthFit> fits(CurveSpec spec, List<CorrectedLengths> groups) {
    return groups.stream().flatMap(group -> group.fit(spec).fit().stream()).toList();
  }

  private static double logLikelihood(List<GrowthFit> both) {
    return both.get(0).maximum().logLikelihood() + both.get(1).maximum().logLikelihood();
  }
}
