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
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The populations and scenarios that a table, a figure or a paragraph is about. */
public record Shown<R extends Result>(Results results, List<Outcome<R>> outcomes)
    implements Iterable<Outcome<R>> {
  /** Each population's base, then the scenarios that changed it. */
  public static <R extends Result> Shown<R> of(Results results, Class<R> kind) {
    return new Shown<>(results, results.shown(kind));
  }

  /**
   * Each population's base, and the scenarios that changed this part of the result. A scenario of
   * bands a year, say, changes the ogives by age and leaves those by length alone.
   */
  public Shown<R> where(Function<Outcome<R>, Stream<Values>> part) {
    Map<Variant.Name, List<SortedMap<String, Value>>> bases = new HashMap<>();
    return filter(
        outcome -> {
          List<SortedMap<String, Value>> own =
              part.apply(outcome).map(Values::all).filter(all -> !all.isEmpty()).toList();
          return !own.equals(bases.putIfAbsent(outcome.variant().population(), own))
              && !own.isEmpty();
        });
  }

  /** Those that differ from the earlier ones of their population in more than these keys. */
  public Shown<R> differing(Predicate<String> unseen) {
    return distinct(
        outcome -> {
          Map<String, Value> values = new TreeMap<>(outcome.values().all());
          values.keySet().removeIf(unseen);
          return values;
        });
  }

  /** Those that have numbers, and not the very ones of an earlier outcome of their population. */
  public Shown<R> distinct() {
    return filter(one -> !one.values().all().isEmpty()).distinct(one -> one.values().all());
  }

  /** Within each population, the first for each value of a trait. */
  public Shown<R> distinct(Function<Outcome<R>, ?> trait) {
    Set<List<?>> seen = new HashSet<>();
    return filter(one -> seen.add(List.of(one.variant().population(), trait.apply(one))));
  }

  /** One a population: its base, or else its first scenario. */
  public Shown<R> bases() {
    return distinct(one -> true);
  }

  public Shown<R> filter(Predicate<Outcome<R>> keep) {
    return new Shown<>(results, stream().filter(keep).toList());
  }

  public List<Shown<R>> populations() {
    return sharing(one -> one.variant().population());
  }

  /** In runs that share a unit of length or the like. */
  public List<Shown<R>> sharing(Function<Outcome<R>, ?> trait) {
    Map<Object, List<Outcome<R>>> sorted = new LinkedHashMap<>();
    forEach(one -> sorted.computeIfAbsent(trait.apply(one), first -> new ArrayList<>()).add(one));
    return sorted.values().stream().map(run -> new Shown<>(results, run)).toList();
  }

  @Override
  public Iterator<Outcome<R>> iterator() {
    return outcomes.iterator();
  }

  public Stream<Outcome<R>> stream() {
    return outcomes.stream();
  }

  public Outcome<R> first() {
    return outcomes.get(0);
  }

  public int size() {
    return outcomes.size();
  }

  public boolean isEmpty() {
    return outcomes.isEmpty();
  }

  public boolean any(Predicate<Outcome<R>> holds) {
    return stream().anyMatch(holds);
  }

  /** These parts of every result, such as its groups. */
  public <T> Stream<T> all(Function<R, List<T>> parts) {
    return stream().flatMap(one -> parts.apply(one.result()).stream());
  }

  /** The column that names these groups of every result. */
  public Table.Column groupColumn(Function<R, List<Group>> groups) {
    return Labels.groupColumn(all(groups));
  }

  public boolean hasScenarios() {
    return any(one -> !one.variant().isBase());
  }

  /** The unit for a head that these share, or "mm or cm" if they differ; see {@link #unitNotes}. */
  public Text unit() {
    return units().stream().reduce((a, b) -> Text.msg("common.or", a, b)).orElse(Text.empty());
  }

  /** Which population has which unit, if they differ. */
  public List<Text> unitNotes() {
    List<Text> notes = new ArrayList<>();
    if (units().size() > 1) {
      sayers(one -> Text.msg("common.lengths_in", Labels.unit(one)))
          .forEach((note, variants) -> notes.add(Labels.about(results, variants, note)));
    }
    return notes;
  }

  private List<Text> units() {
    return stream().map(Labels::unit).distinct().toList();
  }

  /** A table of one panel an outcome. */
  public PanelTable panels(String id, Text caption) {
    return new PanelTable(this, PanelTable.Layout.PANELS, id, caption);
  }

  /** The same where these include every scenario which changed the table's rows. */
  public PanelTable panelsOfAll(String id, Text caption) {
    return new PanelTable(this, PanelTable.Layout.PANELS_OF_ALL, id, caption);
  }

  /** A table of one panel a population. */
  public PanelTable byPopulation(String id, Text caption) {
    return new PanelTable(this, PanelTable.Layout.POPULATIONS, id, caption);
  }

  /** A table whose first column names the scenario, or without any the population. */
  public PanelTable byScenario(String id, Text caption) {
    return new PanelTable(this, PanelTable.Layout.SCENARIOS, id, caption);
  }

  /** The cells of one group under one scenario. */
  public interface GroupCells<R extends Result> {
    void add(TableBuilder row, Outcome<R> outcome, Group group);
  }

  /** A table of one panel a population, and in it each group under each scenario. */
  public TableBuilder byGroup(
      String id, Text caption, Function<R, List<Group>> groups, GroupCells<R> cells) {
    PanelTable table = byPopulation(id, caption);
    Table.Column column = groupColumn(groups);
    for (Shown<R> population : populations()) {
      for (Group group : population.all(groups).distinct().toList()) {
        for (Outcome<R> outcome :
            population.filter(one -> groups.apply(one.result()).contains(group))) {
          table.row(outcome).stub(column, Labels.group(group));
          if (hasScenarios()) {
            table.text("common.scenario", Labels.scenario(outcome.variant()));
          }
          cells.add(table, outcome, group);
        }
      }
    }
    return table.spaced(hasScenarios());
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
  public List<Text> findings(Function<Outcome<R>, Text> finding) {
    List<Text> findings = new ArrayList<>();
    sayers(finding)
        .forEach(
            (said, variants) -> {
              Set<String> saying =
                  variants.stream().map(Variant::prefix).collect(Collectors.toSet());
              List<Variant> dissenters = new ArrayList<>();
              for (Outcome<R> outcome : filter(one -> saying.contains(one.variant().prefix()))) {
                results.changesOf(outcome).stream()
                    .filter(other -> saysOtherwise(finding.apply(other), said))
                    .findFirst()
                    .ifPresent(other -> dissenters.add(other.variant()));
              }
              findings.add(Labels.among(results, variants, dissenters, said));
            });
    return findings;
  }

  /** Saying nothing is not, and nor is pointing to a figure of one's own. */
  private static boolean saysOtherwise(Text scenario, Text base) {
    UnaryOperator<Text> substance =
        said -> TextTree.replaced(said, Text.Reference.class, any -> Optional.of(Text.empty()));
    return !TextTree.sentences(scenario).isEmpty()
        && !substance.apply(scenario).equals(substance.apply(base));
  }

  /**
   * What a table's note or the methods say of these outcomes: once if it holds of them all, and
   * otherwise led by the populations and scenarios of which it holds.
   */
  public List<Text> notes(Function<Outcome<R>, Text> note) {
    List<Variant> all = stream().map(Outcome::variant).toList();
    List<Text> notes = new ArrayList<>();
    sayers(note)
        .forEach(
            (text, variants) -> {
              boolean general = variants.size() == size() && any(one -> one.variant().isBase());
              notes.add(general ? text : Labels.among(results, variants, all, text));
            });
    return notes;
  }

  /** Each different text that is not empty, with all those of which it is said. */
  private Map<Text, List<Variant>> sayers(Function<Outcome<R>, Text> text) {
    Map<Text, List<Variant>> sayers = new LinkedHashMap<>();
    forEach(
        one ->
            sayers.computeIfAbsent(text.apply(one), first -> new ArrayList<>()).add(one.variant()));
    sayers.keySet().removeIf(said -> TextTree.sentences(said).isEmpty());
    return sayers;
  }
}
