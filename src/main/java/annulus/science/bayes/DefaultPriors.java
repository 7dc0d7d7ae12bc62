package annulus.science.bayes;

import annulus.numeric.Distribution;
import annulus.numeric.likelihood.Unknown;
import annulus.science.growth.AgedSample;
import annulus.science.growth.GrowthFit;
import annulus.science.growth.GrowthLikelihood;
import annulus.science.growth.Parameter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Weakly informative priors that take only their scale from the data: the longest animal and the
 * oldest age. They go by the kind of parameter, so a new model needs none of its own. Their numbers
 * are rounded, so that the report prints them exactly.
 */
final class DefaultPriors {
  /** A factor of about 20 either way holds 95% of the prior. */
  private static final double VAGUE_LOG = 1.5;

  private DefaultPriors() {}

  /** One prior for each unknown: the user's where given, by id. */
  static List<Prior> complete(
      GrowthLikelihood likelihood, Map<String, Distribution> given, Optional<GrowthFit> best) {
    return likelihood.parameters().stream()
        .map(
            p ->
                given.containsKey(p.id())
                    ? new Prior(p, given.get(p.id()), false)
                    : of(p, likelihood, best))
        .toList();
  }

  static Prior of(Parameter parameter, GrowthLikelihood likelihood, Optional<GrowthFit> best) {
    Unknown unknown = parameter.unknown();
    if (unknown.scale() == Unknown.Scale.CYCLE) {
      // Any whole year is the same prior; the one chosen does not cut the peak in two.
      double middle = best.map(fit -> Math.rint(2 * fit.value(parameter)) / 2).orElse(0.5);
      return new Prior(parameter, new Distribution.Uniform(middle - 0.5, middle + 0.5), true);
    } else if (Double.isFinite(unknown.upper())) {
      return new Prior(parameter, new Distribution.Uniform(unknown.lower(), unknown.upper()), true);
    }
    AgedSample sample = likelihood.lengths().sample();
    Optional<Distribution> own =
        likelihood.spec().model().form().prior(parameter, rounded(sample.summary().oldest(), 2));
    return new Prior(parameter, own.orElseGet(() -> scaled(parameter, sample)), true);
  }

  private static Distribution scaled(Parameter parameter, AgedSample sample) {
    double longest = sample.longest();
    double oldest = sample.summary().oldest();
    return switch (parameter.kind()) {
      case LENGTH ->
          parameter == Parameter.LINF
              ? around(longest, 0.5)
              : new Distribution.Uniform(0, rounded(3 * longest, 2));
      case RATE ->
          parameter.positive()
              ? around(2 / oldest, VAGUE_LOG)
              : new Distribution.Normal(0, rounded(10 / oldest, 2));
      case AGE -> new Distribution.Normal(0, rounded(oldest, 2));
      case PERCENT -> around(10, 1);
      case SHAPE -> new Distribution.Normal(0, 5);
      case SCATTER -> around(sample.summary().error().usualSigma(longest), VAGUE_LOG);
    };
  }

  private static Distribution around(double median, double sd) {
    return new Distribution.LogNormal(Math.rint(100 * StrictMath.log(median)) / 100, sd);
  }

  private static double rounded(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }
}
