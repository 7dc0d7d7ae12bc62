package annulus.numeric.sampling;

import annulus.numeric.RandomStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Sampling importance resampling, from the published proposal or an adapted one. */
final class ImportanceResampling {
  private static final int MOST_ATTEMPTS = 6;
  private static final int MOST_OPEN_DRAWS = 800_000;

  private final PosteriorDensity posterior;
  private final Sampler.Sir settings;

  ImportanceResampling(PosteriorDensity posterior, Sampler.Sir settings) {
    this.posterior = posterior;
    this.settings = settings;
  }

  /**
   * Draws afresh from a better proposal, and twice as often if the user left that open, until the
   * weights are sound. Empty if no draw had any weight.
   */
  Optional<Sampled> adaptive(List<double[]> starts, RandomStream random) {
    ToDoubleFunction<double[]> density = posterior::logDensity;
    AdaptedProposal proposal =
        AdaptedProposal.fit(density, starts, settings.freedom(), random.branch("proposal"));
    int draws = settings.firstDraws();
    for (int attempt = 1; ; attempt++) {
      RandomStream own = random.branch(attempt);
      Optional<Sampled> sampled =
          resampled(
              ImportanceSample.draw(density, proposal.mixture(), draws, own), posterior::draw, own);
      if (attempt == MOST_ATTEMPTS
          || sampled
              .filter(found -> found.run().verdict() == SamplerRun.Verdict.SOUND)
              .isPresent()) {
        return sampled;
      }
      proposal = proposal.improved(density, own.branch("proposal"));
      draws = settings.draws().orElse(Math.min(2 * draws, MOST_OPEN_DRAWS));
    }
  }

  Optional<Sampled> published(Ellipsoid shape, RandomStream random) {
    StudentMixture proposal = new StudentMixture(shape, settings.freedom());
    return resampled(
        ImportanceSample.draw(posterior::logDensityOfDraw, proposal, settings.firstDraws(), random),
        UnaryOperator.identity(),
        random);
  }

  private Optional<Sampled> resampled(
      ImportanceSample sample, UnaryOperator<double[]> toDraw, RandomStream random) {
    if (sample.isEmpty()) {
      return Optional.empty();
    }
    ImportanceSample.Resample kept =
        sample.resample(settings.keepUsed(), random.branch("resample"));
    double[][] draws = Arrays.stream(kept.points()).map(toDraw).toArray(double[][]::new);
    return Optional.of(
        new Sampled(
            Collections.singletonList(draws),
            new SamplerRun.Weights(settings, sample.diagnostics(), kept.effectiveSize())));
  }
}
