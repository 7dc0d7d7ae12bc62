package annulus.numeric.likelihood;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.numeric.Distribution;
import annulus.numeric.NormalEquations;
import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.Student;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** Holds the shared machinery to models whose answers are known in closed form. */
class LikelihoodTest {
  private static final double Z = Distribution.Normal.Z95;
  private static final double[] DATA = {512, 498, 530, 471, 505, 489, 520, 466, 541, 493};
  private static final int N = DATA.length;
  private static final double MEAN = Sample.mean(DATA);
  private static final double SIGMA = new Sample(DATA).sd() * Math.sqrt((N - 1.0) / N);

  private static Likelihood normal(double[] data) {
    return Likelihood.of(
        List.of(Unknown.free("mean"), Unknown.positive("sd")),
        data.length,
        v ->
            Arrays.stream(data)
                .map(x -> new Distribution.Normal(0, 1).logDensity((x - v[0]) / v[1]))
                .map(log -> log - Math.log(v[1]))
                .sum());
  }

  private static Maximum fitted(Likelihood likelihood, double... start) {
    return Maximum.find(likelihood, List.<double[]>of(start)).orElseThrow();
  }

  @Test
  void findsANormalSampleFromFarAway() {
    Maximum fit = fitted(normal(DATA), 1, 1);
    assertEquals(MEAN, fit.value("mean"), 1e-3);
    assertEquals(SIGMA, fit.value("sd"), 1e-3);
    assertEquals(SIGMA / Math.sqrt(N), fit.estimate("mean").se(), 1e-3);
    assertEquals(SIGMA / Math.sqrt(2 * N), fit.estimate("sd").se(), 1e-3);
    assertEquals(N * (Math.log(2 * Math.PI * SIGMA * SIGMA) + 1) + 4, fit.aic(), 1e-8);
    double reach = SIGMA * Math.sqrt(Math.expm1(Z * Z / N));
    assertEquals(MEAN + reach, new Profile(fit).limits("mean").hi().orElseThrow(), 2e-3);
  }

  @Test
  void theLimitsOfAFunctionAreTheFunctionOfTheLimits() {
    Profile profile = new Profile(fitted(normal(DATA), 400, 50));
    Limits sd = profile.limits("sd");
    Limits variance = profile.limits(v -> v[1] * v[1]);
    assertEquals(sd.lo().orElseThrow(), Math.sqrt(variance.lo().orElseThrow()), 5e-3);
    assertEquals(sd.hi().orElseThrow(), Math.sqrt(variance.hi().orElseThrow()), 5e-3);
  }

  @Test
  void aShareMayRestOnItsBound() {
    Maximum fit =
        fitted(
            Likelihood.of(List.of(Unknown.between("p", 0, 1)), 20, v -> 20 * Math.log(1 - v[0])),
            0.5);
    assertEquals(0, fit.value("p"));
    assertTrue(fit.isOnBound(0));
    Limits limits = new Profile(fit).limits("p");
    assertEquals(OptionalDouble.of(0), limits.lo());
    assertEquals(-Math.expm1(-Z * Z / 40), limits.hi().orElseThrow(), 1e-5);
  }

  @Test
  void aHeldUnknownIsNoParameter() {
    List<Unknown> held = List.of(Unknown.held("mean", 500), Unknown.positive("sd"));
    Maximum restricted = fitted(Likelihood.of(held, N, normal(DATA)::logDensity), 0, 9);
    double gap = (MEAN - 500) / SIGMA;
    assertTrue(restricted.isPeak());
    assertEquals(1, restricted.likelihood().parameterCount());
    assertEquals(
        N * Math.log1p(gap * gap),
        LikelihoodRatio.test(restricted, fitted(normal(DATA), 400, 50)).chi2(),
        1e-7);
  }

