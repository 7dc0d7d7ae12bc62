package annulus.analysis;

import annulus.study.Group;
import annulus.study.Variant;
import java.util.List;

/**
 * A step's result for one population under one scenario.
 *
 * @param values its numbers, with keys that start below the step's name
 * @param changed whether it is a base, or a scenario whose numbers differ from its base's
 */
public record Outcome<R extends Result>(
    Variant variant,
    String step,
    R result,
    Values values,
    List<Finding> warnings,
    boolean changed) {

  /** One group's share of the outcome, with the keys that stand under that group. */
  public Outcome<R> part(R own, Group group) {
    return new Outcome<>(variant, step, own, values.under(group), warnings, changed);
  }

  <K extends Result> Outcome<K> as(Class<K> kind) {
    return new Outcome<>(variant, step, kind.cast(result), values, warnings, changed);
  }
}
