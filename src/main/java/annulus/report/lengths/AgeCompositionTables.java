package annulus.report.lengths;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.lengths.AgeCompositionResult;
import annulus.document.Table;
import annulus.report.Counts;
import annulus.report.GroupFigures;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.Parts;
import annulus.study.settings.AgeCompositionSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Ages down the side; groups and scenarios side by side; populations as panels. */
record AgeCompositionTables(Results results) {
  private static final String ID = "age-composition";
  private static final int PAIRS_A_TABLE = 4;

  /** A group under a scenario: a column of shares and one of their errors. */
  private record Pair(String scenarioId, String groupId, Text head) {}

  /** One table, or several when the columns are too many; none when no group has ages. */
  List<Table> all() {
    boolean scenarios = Panels.hasScenarios(results, AgeCompositionResult.class);
    List<Pair> pairs = new ArrayList<>();
    for (Outcome<AgeCompositionResult> outcome : results.shown(AgeCompositionResult.class)) {
      for (AgeCompositionResult.GroupAges group : outcome.result().groups()) {
        Text head =
            scenarios
                ? GroupFigures.under(
                    outcome.variant(), GroupFigures.title(group.group(), outcome.result().groups()))
                : Labels.group(group.group());
        pairs.add(new Pair(outcome.variant().scenario().id(), group.group().id(), head));
      }
    }
    List<Pair> distinct = pairs.stream().distinct().toList();
    List<Table> tables = new ArrayList<>();
    for (List<Pair> part : Parts.of(distinct, PAIRS_A_TABLE)) {
      tables.add(table(Parts.id(ID, tables.size()), part));
    }
    return tables;
  }

  private Table table(String id, List<Pair> pairs) {
    List<Table.Column> columns =
        new ArrayList<>(List.of(Table.Column.text(Text.msg("common.age"))));
    for (Pair pair : pairs) {
      columns.add(Table.Column.number(Text.of("%")).under(pair.head()));
      columns.add(Table.Column.number(Text.msg("common.se")).under(pair.head()));
    }
    List<Text> notes = new ArrayList<>(List.of(Text.msg("age_composition.note")));
    if (any(group -> group.composition().plus().isPresent())) {
      notes.add(Text.msg("age_composition.note.plus"));
    }
    shown()
        .flatMap(result -> result.keyPlusAge().stream().boxed())
        .distinct()
        .forEach(age -> notes.add(Text.msg("plus_group.composition", Text.count(age))));
    if (any(group -> group.immature().isPresent() && group.immatureByAge())) {
      notes.add(Text.msg("age_composition.note.immature_by_age"));
    }
    if (any(group -> group.immature().isPresent() && !group.immatureByAge())) {
      notes.add(Text.msg("age_composition.note.immature"));
    }
    return new Table(
        id,
        caption(),
        columns,
        Panels.rows(
            results,
            results.bases(AgeCompositionResult.class),
            base -> rows(population(base), pairs)),
        notes);
  }

  private Text caption() {
    List<AgeCompositionSettings.Method> methods =
        shown().map(result -> result.settings().method()).distinct().toList();
    if (methods.size() > 1) {
      return Text.msg("age_composition.table");
    }
    return Text.msg(
        methods.contains(AgeCompositionSettings.Method.KEY)
            ? "age_composition.table.key"
            : "age_composition.table.inverse");
  }

  private List<Outcome<AgeCompositionResult>> population(Outcome<AgeCompositionResult> base) {
    return results.shown(AgeCompositionResult.class).stream()
        .filter(outcome -> outcome.variant().population().equals(base.variant().population()))
        .toList();
  }

  /** An age at which no column has an animal has no row. */
  private static List<Table.Row> rows(
      List<Outcome<AgeCompositionResult>> population, List<Pair> pairs) {
    List<Optional<Values>> columns = pairs.stream().map(pair -> values(population, pair)).toList();
    List<Table.Row> rows = new ArrayList<>();
    population.stream()
        .flatMap(outcome -> outcome.result().groups().stream())
        .flatMap(group -> group.composition().ages().keySet().stream())
        .distinct()
        .sorted()
        .forEach(
            age -> row(label(age, population), "age_" + age, columns, false).ifPresent(rows::add));
    row(plusLabel(population), "plus", columns, false).ifPresent(rows::add);
    Optional<Table.Row> immature =
        row(Text.msg("age_composition.immature"), "immature", columns, true);
    immature.ifPresent(rows::add);
    row(Text.msg("common.n"), "n", columns, immature.isEmpty()).ifPresent(rows::add);
    return rows;
  }

  private static Optional<Values> values(
      List<Outcome<AgeCompositionResult>> population, Pair pair) {
    return population.stream()
        .filter(outcome -> outcome.variant().scenario().id().equals(pair.scenarioId()))
        .findFirst()
        .map(outcome -> outcome.values().under(pair.groupId()));
  }

  /** Absent when no column has the key. */
  private static Optional<Table.Row> row(
      Text label, String key, List<Optional<Values>> columns, boolean opens) {
    List<Text> cells = new ArrayList<>(List.of(label));
    for (Optional<Values> column : columns) {
      cells.add(
          column
              .map(values -> key.equals("n") ? Counts.of(values, key) : values.fixed(key, 1))
              .orElse(Text.absent()));
      cells.add(
          column
              .filter(values -> values.has(key + ".se"))
              .map(values -> values.fixed(key + ".se", 1))
              .orElse(Text.empty()));
    }
    return columns.stream().flatMap(Optional::stream).anyMatch(values -> values.has(key))
        ? Optional.of(new Table.Cells(cells, opens))
        : Optional.empty();
  }

  private static Text label(int age, List<Outcome<AgeCompositionResult>> population) {
    return population.stream()
            .allMatch(one -> one.result().keyPlusAge().equals(OptionalInt.of(age)))
        ? Text.join(Text.count(age), Text.of("+"))
        : Text.count(age);
  }

  /** "15+" where every scenario starts its plus group at that age. */
  private static Text plusLabel(List<Outcome<AgeCompositionResult>> population) {
    List<OptionalInt> ages =
        population.stream()
            .map(outcome -> outcome.result().settings().plusAge())
            .distinct()
            .toList();
    return ages.size() == 1 && ages.get(0).isPresent()
        ? Text.join(Text.count(ages.get(0).getAsInt()), Text.of("+"))
        : Text.msg("age_composition.plus");
  }

  private boolean any(Predicate<AgeCompositionResult.GroupAges> holds) {
    return shown().flatMap(result -> result.groups().stream()).anyMatch(holds);
  }

  private Stream<AgeCompositionResult> shown() {
    return results.shown(AgeCompositionResult.class).stream().map(Outcome::result);
  }
}
