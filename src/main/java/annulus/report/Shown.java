package annulus.report;

import annulus.analysis.Outcome;
import annulus.analysis.Result;
import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.analysis.Values;
import annulus.document.Table;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.text.Text;
import annulus.text.TextTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Picks the populations and scenarios that a table or a figure is about. */
public final class Shown {
  private Shown() {}

  /**
   * Each population's base, and the scenarios that changed this part of the result. A scenario of
   * bands a year, say, changes the ogives by age and leaves those by length alone.
   */
  public static <R extends Result> List<Outcome<R>> where(
      Results results, Class<R> kind, Function<Outcome<R>, Stream<Values>> part) {
    Function<Outcome<R>, List<SortedMap<String, Value>>> numbers =
        outcome -> part.apply(outcome).map(Values::all).filter(all -> !all.isEmpty()).toList();
    List<Outcome<R>> shown = new ArrayList<>();
    for (List<Outcome<R>> population : results.byPopulation(kind)) {
      List<SortedMap<String, Value>> base = numbers.apply(population.get(0));
      for (int i = 0; i < population.size(); i++) {
        List<SortedMap<String, Value>> own = numbers.apply(population.get(i));
        if (!own.isEmpty() && (i == 0 || !own.equals(base))) {
          shown.add(population.get(i));
        }
      }
    }
    return shown;
  }

  /** The outcomes in runs that share a population, a unit of length or the like. */
  public static <R extends Result> List<List<Outcome<R>>> sharing(
      List<Outcome<R>> outcomes, Function<Variant, ?> trait) {
    Map<Object, List<Outcome<R>>> sorted = new LinkedHashMap<>();
    outcomes.forEach(
        one -> sorted.computeIfAbsent(trait.apply(one.variant()), k -> new ArrayList<>()).add(one));
    return List.copyOf(sorted.values());
  }

  /** A line of a table that sets scenarios side by side within each group. */
  public record Line<R extends Result>(Outcome<R> outcome, Group group) {}

  /**
   * A table's rows: a panel for each population, and in it each group under each scenario. They
   * start with the {@link #leadingColumns}.
   */
  public static <R extends Result> List<Table.Row> groupRows(
      Results results,
      List<Outcome<R>> outcomes,
      Function<R, List<Group>> groups,
      Function<Line<R>, List<Text>> numbers) {
    boolean scenarios = hasScenarios(outcomes);
    return Panels.byPopulation(
        results,
        sharing(outcomes, Variant::population),
        population -> {
          List<Table.Row> rows = new ArrayList<>();
          for (Group group : groups(population, groups)) {
            int start = rows.size();
            for (Outcome<R> outcome : population) {
              if (groups.apply(outcome.result()).contains(group)) {
                boolean opens = rows.size() == start;
                List<Text> cells =
                    new ArrayList<>(List.of(opens ? Labels.group(group) : Text.empty()));
                if (scenarios) {
                  cells.add(Labels.scenario(outcome.variant()));
                }
                cells.addAll(numbers.apply(new Line<>(outcome, group)));
                rows.add(new Table.Cells(cells, opens && scenarios));
              }
            }
          }
          return rows;
        });
  }

  /** The group, and the scenario if there is any; a list to add to. */
  public static <R extends Result> List<Table.Column> leadingColumns(
      List<Outcome<R>> outcomes, Function<R, List<Group>> groups) {
    List<Table.Column> columns = new ArrayList<>();
    columns.add(Labels.groupColumn(groups(outcomes, groups).stream()));
    if (hasScenarios(outcomes)) {
      columns.add(Table.Column.text(Text.msg("common.scenario")));
    }
    return columns;
  }

  /** The groups of any of these outcomes. */
  public static <R extends Result> List<Group> groups(
      List<Outcome<R>> outcomes, Function<R, List<Group>> groups) {
    return outcomes.stream()
        .flatMap(one -> groups.apply(one.result()).stream())
        .distinct()
        .toList();
  }

  /** Saying nothing is not, and nor is pointing to a figure of one's own. */
  private static boolean saysOtherwise(List<Text> scenario, List<Text> base) {
    Function<List<Text>, Text> substance =
        said ->
            TextTree.replaced(
                Text.sentences(said), Text.Reference.class, any -> Optional.of(Text.empty()));
    return !TextTree.sentences(Text.sentences(scenario)).isEmpty()
        && !substance.apply(scenario).equals(substance.apply(base));
  }

  /** Whether this is all animals, and only repeats the one other group's value of this key. */
  public static boolean repeats(Outcome<?> outcome, Group group, List<Group> groups, String key) {
    return group.isAll()
        && groups.size() == 2
        && groups.stream().map(one -> outcome.values().under(one).get(key)).distinct().count() == 1;
  }

  /**
   * The paragraphs that open a chapter, each led by its population and scenario. A base is named as
   * such if one of its scenarios would say otherwise.
   */
  public static <R extends Result> List<Text> findings(
      Results results, List<Outcome<R>> outcomes, Function<Outcome<R>, List<Text>> sentences) {
    Map<List<Text>, List<Variant>> sayers = new LinkedHashMap<>();
    Map<List<Text>, List<Variant>> dissenters = new HashMap<>();
    for (Outcome<R> outcome : outcomes) {
      List<Text> said = sentences.apply(outcome);
      if (!said.isEmpty()) {
        sayers.computeIfAbsent(said, first -> new ArrayList<>()).add(outcome.variant());
        results.changesOf(outcome).stream()
            .filter(other -> saysOtherwise(sentences.apply(other), said))
            .findFirst()
            .ifPresent(
                other ->
                    dissenters
                        .computeIfAbsent(said, first -> new ArrayList<>())
                        .add(other.variant()));
      }
    }
    List<Text> findings = new ArrayList<>();
    sayers.forEach(
        (said, variants) ->
            findings.add(
                Labels.among(
                    results,
                    variants,
                    dissenters.getOrDefault(said, List.of()),
                    Text.sentences(said))));
    return findings;
  }

  /**
   * What a table's note or the methods say of these outcomes: once if it holds of them all, and
   * otherwise led by the populations and scenarios of which it holds.
   */
  public static <R extends Result> List<Text> notes(
      Results results, List<Outcome<R>> outcomes, Function<Outcome<R>, Optional<Text>> note) {
    Map<Text, List<Variant>> sayers = new LinkedHashMap<>();
    for (Outcome<R> outcome : outcomes) {
      note.apply(outcome)
          .ifPresent(
              text ->
                  sayers.computeIfAbsent(text, first -> new ArrayList<>()).add(outcome.variant()));
    }
    List<Text> notes = new ArrayList<>();
    sayers.forEach(
        (text, variants) ->
            notes.add(
                variants.size() == outcomes.size()
                        && outcomes.stream().anyMatch(one -> one.variant().isBase())
                    ? text
                    : Labels.among(
                        results,
                        variants,
                        outcomes.stream().map(Outcome::variant).toList(),
                        text)));
    return notes;
  }

  static boolean hasScenarios(List<? extends Outcome<?>> outcomes) {
    return outcomes.stream().anyMatch(outcome -> !outcome.variant().isBase());
  }
}
