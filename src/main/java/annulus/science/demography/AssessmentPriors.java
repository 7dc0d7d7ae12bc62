package annulus.science.demography;

import annulus.numeric.Distribution;
import annulus.numeric.Histogram;
import annulus.numeric.Sample;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.BetaDistribution;

/** Priors for a stock assessment, matched to the mean m and the s.d. s of a simulation's draws. */
public final class AssessmentPriors {
  private static final int BINS = 40;
  private static final int FEWEST_DRAWS = 50;
  private static final double FLOOR = Steepness.LEAST;

  private AssessmentPriors() {}

  /** A log-normal for the draws of a rate above 0: σ² = ln(1 + s²/m²) and μ = ln m − σ²/2. */
  static Optional<Uncertainty.Prior> logNormal(Batches rate) {
    return matched(
        rate,
        0,
        s -> StrictMath.log(s.mean()) - logVariance(s) / 2,
        s -> Math.sqrt(logVariance(s)));
  }

  /**
   * A beta on 0.2 to 1 for the draws of steepness above 0.2. With m and s rescaled to 0 to 1 and ν
   * = m(1 − m)/s² − 1, α = mν and β = (1 − m)ν.
   */
  static Optional<Uncertainty.Prior> beta(Batches steepness) {
    return matched(
            steepness,
            FLOOR,
            s -> rescaled(s.mean()) * concentration(s),
            s -> (1 - rescaled(s.mean())) * concentration(s))
        .filter(prior -> prior.first().value() > 0);
  }

  /** The density of a prior for r or M. */
  public static double logNormalDensity(Uncertainty.Prior prior, double r) {
    return StrictMath.exp(
        new Distribution.LogNormal(prior.first().value(), prior.second().value()).logDensity(r));
  }

  /** The density of a prior for steepness. */
  public static double betaDensity(Uncertainty.Prior prior, double steepness) {
    double x = rescaled(steepness);
    BetaDistribution beta =
        new BetaDistribution(null, prior.first().value(), prior.second().value());
    return x > 0 && x < 1 ? beta.density(x) / (1 - FLOOR) : 0;
  }

  private static Optional<Uncertainty.Prior> matched(
      Batches all, double floor, ToDoubleFunction<Sample> first, ToDoubleFunction<Sample> second) {
    Optional<Batches> inside =
        all.where(value -> value > floor)
            .filter(kept -> kept.whole().size() >= FEWEST_DRAWS && kept.whole().sd() > 1e-12);
    Optional<Histogram> histogram =
        all.where(Double::isFinite).flatMap(finite -> finite.histogram(BINS));
    if (inside.isEmpty() || histogram.isEmpty()) {
      return Optional.empty();
    }
    Batches draws = inside.get();
    return Optional.of(
            new Uncertainty.Prior(
                draws.estimate(first),
                draws.estimate(second),
                draws.estimate(Sample::mean),
                draws.estimate(Sample::sd),
                all.percent(value -> value <= floor),
                histogram.get()))
        .filter(prior -> prior.first().exists() && prior.second().exists());
  }

  private static double logVariance(Sample draws) {
    double cv = draws.sd() / draws.mean();
    return StrictMath.log1p(cv * cv);
  }

  private static double concentration(Sample draws) {
    double mean = rescaled(draws.mean());
    double sd = draws.sd() / (1 - FLOOR);
    return mean * (1 - mean) / (sd * sd) - 1;
  }

  private static double rescaled(double steepness) {
    return (steepness - FLOOR) / (1 - FLOOR);
  }
}
