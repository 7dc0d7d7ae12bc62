package annulus.science.demography;

import annulus.science.mortality.Estimator;
import annulus.science.mortality.Pooling;
import annulus.science.mortality.Traits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The estimators of a study, and which M its life table takes from them.
 *
 * @param dryFraction dry weight over wet weight
 */
public record NaturalMortality(List<Estimator> estimators, double dryFraction, Use use) {
  /** The name of the choice of estimator among the uncertain inputs. */
  public static final String ESTIMATOR = "estimator";

  /** Where the life table's M comes from. */
  public sealed interface Use {}

  /** One estimator. */
  public record Single(Estimator estimator) implements Use {}

  /** All the estimators, taken together age by age. */
  public record Pooled(Pooling pooling) implements Use {}

  /** The user's own value, at every age. */
  public record Given(Input.Quantity m) implements Use {}

  /** The same estimators, with one of them in use. */
  public NaturalMortality using(Estimator estimator) {
    return new NaturalMortality(estimators, dryFraction, new Single(estimator));
  }

  /** Whether the study leaves open which of several estimators is right. */
  public boolean isChoice() {
    return use instanceof Pooled && estimators.size() > 1;
  }

  /** M at each age, or NaN where there is none. A draw of the estimator overrides any pooling. */
  public double[] byAge(Schedules schedules) {
    Draw draw = schedules.draw();
    Use drawn = draw.pick(ESTIMATOR, estimators).<Use>map(Single::new).orElse(use);
    if (drawn instanceof Single single) {
      return single.estimator().byAge(schedules.traits(List.of(single.estimator()), dryFraction));
    } else if (drawn instanceof Pooled pooled) {
      Traits traits = schedules.traits(estimators, dryFraction);
      List<double[]> estimates = new ArrayList<>();
      for (Estimator estimator : estimators) {
        estimates.add(estimator.byAge(traits));
      }
      return pooled.pooling().of(estimates);
    }
    double[] rates = new double[schedules.lastAge() + 1];
    Arrays.fill(rates, ((Given) drawn).m().in(draw));
    return rates;
  }

  /** Whether the M in use differs from age to age. */
  public boolean variesWithAge() {
    return use instanceof Single single
        ? single.estimator().variesWithAge()
        : use instanceof Pooled && estimators.stream().anyMatch(Estimator::variesWithAge);
  }

  /** Whether there is any M that does not vary with age. */
  public boolean hasConstant() {
    return use instanceof Given || !estimators.stream().allMatch(Estimator::variesWithAge);
  }

  /** The lowest of the estimates that do not vary with age; without any, the user's own M. */
  public OptionalDouble lowestConstant(Schedules schedules) {
    List<Estimator> constant = estimators.stream().filter(each -> !each.variesWithAge()).toList();
    if (constant.isEmpty() && use instanceof Given given) {
      return OptionalDouble.of(given.m().in(schedules.draw()));
    }
    Traits traits = schedules.traits(constant, dryFraction);
    return constant.stream().mapToDouble(each -> each.at(traits, 0)).filter(Double::isFinite).min();
  }
}
