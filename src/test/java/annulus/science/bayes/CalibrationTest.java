package annulus.science.bayes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.numeric.Distribution;
import annulus.numeric.Parallel;
import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.sampling.Sampler;
import annulus.science.growth.AgedSample;
import annulus.science.growth.Curve;
import annulus.science.growth.CurveSpec;
import annulus.science.growth.ErrorModel;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.NormalScatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Data are simulated from the priors, so a correct sampler's intervals cover the truth at exactly
 * their nominal rate. The priors are wide and the animals young, which makes the L∞–k ridge long.
 */
class CalibrationTest {
  private static final int STUDIES = Integer.getInteger("annulus.calibration", 80);
  private static final double[] AGES = {1, 1, 1, 3, 3, 3, 6, 6, 6, 10, 10, 10};

  private static final Map<String, Distribution> PRIORS =
      Map.of(
          "linf", new Distribution.LogNormal(5.5, 0.5),
          "k", new Distribution.LogNormal(-2.5, 0.7),
          "t0", new Distribution.Uniform(-5, -1),
          "sigma", new Distribution.Uniform(0.03, 0.15));

  static Stream<Sampler> samplers() {
    return Stream.of(
        new Sampler.Mcmc(2, OptionalInt.of(2200), OptionalInt.of(200), OptionalInt.of(5)),
        new Sampler.Sir(Sampler.Proposal.ADAPTIVE, OptionalInt.of(2500), OptionalInt.of(800), 8));
  }

  @ParameterizedTest
  @MethodSource("samplers")
  void intervalsCoverTheTruthAtTheirNominalRate(Sampler sampler) {
    RandomStream random =
        new RandomStream(3).branch(sampler instanceof Sampler.Sir ? "sir" : "mcmc");
    List<double[]> ranks = Parallel.map(STUDIES, n -> ranks(sampler, random.branch(n)));
    for (int i = 0; i < PRIORS.size(); i++) {
      int unknown = i;
      for (double level : new double[] {0.95, 0.5}) {
        double covered =
            Sample.of(ranks, r -> Math.abs(r[unknown] - 0.5) < level / 2 ? 1 : 0).mean();
        assertEquals(level, covered, 3 * Math.sqrt(level * (1 - level) / STUDIES), "unknown " + i);
      }
      assertEquals(0.5, Sample.of(ranks, r -> r[unknown]).mean(), 3 / Math.sqrt(12.0 * STUDIES));
    }
  }

  /** For each unknown of one simulated study, the share of its draws below the truth. */
  private static double[] ranks(Sampler sampler, RandomStream random) {
    double[] truth =
        Stream.of("linf", "k", "t0", "sigma")
            .mapToDouble(id -> PRIORS.get(id).draw(random))
            .toArray();
    Curve curve = new Curve(GrowthModel.VB, Arrays.copyOf(truth, 3));
    double[] lengths =
        Arrays.stream(AGES)
            .map(age -> curve.lengthAt(age) * StrictMath.exp(truth[3] * random.nextGaussian()))
            .toArray();
    AgedSample sample = new AgedSample(AGES, lengths, ErrorModel.LOGNORMAL);
    PosteriorFit.Found fit =
        (PosteriorFit.Found)
            PosteriorFitter.fit(
                CurveSpec.of(GrowthModel.VB),
                PRIORS,
                sampler,
                new NormalScatter(sample),
                random.branch("fit"));
    double[] ranks = new double[truth.length];
    for (int i = 0; i < truth.length; i++) {
      double value = truth[i];
      double[] draws = fit.draws().of(fit.marginals().get(i).prior().parameter());
      ranks[i] = (double) Arrays.stream(draws).filter(draw -> draw < value).count() / draws.length;
    }
    return ranks;
  }
}
