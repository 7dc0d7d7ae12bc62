package annulus.science.growth;

import annulus.numeric.LeastSquares;
import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.Refits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Draws resamples of a fit's animals and refits each from the original estimates. A resample is
 * held as its mean at each distinct age, so a refit costs the same for any number of animals. One
 * refitter serves one thread.
 */
final class Refitter implements Refits.Refitter {
  /** A refit stops within this many standard errors of its minimum. */
  private static final double PRECISION = 0.003;

  private static final int MOST_STEPS = 200;

  private final AgedSample sample;
  private final Resampling resampling;
  private final Coordinates coordinates;
  private final AgeSummary resample;
  private final CurveProblem problem;
  private final LeastSquares solver;
  private final double[] start;
  private final double[] point;
  private final double[] fitted;
  private final double[] residuals;

  Refitter(GrowthFit fit, AgedSample sample, Resampling resampling) {
    AgeSummary data = sample.summary();
    this.sample = sample;
    this.resampling = resampling;
    coordinates = Coordinates.of(fit.spec(), data);
    resample =
        new AgeSummary(
            data.error(),
            data.ages(),
            data.counts().clone(),
            data.means().clone(),
            data.within(),
            0);
    problem = new CurveProblem(coordinates.working(), resample);
    solver = new LeastSquares(problem, problem.unknowns().size());
    start = problem.point(List.of(coordinates.working(fit.curve())));
    point = start.clone();
    fitted = sample.fitted(fit.curve());
    double[] raw = sample.residuals(fit.curve());
    double mean = new Sample(raw).mean();
    residuals = Arrays.stream(raw).map(residual -> residual - mean).toArray();
  }

  @Override
  public Optional<double[]> refit(RandomStream random) {
    if (resampling == Resampling.RESIDUALS) {
      drawResiduals(random);
    } else {
      drawAnimals(random);
    }
    System.arraycopy(start, 0, point, 0, start.length);
    if (!solver.minimise(point, PRECISION * PRECISION / sample.size(), MOST_STEPS).converged()) {
      return Optional.empty();
    }
    CurveSpec spec = coordinates.spec();
    double[] values = coordinates.own(problem.values(0, point));
    return CurveFitter.admissible(values, spec, sample.longest())
            && spec.model().form().isSound(values, spec, resample)
        ? Optional.of(values)
        : Optional.empty();
  }

  private void drawResiduals(RandomStream random) {
    double[] counts = resample.counts();
    double[] means = resample.means();
    for (int age = 0; age < means.length; age++) {
      double sum = 0;
      for (int i = (int) counts[age]; i > 0; i--) {
        sum += residuals[anyOf(residuals.length, random)];
      }
      means[age] = fitted[age] + sum / counts[age];
    }
  }

  private void drawAnimals(RandomStream random) {
    double[] counts = resample.counts();
    double[] means = resample.means();
    Arrays.fill(counts, 0);
    Arrays.fill(means, 0);
    for (int i = 0; i < residuals.length; i++) {
      int animal = anyOf(residuals.length, random);
      counts[sample.ageIndex(animal)]++;
      means[sample.ageIndex(animal)] += sample.response(animal);
    }
    for (int age = 0; age < means.length; age++) {
      means[age] /= Math.max(1, counts[age]);
    }
  }

  /** A multiplication in place of {@code nextInt}'s division; its bias is below count / 2³⁹. */
  private static int anyOf(int count, RandomStream random) {
    return (int) (((random.nextLong() >>> 25) * count) >>> 39);
  }
}
