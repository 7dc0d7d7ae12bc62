package annulus.science.maturity;

import annulus.numeric.ChiSquareTest;
import annulus.numeric.likelihood.Estimate;
import annulus.numeric.likelihood.LikelihoodRatio;
import annulus.numeric.likelihood.Maximum;
import java.util.List;
import java.util.Optional;

/** What the staged animals say of maturity: an ogive, or the reason why there is none. */
public sealed interface OgiveFit {

  /** The maximum of an {@link OgiveLikelihood}. */
  record Fitted(Maximum maximum) implements OgiveFit {
    OgiveLikelihood likelihood() {
      return (OgiveLikelihood) maximum.likelihood();
    }

    public Ogive ogive() {
      return likelihood().ogive(maximum.values());
    }

    /** The likelihood-ratio test against a share that does not change. */
    public ChiSquareTest trend() {
      double mature = likelihood().counts().matureCount();
      double[] flat = {StrictMath.log(mature / (likelihood().observations() - mature)), 0};
      return LikelihoodRatio.test(likelihood().logDensity(flat), maximum.logLikelihood(), 1);
    }

    /** b of the log odds a + b·x. */
    public Estimate slope() {
      return maximum.estimate("slope");
    }

    /** The log odds at x, which at 0 are a. */
    public Estimate logit(double x) {
      double offset = x - likelihood().origin();
      return maximum.estimate(
          maximum.value("level") + offset * maximum.value("slope"), new double[] {1, offset});
    }

    /** The standard error, by the delta method, of the point x that has a given share mature. */
    public double pointSe(double x) {
      return logit(x).se() * ogive().scale();
    }

    /** The share mature at x, moved by this many standard errors on the scale of the log odds. */
    public double shareAt(double x, double errors) {
      return ogive().at(x + errors * pointSe(x));
    }
  }

  /**
   * No immature animal exceeds any mature one, so the likelihood grows without end as the ogive
   * steepens. The two limits are equal when the stages meet at a single length or age.
   */
  record Separated(double largestImmature, double smallestMature) implements OgiveFit {}

  /** The animals are all immature, or all mature. */
  record OneStage(boolean mature) implements OgiveFit {}

  /** The share mature does not rise with length or age. */
  record NotRising() implements OgiveFit {}

  /** Fits the logistic regression of stage on length or age, where one exists. */
  static OgiveFit of(MaturityCounts counts) {
    Optional<OgiveFit> obstacle = counts.obstacle();
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    // The search starts from an ogive that rises across the range in which both stages occur.
    double from = counts.smallestMature().orElseThrow();
    double to = counts.largestImmature().orElseThrow();
    List<double[]> start = List.of(new double[] {0, 2 / (to - from)});
    return new Fitted(
        Maximum.find(new OgiveLikelihood(counts, (from + to) / 2), start).orElseThrow());
  }
}
