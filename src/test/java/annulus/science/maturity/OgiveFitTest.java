package annulus.science.maturity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OgiveFitTest {
  private static final double[] IMMATURE = {52, 55, 57, 58, 58, 60, 61, 63, 66};
  private static final double[] MATURE = {58, 61, 62, 64, 65, 65, 68, 70, 74, 79};

  private record Animal(double length, boolean mature) {}

  /** R 4.2: glm(mature ~ length, binomial), MASS::dose.p and anova(test = "Chisq"). */
  @Test
  void agreesWithR() {
    OgiveFit.Fitted fit = fitted(counts(IMMATURE, MATURE));
    assertEquals(61.85990988, fit.ogive().p50(), 1e-6);
    assertEquals(70.10724226, fit.ogive().p95(), 1e-6);
    assertEquals(1.673190846, fit.pointSe(fit.ogive().p50()), 1e-6);
    assertEquals(4.350666406, fit.pointSe(fit.ogive().p95()), 1e-6);
    assertEquals(-22.0850478, fit.logit(0).value(), 1e-6);
    assertEquals(10.57306604, fit.logit(0).se(), 1e-6);
    assertEquals(0.1710265256, fit.slope().se(), 1e-6);
    assertEquals(9.202724817, fit.trend().chi2(), 1e-6);
  }

  /** R 4.2: glm.fit with epsilon = 1e-14. */
  @Test
  void stagesThatBarelyOverlapKeepTheirDigitsInTheFitAndTheRefits() {
    MaturityCounts counts =
        counts(new double[] {100.0000004}, new double[] {100, 101.3, 101.8, 144.6, 179});
    OgiveFit.Fitted fit = fitted(counts);
    assertEquals(12.0697096, fit.slope().value(), 1e-6);
    for (int i = 0; i < 100; i++) {
      RandomStream random = new RandomStream(i);
      if (OgiveFit.of(counts.resampler().apply(random.branch(0))) instanceof OgiveFit.Fitted own) {
        Ogive refit = OgiveBootstrap.of(fit, 1, random).refits().draws().get(0);
        assertEquals(own.ogive().p95(), refit.p95(), 1e-4);
      }
    }
  }

  @Test
  void separatedStagesAreReportedNotFitted() {
    assertEquals(
        new OgiveFit.Separated(3, 5),
        OgiveFit.of(counts(new double[] {1, 3}, new double[] {5, 6})));
    assertEquals(
        new OgiveFit.Separated(3, 3),
        OgiveFit.of(counts(new double[] {1, 3}, new double[] {3, 6})));
    assertEquals(
        new OgiveFit.Separated(3, 3),
        OgiveFit.of(counts(new double[] {1, Math.nextUp(3.0)}, new double[] {3, 6})));
  }

  @Test
  void oneStageOrNoRiseHasNoOgive() {
    assertEquals(new OgiveFit.OneStage(true), OgiveFit.of(counts(new double[0], MATURE)));
    assertEquals(new OgiveFit.OneStage(false), OgiveFit.of(counts(IMMATURE, new double[0])));
    assertEquals(new OgiveFit.NotRising(), OgiveFit.of(counts(MATURE, IMMATURE)));
    assertEquals(new OgiveFit.NotRising(), OgiveFit.of(counts(MATURE, MATURE)));
    assertEquals(new OgiveFit.NotRising(), OgiveFit.of(counts(new double[] {2}, new double[] {2})));
  }

  @Test
  void aKnifeEdgeStepsFromNoneToAll() {
    Ogive edge = new Ogive(4, 0);
    assertArrayEquals(
        new double[] {0, 0.5, 1}, DoubleStream.of(3.9, 4, 4.1).map(edge::at).toArray());
  }

  /** At the maximum the residuals sum to zero, alone and weighted by length. */
  @Property(seed = "3", tries = 300)
  void reachesTheMaximumHoweverSteepOrFlat(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.5, max = 400) double scale,
      @ForAll @IntRange(min = 4, max = 200) int n) {
    MaturityCounts counts = simulated(new Ogive(600, scale), n, new RandomStream(seed));
    if (OgiveFit.of(counts) instanceof OgiveFit.Fitted fit) {
      double residuals = 0;
      double products = 0;
      for (int i = 0; i < counts.size(); i++) {
        double residual = counts.mature(i) - counts.staged(i) * fit.ogive().at(counts.x(i));
        residuals += residual;
        products += residual * (counts.x(i) - 600);
      }
      assertEquals(0, residuals, 1e-6);
      assertEquals(0, products, 1e-4);
    }
  }

  @Test
  void theBootstrapSpreadMatchesTheStandardErrorInALargeSample() {
    MaturityCounts counts = simulated(new Ogive(600, 25), 1500, new RandomStream(8));
    OgiveFit.Fitted fit = fitted(counts);
    double se = fit.pointSe(fit.ogive().p50());
    Sample draws =
        Sample.of(OgiveBootstrap.of(fit, 400, new RandomStream(1)).refits().draws(), Ogive::p50);
    assertEquals(600, fit.ogive().p50(), 3 * se);
    assertEquals(se, draws.sd(), 0.12 * se);
  }

  @Test
  void separatedResamplesStayInTheBootstrapAsKnifeEdges() {
    MaturityCounts counts = counts(new double[] {1, 2, 3, 4, 6}, new double[] {5, 7, 8, 9, 10});
    OgiveBootstrap bootstrap = OgiveBootstrap.of(fitted(counts), 1000, new RandomStream(1));
    // The stages overlap only if both 5 and 6 are drawn: 1 − 2(0.9)^10 + (0.8)^10 = 0.41.
    assertEquals(590, bootstrap.knifeEdged(), 50);
    assertEquals(1000, bootstrap.refits().draws().size() + bootstrap.refits().failed());
  }

  @Property(seed = "4", tries = 60)
  void aRefitFromTheOriginalOgiveIsTheResamplesOwnFit(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 2, max = 200) double scale,
      @ForAll @IntRange(min = 8, max = 200) int n) {
    MaturityCounts counts = simulated(new Ogive(600, scale), n, new RandomStream(seed));
    if (OgiveFit.of(counts) instanceof OgiveFit.Fitted fit) {
      RandomStream random = new RandomStream(seed);
      for (int i = 0; i < 30; i++) {
        MaturityCounts resample = counts.resampler().apply(random.branch(i).branch(0));
        if (OgiveFit.of(resample) instanceof OgiveFit.Fitted own) {
          Ogive refit = OgiveBootstrap.of(fit, 1, random.branch(i)).refits().draws().get(0);
          assertEquals(own.ogive().p50(), refit.p50(), 1e-3 * own.pointSe(own.ogive().p50()));
          assertEquals(own.slope().value(), 1 / refit.scale(), 1e-3 * own.slope().se());
        }
      }
    }
  }

  private static OgiveFit.Fitted fitted(MaturityCounts counts) {
    return assertInstanceOf(OgiveFit.Fitted.class, OgiveFit.of(counts));
  }

  private static MaturityCounts simulated(Ogive truth, int n, RandomStream random) {
    List<Animal> animals = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      double length = 350 + random.nextInt(450);
      animals.add(new Animal(length, random.nextDouble() < truth.at(length)));
    }
    return MaturityCounts.of(animals, Animal::length, Animal::mature);
  }

  private static MaturityCounts counts(double[] immature, double[] mature) {
    List<Animal> animals = new ArrayList<>();
    Arrays.stream(immature).forEach(length -> animals.add(new Animal(length, false)));
    Arrays.stream(mature).forEach(length -> animals.add(new Animal(length, true)));
    return MaturityCounts.of(animals, Animal::length, Animal::mature);
  }
}
