package annulus.science.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.numeric.Student;
import annulus.numeric.likelihood.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GrowthProfileTest {
  private static final CurveSpec VB = CurveSpec.of(GrowthModel.VB);

  private static AgedSample sample(GrowthModel model, int n, int oldest, long seed) {
    return SimulatedAnimals.about(
        SimulatedAnimals.typical(model), n, oldest, ErrorModel.ADDITIVE, 8, seed);
  }

  /**
   * The best fit with a value fixed, found by the search from many starts, over RSS·(1 + t²/df).
   */
  private static double overThreshold(GrowthFit fit, AgedSample sample, CurveSpec held) {
    int df = fit.n() - fit.free().size();
    double t = Student.multiplier(df);
    return SimulatedAnimals.fit(held, sample).residualSquares()
        / (fit.residualSquares() * (1 + t * t / df));
  }

  @ParameterizedTest
  @EnumSource(GrowthModel.class)
  void aFitHeldAtALimitReachesTheThreshold(GrowthModel model) {
    AgedSample sample = sample(model, model == GrowthModel.VB_SEASONAL ? 4000 : 600, 14, 3);
    GrowthFit fit = SimulatedAnimals.fit(CurveSpec.of(model), sample);
    for (Parameter parameter : fit.free()) {
      Limits limits = fit.profile().of(parameter);
      for (double limit : new double[] {limits.lo().orElseThrow(), limits.hi().orElseThrow()}) {
        assertEquals(
            1, overThreshold(fit, sample, fit.spec().with(parameter, limit)), 1e-5, parameter.id());
      }
    }
  }

  @Test
  void aDerivedLengthHasTheLimitsOfTheParameterThatItEquals() {
    AgedSample sample = sample(GrowthModel.VB, 40, 5, 2);
    Limits l0 =
        SimulatedAnimals.fit(CurveSpec.of(GrowthModel.VB_L0), sample).profile().of(Parameter.L0);
    Limits derived = SimulatedAnimals.fit(VB, sample).profile().lengthAt(0);
    assertEquals(l0.lo().orElseThrow(), derived.lo().orElseThrow(), 1e-3);
    assertEquals(l0.hi().orElseThrow(), derived.hi().orElseThrow(), 1e-3);
  }

  @Test
  void aStraightLineHasOnlyALeastAsymptote() {
    Curve line = new Curve(GrowthModel.SCHNUTE, -0.01, 1, 50, 150, 0, 8);
    AgedSample sample = SimulatedAnimals.about(line, 90, 8, ErrorModel.ADDITIVE, 4, 1);
    assertEquals(FitOutcome.Unidentified.NO_ASYMPTOTE, CurveFitter.fit(VB, sample));
    Limits linf = GrowthProfile.ofRunaway(VB, new NormalScatter(sample)).get(Parameter.LINF);
    assertTrue(linf.hi().isEmpty());
    double straight =
        SimulatedAnimals.fit(
                CurveSpec.of(GrowthModel.SCHNUTE).with(Parameter.A, 0).with(Parameter.B, 1), sample)
            .residualSquares();
    double t = Student.multiplier(87);
    assertEquals(
        1 + t * t / 87,
        SimulatedAnimals.fit(VB.with(Parameter.LINF, linf.lo().orElseThrow()), sample)
                .residualSquares()
            / straight,
        1e-4);
  }

  @Test
  void theRegionsEdgeLiesOnTheThreshold() {
    AgedSample sample = sample(GrowthModel.VB, 60, 12, 4);
    GrowthFit fit = SimulatedAnimals.fit(VB, sample);
    List<GrowthProfile.Slice> region = fit.profile().region();
    assertEquals(21, region.size());
    for (GrowthProfile.Slice slice : region) {
      CurveSpec held = VB.with(Parameter.LINF, slice.linf());
      assertEquals(1, overThreshold(fit, sample, held.with(Parameter.K, slice.lo())), 1e-3);
      assertEquals(1, overThreshold(fit, sample, held.with(Parameter.K, slice.hi())), 1e-3);
    }
  }

  @Test
  void aCurveInTwoFormsCountsOnce() {
    AgedSample sample = sample(GrowthModel.VB, 60, 9, 5);
    List<GrowthFit> fits =
        Stream.of(GrowthModel.VB, GrowthModel.GOMPERTZ, GrowthModel.VB_L0)
            .map(model -> SimulatedAnimals.fit(CurveSpec.of(model), sample))
            .toList();
    assertEquals(
        ModelWeights.of(fits.subList(0, 2), Criterion.AIC),
        ModelWeights.ofDistinct(fits, Criterion.AIC));
    Limits own = fits.get(0).profile().lengthAt(3);
    assertEquals(own, ModelWeights.of(fits.subList(0, 1), Criterion.AIC).limitsAt(3, fit -> own));
  }

  @ParameterizedTest
  @EnumSource(GrowthModel.class)
  void aFewNodesStandInForThousandsOfAges(GrowthModel model) {
    Curve curve = SimulatedAnimals.typical(model);
    Random random = new Random(6);
    double[] ages = random.doubles(5000).map(u -> -4 * Math.log(1 - u) % 14).toArray();
    double[] lengths =
        Arrays.stream(ages).map(age -> curve.lengthAt(age) + 8 * random.nextGaussian()).toArray();
    AgedSample sample = new AgedSample(ages, lengths, ErrorModel.LOGNORMAL);
    AgeSummary few = sample.nodes(model).condense(sample.summary());
    double exact = sample.summary().residualSquares(curve.formula());
    assertTrue(few.ages().length < (model == GrowthModel.VB_SEASONAL ? 1000 : 300));
    assertEquals(5000, few.animals());
    // In log-likelihood, n/2 times this share.
    assertEquals(1, few.residualSquares(curve.formula()) / exact, 1e-6);
  }
}
