package annulus.science.bayes;

import annulus.numeric.sampling.Credible;
import annulus.numeric.sampling.SamplerRun;
import annulus.science.growth.Curve;
import annulus.science.growth.CurveSpec;
import annulus.science.growth.Parameter;
import java.util.List;
import java.util.Optional;

/** A growth model's posterior for one sample, or the reason why there is none. */
public sealed interface PosteriorFit {

  /** Why no posterior could be sampled. */
  enum Failed implements PosteriorFit {
    /** No more animals than parameters, or all of one age. */
    TOO_FEW,
    /** The reference ages are not in order. */
    REFERENCE_AGES,
    /** No curve that the priors allow exists at every observed age. */
    NO_CURVE,
    /** The published proposal needs a least-squares fit within the priors, and there is none. */
    NO_PROPOSAL,
    /** The reading error is to be estimated, and no animal's reads differ. */
    READS_AGREE
  }

  /**
   * One unknown.
   *
   * @param pressedBounds the bounds of its prior that set its interval
   */
  record Marginal(Prior prior, Credible posterior, List<Double> pressedBounds) {}

  /**
   * A sampled posterior.
   *
   * @param spec with its reference ages settled
   * @param marginals of the free parameters and then σ
   * @param kept how many draws the sampler kept; {@code draws} holds at most 20,000 of them
   * @param central the one curve that stands for the posterior
   */
  record Found(
      CurveSpec spec,
      List<Marginal> marginals,
      SamplerRun run,
      int kept,
      Draws draws,
      Curve central)
      implements PosteriorFit {
    /** The posterior of t0, where the length at birth was sampled in its place. */
    public Optional<Credible> origin() {
      return draws.likelihood().parameters().containsAll(spec.free())
          ? Optional.empty()
          : Optional.of(draws.summary(draws.of(Parameter.T0)));
    }
  }
}
