package annulus.analysis;

import annulus.numeric.Parallel;
import annulus.problem.Problems;
import annulus.study.Study;
import annulus.study.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Runs a study's steps in order, for each population and scenario, and none of them twice. */
public final class Analysis {
  private record Run(Context context, Optional<Result> result, Values values) {}

  private final List<Step> steps;
  private final Map<String, List<Run>> runs = new ConcurrentHashMap<>();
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

  private Map<String, Run> variant(
      Variant variant, Study study, BiConsumer<String, Double> progress) {
    double before =
        study.variants().stream().map(Variant::prefix).toList().indexOf(variant.prefix());
    Consumer<Step> tell =
        step ->
            progress.accept(
                step.name(),
                (before + (double) steps.indexOf(step) / steps.size()) / study.variants().size());
    List<Step> apart = steps.stream().filter(Step::standsApart).toList();
    List<Step> linked = steps.stream().filter(step -> !step.standsApart()).toList();
    apart.forEach(tell);
    Map<String, Run> done = new HashMap<>();
    Parallel.map(
            2,
            lane -> lane == 0 ? inTurn(apart, variant, step -> {}) : inTurn(linked, variant, tell))
        .forEach(done::putAll);
    for (Step step : steps) {
      Run run = Objects.requireNonNull(done.get(step.name()));
      if (run.result().isPresent()) {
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
    return done;
  }

  /** The run of each of these steps, by its name. Each sees the results of those before it. */
  private Map<String, Run> inTurn(List<Step> lane, Variant variant, Consumer<Step> starting) {
    Map<String, Run> done = new HashMap<>();
    List<Result> results = new ArrayList<>();
    for (Step step : lane) {
      starting.accept(step);
      Run run = runOrReuse(step, new Context.State(variant, List.copyOf(results)));
      run.result().ifPresent(results::add);
      done.put(step.name(), run);
    }
    return done;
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
