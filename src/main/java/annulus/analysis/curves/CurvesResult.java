package annulus.analysis.curves;

import annulus.analysis.Context;
import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.analysis.StatisticKeys;
import annulus.science.demography.Longevity;
import annulus.science.demography.Uncertainty;
import annulus.science.growth.Curve;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The growth curves that later steps use, and what each says of longevity and maturity.
 *
 * @param shown whether the study asks for these results; otherwise they only serve other steps
 * @param groups every group that was to have a curve, including those whose fit failed
 * @param maturityLengths by group id
 * @param centimetres in the study's unit of length
 */
public record CurvesResult(
    boolean shown,
    List<Group> groups,
    List<GroupCurve> curves,
    SortedMap<String, MaturityLength> maturityLengths,
    double centimetres)
    implements Result {
  /** A length at maturity, with draws of it when it is uncertain. */
  public record MaturityLength(double point, List<Double> draws) {
    double in(int draw) {
      return draws.isEmpty() ? point : draws.get(draw % draws.size());
    }
  }

  public Optional<GroupCurve> of(Group group) {
    return curves.stream().filter(curve -> curve.group().id().equals(group.id())).findFirst();
  }

  /** The group's own, or else that of all animals; the step is warned when it is not its own. */
  public Optional<GroupCurve> standingFor(Group group, Context context) {
    Optional<GroupCurve> used = of(group).or(() -> of(Group.ALL));
    if (of(group).isEmpty()) {
      context.warn(
          Text.msg(used.isPresent() ? "lengths.pooled_curve" : "lengths.no_curve", group.label()));
    }
    return used;
  }

  /** The group's length at maturity, which it may have without a curve. */
  public OptionalDouble maturityLength(Group group) {
    MaturityLength length = maturityLengths.get(group.id());
    return length == null ? OptionalDouble.empty() : OptionalDouble.of(length.point());
  }

  @Override
  public void keys(Keys keys) {
    if (shown) {
      curves.forEach(curve -> keys(keys.under(curve.group()), curve));
    }
  }

  private void keys(Keys keys, GroupCurve found) {
    Curve curve = found.curve();
    List<Parameter> own = curve.model().quantities();
    own.forEach(parameter -> keys.put(parameter.id(), curve.value(parameter)));
    keys.put("oldest_age", found.oldestAge());
    found
        .fit()
        .ifPresent(
            fit ->
                fit.free()
                    .forEach(one -> StatisticKeys.put(keys, one.id(), fit.profile().of(one))));
    if (!own.contains(Parameter.LINF)) {
      property(keys, "linf", found, Curve::linf);
    }
    if (!own.contains(Parameter.L0)) {
      property(keys, "l0", found, Curve::l0);
    }
    drawn(keys, "longevity.fabens", found, Longevity::fabens);
    drawn(keys, "longevity.taylor", found, Longevity::taylor);
    drawn(keys, "phi_prime", found, one -> Longevity.phiPrime(one, centimetres));
    MaturityLength length = maturityLengths.get(found.group().id());
    if (length != null) {
      keys.put("maturity_length", length.point());
      // The profile takes the length as known; the draws do not.
      property(keys, "age_at_maturity", found, one -> Longevity.ageAt(one, length.point()));
      int draws = found.draws().isEmpty() ? length.draws().size() : found.draws().size();
      limits(
          keys,
          "age_at_maturity",
          found.ageAtMaturity().isPresent() ? draws : 0,
          i -> ageOrBirth(found.in(i), length.in(i)));
    }
  }

  /** Its value, and its profile limits where the curve is a best fit. */
  private static void property(
      Keys keys, String key, GroupCurve found, Function<Curve, OptionalDouble> property) {
    keys.put(key, property.apply(found.curve()));
    found
        .fit()
        .map(fit -> fit.profile().of(curve -> property.apply(curve).orElse(Double.NaN)))
        .ifPresent(limits -> StatisticKeys.put(keys, key, limits));
  }

  /** The same, and its limits over the curve's draws. */
  private static void drawn(
      Keys keys, String key, GroupCurve found, Function<Curve, OptionalDouble> property) {
    property(keys, key, found, property);
    int draws = property.apply(found.curve()).isPresent() ? found.draws().size() : 0;
    limits(keys, key, draws, i -> property.apply(found.in(i)));
  }

  /** A draw that is born longer than the length counts as age 0, not as never reaching it. */
  private static OptionalDouble ageOrBirth(Curve curve, double length) {
    return curve.lengthAt(0) >= length ? OptionalDouble.of(0) : Longevity.ageAt(curve, length);
  }

  /**
   * A quantity's 95% limits. A draw without it (no asymptote, or one short of the length) counts as
   * beyond every other, and may leave no upper limit.
   */
  private static void limits(Keys keys, String key, int draws, IntFunction<OptionalDouble> inDraw) {
    double[] values = new double[draws];
    Arrays.setAll(values, i -> inDraw.apply(i).orElse(Double.POSITIVE_INFINITY));
    Uncertainty.spread(values).ifPresent(spread -> StatisticKeys.limits(keys.under(key), spread));
  }
}
