package annulus.science.growth;

import static annulus.science.growth.SimulatedAnimals.about;
import static annulus.science.growth.SimulatedAnimals.fit;
import static annulus.science.growth.SimulatedAnimals.typical;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.numeric.likelihood.Estimate;
import annulus.science.growth.FitOutcome.Unidentified;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveFitterTest {
  private static final CurveSpec VB = CurveSpec.of(GrowthModel.VB);

  @ParameterizedTest
  @EnumSource(GrowthModel.class)
  void recoversAnExactCurveWithAnyOneParameterFixed(GrowthModel model) {
    Curve truth = typical(model);
    List<CurveSpec> specs = new ArrayList<>(List.of(CurveSpec.of(model)));
    model.parameters().forEach(p -> specs.add(CurveSpec.of(model).with(p, truth.value(p))));
    for (ErrorModel error : ErrorModel.values()) {
      AgedSample sample = about(truth, 30, 14, error, 0, 1);
      for (CurveSpec spec : specs) {
        assertArrayEquals(
            truth.values(), fit(spec, sample).curve().values(), 1e-5, spec.toString());
      }
    }
  }

  /** Baselines hold digits that a nearly flat fit owes to the last bits of its starts. */
  @Test
  void aFlatLogNormalFitEndsWhereItDidInTheFirstRelease() {
    AgedSample sample = about(typical(GrowthModel.VB), 60, 14, ErrorModel.LOGNORMAL, 0.07, 51);
    Curve curve = fit(CurveSpec.of(GrowthModel.TWO_PHASE), sample).curve();
    assertEquals(-0.6513742265933179, curve.value(TwoPhaseForm.H), 1e-12);
  }

  @Property(tries = 60, seed = "1")
  void noFitIsWorseThanTheTruth(
      @ForAll GrowthModel model, @ForAll ErrorModel error, @ForAll long seed) {
    Curve truth = typical(model);
    AgedSample sample = about(truth, 60, 14, error, scatter(error), seed);
    double atTruth = sample.summary().residualSquares(model.formula(truth.values()));
    assertTrue(fit(CurveSpec.of(model), sample).residualSquares() <= atTruth);
  }

  @Property(tries = 40, seed = "2")
  void millimetresGiveTheSameCurveAsCentimetres(
      @ForAll GrowthModel model, @ForAll ErrorModel error, @ForAll long seed) {
    AgedSample cm = about(typical(model), 60, 14, error, scatter(error), seed);
    AgedSample mm = new AgedSample(cm.ages(), scaled(cm.lengths(), 10), error);
    GrowthFit small = fit(CurveSpec.of(model), cm);
    GrowthFit large = fit(CurveSpec.of(model), mm);
    for (Parameter parameter : model.parameters()) {
      double factor = parameter.kind() == Parameter.Kind.LENGTH ? 10 : 1;
      Estimate expected = small.estimate(parameter);
      double allowance =
          parameter.unknown().isBound(expected.value()) ? 0 : 1e-4 * factor * expected.se();
      assertEquals(factor * expected.value(), large.estimate(parameter).value(), allowance);
      assertEquals(factor * expected.se(), large.estimate(parameter).se(), allowance);
    }
    assertEquals(small.aic() + 2 * 60 * Math.log(10), large.aic(), 1e-6);
  }

  @Property(tries = 30, seed = "3")
  void fastAndSlowGrowthAreFoundAlike(
      @ForAll @DoubleRange(min = 0.02, max = 30) double stretch, @ForAll long seed) {
    AgedSample years = about(typical(GrowthModel.VB), 45, 14, ErrorModel.ADDITIVE, 6, seed);
    AgedSample stretched =
        new AgedSample(scaled(years.ages(), stretch), years.lengths(), ErrorModel.ADDITIVE);
    double k = fit(VB, years).curve().value(Parameter.K);
    assertEquals(k, stretch * fit(VB, stretched).curve().value(Parameter.K), 1e-6 * k);
  }

  @Test
  void limitsCoverTheTruthNineteenTimesInTwenty() {
    Curve truth = typical(GrowthModel.VB);
    int covered = 0;
    for (int seed = 0; seed < 400; seed++) {
      Estimate k =
          fit(VB, about(truth, 30, 14, ErrorModel.LOGNORMAL, 0.05, seed)).estimate(Parameter.K);
      covered += k.lo() < 0.2 && 0.2 < k.hi() ? 1 : 0;
    }
    assertEquals(380, covered, 3 * Math.sqrt(400 * 0.95 * 0.05));
  }

  @Test
  void saysWhyAModelIsNotIdentified() {
    assertEquals(Unidentified.TOO_FEW_ANIMALS, outcome(VB, 50, 70, 80));
    assertEquals(Unidentified.NO_ASYMPTOTE, outcome(VB, 50, 56, 65, 77, 92, 111));
    assertEquals(Unidentified.NO_ASYMPTOTE, outcome(VB, 50, 60, 70, 80, 90, 100));
    assertEquals(Unidentified.NO_GROWTH, outcome(VB, 90, 80, 74, 70, 69, 68));
    assertEquals(Unidentified.NO_GROWTH, outcome(VB, 70, 70, 70, 70, 70, 70));
    assertEquals(Unidentified.UNDETERMINED, outcome(VB, 20, 102, 99, 100, 98, 99));
    AgedSample twoAges = about(typical(GrowthModel.VB), 20, 1, ErrorModel.ADDITIVE, 2, 1);
    assertEquals(Unidentified.TOO_FEW_AGES, CurveFitter.fit(VB, twoAges));
  }

  @Test
  void aCornerIsNotMistakenForAMissingAsymptote() {
    CurveSpec richards = CurveSpec.of(GrowthModel.RICHARDS);
    assertEquals(Unidentified.UNDETERMINED, outcome(richards, 20, 30, 45, 68, 101, 99, 100, 98));
  }

  @Test
  void anExactFitDoesNotIdentifyARateThatMayBeAnyLargeNumber() {
    CurveSpec born = CurveSpec.of(GrowthModel.VB_L0).with(Parameter.L0, 20);
    assertEquals(Unidentified.UNDETERMINED, outcome(born, 20, 50, 50, 50, 50));
  }

  @Test
  void findsAYearsDipInALongLife() {
    Curve truth = new Curve(GrowthModel.TWO_PHASE, 200, 0.02, -10, 0.3, 71.4);
    AgedSample sample = about(truth, 141, 140, ErrorModel.ADDITIVE, 1, 1);
    assertEquals(
        71.4, fit(CurveSpec.of(truth.model()), sample).curve().value(TwoPhaseForm.TH), 0.3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.3, -3})
  void aPlungeOrASpikeCannotHideBetweenTwoAges(double h) {
    Curve truth = new Curve(GrowthModel.TWO_PHASE, 200, 0.1, -2, h, 12);
    double[] ages = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17};
    AgedSample sample =
        new AgedSample(
            ages, Arrays.stream(ages).map(truth::lengthAt).toArray(), ErrorModel.ADDITIVE);
    FitOutcome outcome = CurveFitter.fit(CurveSpec.of(GrowthModel.TWO_PHASE), sample);
    assertTrue(
        outcome.fit().stream().allMatch(fit -> Math.abs(fit.curve().value(TwoPhaseForm.H)) < 1));
  }

  @Test
  void aLengthOfZeroHasNoLogarithm() {
    AgedSample sample = about(typical(GrowthModel.VB), 30, 14, ErrorModel.LOGNORMAL, 0.05, 1);
    assertEquals(Unidentified.UNDEFINED, CurveFitter.fit(VB.with(Parameter.T0, 0), sample));
  }

  /** Of one animal at each age from 0. */
  private static FitOutcome outcome(CurveSpec spec, double... lengths) {
    double[] ages = IntStream.range(0, lengths.length).asDoubleStream().toArray();
    return CurveFitter.fit(spec, new AgedSample(ages, lengths, ErrorModel.ADDITIVE));
  }

  private static double scatter(ErrorModel error) {
    return error == ErrorModel.ADDITIVE ? 4 : 0.03;
  }

  private static double[] scaled(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }
}
