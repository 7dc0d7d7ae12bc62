package annulus.analysis.maturity;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.naming.Keyword;
import annulus.science.maturity.MaturityCounts;
import annulus.science.maturity.OgiveFit;
import annulus.study.Group;
import annulus.study.LengthScale;
import annulus.study.Role;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * The maturity ogives, by length, age and weight, for each group that has staged animals.
 *
 * @param weightUnit empty when it is not known
 */
public record MaturityResult(List<Staged> staged, int resamples, String weightUnit)
    implements Result {

  /** What an ogive runs over. */
  public enum Basis implements Keyword {
    LENGTH,
    AGE,
    WEIGHT;

    Role role() {
      return Role.valueOf(name());
    }
  }

  /** The share mature in one class, at the mean length, age or weight of its animals. */
  public record Observed(double x, double share) {}

  /**
   * One group's staged animals, along one basis.
   *
   * @param estimate absent when {@code fit} says why there is no ogive
   */
  public record Staged(
      Group group,
      Basis basis,
      MaturityCounts counts,
      List<Observed> observed,
      OgiveFit fit,
      Optional<OgiveEstimate> estimate) {}

  /** Absent when the data support no ogive; the step has then warned why. */
  public Optional<OgiveEstimate> ogive(Group group, Basis basis) {
    return by(basis).stream()
        .filter(one -> one.group().id().equals(group.id()))
        .findFirst()
        .flatMap(Staged::estimate);
  }

  /** The unit of a basis. */
  public Text unit(Basis basis, LengthScale length) {
    return switch (basis) {
      case LENGTH -> Text.of(length.unit().symbol());
      case AGE -> Text.msg("common.years");
      case WEIGHT -> weightUnit.isEmpty() ? Text.msg("maturity.weight_units") : Text.of(weightUnit);
    };
  }

  public List<Staged> by(Basis basis) {
    return staged.stream().filter(one -> one.basis() == basis).toList();
  }

  @Override
  public void keys(Keys keys) {
    for (Staged one : staged) {
      Keys own = keys.under(one.group()).under(one.basis().id());
      own.put("n", one.counts().n());
      own.put("n_mature", one.counts().matureCount());
      own.put("smallest_mature", one.counts().smallestMature());
      own.put("largest_immature", one.counts().largestImmature());
      own.put("separated", one.fit() instanceof OgiveFit.Separated);
      one.estimate().ifPresent(estimate -> estimate.keys(own));
    }
  }
}
