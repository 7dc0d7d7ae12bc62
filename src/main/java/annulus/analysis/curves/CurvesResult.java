package annulus.analysis.curves;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.analysis.StatisticKeys;
import annulus.science.demography.Longevity;
import annulus.science.demography.Uncertainty;
import annulus.science.growth.Curve;
import annulus.science.growth.GrowthFit;
import annulus.science.growth.GrowthProfile;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    if (!own.contains(Parameter.LINF)) {
      keys.put("linf", curve.linf());
    }
    if (!own.contains(Parameter.L0)) {
      keys.put("l0", curve.l0());
    }
    keys.put("oldest_age", found.oldestAge());
    found.fit().ifPresent(fit -> profileKeys(keys, fit, found.maturityLength()));
    int draws = found.draws().size();
    derived(
        keys,
        "longevity.fabens",
        Longevity.fabens(curve),
        draws,
        i -> Longevity.fabens(found.in(i)));
    derived(
        keys,
        "longevity.taylor",
        Longevity.taylor(curve),
        draws,
        i -> Longevity.taylor(found.in(i)));
    derived(
        keys,
        "phi_prime",
        Longevity.phiPrime(curve, centimetres),
        draws,
        i -> Longevity.phiPrime(found.in(i), centimetres));
    MaturityLength length = maturityLengths.get(found.group().id());
    if (length != null) {
      keys.put("maturity_length", length.point());
      derived(
          keys,
          "age_at_maturity",
          found.ageAtMaturity(),
          draws > 0 ? draws : length.draws().size(),
          i -> ageOrBirth(found.in(i), length.in(i)));
    }
  }

  /** The length at maturity is taken as known. */
  private void profileKeys(Keys keys, GrowthFit fit, OptionalDouble maturity) {
    GrowthProfile profile = fit.profile();
    fit.free().forEach(parameter -> StatisticKeys.put(keys, parameter.id(), profile.of(parameter)));
    Map<String, Function<Curve, OptionalDouble>> derived = new LinkedHashMap<>();
    derived.put("linf", Curve::linf);
    derived.put("l0", Curve::l0);
    fit.curve().model().quantities().forEach(own -> derived.remove(own.id()));
    derived.put("longevity.fabens", Longevity::fabens);
    derived.put("longevity.taylor", Longevity::taylor);
    derived.put("phi_prime", curve -> Longevity.phiPrime(curve, centimetres));
    maturity.ifPresent(
        length -> derived.put("age_at_maturity", curve -> Longevity.ageAt(curve, length)));
    derived.forEach(
        (key, property) ->
            StatisticKeys.put(
                keys, key, profile.of(curve -> property.apply(curve).orElse(Double.NaN))));
  }

  /** A draw that is born longer than the length counts as age 0, not as never reaching it. */
  private static OptionalDouble ageOrBirth(Curve curve, double length) {
    return curve.lengthAt(0) >= length ? OptionalDouble.of(0) : Longevity.ageAt(curve, length);
  }

  /**
   * A quantity and its 95% limits. A draw without it (no asymptote, or one short of the length)
   * counts as beyond every other, and may leave no upper limit.
   */
  private static void derived(
      Keys keys, String key, OptionalDouble point, int draws, IntFunction<OptionalDouble> inDraw) {
    keys.put(key, point);
    double[] values = new double[point.isPresent() ? draws : 0];
    Arrays.setAll(values, i -> inDraw.apply(i).orElse(Double.POSITIVE_INFINITY));
    Uncertainty.Spread.of(values)
        .ifPresent(
            spread -> {
              keys.simulated(key + ".lo", spread.lo().value(), spread.lo().error());
              keys.simulated(key + ".hi", spread.hi().value(), spread.hi().error());
            });
  }
}
