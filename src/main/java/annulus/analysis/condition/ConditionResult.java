package annulus.analysis.condition;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.analysis.StatisticKeys;
import annulus.numeric.Summary;
import annulus.study.Group;
import annulus.study.KeyPart;
import java.util.List;
import java.util.Optional;

/**
 * The hepatosomatic index: the liver's weight as a percentage of the body's.
 *
 * @param classes each length class that has animals, from the shortest
 * @param all absent when no animal has an index
 * @param groups the same, in the same classes, for each group that the study asks for
 */
public record ConditionResult(
    Group group, List<InClass> classes, Optional<Summary> all, List<ConditionResult> groups)
    implements Result {

  /** The index of the animals from one length up to, not including, another. */
  public record InClass(double lower, double upper, Summary index) {

    /** Its part of a result key. */
    public String id() {
      return KeyPart.of(lower);
    }
  }

  @Override
  public void keys(Keys keys) {
    classes.forEach(one -> StatisticKeys.put(keys.under("hsi", one.id()), one.index()));
    groups.forEach(own -> own.keys(keys.under(own.group)));
    keys.put("n", all.map(Summary::n).orElse(0));
    all.ifPresent(index -> StatisticKeys.put(keys.under("hsi", "all"), index));
  }
}
