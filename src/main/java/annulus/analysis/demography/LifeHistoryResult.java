package annulus.analysis.demography;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.analysis.curves.GroupCurve;
import annulus.science.demography.Biology;
import annulus.science.demography.Input;
import annulus.science.demography.LifeHistory;
import annulus.science.demography.Schedules;
import annulus.study.Group;
import annulus.study.KeyPart;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The life history that mortality and the life table rest on.
 *
 * @param group whose growth curve, ogive and catch curve it takes
 * @param curve absent when the study has none, or the group's fit failed
 * @param breeds whether it has a schedule of births, which a failed fit may leave it without
 * @param oldestAge of the group's aged animals, to set against the maximum age
 */
public record LifeHistoryResult(
    Group group,
    Optional<GroupCurve> curve,
    Biology biology,
    boolean breeds,
    OptionalDouble oldestAge)
    implements Result {
  /** The key part of an age. */
  public static String age(int age) {
    return "age_" + age;
  }

  /** Lists a value for each age from 0. */
  public static void byAge(Keys keys, double[] values) {
    for (int age = 0; age < values.length; age++) {
      keys.put(age(age), values[age]);
    }
  }

  @Override
  public void keys(Keys keys) {
    LifeHistory history = biology.history();
    Schedules point = biology.point();
    history.maxAge().ifPresent(input -> put(keys, "max_age", input));
    history.temperature().ifPresent(input -> put(keys, "temperature", input));
    history.weightKg().ifPresent(input -> put(keys, "weight_kg", input));
    history.litter().ifPresent(input -> put(keys, "litter", input));
    put(keys, "female_fraction", history.femaleFraction());
    put(keys, "cycle_years", history.cycleYears());
    put(keys, "lag_years", history.lagYears());
    history.definitions().forEach(let -> put(keys, "let." + KeyPart.of(let.name()), let.value()));
    keys.put("oldest_age", oldestAge);
    keys.put("age_at_maturity", point.ageAtMaturity());
    if (history.maxAge().isEmpty()) {
      return;
    }
    byAge(keys.under("length"), point.lengths());
    byAge(keys.under("weight_kg"), point.weights());
    if (history.maturity().isPresent()) {
      byAge(keys.under("mature"), point.mature());
    }
    if (breeds) {
      byAge(keys.under("daughters"), point.daughters());
    }
  }

  /** A distribution has its median, and its own numbers so that a change in any of them shows. */
  private static void put(Keys keys, String key, Input input) {
    if (input instanceof Input.Quantity quantity) {
      keys.put(key, quantity.point());
    }
    if (input instanceof Input.Uncertain uncertain) {
      keys.put(key + ".lo", uncertain.distribution().quantile(0.025));
      keys.put(key + ".hi", uncertain.distribution().quantile(0.975));
    }
  }
}
