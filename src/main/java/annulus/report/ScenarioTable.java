package annulus.report;

import annulus.analysis.Outcome;
import annulus.analysis.Result;
import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.document.Table;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A table with a row or more for each population and scenario. Scenarios get a first column, within
 * a panel for each population; populations without scenarios get that column themselves.
 */
public final class ScenarioTable<R extends Result> {
  private final Results results;
  private final List<Outcome<R>> outcomes;
  private final Class<R> kind;

  public ScenarioTable(Results results, Class<R> kind, List<Outcome<R>> outcomes) {
    this.results = results;
    this.kind = kind;
    this.outcomes = outcomes;
  }

  /** The outcomes worth showing, less those that repeat an earlier one of their population. */
  public static <R extends Result> List<Outcome<R>> distinct(Results results, Class<R> kind) {
    Set<Map.Entry<Variant.Name, SortedMap<String, Value>>> seen = new HashSet<>();
    return results.shown(kind).stream()
        .filter(o -> !o.values().all().isEmpty())
        .filter(o -> seen.add(Map.entry(o.variant().population(), o.values().all())))
        .toList();
  }

  public List<Outcome<R>> outcomes() {
    return outcomes;
  }

  public boolean hasScenarios() {
    return Shown.hasScenarios(outcomes);
  }

  /** One row an outcome, without the columns that have no value in any. */
  public Table of(String id, Text caption, List<Field<R>> fields, List<Text> notes) {
    List<Field<R>> filled =
        fields.stream()
            .filter(f -> outcomes.stream().anyMatch(o -> !f.cell().apply(o).equals(Text.absent())))
            .toList();
    return of(
        id,
        caption,
        filled.stream().map(Field::column).toList(),
        outcome -> List.of(filled.stream().map(field -> field.cell().apply(outcome)).toList()),
        notes);
  }

  /** Any number of rows an outcome; its name stands before the first. */
  public Table of(
      String id,
      Text caption,
      List<Table.Column> columns,
      Function<Outcome<R>, List<List<Text>>> lines,
      List<Text> notes) {
    boolean scenarios = hasScenarios();
    boolean named = scenarios || !outcomes.get(0).variant().population().isNone();
    List<Table.Column> all = new ArrayList<>(columns);
    if (named) {
      all.add(0, Table.Column.text(Text.msg(scenarios ? "common.scenario" : "common.population")));
    }
    boolean grouped = outcomes.stream().anyMatch(outcome -> lines.apply(outcome).size() > 1);
    Function<Outcome<R>, List<Table.Row>> rows =
        outcome -> {
          Variant variant = outcome.variant();
          Text name = scenarios ? Labels.scenario(variant) : Labels.population(results, variant);
          return rows(named ? Optional.of(name) : Optional.empty(), lines.apply(outcome), grouped);
        };
    Set<String> included =
        outcomes.stream().map(outcome -> outcome.variant().prefix()).collect(Collectors.toSet());
    List<Table.Row> body =
        scenarios
            ? Panels.scenarioRows(
                results,
                kind,
                o -> included.contains(o.variant().prefix()) ? rows.apply(o) : List.of())
            : outcomes.stream().flatMap(outcome -> rows.apply(outcome).stream()).toList();
    return new Table(id, caption, all, body, notes);
  }

  private static List<Table.Row> rows(
      Optional<Text> name, List<List<Text>> lines, boolean grouped) {
    List<Table.Row> rows = new ArrayList<>();
    for (List<Text> line : lines) {
      List<Text> cells = new ArrayList<>(line);
      name.ifPresent(text -> cells.add(0, rows.isEmpty() ? text : Text.empty()));
      rows.add(new Table.Cells(cells, rows.isEmpty() && grouped));
    }
    return rows;
  }

  /** A column, and how to find an outcome's cell in it. */
  public record Field<R extends Result>(Table.Column column, Function<Outcome<R>, Text> cell) {
    /** A result key, under the head that has this message. */
    public static <R extends Result> Field<R> fixed(String head, String key, int decimals) {
      return new Field<>(
          Table.Column.number(Text.msg(head)), outcome -> outcome.values().fixed(key, decimals));
    }

    public Field<R> under(String spanner) {
      return new Field<>(column.under(Text.msg(spanner)), cell);
    }
  }
}
