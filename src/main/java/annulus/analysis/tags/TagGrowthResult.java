package annulus.analysis.tags;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.analysis.growth.CurveEstimate;
import annulus.analysis.growth.CurveSource;
import annulus.analysis.growth.ProfiledFits;
import annulus.numeric.RandomStream;
import annulus.science.growth.ProfiledFit;
import annulus.science.tags.Francis;
import annulus.study.Group;
import annulus.study.settings.TagGrowthSettings;
import annulus.study.settings.TagGrowthSettings.Model;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Growth from tags, by group.
 *
 * @param design of Francis's model, which every group shares
 * @param assumedRate the bands a year that the joint fit tests; in the first stage of life, if
 *     {@code staged}
 * @param seed of the draws of a curve, which are made only when a later step asks for it
 */
public record TagGrowthResult(
    TagGrowthSettings settings,
    List<GroupTags> groups,
    Optional<Francis.Design> design,
    double assumedRate,
    boolean staged,
    OptionalDouble birthLength,
    long seed)
    implements Result, CurveSource {
  @Override
  public void keys(Keys keys) {
    groups.forEach(group -> group.keys(keys.under(group.group()), this));
  }

  @Override
  public List<Group> curveGroups() {
    return groups.stream().map(GroupTags::group).toList();
  }

  /** Whether the named model, or else any, gave the group an L∞ and a k. */
  public boolean identifies(String group, Optional<String> model) {
    return richest(group, model).isPresent();
  }

  @Override
  public Optional<CurveEstimate> curve(String group, Optional<String> model) {
    RandomStream random = new RandomStream(seed).branch(group);
    return richest(group, model)
        .flatMap(
            fit -> ProfiledFits.curve(fit.getKey().authors(), fit.getValue(), birthLength, random));
  }

  private Optional<Map.Entry<Model, ProfiledFit>> richest(String group, Optional<String> model) {
    return groups.stream()
        .filter(one -> one.group().id().equals(group))
        .flatMap(one -> one.fits().entrySet().stream())
        .filter(fit -> fit.getValue().isIdentified())
        .filter(fit -> model.map(fit.getKey().id()::equals).orElse(true))
        .reduce((plainer, richer) -> richer);
  }
}
