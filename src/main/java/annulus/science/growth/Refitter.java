package annulus.science.growth;

import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.Refits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Draws resamples of a fit's animals and refits each from the original estimates. A resample is
 * held as its mean at each of the {@link AgeNodes}, so a refit costs the same for any number of
 * animals. One refitter serves one thread.
 */
final class Refitter implements Refits.Refitter<double[]> {
  /** A refit stops within this many standard errors of its minimum. */
  private static final double PRECISION = 0.003;

  private static final int MOST_STEPS = 200;

  private final AgedSample sample;
  private final Resampling resampling;
  private final Coordinates coordinates;
  private final AgeNodes nodes;
  private final AgeSummary resample;
  private final CurveProblem problem;

  private final double[] estimates;
  private final double[] start;

  private final double[] fitted;
  private final double[] residuals;

  Refitter(GrowthFit fit, AgedSample sample, Resampling resampling) {
    AgeSummary data = sample.summary();
    this.sample = sample;
    this.resampling = resampling;
    coordinates = Coordinates.of(fit.spec(), data);
    nodes = sample.nodes(fit.spec().model());
    AgeSummary few = nodes.condense(data);
    resample =
        new AgeSummary(
            data.error(), few.ages(), few.counts().clone(), few.means().clone(), few.within(), 0);
    problem = new CurveProblem(coordinates.working(), resample);

    start = problem.point(List.of(coordinates.working(fit.curve())));
    estimates = fit.curve().values();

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
    double[] point = Arrays.copyOf(start, start.length);
    boolean converged =
        problem.descend(point, PRECISION * PRECISION / sample.size(), MOST_STEPS).converged();
    return converged ? coordinates.refit(point, estimates, sample) : Optional.empty();
  }

  private void drawResiduals(RandomStream random) {
    double[] counts = sample.summary().counts();
    double[] sums = new double[counts.length];
    for (int age = 0; age < sums.length; age++) {
      double sum = counts[age] * fitted[age];
      for (int i = (int) counts[age]; i > 0; i--) {
        sum += residuals[anyOf(residuals.length, random)];
      }
      sums[age] = sum;
    }
    takeMeans(sums);
  }

  private void drawAnimals(RandomStream random) {
    double[] counts = new double[fitted.length];
    double[] sums = new double[fitted.length];
    for (int i = 0; i < residuals.length; i++) {
      int animal = anyOf(residuals.length, random);
      counts[sample.ageIndex(animal)]++;
      sums[sample.ageIndex(animal)] += sample.response(animal);
    }
    System.arraycopy(nodes.gather(counts), 0, resample.counts(), 0, nodes.ages().length);
    takeMeans(sums);
  }

  private void takeMeans(double[] sums) {
    double[] gathered = nodes.gather(sums);
    double[] counts = resample.counts();
    for (int node = 0; node < counts.length; node++) {
      resample.means()[node] = counts[node] == 0 ? 0 : gathered[node] / counts[node];
    }
  }

  /** A multiplication in place of {@code nextInt}'s division; its bias is below count / 2³⁹. */
  static int anyOf(int count, RandomStream random) {
    return (int) (((random.nextLong() >>> 25) * count) >>> 39);
  }
}
