package annulus.numeric.sampling;

import annulus.numeric.Parallel;
import annulus.numeric.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Runs Markov chains for as long as the user says, or else until they have converged. */
final class ChainSampling {
  private static final int FREEDOM = 8;

  /** An open run doubles its length at most this many times. */
  private static final int MOST_DOUBLINGS = 7;

  /** If the first run is poor, the chains start afresh with a better proposal this many times. */
  private static final int MOST_RESTARTS = 2;

  private final PosteriorDensity posterior;
  private final Sampler.Mcmc settings;

  ChainSampling(PosteriorDensity posterior, Sampler.Mcmc settings) {
    this.posterior = posterior;
    this.settings = settings;
  }

  Sampled run(List<double[]> starts, RandomStream random) {
    AdaptedProposal proposal =
        AdaptedProposal.fit(posterior::logDensity, starts, FREEDOM, random.branch("proposal"));
    for (int restart = 0; ; restart++) {
      List<MarkovChain> chains = start(proposal.mixture(), starts.get(0), random.branch(restart));
      Sampled sampled =
          judged(draw(chains, settings.firstKept(), settings.firstThin()), settings.firstThin());
      if (settings.iterations().isPresent()) {
        return sampled;
      } else if (restart == MOST_RESTARTS
          || sampled.run().leastSize() > Sampler.TARGET / 4.0
          || settings.firstThin() < 5) {
        return lengthened(chains, sampled);
      }
      proposal =
          proposal.improved(posterior::logDensity, random.branch(restart).branch("proposal"));
    }
  }

  private List<MarkovChain> start(StudentMixture mixture, double[] fallback, RandomStream random) {
    return Parallel.map(
        settings.chains(),
        c -> {
          MarkovChain chain =
              new MarkovChain(posterior::logDensity, mixture, fallback, random.branch(c));
          chain.advance(settings.burnInUsed());
          return chain;
        });
  }

  /** Unless the user set the thinning, it doubles with the length, so that memory stays level. */
  private Sampled lengthened(List<MarkovChain> chains, Sampled first) {
    Sampled sampled = first;
    long thin = settings.firstThin();
    int step = settings.thin().isPresent() ? 1 : 2;
    for (int n = 0;
        n < MOST_DOUBLINGS && sampled.run().verdict() != SamplerRun.Verdict.SOUND;
        n++) {
      List<double[][]> old = sampled.draws();
      int half = old.get(0).length / step;
      if (2L * half * chains.size() > Sampler.MOST_KEPT) {
        break;
      }
      thin *= step;
      List<double[][]> more = draw(chains, half, thin);
      List<double[][]> joined = new ArrayList<>();
      for (int c = 0; c < chains.size(); c++) {
        double[][] earlier = old.get(c);
        double[][] later = more.get(c);
        double[][] both = new double[2 * half][];
        Arrays.setAll(both, i -> i < half ? earlier[step * (i + 1) - 1] : later[i - half]);
        joined.add(both);
      }
      sampled = judged(joined, thin);
    }
    return sampled;
  }

  private List<double[][]> draw(List<MarkovChain> chains, int count, long thin) {
    return Parallel.map(
        chains,
        chain ->
            Arrays.stream(chain.draws(count, thin)).map(posterior::draw).toArray(double[][]::new));
  }

  private Sampled judged(List<double[][]> draws, long thin) {
    long iterations =
        settings.iterations().isPresent()
            ? settings.iterations().getAsInt()
            : settings.burnInUsed() + thin * draws.get(0).length;
    List<Optional<Convergence>> convergence =
        Parallel.map(
            draws.get(0)[0].length, unknown -> Convergence.of(Sampled.byChain(draws, unknown)));
    return new Sampled(
        draws,
        new SamplerRun.Chains(
            settings.chains(),
            iterations,
            settings.burnInUsed(),
            thin,
            convergence,
            settings.iterations().isEmpty()));
  }
}
