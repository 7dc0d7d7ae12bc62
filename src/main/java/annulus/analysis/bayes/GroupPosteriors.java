package annulus.analysis.bayes;

import annulus.analysis.Keys;
import annulus.analysis.growth.AgedAnimals;
import annulus.numeric.sampling.Criteria;
import annulus.science.bayes.PosteriorFit;
import annulus.science.growth.AgedSample;
import annulus.study.Group;
import annulus.study.settings.BayesSettings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One group's animals and the posteriors of the models that could be sampled.
 *
 * @param failures the others, each with its reason
 */
public record GroupPosteriors(
    AgedAnimals animals, AgedSample sample, List<Posterior> posteriors, List<Failure> failures) {

  /** A model without a posterior. */
  public record Failure(BayesSettings.Model model, PosteriorFit.Failed reason) {}

  /** With the models of another record of the same group. */
  GroupPosteriors and(GroupPosteriors more) {
    return new GroupPosteriors(
        animals,
        sample,
        Stream.concat(posteriors.stream(), more.posteriors.stream()).toList(),
        Stream.concat(failures.stream(), more.failures.stream()).toList());
  }

  public Group group() {
    return animals.group();
  }

  public Optional<Posterior> posterior(String model) {
    return posteriors.stream().filter(posterior -> posterior.name().equals(model)).findFirst();
  }

  /** The one with the lowest value of the criterion. */
  public Optional<Posterior> best(Criteria.Kind kind) {
    return posteriors.stream().min(Comparator.comparingDouble(one -> one.criteria().value(kind)));
  }

  /** Whether a length at this age is an extrapolation. */
  public boolean isBeyond(double age) {
    return age < sample.summary().youngest() || age > sample.summary().oldest();
  }

  void keys(Keys keys) {
    keys.put("n", sample.size());
    for (Posterior posterior : posteriors) {
      Keys own = keys.under(posterior.name());
      posterior.keys(own);
      Criteria criteria = posterior.criteria();
      for (Criteria.Kind kind : Criteria.Kind.values()) {
        Criteria best = best(kind).orElseThrow().criteria();
        double error = 2 * (criteria.error() + best.error());
        own.simulated(kind.id() + ".delta", criteria.value(kind) - best.value(kind), error);
        if (kind == Criteria.Kind.LOOIC) {
          // Between two models that all but tie, which is the best is itself a matter of chance.
          double se = criteria.looicSeFrom(best);
          own.simulated("looic.delta_se", se, error + se / 4);
        }
      }
    }
  }
}
