package annulus.analysis.mortality;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.science.lengths.CatchCurveMethod;
import annulus.science.lengths.TotalMortality;
import annulus.science.mortality.Estimator;
import annulus.study.Group;
import annulus.study.settings.MortalitySettings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Natural mortality by each estimator.
 *
 * @param used the M of the life table, at each age from 0
 * @param total the catch curve's Z for the same group, if the study has one
 */
public record MortalityResult(
    MortalitySettings settings, List<Estimate> estimates, double[] used, Optional<Total> total)
    implements Result {
  /** An estimator's M at each age from 0; NaN where it gives none. */
  public record Estimate(Estimator estimator, double[] rates) {}

  /**
   * Total mortality, and the part of it that is natural.
   *
   * @param group whose catch it is
   * @param lowestM the lowest estimate that does not vary with age
   */
  public record Total(
      Group group, CatchCurveMethod method, TotalMortality z, OptionalDouble lowestM) {
    /** F = Z − M, unless Z is the smaller. */
    public OptionalDouble f() {
      return lowestM.stream().map(m -> z.z() - m).filter(f -> f >= 0).findFirst();
    }
  }

  @Override
  public void keys(Keys keys) {
    for (Estimate estimate : estimates) {
      put(keys, estimate.estimator().id(), estimate.rates(), estimate.estimator().variesWithAge());
    }
    put(keys, "used", used, settings.mortality().variesWithAge());
    total.ifPresent(
        found -> {
          put(keys, "z", found.z().z());
          keys.put("lowest", found.lowestM());
          keys.put("f", found.f());
        });
  }

  private static void put(Keys keys, String name, double[] rates, boolean variesWithAge) {
    if (variesWithAge) {
      for (int age = 0; age < rates.length; age++) {
        put(keys, name + "." + LifeHistoryResult.age(age), rates[age]);
      }
    } else {
      put(keys, name, rates[0]);
    }
  }

  private static void put(Keys keys, String key, double rate) {
    keys.put(key, rate);
    keys.put(key + ".survival", StrictMath.exp(-rate));
  }
}
