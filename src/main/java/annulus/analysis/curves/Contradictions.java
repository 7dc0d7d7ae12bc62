package annulus.analysis.curves;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.ageing.Aged;
import annulus.analysis.ageing.FinalAges;
import annulus.analysis.maturity.MaturityResult;
import annulus.analysis.maturity.OgiveEstimate;
import annulus.science.demography.Input;
import annulus.science.demography.Longevity;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Specimen;
import annulus.study.settings.BayesSettings;
import annulus.study.settings.GrowthSettings;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Sets what a curve or a life history says against the study's own animals. */
public final class Contradictions {
  /**
   * An age is below the oldest animal's when it falls short by more than reading and fitting
   * explain.
   */
  private static final double SHORT = 0.85;

  /** Two ages at maturity differ when they are a third apart, and also beyond the ogive's error. */
  private static final double APART = 4.0 / 3;

  private static final double ERRORS_APART = 3;

  /** Ages in whole years place maturity no closer than this. */
  private static final double HALF_A_YEAR = 0.5;

  private Contradictions() {}

  /** The age of a group's oldest animal; absent when none of it was aged. */
  public static OptionalDouble oldestAge(Group group, Context context) {
    List<Grouping> groupings = new ArrayList<>();
    context.settings(GrowthSettings.class).ifPresent(growth -> groupings.add(growth.grouping()));
    context.settings(BayesSettings.class).ifPresent(bayes -> groupings.add(bayes.grouping()));
    Predicate<Specimen> belongs =
        animal ->
            group.isAll()
                || Stream.concat(
                        animal.sex().stream(),
                        groupings.stream().flatMap(by -> by.of(animal).stream()))
                    .anyMatch(own -> own.id().equals(group.id()));
    OptionalDouble oldest = OptionalDouble.empty();
    for (Aged aged : FinalAges.withPlusGroup(context)) {
      if ((oldest.isEmpty() || aged.age() > oldest.getAsDouble())
          && belongs.test(aged.specimen())) {
        oldest = OptionalDouble.of(aged.age());
      }
    }
    return oldest;
  }

  /** One finding for all the groups whose curve gives a longevity below their oldest animal. */
  static Optional<Finding> ofLongevity(List<GroupCurve> curves) {
    List<Text> cases = new ArrayList<>();
    for (GroupCurve curve : curves) {
      double longevity = Longevity.taylor(curve.curve()).orElse(Double.NaN);
      double oldest = curve.oldestAge().orElse(Double.NaN);
      if (longevity < SHORT * oldest) {
        cases.add(
            Text.msg(
                "curves.warning.longevity.case",
                curve.group().label(),
                Text.fixed(longevity, 1),
                years(oldest)));
      }
    }
    return cases.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.caution(Text.msg("curves.warning.longevity", Text.join(Text.of("; "), cases))));
  }

  /** A maximum age that an aged animal has outlived by a whole year. */
  public static Optional<Finding> ofMaxAge(
      Input.Quantity maxAge, Group group, OptionalDouble oldest) {
    double most =
        maxAge instanceof Input.Uncertain uncertain
            ? uncertain.distribution().quantile(0.975)
            : maxAge.point();
    return oldest.stream()
        .filter(age -> Math.floor(age) > most)
        .mapToObj(
            age ->
                Finding.serious(
                    Text.msg(
                        "curves.warning.max_age",
                        years(maxAge.point()),
                        years(age),
                        group.label())))
        .findFirst();
  }

  /**
   * An age at maturity that is far from that of the group's ogive by age.
   *
   * @param key a message that takes the group, this age and the ogive's
   */
  public static Optional<Finding> ofMaturity(
      String key, OptionalDouble age, Group group, Context context) {
    Optional<OgiveEstimate> ogive =
        context
            .result(MaturityResult.class)
            .flatMap(fits -> fits.ogive(group, MaturityResult.Basis.AGE));
    if (age.isEmpty() || ogive.isEmpty()) {
      return Optional.empty();
    }
    double fitted = ogive.get().ogive().p50();
    double younger = Math.min(fitted, age.getAsDouble());
    double older = Math.max(fitted, age.getAsDouble());
    boolean far =
        younger > 0
            && older > APART * younger
            && older - younger
                > Math.max(HALF_A_YEAR, ERRORS_APART * ogive.get().fit().pointSe(fitted));
    return far
        ? Optional.of(
            Finding.serious(
                Text.msg(
                    key, group.label(), Text.fixed(age.getAsDouble(), 2), Text.fixed(fitted, 2))))
        : Optional.empty();
  }

  /** An age with up to two decimals. */
  public static Text years(double age) {
    return Text.fixed(age, Math.min(2, Numbers.decimalsOf(age)));
  }
}