  @Test
  void aProfileThatLevelsOffGivesNoLimit() {
    Maximum fit =
        fitted(
            Likelihood.of(List.of(Unknown.positive("x")), 9, v -> -Math.pow(1 / v[0] - 1, 2) / 2),
            3);
    Limits limits = new Profile(fit).limits("x");
    assertEquals(1 / (1 + Z), limits.lo().orElseThrow(), 1e-5);
    assertTrue(limits.hi().isEmpty());
  }

  @Test
  void unknownsThatTradeOffMakeNoPeak() {
    List<Unknown> two = List.of(Unknown.free("a"), Unknown.free("b"));
    Maximum fit = fitted(Likelihood.of(two, 9, v -> -Math.pow(v[0] - 2, 2)), 0, 0);
    assertEquals(2, fit.value("a"), 1e-4);
    assertFalse(fit.isPeak());
  }

  @Test
  void followsACurvedValleyByItsGradient() {
    Likelihood.Differentiable rosenbrock =
        new Likelihood.Differentiable() {
          @Override
          public List<Unknown> unknowns() {
            return List.of(Unknown.free("x"), Unknown.free("y"));
          }

          @Override
          public int observations() {
            return 2;
          }

          @Override
          public double logDensity(double[] v, double[] gradient) {
            double gap = v[1] - v[0] * v[0];
            gradient[0] = 400 * gap * v[0] + 2 * (1 - v[0]);
            gradient[1] = -200 * gap;
            return -100 * gap * gap - (1 - v[0]) * (1 - v[0]);
          }
        };
    Maximum fit = fitted(rosenbrock, -1.2, 1);
    assertEquals(1, fit.value("y"), 1e-4);
    assertEquals(1 - Z / Math.sqrt(2), new Profile(fit).limits("x").lo().orElseThrow(), 1e-4);
  }

  @Test
  void aLinearSumOfSquaresHasStudentsLimits() {
    Likelihood.SumOfSquares mean =
        new Likelihood.SumOfSquares() {
          @Override
          public List<Unknown> unknowns() {
            return List.of(Unknown.free("mean"));
          }

          @Override
          public int observations() {
            return N;
          }

          @Override
          public double linearise(double[] x, NormalEquations equations) {
            Arrays.stream(DATA)
                .forEach(y -> equations.add(new int[] {0}, new double[] {1}, y - x[0], 1));
            return Arrays.stream(DATA).map(y -> (y - x[0]) * (y - x[0])).sum();
          }
        };
    Maximum fit = fitted(mean, 0);
    double hi = MEAN + Student.multiplier(N - 1) * new Sample(DATA).se();
    assertEquals(hi, fit.estimate("mean").hi(), 1e-4);
    assertEquals(hi, new Profile(fit).limits("mean").hi().orElseThrow(), 2e-3);
    assertEquals(fitted(normal(DATA), 400, 50).aic(), fit.aic(), 1e-8);
  }

  @Test
  void testsWhetherGroupsShareADeviation() {
    double[] wider = Arrays.stream(DATA).map(x -> 2 * x).toArray();
    List<Maximum> groups = List.of(fitted(normal(DATA), 400, 50), fitted(normal(wider), 900, 50));
    assertEquals(
        2 * N * Math.log(2.5) - N * Math.log(4),
        LikelihoodRatio.sharing(groups, List.of("sd"), List.of()).orElseThrow(),
        1e-6);
  }

  @Test
  void theBootstrapOfAMeanHasItsStandardError() {
    Maximum fit = fitted(normal(DATA), 400, 50);
    Refits<double[]> refits =
        Refits.of(
            random ->
                fit.refit(normal(Arrays.stream(DATA).map(x -> DATA[random.nextInt(N)]).toArray())),
            1000,
            new RandomStream(1));
    assertEquals(0, refits.failed());
    Refits.Spread spread = Refits.Spread.of(refits.values(refit -> refit[0]));
    assertEquals(SIGMA / Math.sqrt(N), spread.sd(), 3 * spread.sdError());
  }
}
