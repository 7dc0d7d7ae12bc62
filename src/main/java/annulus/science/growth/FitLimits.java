package annulus.science.growth;

import annulus.numeric.Parallel;
import annulus.numeric.likelihood.Limits;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** The profile limits of a fit's estimated parameters, and of its lengths at some ages. */
public record FitLimits(
    SortedMap<Parameter, Limits> parameters, SortedMap<Double, Limits> lengths) {
  /** Ages to one piece of parallel work. */
  private static final int BATCH = 6;

  /** A model that is not identified has none, but for one side of L∞ and k where L∞ runs off. */
  public static FitLimits of(
      CurveSpec spec, FitOutcome outcome, LengthModel model, List<Double> ages) {
    SortedMap<Parameter, Limits> parameters = new TreeMap<>();
    SortedMap<Double, Limits> lengths = new TreeMap<>();
    if (outcome == FitOutcome.Unidentified.NO_ASYMPTOTE) {
      parameters.putAll(GrowthProfile.ofRunaway(spec, model));
    } else if (outcome instanceof GrowthFit fit) {
      List<Function<GrowthProfile, Limits>> tasks = new ArrayList<>();
      fit.estimated().forEach(parameter -> tasks.add(profile -> profile.of(parameter)));
      ages.forEach(age -> tasks.add(profile -> profile.lengthAt(age)));
      Iterator<Limits> found =
          Parallel.map(
                  (tasks.size() + BATCH - 1) / BATCH,
                  batch -> {
                    GrowthProfile profile = fit.profile();
                    return tasks.stream()
                        .skip((long) batch * BATCH)
                        .limit(BATCH)
                        .map(task -> task.apply(profile))
                        .toList();
                  })
              .stream()
              .flatMap(List::stream)
              .iterator();
      fit.estimated().forEach(parameter -> parameters.put(parameter, found.next()));
      ages.forEach(age -> lengths.put(age, found.next()));
    }
    return new FitLimits(parameters, lengths);
  }
}
