package annulus.science.bayes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.numeric.Distribution;
import annulus.numeric.RandomStream;
import annulus.numeric.sampling.PosteriorDensity;
import annulus.science.growth.AgedSample;
import annulus.science.growth.CurveSpec;
import annulus.science.growth.ErrorModel;
import annulus.science.growth.GrowthLikelihood;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.NormalScatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** The samplers' coordinates must leave the priors as written, whatever the model. */
class GrowthPosteriorTest {
  private static final AgedSample SAMPLE =
      new AgedSample(
          new double[] {0, 1, 2, 4, 7, 12},
          new double[] {30, 44, 52, 71, 85, 97},
          ErrorModel.ADDITIVE);

  private static final Map<String, Distribution> GIVEN =
      Map.of(
          "linf", new Distribution.Uniform(80, 300),
          "k", new Distribution.LogNormal(-1.6, 0.3),
          "t0", new Distribution.Normal(-2, 0.3),
          "a", new Distribution.Normal(0.2, 0.05),
          "b", new Distribution.Triangular(-2, 0, 1),
          "h", new Distribution.Normal(0, 0.2),
          "y1", new Distribution.Uniform(20, 40),
          "y2", new Distribution.Normal(95, 5),
          "sigma", new Distribution.Uniform(5, 20));

  /**
   * The density of a point over that of its draw is the Jacobian, here taken numerically, times a
   * constant that is the same at any two points.
   */
  @Property(seed = "5", tries = 150)
  void theDensityOfAPointHoldsTheJacobian(
      @ForAll GrowthModel model, @ForAll boolean byBirth, @ForAll long seed) {
    CurveSpec spec = CurveSpec.of(model).referredTo(0, 12);
    Map<String, Distribution> given = new HashMap<>(GIVEN);
    if (model == GrowthModel.VB_L0 || (byBirth && Prior.takesBirthLength(spec))) {
      given.put("l0", new Distribution.Normal(30, 3));
    }
    GrowthLikelihood likelihood =
        new GrowthLikelihood(
            spec, new NormalScatter(SAMPLE), byBirth && Prior.takesBirthLength(spec));
    List<Prior> priors = DefaultPriors.complete(likelihood, given, Optional.empty());
    PosteriorDensity posterior = new GrowthRidge(likelihood, priors).posterior(priors);
    RandomStream random = new RandomStream(seed);
    double[] constants = new double[2];
    for (int n = 0; n < 2; n++) {
      double[] draw =
          priors.stream().mapToDouble(p -> p.quantile(0.02 + 0.96 * random.nextDouble())).toArray();
      double[] point = posterior.point(draw);
      assertArrayEquals(draw, posterior.draw(point), 1e-7);
      constants[n] =
          posterior.logDensity(point)
              - posterior.logDensityOfDraw(draw)
              - logJacobian(posterior, point);
    }
    assertTrue(Double.isFinite(constants[0]));
    assertEquals(constants[0], constants[1], 1e-5);
  }

  private static double logJacobian(PosteriorDensity posterior, double[] point) {
    double step = 1e-5;
    double[][] slopes = new double[point.length][point.length];
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] += step;
      double[] above = posterior.draw(moved);
      moved[i] -= 2 * step;
      double[] below = posterior.draw(moved);
      Arrays.setAll(slopes[i], j -> (above[j] - below[j]) / (2 * step));
    }
    return StrictMath.log(
        Math.abs(new LUDecomposition(MatrixUtils.createRealMatrix(slopes)).getDeterminant()));
  }
}
