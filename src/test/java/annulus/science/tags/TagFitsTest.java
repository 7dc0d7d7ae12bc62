package annulus.science.tags;

import static annulus.science.tags.Fits.assertGradientMatchesDifferences;
import static annulus.science.tags.Fits.assertRecovers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.Maximum;
import annulus.science.growth.Curve;
import annulus.science.growth.Parameter;
import annulus.science.growth.Profiled;
import annulus.science.growth.ProfiledFit;
import annulus.science.growth.ProfiledFit.Status;
import annulus.science.tags.SimulatedTags.Terms;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TagFitsTest {
  private static final List<FrancisTerm> EVERY_TERM = List.of(FrancisTerm.values());
  private static final Francis.Design SELECTED = new Francis.Design(40, 80, EVERY_TERM, true);

  private final RandomStream random = new RandomStream(1);

  @Test
  void fabensRecoversItsCurve() {
    ProfiledFit fit = Fabens.fit(SimulatedTags.francis(500, Terms.ERROR_ONLY, random));
    assertRecovers(fit, "linf", SimulatedTags.LINF);
    assertRecovers(fit, "k", SimulatedTags.K);
  }

  @Test
  void francisSelectsAndRecoversEveryTerm() {
    Francis found = Francis.fit(SimulatedTags.francis(1500, Terms.EVERY, random), SELECTED);
    assertEquals(Set.copyOf(EVERY_TERM), found.terms());
    assertEquals(24, found.candidates().size());
    assertRecovers(found.fit(), "g1", SimulatedTags.yearlyGain(40));
    assertRecovers(found.fit(), "g2", SimulatedTags.yearlyGain(80));
    assertRecovers(found.fit(), "linf", SimulatedTags.LINF);
    assertRecovers(found.fit(), "k", SimulatedTags.K);
    assertRecovers(found.fit(), "nu", Terms.EVERY.nu());
    assertRecovers(found.fit(), "s", Terms.EVERY.s());
    assertRecovers(found.fit(), "m", Terms.EVERY.m());
    assertRecovers(found.fit(), "p", Terms.EVERY.p());
    assertRecovers(found.fit(), "u", Terms.EVERY.u());
    assertRecovers(found.fit(), "w", Terms.EVERY.w());
  }

  /** With s alone the two are one model, fitted in other coordinates by other code. */
  @Test
  void francisWithOnlyAnErrorIsFabens() {
    List<Increment> tags = SimulatedTags.francis(80, Terms.USUAL, random);
    ProfiledFit francis =
        Francis.fit(tags, new Francis.Design(35, 70, List.of(FrancisTerm.S), false)).fit();
    assertEquals(Fabens.fit(tags).value("linf"), francis.value("linf"), 1e-3);
    assertEquals(Fabens.fit(tags).value("k"), francis.value("k"), 1e-5);
  }

  @Test
  void gradientsAreThoseOfTheDensities() {
    FrancisLikelihood.Gains gains =
        new FrancisLikelihood.Gains(SimulatedTags.francis(60, Terms.EVERY, random), 40, 80);
    assertGradientMatchesDifferences(
        new FrancisLikelihood(gains, EnumSet.allOf(FrancisTerm.class)),
        new double[] {10, 4, 0.05, 1.5, 0.3, 0.05, 0.4, 0.2});
    assertGradientMatchesDifferences(
        new JointLikelihood(
            SimulatedTags.tagged(20, random),
            SimulatedTags.counted(30, 2, random),
            OptionalDouble.empty()),
        new double[] {103, 0.18, -1.2, 1.8, 30, 1.5, 1.1, 0.5});
  }

  /** Against a fine sum over A of the textbook bivariate normal, for old and young animals. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1.2, 5})
  void theAgeAtReleaseIsIntegratedOut(double sigma) {
    double[] values = {100, 0.2, -1, 1, 36, sigma, 1.3, 0.7};
    List<Increment> tags = new ArrayList<>(SimulatedTags.tagged(8, random));
    tags.addAll(List.of(new Increment(104, 104.5, 1, 0), new Increment(50, 50, 0, 0)));
    for (Increment tag : tags) {
      double sum = 0;
      for (double z = -8; z < 8; z += 0.001) {
        double age = StrictMath.exp(1.3 + 0.7 * z);
        double f1 = 1 - StrictMath.exp(-0.2 * age);
        double f2 = 1 - StrictMath.exp(-0.2 * (age + tag.years()));
        double v1 = 36 * f1 * f1 + sigma * sigma;
        double v2 = 36 * f2 * f2 + sigma * sigma;
        double c = 36 * f1 * f2;
        double r1 = tag.release() - 100 * f1;
        double r2 = tag.recapture() - 100 * f2;
        double det = v1 * v2 - c * c;
        double q = (r1 * r1 * v2 - 2 * c * r1 * r2 + r2 * r2 * v1) / det + z * z;
        sum += 0.001 * StrictMath.exp(-q / 2) / Math.sqrt(det * StrictMath.pow(2 * Math.PI, 3));
      }
      assertEquals(
          StrictMath.log(sum),
          new ReleaseAges(values).logDensity(tag, new double[8]),
          2e-4,
          "" + tag);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theJointFitTellsOneBandAYearFromTwo(int rate) {
    Joint joint =
        Joint.fit(
            SimulatedTags.tagged(150, random), SimulatedTags.counted(300, rate, random), 1, true);
    assertRecovers(joint.fit(), "band_rate", rate);
    assertRecovers(joint.fit(), "linf", SimulatedTags.LINF);
    assertRecovers(joint.fit(), "k", SimulatedTags.K);
    assertRecovers(joint.fit(), "t0", SimulatedTags.T0);
    assertRecovers(joint.fit(), "sd_linf", SimulatedTags.SD_LINF);
    assertRecovers(joint.fit(), "sigma", SimulatedTags.SIGMA);
    assertEquals(
        rate == 1 ? Joint.Verdict.BORNE_OUT : Joint.Verdict.REJECTED,
        joint.test().orElseThrow().verdict());
  }

  @Test
  void manyTagsReachTheSamePeakByWayOfAFew() {
    JointLikelihood model =
        new JointLikelihood(
            SimulatedTags.tagged(1300, random),
            SimulatedTags.counted(100, 1, random),
            OptionalDouble.empty());
    List<double[]> starts = List.of(new double[] {103, 0.18, -1.1, 1.1, 25, 2.5, 1.3, 0.45});
    assertEquals(
        Maximum.find(model, starts).orElseThrow().logLikelihood(),
        model.maximum(starts).orElseThrow().logLikelihood(),
        1e-4);
  }

  @Test
  void gainsThatDoNotSlowHaveYearlyGainsAndNoAsymptote() {
    List<Increment> tags =
        IntStream.range(0, 60)
            .mapToObj(i -> new Increment(30 + i, (30 + i) * 1.05 + 8 + random.nextGaussian(), 1, 0))
            .toList();
    assertEquals(ProfiledFit.failed(Status.NO_ASYMPTOTE), Fabens.fit(tags));
    ProfiledFit francis =
        Francis.fit(tags, new Francis.Design(40, 80, List.of(FrancisTerm.S), false)).fit();
    assertEquals(Status.NO_ASYMPTOTE, francis.status());
    assertFalse(francis.estimate("linf").isPresent());
    assertRecovers(francis, "g2", 12);
  }

  @Test
  void aTermThatTheDataLackRestsOnItsBound() {
    List<Increment> tags = SimulatedTags.francis(200, Terms.USUAL, random);
    List<FrancisTerm> terms = List.of(FrancisTerm.NU, FrancisTerm.S, FrancisTerm.P);
    Profiled p =
        Francis.fit(tags, new Francis.Design(40, 80, terms, false))
            .fit()
            .estimate("p")
            .orElseThrow();
    assertTrue(Double.isNaN(p.se()));
    assertEquals(0, p.limits().lo().orElseThrow());
    assertTrue(p.limits().hi().orElseThrow() > 0);
  }

  /** Their zero gains fit exactly, and would take s to 0 and the likelihood to infinity. */
  @Test
  void animalsCaughtAgainOnTheSameDayDoNotBreakFrancis() {
    List<Increment> tags = new ArrayList<>();
    for (Increment tag : SimulatedTags.francis(100, new Terms(0.25, 0, 0, 0, 0, 0), random)) {
      tags.add(new Increment(Math.rint(tag.release()), Math.rint(tag.recapture()), tag.years(), 0));
    }
    IntStream.range(0, 20).forEach(i -> tags.add(new Increment(40 + i, 40 + i, 0, 0)));
    List<FrancisTerm> terms = List.of(FrancisTerm.NU, FrancisTerm.S);
    ProfiledFit fit = Francis.fit(tags, new Francis.Design(40, 80, terms, false)).fit();
    assertEquals(Math.sqrt(1.0 / 6), fit.value("s"), 1e-9);
    assertRecovers(fit, "g1", SimulatedTags.yearlyGain(40));
  }

  @Test
  void aMistypedLengthIsFound() {
    List<Increment> tags = new ArrayList<>(SimulatedTags.francis(300, Terms.USUAL, random));
    assertEquals(List.of(), Fabens.outliers(100, 0.2, tags));
    tags.set(7, new Increment(56, 26, 1, 0));
    assertEquals(List.of(7), Fabens.outliers(100, 0.2, tags));
  }

  @Test
  void drawnCurvesHaveTheErrorsOfTheFit() {
    ProfiledFit fit = Francis.fit(SimulatedTags.francis(400, Terms.USUAL, random), SELECTED).fit();
    assertTrue(fit.curve(OptionalDouble.empty()).isEmpty());
    List<Curve> curves = fit.draws(OptionalDouble.of(20), 4000, random);
    for (Parameter parameter : List.of(Parameter.LINF, Parameter.K)) {
      double se = fit.estimate(parameter.id()).orElseThrow().se();
      assertEquals(se, Sample.of(curves, curve -> curve.value(parameter)).sd(), 0.05 * se);
    }
    assertEquals(20, curves.get(0).lengthAt(0), 1e-9);
  }

  /** Whatever a tiny, rounded sample gives is a finding, or estimates within their own limits. */
  @Test
  void tinySamplesNeverGiveAnImpossibleNumber() {
    for (int n = 1; n < 25; n++) {
      List<Increment> tags = new ArrayList<>();
      for (Increment tag : SimulatedTags.francis(n, Terms.EVERY, random)) {
        double years = random.nextInt(5) == 0 ? 0 : tag.years();
        double second = Math.max(1, Math.rint(years == 0 ? tag.release() : tag.recapture()));
        tags.add(new Increment(Math.rint(tag.release()), second, years, tag.season()));
      }
      List<Joint.Counted> counted = SimulatedTags.counted(n, 1, random);
      for (ProfiledFit fit :
          List.of(
              Fabens.fit(tags),
              Francis.fit(tags, SELECTED).fit(),
              Joint.fit(tags, counted, 1, n % 2 == 0).fit())) {
        for (Profiled one : fit.estimates()) {
          assertTrue(one.name().equals("w") || one.limits().covers(one.value()), n + ": " + one);
          boolean signed = Set.of("g1", "g2", "m", "t0").contains(one.name());
          assertTrue(signed || one.limits().lo().orElse(0) >= 0, n + ": " + one);
        }
      }
    }
  }
}
