package annulus.analysis.bayes;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.analysis.StatisticKeys;
import annulus.analysis.growth.CurveEstimate;
import annulus.analysis.growth.CurveSource;
import annulus.science.bayes.Predictions;
import annulus.study.Group;
import annulus.study.KeyPart;
import annulus.study.settings.BayesSettings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The posteriors of every group, and the differences between groups.
 *
 * @param ages those at which lengths are predicted
 */
public record BayesResult(
    BayesSettings settings,
    List<Double> ages,
    List<GroupPosteriors> groups,
    List<Contrast> contrasts)
    implements Result, CurveSource {

  /** One group's curve less another's under one model, age by age. */
  public record Contrast(
      Group first, Group second, BayesSettings.Model model, List<Predictions.Difference> byAge) {
    /** What the keys of one age start with. */
    public String key(double age) {
      return String.join(
          ".", "difference", first.id() + "_" + second.id(), model.name(), KeyPart.of(age));
    }
  }

  public Optional<GroupPosteriors> group(String id) {
    return groups.stream().filter(group -> group.group().id().equals(id)).findFirst();
  }

  /** The groups other than all the animals together; or that one, if it is the only group. */
  public List<GroupPosteriors> separateGroups() {
    return groups.stream().filter(group -> groups.size() == 1 || !group.group().isAll()).toList();
  }

  /** Whether a difference at this age is an extrapolation for either group. */
  public boolean isBeyond(Contrast contrast, double age) {
    return Stream.of(contrast.first(), contrast.second())
        .anyMatch(one -> group(one.id()).orElseThrow().isBeyond(age));
  }

  @Override
  public List<Group> curveGroups() {
    return groups.stream().map(group -> group.group()).toList();
  }

  @Override
  public Optional<CurveEstimate> curve(String group, Optional<String> model) {
    return group(group)
        .flatMap(
            found ->
                model.isPresent() ? found.posterior(model.get()) : found.best(settings.criterion()))
        .map(Posterior::estimate);
  }

  @Override
  public void keys(Keys keys) {
    groups.forEach(group -> group.keys(keys.under(group.group())));
    for (Contrast contrast : contrasts) {
      for (Predictions.Difference at : contrast.byAge()) {
        Keys own = keys.under(contrast.key(at.age()));
        StatisticKeys.interval(own, at.gap());
        Posterior.share(own, "positive", at.positive(), at.effectiveSize());
      }
    }
  }
}
