package annulus.science.individual;

import static annulus.science.tags.Fits.assertGradientMatchesDifferences;
import static annulus.science.tags.Fits.assertRecovers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.numeric.RandomStream;
import annulus.science.growth.Profiled;
import annulus.science.growth.ProfiledFit;
import annulus.science.growth.ProfiledFit.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class IndividualGrowthTest {
  private final RandomStream random = new RandomStream(2);

  @Test
  void recoversTheTruthAndEachAnimalsCurve() {
    List<Trajectory> animals = SimulatedBands.animals(300, 1, 12, random);
    IndividualGrowth found = IndividualGrowth.fit(animals);
    for (int i = 0; i < SimulatedBands.TRUTH.size(); i++) {
      assertRecovers(
          found.fit(), found.fit().estimates().get(i).name(), SimulatedBands.TRUTH.get(i));
    }
    for (int i = 0; i < animals.size(); i++) {
      int last = animals.get(i).ages().length - 1;
      assertEquals(animals.get(i).lengths()[last], found.curves().get(i).lengthAt(last + 1), 2);
    }
  }

  @Test
  void theGradientIsThatOfTheDensity() {
    double[] values = {95, 0.28, -0.4, 0.12, 0.17, -0.3, 1.5};
    assertGradientMatchesDifferences(
        new MixedLikelihood(SimulatedBands.animals(30, 1, 9, random), values, true), values);
  }

  /** Against a fine sum over both of an animal's effects. */
  @Test
  void laplacesApproximationIsNearTheIntegral() {
    double[] values = {100, 0.25, -0.5, 0.1, 0.2, -0.6, 0.6};
    for (Trajectory animal : SimulatedBands.animals(4, 2, 9, random)) {
      double sum = 0;
      for (double x = -4.5; x < 4.5; x += 0.02) {
        for (double y = -4.5; y < 4.5; y += 0.02) {
          double k = 0.25 * StrictMath.exp(0.2 * (-0.6 * x + 0.8 * y));
          double linf = 100 * StrictMath.exp(0.1 * x);
          double squares = x * x + y * y;
          for (int i = 0; i < animal.ages().length && squares < 100; i++) {
            double r = animal.lengths()[i] - linf * (1 - StrictMath.exp(-k * (i + 1.5)));
            squares += r * r / 0.36;
          }
          sum += StrictMath.exp(-squares / 2) * 0.0004 / (2 * Math.PI);
        }
      }
      double exact =
          StrictMath.log(sum) - animal.ages().length * StrictMath.log(0.6 * Math.sqrt(2 * Math.PI));
      assertEquals(
          exact, new MixedLikelihood(List.of(animal), values, true).logDensity(values), 0.03);
    }
  }

  @Test
  void animalsThatShareOneKStillFit() {
    List<Double> truth = List.of(100.0, 0.25, -0.5, 0.1, 0.0, 0.0, 0.6);
    for (int i = 0; i < 8; i++) {
      ProfiledFit fit = IndividualGrowth.fit(SimulatedBands.animals(truth, 40, 3, 9, random)).fit();
      assertRecovers(fit, "k", 0.25);
      assertTrue(fit.value("sd_log_k") < 0.04);
    }
  }

  @Test
  void whatTheBandsCannotIdentifyHasNoNumber() {
    assertEquals(
        Status.TOO_FEW,
        IndividualGrowth.fit(SimulatedBands.animals(50, 1, 2, random)).fit().status());
    List<Double> straight = List.of(1e5, 1e-4, -0.5, 0.1, 0.0, 0.0, 0.1);
    ProfiledFit fit =
        IndividualGrowth.fit(SimulatedBands.animals(straight, 30, 3, 6, random)).fit();
    assertEquals(ProfiledFit.failed(Status.NO_ASYMPTOTE), fit);
  }

  @Test
  void smallSamplesHaveEstimatesWithinTheirLimits() {
    for (int n = 5; n < 20; n++) {
      for (Profiled one :
          IndividualGrowth.fit(SimulatedBands.animals(n, 1, 6, random)).fit().estimates()) {
        assertTrue(one.limits().covers(one.value()), n + ": " + one);
      }
    }
  }
}
