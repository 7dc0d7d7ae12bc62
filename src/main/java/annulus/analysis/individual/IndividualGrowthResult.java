package annulus.analysis.individual;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.analysis.growth.CurveEstimate;
import annulus.analysis.growth.CurveSource;
import annulus.analysis.growth.ProfiledFits;
import annulus.numeric.RandomStream;
import annulus.science.ageing.BackCalculation;
import annulus.science.growth.GrowthModel;
import annulus.study.Group;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Each animal's own growth, by group.
 *
 * @param method absent when the table has the lengths
 * @param seed of the draws of a curve, which are made only when a later step asks for it
 */
public record IndividualGrowthResult(
    Optional<BackCalculation> method, List<GroupCurves> groups, long seed)
    implements Result, CurveSource {
  @Override
  public void keys(Keys keys) {
    groups.forEach(group -> group.keys(keys.under(group.group())));
  }

  @Override
  public List<Group> curveGroups() {
    return groups.stream().map(GroupCurves::group).toList();
  }

  @Override
  public Optional<CurveEstimate> curve(String group, Optional<String> model) {
    RandomStream random = new RandomStream(seed).branch(group);
    return groups.stream()
        .filter(one -> one.group().id().equals(group))
        .findFirst()
        .flatMap(
            one ->
                ProfiledFits.curve(
                    GrowthModel.VB.id(), one.growth().fit(), OptionalDouble.empty(), random));
  }
}
