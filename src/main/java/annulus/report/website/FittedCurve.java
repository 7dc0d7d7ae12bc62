package annulus.report.website;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.bayes.BayesResult;
import annulus.analysis.bayes.GroupPosteriors;
import annulus.analysis.bayes.Posterior;
import annulus.analysis.curves.CurvesResult;
import annulus.analysis.curves.GroupCurve;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.analysis.growth.AgedAnimals;
import annulus.analysis.growth.GroupGrowth;
import annulus.analysis.growth.GrowthResult;
import annulus.analysis.growth.ModelFit;
import annulus.report.curves.CurvesChapter;
import annulus.science.bayes.Predictions;
import annulus.science.demography.LifeHistory;
import annulus.science.demography.Longevity;
import annulus.science.growth.AgeSummary;
import annulus.science.growth.Curve;
import annulus.science.growth.LengthBand;
import annulus.study.Group;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One growth curve of a study, whichever analysis gave it.
 *
 * @param model its name in the result keys
 * @param preferred whether it is the one that its analysis puts first for the group
 * @param youngest with {@code oldest}, the ages that it holds for: those of its animals, if it has
 *     any
 * @param lengths gives the curve and its 95% limits, which are NaN where it has none
 */
record FittedCurve(
    Outcome<?> outcome,
    Group group,
    String model,
    Text label,
    boolean preferred,
    Optional<AgedAnimals> animals,
    double youngest,
    double oldest,
    Function<double[], Lengths> lengths) {

  /** How far to draw a curve that never levels off, and that no maximum age ends. */
  private static final double USUAL_OLDEST = 30;

  private static final double[] STEPS = {0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 20, 50};
  private static final int MOST_AGES = 40;

  /** A curve at some ages. */
  record Lengths(double[] line, double[] lo, double[] hi) {}

  /** The least-squares fits, the posteriors and the curves that later steps use, in that order. */
  static List<FittedCurve> all(Results results) {
    List<FittedCurve> curves = new ArrayList<>();
    for (Outcome<GrowthResult> outcome : results.shown(GrowthResult.class)) {
      for (GroupGrowth group : outcome.result().groups()) {
        group.identified().forEach(fit -> curves.add(fitted(outcome, group, fit)));
      }
    }
    for (Outcome<BayesResult> outcome : results.shown(BayesResult.class)) {
      for (GroupPosteriors group : outcome.result().groups()) {
        group.posteriors().forEach(posterior -> curves.add(sampled(outcome, group, posterior)));
      }
    }
    for (Outcome<CurvesResult> outcome : results.shown(CurvesResult.class)) {
      outcome.result().curves().forEach(curve -> curves.add(used(results, outcome, curve)));
    }
    return curves;
  }

  /** Round ages over its range. */
  double[] roundAges() {
    double step =
        Arrays.stream(STEPS)
            .filter(one -> one * MOST_AGES >= oldest - youngest)
            .findFirst()
            .orElse(oldest);
    return IntStream.rangeClosed((int) Math.ceil(youngest / step), (int) Math.floor(oldest / step))
        .mapToDouble(i -> i * step)
        .toArray();
  }

  private static FittedCurve fitted(Outcome<?> outcome, GroupGrowth group, ModelFit fit) {
    Curve curve = fit.fit().orElseThrow().curve();
    AgeSummary ages = group.sample().summary();
    return new FittedCurve(
        outcome,
        group.group(),
        fit.name(),
        fit.model().label(),
        group.best().filter(best -> best.name().equals(fit.name())).isPresent(),
        Optional.of(group.animals()),
        ages.youngest(),
        ages.oldest(),
        at -> {
          LengthBand band = fit.band(at);
          return new Lengths(
              Arrays.stream(at).map(curve::lengthAt).toArray(), band.lo(), band.hi());
        });
  }

  private static FittedCurve sampled(
      Outcome<BayesResult> outcome, GroupPosteriors group, Posterior posterior) {
    AgeSummary ages = group.sample().summary();
    Optional<Posterior> best = group.best(outcome.result().settings().criterion());
    return new FittedCurve(
        outcome,
        group.group(),
        posterior.name(),
        Text.msg("curves.origin.bayes", posterior.model().growth().label()),
        best.filter(one -> one.name().equals(posterior.name())).isPresent(),
        Optional.of(group.animals()),
        ages.youngest(),
        ages.oldest(),
        at -> {
          Predictions.Bands bands = Predictions.bands(posterior.draws(), at);
          return new Lengths(bands.median(), bands.lo95(), bands.hi95());
        });
  }

  /** It runs to the study's maximum age, or else to the age at 95% of L∞. */
  private static FittedCurve used(Results results, Outcome<?> outcome, GroupCurve used) {
    double oldest =
        results.of(outcome.variant(), LifeHistoryResult.class).stream()
            .flatMapToDouble(life -> life.values().get("max_age").stream())
            .findFirst()
            .orElse(
                Math.min(LifeHistory.OLDEST, Longevity.taylor(used.curve()).orElse(USUAL_OLDEST)));
    return new FittedCurve(
        outcome,
        used.group(),
        used.name(),
        CurvesChapter.model(used),
        true,
        Optional.empty(),
        0,
        oldest,
        at -> {
          double[] none = Arrays.stream(at).map(age -> Double.NaN).toArray();
          return new Lengths(Arrays.stream(at).map(used.curve()::lengthAt).toArray(), none, none);
        });
  }
}
