package annulus.numeric.sampling;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a sampler did, and how far its draws can be trusted. */
public sealed interface SamplerRun {
  /** Below this effective size an interval is not to be relied on (Vehtari and others, 2021). */
  int LEAST_SIZE = 400;

  /** Above this R̂ the chains disagree. */
  double MOST_RHAT = 1.01;

  /** One draw with more than this share of the weight can move a 95% limit by itself. */
  double MOST_WEIGHT = 0.01;

  /** The judgement on a run. */
  enum Verdict {
    SOUND,
    /** Usable, but it stopped at its limit short of {@link Sampler#TARGET}. */
    SHORT,
    POOR
  }

  /** How many independent draws of this unknown the run is worth. */
  double effectiveSize(int unknown);

  /** The least {@link #effectiveSize} of any unknown. */
  double leastSize();

  Verdict verdict();

  /** Whether its length was left to the sampler. */
  boolean isOpen();

  /**
   * A run of Markov chains.
   *
   * @param iterations of each chain, the burn-in included
   * @param convergence of each unknown; empty for one that never moved
   */
  record Chains(
      int chains,
      long iterations,
      int burnIn,
      long thin,
      List<Optional<Convergence>> convergence,
      boolean isOpen)
      implements SamplerRun {

    @Override
    public double effectiveSize(int unknown) {
      return convergence.get(unknown).map(Convergence::leastSize).orElse(1.0);
    }

    @Override
    public double leastSize() {
      return IntStream.range(0, convergence.size())
          .mapToDouble(this::effectiveSize)
          .min()
          .orElseThrow();
    }

    /** The largest R̂ and the least sizes of any unknown; empty if one never moved. */
    public Optional<Convergence> worst() {
      return convergence.contains(Optional.<Convergence>empty())
          ? Optional.empty()
          : convergence.stream().flatMap(Optional::stream).reduce(Chains::worse);
    }

    private static Convergence worse(Convergence one, Convergence other) {
      return new Convergence(
          Math.max(one.rhat(), other.rhat()),
          Math.min(one.bulk(), other.bulk()),
          Math.min(one.tail(), other.tail()));
    }

    @Override
    public Verdict verdict() {
      if (leastSize() < LEAST_SIZE || worst().orElseThrow().rhat() > MOST_RHAT) {
        return Verdict.POOR;
      }
      return isOpen && leastSize() < Sampler.TARGET ? Verdict.SHORT : Verdict.SOUND;
    }
  }

  /**
   * A run of importance resampling.
   *
   * @param leastSize the effective size of the resampled draws
   */
  record Weights(Sampler.Sir settings, ImportanceSample.Diagnostics diagnostics, double leastSize)
      implements SamplerRun {

    @Override
    public double effectiveSize(int unknown) {
      return leastSize;
    }

    @Override
    public Verdict verdict() {
      if (diagnostics.paretoK().orElse(1) > ParetoTail.RELIABLE_SHAPE
          || diagnostics.largestShare() > MOST_WEIGHT
          || leastSize < LEAST_SIZE) {
        return Verdict.POOR;
      }
      return isOpen() && leastSize < Math.min(Sampler.TARGET, 0.9 * settings.keepUsed())
          ? Verdict.SHORT
          : Verdict.SOUND;
    }

    @Override
    public boolean isOpen() {
      return settings.proposal() == Sampler.Proposal.ADAPTIVE && settings.draws().isEmpty();
    }
  }
}
