package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.bayes.BayesResult;
import annulus.analysis.bayes.GroupPosteriors;
import annulus.analysis.bayes.Posterior;
import annulus.numeric.sampling.SamplerRun;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.growth.GrowthNames;
import annulus.science.bayes.PosteriorFit;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One model's posterior for one group, with its numbers as tables print them. */
record Fit(Outcome<BayesResult> outcome, GroupPosteriors group, Posterior posterior) {

  /** Group by group, and within a group model by model. */
  static List<Fit> all(Outcome<BayesResult> outcome) {
    return outcome.result().groups().stream()
        .flatMap(group -> group.posteriors().stream().map(one -> new Fit(outcome, group, one)))
        .toList();
  }

  static List<Fit> all(Shown<BayesResult> shown) {
    return shown.stream().flatMap(outcome -> all(outcome).stream()).toList();
  }

  /** One list for each model that has any posterior, in the order of the settings. */
  static List<List<Fit>> byModel(Outcome<BayesResult> outcome) {
    return outcome.result().settings().models().stream()
        .map(
            model ->
                all(outcome).stream()
                    .filter(fit -> fit.posterior.name().equals(model.name()))
                    .toList())
        .filter(fits -> !fits.isEmpty())
        .toList();
  }

  static Optional<Fit> best(Outcome<BayesResult> outcome, GroupPosteriors group) {
    return group
        .best(outcome.result().settings().criterion())
        .map(one -> new Fit(outcome, group, one));
  }

  /** The sampled parameters of one model's fits, and then those of the scatter. */
  static List<Parameter> unknowns(List<Fit> model) {
    return model.stream()
        .flatMap(fit -> fit.posterior.fit().marginals().stream())
        .map(marginal -> marginal.prior().parameter())
        .distinct()
        .sorted(Comparator.comparing(model.get(0).posterior.scatter()::contains))
        .toList();
  }

  Optional<PosteriorFit.Marginal> marginal(Parameter unknown) {
    return posterior.fit().marginals().stream()
        .filter(one -> one.prior().parameter().equals(unknown))
        .findFirst();
  }

  /** "Females, Schnute". */
  Text title() {
    return Text.join(groupName(), Text.of(", "), modelLabel());
  }

  Values values() {
    return outcome.values().under(group.group()).under(posterior.name());
  }

  SamplerRun run() {
    return posterior.fit().run();
  }

  boolean isPoor() {
    return run().verdict() == SamplerRun.Verdict.POOR;
  }

  /** Whether a bound of the prior, and not the data, sets this parameter's interval. */
  boolean restsOnBound(Parameter parameter) {
    return marginal(parameter).filter(one -> !one.pressedBounds().isEmpty()).isPresent();
  }

  OptionalDouble ageOf(Parameter parameter) {
    return GrowthNames.ageOf(parameter, values());
  }

  /** As it opens a cell. */
  Text modelName() {
    return GrowthNames.heading(posterior.name(), kind());
  }

  /** As it stands within a sentence. */
  Text modelLabel() {
    return posterior.model().growth().label();
  }

  Text groupName() {
    return Labels.group(group.group());
  }

  Text groupLabel() {
    return group.group().label();
  }

  GrowthModel kind() {
    return posterior.model().kind();
  }

  Text unit() {
    return Labels.unit(outcome);
  }

  /** "L∞ (cm)". */
  Text head(Parameter unknown) {
    return GrowthNames.withUnit(unknown, outcome.result().settings().error(), unit());
  }

  /** A summary such as "median" of the quantity under this key. */
  Text number(String key, String summary) {
    return values().under(key).fixed(summary, decimals(values().under(key)));
  }

  /** "(295, 1327)". */
  Text limits(String key) {
    return values().has(key + ".median")
        ? bounds(key).alone(limit -> Text.fixed(limit, decimals(values().under(key))))
        : Text.absent();
  }

  /** "471 (295, 1327)". */
  Text interval(String key) {
    return bounds(key).after(values(), key + ".median", decimals(values().under(key)));
  }

  private Interval bounds(String key) {
    return Interval.of(values(), key + ".");
  }

  /** The decimals of this group's lengths at age, so that they are the same down a column. */
  int lengthDecimals() {
    return GrowthNames.decimals(Parameter.LINF, group.sample().longest());
  }

  /** Three digits of the interval's width, which a long tail must not inflate, or four in all. */
  private static int decimals(Values summary) {
    double median = summary.get("median").orElse(0);
    double reach =
        Math.min(
            median - summary.get("lo").orElse(0), summary.get("hi").orElse(2 * median) - median);
    return Math.min(
        Numbers.decimalsFor(2 * reach, 3),
        Numbers.decimalsFor(Math.max(Math.abs(median), reach), 4));
  }
}
