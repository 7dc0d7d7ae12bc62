package annulus.analysis.ageing;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.numeric.Sample;
import annulus.science.ageing.Consensus;
import annulus.study.Group;
import annulus.study.settings.AgeingSettings.AgeRule;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * The precision of the reads, and the ages made from them.
 *
 * @param source the header of the column whose counts became the ages
 * @param consensus the number of animals with each outcome; empty without a rule
 * @param ages each group's final ages
 * @param unaged how many animals are left without an age
 */
public record AgeingResult(
    List<ComparedReads> comparisons,
    AgeRule rule,
    Optional<String> source,
    SortedMap<Consensus.Outcome, Integer> consensus,
    List<GroupAges> ages,
    int unaged,
    Optional<MeasuredBands> bands)
    implements Result {

  /** The final ages of one group. */
  public record GroupAges(Group group, Sample ages) {}

  @Override
  public void keys(Keys keys) {
    comparisons.forEach(compared -> compared.keys(keys.under(compared.id())));
    consensus.forEach((outcome, animals) -> keys.under("consensus").put(outcome.id(), animals));
    for (GroupAges group : ages) {
      Keys own = keys.under("ages").under(group.group());
      own.put("n", group.ages().size());
      own.put("min", group.ages().min());
      own.put("max", group.ages().max());
      own.put("mean", group.ages().mean());
    }
    keys.put("youngest", ages.stream().mapToDouble(group -> group.ages().min()).min());
    keys.put("oldest", ages.stream().mapToDouble(group -> group.ages().max()).max());
    source.ifPresent(header -> keys.put("unaged", unaged));
    bands.ifPresent(measured -> measured.keys(keys));
  }
}
