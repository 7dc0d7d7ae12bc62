package annulus.science.maturity;

import annulus.numeric.RandomStream;
import annulus.numeric.likelihood.Refits;
import java.util.Optional;
import java.util.function.Function;

/**
 * Ogives refitted to animals drawn with replacement. A resample whose stages do not overlap counts
 * as a knife edge halfway between them, which is where its fit tends; dropping such resamples would
 * drop the steepest ogives.
 *
 * @param refits of which those fail that have one stage only, or no rise
 * @param knifeEdged how many of the draws are knife edges
 */
public record OgiveBootstrap(Refits<Ogive> refits, int knifeEdged) {
  /** The scale of a step, as a share of the range of the data: far below any printed digit. */
  private static final double STEP_WIDTH = 1e-8;

  /** Stages that overlap by fewer steps than this have a peak too flat for a quick refit. */
  private static final double BARELY = 1e4;

  public static OgiveBootstrap of(OgiveFit.Fitted fit, int resamples, RandomStream random) {
    MaturityCounts counts = fit.likelihood().counts();
    Function<RandomStream, MaturityCounts> resampler = counts.resampler();
    Refits<Ogive> refits = Refits.of(own -> refit(fit, resampler.apply(own)), resamples, random);
    long steps = refits.draws().stream().filter(draw -> draw.scale() <= stepScale(counts)).count();
    return new OgiveBootstrap(refits, (int) steps);
  }

  private static Optional<Ogive> refit(OgiveFit.Fitted fit, MaturityCounts resample) {
    Optional<OgiveFit> obstacle = resample.obstacle();
    if (obstacle.isEmpty()) {
      double overlap =
          resample.largestImmature().orElseThrow() - resample.smallestMature().orElseThrow();
      if (overlap < BARELY * stepScale(resample)
          && OgiveFit.of(resample) instanceof OgiveFit.Fitted own) {
        return Optional.of(own.ogive());
      }
      OgiveLikelihood likelihood = new OgiveLikelihood(resample, fit.likelihood().origin());
      return fit.maximum().refit(likelihood).map(likelihood::ogive);
    }
    return obstacle.get() instanceof OgiveFit.Separated gap
        ? Optional.of(knifeEdge(gap, resample))
        : Optional.empty();
  }

  private static double stepScale(MaturityCounts counts) {
    return STEP_WIDTH * (counts.x(counts.size() - 1) - counts.x(0));
  }

  /**
   * With whole ages the stages often meet at one age. The fit then tends to a step that passes
   * through the share mature there, and a life table reads the ogive at exactly that age.
   */
  private static Ogive knifeEdge(OgiveFit.Separated gap, MaturityCounts counts) {
    double edge = (gap.largestImmature() + gap.smallestMature()) / 2;
    for (int i = 0; i < counts.size(); i++) {
      int immature = counts.staged(i) - counts.mature(i);
      if (immature > 0 && counts.mature(i) > 0) {
        double scale = stepScale(counts);
        return new Ogive(
            edge - scale * StrictMath.log((double) counts.mature(i) / immature), scale);
      }
    }
    return new Ogive(edge, 0);
  }
}
