package annulus.numeric.sampling;

import java.util.OptionalInt;

/** How a posterior is to be sampled. What is left open is settled by running. */
public sealed interface Sampler {
  /** The effective draws of every parameter that an open run aims at. */
  int TARGET = 4000;

  /** The most draws that a run may keep. */
  int MOST_KEPT = 400_000;

  /** The iterations of all chains, or the draws, before the run is first judged. */
  long firstSteps();

  /** Whether it resamples from the published proposal. */
  default boolean isPublishedRecipe() {
    return this instanceof Sir sir && sir.proposal() == Proposal.PUBLISHED;
  }

  /**
   * Markov chain Monte Carlo.
   *
   * @param iterations of each chain, the burn-in included, as in BUGS
   */
  record Mcmc(int chains, OptionalInt iterations, OptionalInt burnIn, OptionalInt thin)
      implements Sampler {
    public static final int USUAL_CHAINS = 4;

    private static final int USUAL_BURN_IN = 1000;
    private static final int USUAL_THIN = 10;
    private static final int USUAL_KEPT = 8000;

    @Override
    public long firstSteps() {
      return chains * (burnInUsed() + (long) firstThin() * firstKept());
    }

    public int burnInUsed() {
      return burnIn.orElse(Math.min(USUAL_BURN_IN, iterations.orElse(Integer.MAX_VALUE) / 2));
    }

    /** The thinning to begin with. */
    public int firstThin() {
      if (thin.isPresent() || iterations.isEmpty()) {
        return thin.orElse(USUAL_THIN);
      }
      return (int) Math.max(1, (long) (iterations.getAsInt() - burnInUsed()) * chains / USUAL_KEPT);
    }

    /** The draws that each chain keeps to begin with. */
    public int firstKept() {
      return iterations.isPresent()
          ? (iterations.getAsInt() - burnInUsed()) / firstThin()
          : 2 * (USUAL_KEPT / 2 / chains);
    }
  }

  /**
   * Sampling importance resampling.
   *
   * @param freedom the degrees of freedom of the Student proposal
   */
  record Sir(Proposal proposal, OptionalInt draws, OptionalInt keep, int freedom)
      implements Sampler {
    public static final int USUAL_FREEDOM = 8;

    @Override
    public long firstSteps() {
      return firstDraws();
    }

    public int keepUsed() {
      int usual = proposal == Proposal.PUBLISHED ? 4000 : 8000;
      return keep.orElse(Math.min(usual, draws.orElse(usual)));
    }

    /** The draws to begin with. */
    public int firstDraws() {
      return draws.orElse(
          Math.max(proposal == Proposal.PUBLISHED ? 50_000 : 25_000, 2 * keepUsed()));
    }
  }

  /** Where the first stage of {@link Sir} draws from. */
  enum Proposal {
    /** A Student mixture fitted to the posterior. */
    ADAPTIVE,
    /** One Student distribution at the maximum likelihood fit, as in Doño et al. (2015). */
    PUBLISHED
  }
}
