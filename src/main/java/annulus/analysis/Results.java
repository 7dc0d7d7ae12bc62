package annulus.analysis;

import annulus.study.Study;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Everything that a study's steps found, by population, then scenario, then step. */
public final class Results {
  private final Study study;
  private final List<Outcome<Result>> outcomes;
  private @Nullable SortedMap<String, Value> values;

  public Results(Study study, List<Outcome<Result>> outcomes) {
    this.study = study;
    this.outcomes = outcomes;
  }

  public Study study() {
    return study;
  }

  public List<Outcome<Result>> outcomes() {
    return outcomes;
  }

  /** A warning and where it arose. */
  public record Warning(Variant variant, String step, Finding finding) {
    public Text text() {
      return finding.text();
    }
  }

  /** One step's outcomes, for every population and scenario. */
  public <R extends Result> List<Outcome<R>> every(Class<R> kind) {
    return outcomes.stream().filter(o -> kind.isInstance(o.result())).map(o -> o.as(kind)).toList();
  }

  /** Those worth showing: each population's base, then the scenarios that changed it. */
  public <R extends Result> List<Outcome<R>> shown(Class<R> kind) {
    return every(kind).stream().filter(Outcome::changed).toList();
  }

  /** {@link #shown}, as one list a population. */
  public <R extends Result> List<List<Outcome<R>>> byPopulation(Class<R> kind) {
    Map<Variant.Name, List<Outcome<R>>> populations = new LinkedHashMap<>();
    for (Outcome<R> outcome : shown(kind)) {
      populations
          .computeIfAbsent(outcome.variant().population(), p -> new ArrayList<>())
          .add(outcome);
    }
    return List.copyOf(populations.values());
  }

  /** One a population: its base, or its first scenario when only scenarios run this step. */
  public <R extends Result> List<Outcome<R>> bases(Class<R> kind) {
    return byPopulation(kind).stream().map(population -> population.get(0)).toList();
  }

  /** Another step's outcome for the same population and scenario. */
  public <R extends Result> Optional<Outcome<R>> of(Variant variant, Class<R> kind) {
    return every(kind).stream()
        .filter(o -> o.variant().prefix().equals(variant.prefix()))
        .findFirst();
  }

  /** The study as if it had no scenarios. */
  public Results basesOnly() {
    return new Results(
        with(study.variants().stream().filter(Variant::isBase).toList()),
        outcomes.stream().filter(outcome -> outcome.variant().isBase()).toList());
  }

  /** The study as if this population under this scenario were all of it. */
  public Results alone(Variant variant) {
    Variant whole =
        new Variant(
            Variant.Name.NONE,
            Variant.Name.NONE,
            variant.species(),
            variant.seed(),
            variant.length(),
            variant.birthLength(),
            variant.tables(),
            variant.sections());
    return new Results(
        with(List.of(whole)),
        outcomes.stream()
            .filter(o -> o.variant().prefix().equals(variant.prefix()))
            .map(o -> new Outcome<>(whole, o.step(), o.result(), o.values(), o.warnings(), true))
            .toList());
  }

  private Study with(List<Variant> variants) {
    return new Study(
        study.name(), study.front(), variants, study.sections(), study.published(), study.inputs());
  }

  /**
   * The outcomes of the same step, under those scenarios of its population that changed it; none
   * for a scenario.
   */
  @SuppressWarnings("unchecked")
  public <R extends Result> List<Outcome<R>> changesOf(Outcome<R> base) {
    return !base.variant().isBase()
        ? List.of()
        : shown((Class<R>) base.result().getClass()).stream()
            .filter(
                o ->
                    !o.variant().isBase()
                        && o.variant().population().equals(base.variant().population())
                        && !o.values().all().isEmpty())
            .toList();
  }

  /** The scenarios that changed the step of a base's warning, and of which it does not hold. */
  public List<Variant> spared(Warning warning) {
    return outcomes.stream()
        .filter(
            o ->
                o.step().equals(warning.step())
                    && o.variant().prefix().equals(warning.variant().prefix()))
        .flatMap(base -> changesOf(base).stream())
        .filter(o -> !Findings.merged(o.warnings()).contains(warning.finding()))
        .map(Outcome::variant)
        .toList();
  }

  /** Every number by its whole key. */
  public synchronized SortedMap<String, Value> values() {
    if (values == null) {
      SortedMap<String, Value> all = new TreeMap<>();
      for (Outcome<Result> outcome : outcomes) {
        String prefix = outcome.variant().prefix();
        outcome.values().all().forEach((key, value) -> all.put(prefix + key, value));
      }
      values = Collections.unmodifiableSortedMap(all);
    }
    return values;
  }

  /**
   * Every warning, the weightiest first. One that a scenario shares with its base is given once.
   */
  public List<Warning> warnings() {
    record PopulationFinding(Variant.Name population, Finding finding) {}
    Set<PopulationFinding> said = new HashSet<>();
    List<Warning> warnings = new ArrayList<>();
    for (Outcome<Result> outcome : outcomes) {
      List<Finding> own = new ArrayList<>();
      for (Finding finding : outcome.warnings()) {
        PopulationFinding here = new PopulationFinding(outcome.variant().population(), finding);
        if (outcome.variant().isBase() ? said.add(here) : !said.contains(here)) {
          own.add(finding);
        }
      }
      Findings.merged(own)
          .forEach(
              finding -> warnings.add(new Warning(outcome.variant(), outcome.step(), finding)));
    }
    warnings.sort(Comparator.comparing(warning -> warning.finding().rank()));
    return warnings;
  }
}
