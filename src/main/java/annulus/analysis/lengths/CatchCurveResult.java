package annulus.analysis.lengths;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.analysis.StatisticKeys;
import annulus.numeric.likelihood.Estimate;
import annulus.science.lengths.CatchCurveMethod;
import annulus.science.lengths.TotalMortality;
import annulus.study.Group;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Total mortality from the decline of the catch with age.
 *
 * @param methods those asked for, in the user's order
 * @param plusAge the age that stands for "this or older"
 */
public record CatchCurveResult(
    List<CatchCurveMethod> methods, OptionalInt plusAge, List<GroupCatch> groups)
    implements Result {

  private static final List<CatchCurveMethod> SOUNDEST_FIRST =
      List.of(
          CatchCurveMethod.CHAPMAN_ROBSON,
          CatchCurveMethod.WEIGHTED_REGRESSION,
          CatchCurveMethod.LENGTH_CONVERTED,
          CatchCurveMethod.REGRESSION);

  /** One group's catch curves, a method each. */
  public record GroupCatch(Group group, List<Fit> fits) {
    public Optional<Fit> fit(CatchCurveMethod method) {
      return fits.stream().filter(fit -> fit.method() == method).findFirst();
    }

    /**
     * The fits that are held against each other. The plain regression runs low, and counts only
     * without the weighted one.
     */
    public List<Fit> compared() {
      boolean weighted = fit(CatchCurveMethod.WEIGHTED_REGRESSION).isPresent();
      return fits.stream()
          .filter(fit -> fit.mortality().isPresent())
          .filter(fit -> fit.method() != CatchCurveMethod.REGRESSION || !weighted)
          .toList();
    }

    /** The first fit whose 95% interval does not meet that of the leading one. */
    public Optional<Fit> dissenting() {
      return leading().flatMap(lead -> compared().stream().filter(lead::disagreesWith).findFirst());
    }

    /** The soundest fit that gives a Z, with which the report leads. */
    public Optional<Fit> leading() {
      return fits.stream()
          .filter(fit -> fit.mortality().isPresent())
          .min(
              Comparator.comparing((Fit fit) -> !fit.applies())
                  .thenComparing(fit -> SOUNDEST_FIRST.indexOf(fit.method())));
    }
  }

  /** An age or a length class on a catch curve, and whether the fit rests on it. */
  public record Point(double age, double logCatch, boolean used) {}

  /**
   * One method's reading of a catch.
   *
   * @param from the first age used, or for the length-converted curve the shortest length
   * @param to the last age, or the longest length
   * @param animals the catch between them
   * @param mortality absent when the catch cannot support it; a warning has then said why
   * @param applies false where the catch is known to break the method's assumption
   */
  public record Fit(
      CatchCurveMethod method,
      List<Point> points,
      double from,
      double to,
      double animals,
      Optional<TotalMortality> mortality,
      boolean applies) {
    /** Whether the 95% intervals of two fits that each give a Z do not meet. */
    boolean disagreesWith(Fit other) {
      TotalMortality own = mortality.orElseThrow();
      TotalMortality theirs = other.mortality.orElseThrow();
      return own.hi() < theirs.lo() || theirs.hi() < own.lo();
    }
  }

  /** The catch that later steps take for a group: its own, or the only one, of all animals. */
  public Optional<GroupCatch> catchFor(Group group) {
    return groups.stream()
        .filter(
            found ->
                found.group().id().equals(group.id())
                    || (groups.size() == 1 && found.group().isAll()))
        .findFirst();
  }

  /** The fit that later steps use: that of the first of the user's methods to give a Z. */
  public Optional<Fit> adopted(Group group) {
    return catchFor(group)
        .flatMap(
            found ->
                methods.stream()
                    .flatMap(method -> found.fit(method).stream())
                    .filter(fit -> fit.mortality().isPresent())
                    .findFirst());
  }

  @Override
  public void keys(Keys keys) {
    for (GroupCatch group : groups) {
      for (Fit fit : group.fits()) {
        fit.mortality()
            .ifPresent(z -> keys(keys.under(group.group()).under(fit.method().id()), fit, z));
      }
    }
  }

  private static void keys(Keys keys, Fit fit, TotalMortality mortality) {
    StatisticKeys.put(
        keys, "z", new Estimate(mortality.z(), mortality.se(), mortality.lo(), mortality.hi()));
    keys.put("survival", mortality.survival());
    keys.put("from", fit.from());
    keys.put("to", fit.to());
    keys.put("n", fit.animals());
  }
}
