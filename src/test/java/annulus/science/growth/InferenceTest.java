package annulus.science.growth;

import static annulus.science.growth.SimulatedAnimals.about;
import static annulus.science.growth.SimulatedAnimals.fit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.numeric.RandomStream;
import annulus.numeric.likelihood.Estimate;
import annulus.numeric.likelihood.Refits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bootstrap, Kimura's tests and the screen for outliers, on known truths. */
class InferenceTest {
  private static final CurveSpec VB = CurveSpec.of(GrowthModel.VB);
  private static final Curve TRUTH = SimulatedAnimals.typical(GrowthModel.VB);

  @ParameterizedTest
  @EnumSource(Resampling.class)
  void theBootstrapOfALargeSampleAgreesWithTheAsymptoticErrors(Resampling resampling) {
    AgedSample sample = about(TRUTH, 6000, 14, ErrorModel.ADDITIVE, 6, 1);
    GrowthFit fit = fit(VB, sample);
    Bootstrap bootstrap = Bootstrap.run(fit, sample, resampling, 2000, new RandomStream(1));
    assertEquals(0, bootstrap.refits().failed());
    for (Parameter parameter : fit.free()) {
      Estimate expected = fit.estimate(parameter);
      Refits.Spread spread = Refits.Spread.of(bootstrap.values(parameter));
      assertEquals(expected.se(), spread.sd(), 0.1 * expected.se());
      assertEquals(expected.lo(), spread.lo(), 0.3 * expected.se());
      assertEquals(expected.hi(), spread.hi(), 0.3 * expected.se());
    }
    double errors = fit.estimate(Parameter.LINF).se() * fit.estimate(Parameter.K).se();
    assertEquals(
        fit.maximum().covariance(0, 1) / errors,
        Refits.Correlation.of(bootstrap.values(Parameter.LINF), bootstrap.values(Parameter.K))
            .orElseThrow()
            .r(),
        0.02);
    Estimate atFive = fit.lengthAt(5);
    assertEquals(atFive.hi(), bootstrap.band(new double[] {5}).hi()[0], 0.3 * atFive.se());
  }

  @Test
  void resamplesWithoutAnAsymptoteAreCountedAndLeftOut() {
    AgedSample young = about(TRUTH, 16, 3, ErrorModel.ADDITIVE, 5, 3);
    Bootstrap bootstrap =
        Bootstrap.run(fit(VB, young), young, Resampling.RESIDUALS, 300, new RandomStream(1));
    assertTrue(bootstrap.refits().failed() > 0);
    double[] linf = bootstrap.values(Parameter.LINF);
    assertEquals(300, linf.length + bootstrap.refits().failed());
    assertTrue(
        Arrays.stream(linf).allMatch(l -> l > 0 && l <= CurveFitter.RUNAWAY * young.longest()));
  }

  /** χ² has its degrees of freedom for a mean, and twice that for a variance. */
  @Test
  void kimurasStatisticFollowsChiSquareWhenThreeGroupsShareACurve() {
    int runs = 40;
    double[] sums = new double[4];
    for (int run = 0; run < runs; run++) {
      long seed = 3L * run;
      List<AgedSample> groups =
          Stream.of(0, 1, 2)
              .map(g -> about(TRUTH, 90, 14, ErrorModel.ADDITIVE, 6, seed + g))
              .toList();
      List<KimuraTest> tests =
          KimuraTest.between(
              VB,
              groups.stream().<LengthModel>map(NormalScatter::new).toList(),
              groups.stream().map(group -> CurveFitter.fit(VB, group)).toList());
      assertEquals(List.of(2, 2, 2, 6), tests.stream().map(t -> t.statistic().df()).toList());
      Arrays.setAll(sums, i -> sums[i] + tests.get(i).statistic().chi2());
    }
    for (int i = 0; i < sums.length; i++) {
      int df = i < 3 ? 2 : 6;
      assertEquals(df, sums[i] / runs, 3 * Math.sqrt(2.0 * df / runs));
    }
  }

  @Test
  void ordinaryScatterIsSeldomTakenForASlip() {
    int alarms = 0;
    for (int seed = 0; seed < 200; seed++) {
      AgedSample skewed = about(TRUTH, 20 + seed, 14, ErrorModel.LOGNORMAL, 0.08, seed);
      AgedSample sample = new AgedSample(skewed.ages(), skewed.lengths(), ErrorModel.ADDITIVE);
      alarms += Outliers.of(fit(VB, sample), sample).isEmpty() ? 0 : 1;
    }
    assertTrue(alarms <= 4, alarms + " samples had an animal flagged");
  }

  @ParameterizedTest
  @EnumSource(ErrorModel.class)
  void slipsDoNotHideOneAnother(ErrorModel error) {
    AgedSample clean = about(TRUTH, 120, 14, ErrorModel.LOGNORMAL, 0.04, 1);
    double[] lengths = clean.lengths();
    lengths[7] *= 2;
    lengths[40] /= 10;
    lengths[100] *= 2;
    AgedSample sample = new AgedSample(clean.ages(), lengths, error);
    assertEquals(
        List.of(7, 40, 100),
        Outliers.of(fit(VB, sample), sample).stream()
            .map(Outliers.Outlier::animal)
            .sorted()
            .toList());
  }
}
