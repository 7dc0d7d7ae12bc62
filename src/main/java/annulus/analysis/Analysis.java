package annulus.analysis;

import annulus.problem.Problems;
import annulus.study.Study;
import annulus.study.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Runs a study's steps in order, for each population and scenario, and none of them twice. */
public final class Analysis {
  private record Run(Context context, Optional<Result> result, Values values) {}

  private final List<Step> steps;
  private final Map<String, List<Run>> runs = new HashMap<>();
  private final List<Outcome<Result>> outcomes = new ArrayList<>();

  private Analysis(List<Step> steps) {
    this.steps = steps;
  }

  /**
   * Runs every step that the study asks for.
   *
   * @param progress told of each step as it ends, with the share of all steps that have ended
   * @throws InputException for a setting whose fault shows only in the computing
   */
  public static Results run(Study study, List<Step> steps, BiConsumer<String, Double> progress) {
    Analysis analysis = new Analysis(steps);
    Problems.each(study.variants(), variant -> analysis.variant(variant, study, progress));
    Results results = new Results(study, List.copyOf(analysis.outcomes));
    Recomputed.requireKnownKeys(results);
    return results;
  }

  private List<Result> variant(Variant variant, Study study, BiConsumer<String, Double> progress) {
    List<Result> results = new ArrayList<>();
    double before =
        study.variants().stream().map(Variant::prefix).toList().indexOf(variant.prefix());
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      progress.accept(step.name(), (before + (double) i / steps.size()) / study.variants().size());
      Run run = runOrReuse(step, new Context.State(variant, List.copyOf(results)));
      if (run.result().isPresent()) {
        results.add(run.result().get());
        outcomes.add(
            new Outcome<>(
                variant,
                step.name(),
                run.result().get(),
                run.values(),
                run.context().warnings(),
                differsFromBase(variant, step, run.values())));
      }
    }
    return results;
  }

  private Run runOrReuse(Step step, Context.State state) {
    List<Run> earlier = runs.computeIfAbsent(step.name(), name -> new ArrayList<>());
    for (Run run : earlier) {
      if (run.context().holdsIn(state)) {
        return run;
      }
    }
    Context context = new Context(step.name(), state);
    Optional<Result> result = step.run(context).map(Result.class::cast);
    SortedMap<String, Value> values = new TreeMap<>();
    Set<String> groups = new HashSet<>();
    result.ifPresent(found -> found.keys(new Keys(step.name() + ".", values, groups)));
    Run run = new Run(context, result, new Values(step.name() + ".", values, groups));
    earlier.add(run);
    return run;
  }

  private boolean differsFromBase(Variant variant, Step step, Values values) {
    return outcomes.stream()
        .filter(o -> o.variant().isBase() && o.variant().population().equals(variant.population()))
        .noneMatch(o -> o.step().equals(step.name()) && o.values().all().equals(values.all()));
  }
}
