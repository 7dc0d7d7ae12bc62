package annulus.science.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.numeric.Distribution;
import annulus.numeric.MixtureShares;
import annulus.numeric.RandomStream;
import annulus.numeric.likelihood.Estimate;
import annulus.numeric.likelihood.Likelihood;
import annulus.numeric.likelihood.Maximum;
import annulus.numeric.likelihood.Refits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CorrectedLikelihoodTest {
  private static final Selection STEPS =
      Selection.any()
          .atLeast(20)
          .atMost(260)
          .times(new double[] {60, 90, 150}, new double[] {0.2, 0.05, 0.7, 1});

  static Stream<Selection> selections() {
    return Stream.of(
        STEPS,
        Selection.any().by(new Selectivity.Gillnet(120, 35)),
        Selection.any().by(new Selectivity.Gillnet(120, 3)),
        Selection.any().by(new Selectivity.Longline(80, 81)),
        STEPS.by(new Selectivity.Longline(80, 110)));
  }

  /** Against a midpoint sum whose cells end on the steps. */
  @ParameterizedTest
  @MethodSource("selections")
  void theShareThatIsSampledIsItsIntegral(Selection selection) {
    for (ErrorModel error : ErrorModel.values()) {
      for (double length : new double[] {25, 58, 130, 250}) {
        double sigma = 0.15 * length * error.slope(length);
        Distribution normal = new Distribution.Normal(error.scaled(length), sigma);
        double sum = 0;
        for (double l = error.keepsUnit() ? -99.995 : 0.005; l < 900; l += 0.01) {
          sum +=
              0.01
                  * error.slope(l)
                  * Math.exp(selection.logChance(l) + normal.logDensity(error.scaled(l)));
        }
        double found =
            new SelectedNormal(selection, error).of(error.scaled(length), sigma).logShare();
        assertEquals(Math.log(sum), found, sum < 1e-9 ? 1e-2 : 2e-5, error + " at " + length);
      }
    }
  }

  private static AgeReads reads(AgedSample sample, OptionalDouble cv) {
    Random random = new Random(1);
    double[] ages = sample.ages();
    return new AgeReads(
        Arrays.stream(ages)
            .mapToObj(
                age ->
                    List.of(
                        (int) age,
                        (int)
                            Math.max(
                                0,
                                Math.round(Math.floor(age) * (1 + 0.15 * random.nextGaussian())))))
            .toList(),
        (animal, count) -> count + ages[animal] % 1,
        cv);
  }

  @ParameterizedTest
  @EnumSource(GrowthModel.class)
  void theGradientIsThatOfTheDensity(GrowthModel model) {
    Curve curve = SimulatedAnimals.typical(model);
    for (ErrorModel error : ErrorModel.values()) {
      double sigma = 0.07 * 100 * error.slope(100);
      AgedSample sample = SimulatedAnimals.about(curve, 90, 14, error, sigma, 2);
      for (Optional<AgeReads> reads :
          List.of(Optional.<AgeReads>empty(), Optional.of(reads(sample, OptionalDouble.empty())))) {
        CurveSpec spec = CurveSpec.of(model).referredTo(0, 14);
        LengthModel lengths =
            CorrectedLengths.of(
                sample, Spread.LINEAR, STEPS.by(new Selectivity.Gillnet(120, 60)), reads);
        Likelihood.Differentiable likelihood = (Likelihood.Differentiable) lengths.likelihood(spec);
        double[] values = spec.withCurve(new double[likelihood.unknowns().size()], curve.values());
        double[] scatter = {0.8 * sigma, 1.3 * sigma, 14};
        System.arraycopy(scatter, 0, values, spec.free().size(), lengths.parameters().size());
        double[] gradient = new double[values.length];
        likelihood.logDensity(values, gradient);
        for (int j = 0; j < values.length; j++) {
          double step = 1e-5 * Math.abs(values[j]);
          double[] moved = values.clone();
          moved[j] += step;
          double above = likelihood.logDensity(moved, new double[values.length]);
          moved[j] -= 2 * step;
          double slope =
              (above - likelihood.logDensity(moved, new double[values.length])) / (2 * step);
          assertEquals(
              slope,
              gradient[j],
              1e-3 * (0.1 + Math.abs(slope)),
              error + " by " + likelihood.unknowns().get(j));
        }
      }
    }
  }

  /**
   * EM on the formula as it is written, with nothing left out, nears the same height from below.
   */
  @Test
  void theSharesOfTheTrueAgesAreThoseThatEmFinds() {
    Curve curve = SimulatedAnimals.typical(GrowthModel.VB);
    AgedSample sample = SimulatedAnimals.about(curve, 60, 9, ErrorModel.ADDITIVE, 9, 3);
    AgeReads reads = reads(sample, OptionalDouble.of(15));
    double[] lengths = sample.lengths();
    double[][] joint = new double[lengths.length][reads.highestRead() + 4];
    for (int i = 0; i < joint.length; i++) {
      for (int age = 0; age < joint[i].length; age++) {
        Distribution read = new Distribution.Normal(age, 0.15 * Math.max(1, age));
        joint[i][age] =
            Math.exp(new Distribution.Normal(curve.lengthAt(age), 9).logDensity(lengths[i]));
        for (int count : reads.counts().get(i)) {
          joint[i][age] *=
              read.cumulative(count + 0.5) - (count == 0 ? 0 : read.cumulative(count - 0.5));
        }
      }
    }
    double[] shares = new double[joint[0].length];
    Arrays.fill(shares, 1.0 / shares.length);
    double height = 0;
    for (int round = 0; round < 3000; round++) {
      double[] next = new double[shares.length];
      height = 0;
      for (double[] row : joint) {
        double sum = new MixtureShares.Row(1, 0, row).density(shares);
        height += Math.log(sum);
        for (int age = 0; age < row.length; age++) {
          next[age] += shares[age] * row[age] / sum / joint.length;
        }
      }
      shares = next;
    }
    Likelihood.Differentiable likelihood =
        (Likelihood.Differentiable)
            CorrectedLengths.of(sample, Spread.CONSTANT, Selection.any(), Optional.of(reads))
                .likelihood(CurveSpec.of(GrowthModel.VB));
    assertEquals(
        height, likelihood.logDensity(new double[] {200, 0.2, -1.5, 9}, new double[4]), 1e-6);
    assertEquals(4 + shares.length - 1, likelihood.parameterCount());
  }

  @ParameterizedTest
  @EnumSource(GrowthModel.class)
  void aLimitThatCutsNothingLeavesTheLeastSquaresFit(GrowthModel model) {
    for (ErrorModel error : ErrorModel.values()) {
      AgedSample sample =
          SimulatedAnimals.about(
              SimulatedAnimals.typical(model), 300, 14, error, 3 * error.slope(100), 4);
      GrowthFit plain = SimulatedAnimals.fit(CurveSpec.of(model), sample);
      GrowthFit corrected =
          CorrectedLengths.of(
                  sample, Spread.CONSTANT, Selection.any().atMost(1e4), Optional.empty())
              .fit(CurveSpec.of(model))
              .fit()
              .orElseThrow();
      assertEquals(plain.aic(), corrected.aic(), 1e-6);
      for (Parameter parameter : plain.free()) {
        Estimate expected = plain.estimate(parameter);
        assertEquals(expected.value(), corrected.value(parameter), 1e-3 * expected.se());
        assertEquals(expected.se(), corrected.estimate(parameter).se(), 0.1 * expected.se());
      }
    }
  }

  @Test
  void aSwingBeyondItsBoundRestsOnIt() {
    Curve shrinking = new Curve(GrowthModel.VB_SEASONAL, 200, 0.4, -0.5, 1.6, 0.97);
    AgedSample sample = SimulatedAnimals.about(shrinking, 360, 5, ErrorModel.ADDITIVE, 3, 5);
    GrowthFit fit = SimulatedAnimals.fit(CurveSpec.of(GrowthModel.VB_SEASONAL), sample);
    GrowthFit held = SimulatedAnimals.fit(fit.spec().with(SeasonalForm.C, 1), sample);
    assertEquals(1, fit.value(SeasonalForm.C));
    assertEquals(held.residualSquares(), fit.residualSquares(), 1e-6 * held.residualSquares());
    assertEquals(0.97, fit.value(SeasonalForm.TS), 0.03);
    assertEquals(1, fit.profile().of(SeasonalForm.C).hi().orElseThrow());
    Bootstrap refits = Bootstrap.run(fit, sample, Resampling.RESIDUALS, 50, new RandomStream(1));
    assertEquals(0, refits.refits().failed());
    assertEquals(1, Refits.Spread.of(refits.values(SeasonalForm.C)).hi());
    assertTrue(Refits.Spread.of(refits.values(SeasonalForm.TS)).sd() < 0.05);
  }

  /** A line of 10 a year through the midpoints would have an infinite density. */
  @Test
  void coarseLengthsAreTakenAsClasses() {
    AgedSample exact =
        SimulatedAnimals.about(
            SimulatedAnimals.typical(GrowthModel.VB), 300, 14, ErrorModel.ADDITIVE, 7, 6);
    double[] midpoints =
        Arrays.stream(exact.lengths()).map(length -> 10 * Math.floor(length / 10) + 5).toArray();
    AgedSample sample = new AgedSample(exact.ages(), midpoints, ErrorModel.ADDITIVE);
    Optional<AgeReads> reads = Optional.of(reads(sample, OptionalDouble.empty()));
    CorrectedLengths classes = CorrectedLengths.of(sample, Spread.CONSTANT, Selection.any(), reads);
    CorrectedLengths fine = CorrectedLengths.of(exact, Spread.CONSTANT, Selection.any(), reads);
    assertEquals(List.of(10.0, 0.0), List.of(classes.classWidth(), fine.classWidth()));
    CurveSpec vb = CurveSpec.of(GrowthModel.VB);
    GrowthFit fit = classes.fit(vb).fit().orElseThrow();
    GrowthFit expected = fine.fit(vb).fit().orElseThrow();
    for (Parameter parameter : fit.estimated()) {
      assertEquals(
          expected.value(parameter), fit.value(parameter), expected.estimate(parameter).se());
    }
    Likelihood likelihood = fit.maximum().likelihood();
    double[] byDensityAlone =
        Maximum.find(
                Likelihood.of(likelihood.unknowns(), 300, likelihood::logDensity),
                List.<double[]>of(fit.maximum().values()))
            .orElseThrow()
            .values();
    assertEquals(fit.value(Parameter.SIGMA), byDensityAlone[3], 0.01);
  }
}
