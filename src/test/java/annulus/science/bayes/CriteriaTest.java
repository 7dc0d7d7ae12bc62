package annulus.science.bayes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.numeric.Distribution;
import annulus.numeric.sampling.Criteria;
import annulus.science.growth.AgedSample;
import annulus.science.growth.CurveSpec;
import annulus.science.growth.ErrorModel;
import annulus.science.growth.GrowthLikelihood;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.NormalScatter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * The expected values are from R: loo 2.5.1 (waic, and loo with r_eff = 1) on the matrix of dlnorm,
 * and DIC by its definition, given the same draws from the same Lehmer generator.
 */
class CriteriaTest {
  private static final int DRAWS = 1000;

  private static double[] normals(long seed) {
    return LongStream.iterate(seed, state -> state * 16807 % 2147483647)
        .skip(1)
        .limit(DRAWS)
        .mapToDouble(state -> Distribution.Normal.STANDARD.quantile(state / 2147483647.0))
        .toArray();
  }

  @Test
  void agreeWithLoo() {
    double[] linf = normals(11111);
    double[] k = normals(2222222);
    double[] sigmas =
        Arrays.stream(normals(333333333)).map(z -> 0.06 * StrictMath.exp(0.2 * z)).toArray();
    AgedSample sample =
        new AgedSample(
            new double[] {1, 1, 2, 3, 3, 3, 5, 8},
            new double[] {41, 45, 58, 66, 66, 72, 80, 97},
            ErrorModel.LOGNORMAL);
    List<double[]> draws =
        IntStream.range(0, DRAWS)
            .mapToObj(s -> new double[] {100 + 3 * linf[s], 0.3 + 0.015 * k[s], -0.8, sigmas[s]})
            .toList();
    Criteria found =
        Criteria.of(
            new GrowthLikelihood(CurveSpec.of(GrowthModel.VB), new NormalScatter(sample), false),
            draws,
            DRAWS);
    assertEquals(48.51385242208, found.dic(), 1e-7);
    assertEquals(4.08907883577, found.pd(), 1e-7);
    assertEquals(50.24844868516, found.waic(), 1e-7);
    assertEquals(4.15439163449, found.pWaic(), 1e-7);
    assertEquals(56.0277572466, found.looic(), 1e-7);
    assertEquals(7.0440459152, found.pLoo(), 1e-7);
    assertEquals(7.56996939529, found.looicSe(), 1e-7);
  }
}
