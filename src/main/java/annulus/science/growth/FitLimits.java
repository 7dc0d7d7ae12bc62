package annulus.science.growth;

import annulus.numeric.Parallel;
import annulus.numeric.likelihood.Limits;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** The profile limits of a fit's estimated parameters, and of its lengths at some ages. */
public record FitLimits(
    SortedMap<Parameter, Limits> parameters, SortedMap<Double, Limits> lengths) {

  /** A model that is not identified has none, but for one side of L∞ and k where L∞ runs off. */
  public static FitLimits of(
      CurveSpec spec, FitOutcome outcome, LengthModel model, List<Double> ages) {
    if (outcome instanceof GrowthFit fit) {
      GrowthProfile profile = fit.profile();
      return new FitLimits(each(fit.estimated(), profile::of), each(ages, profile::lengthAt));
    }
    boolean runaway = outcome == FitOutcome.Unidentified.NO_ASYMPTOTE;
    return new FitLimits(
        runaway ? GrowthProfile.ofRunaway(spec, model) : new TreeMap<>(), new TreeMap<>());
  }

  private static <K> SortedMap<K, Limits> each(List<K> keys, Function<K, Limits> limits) {
    SortedMap<K, Limits> found = new TreeMap<>();
    Parallel.map(keys, key -> Map.entry(key, limits.apply(key)))
        .forEach(entry -> found.put(entry.getKey(), entry.getValue()));
    return found;
  }
}
