package annulus.report.mortality;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.curves.GroupCurve;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.analysis.mortality.MortalityResult;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.Parts;
import annulus.report.Shown;
import annulus.report.lengths.CatchCurveChapter;
import annulus.science.demography.NaturalMortality;
import annulus.science.mortality.Estimator;
import annulus.study.Group;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Natural mortality and survivorship by estimator, as in Caltabellotta's Table 5. */
final class MortalityTables {
  private static final int POPULATIONS_ACROSS = 3;
  private static final int SCENARIOS_ACROSS = 6;

  /** A column, and the last part of the keys that it shows. */
  private record Column(Table.Column head, Outcome<MortalityResult> outcome, String suffix) {}

  private MortalityTables() {}

  /** M and survivorship, with the populations side by side. */
  static List<Table> populations(Results results, List<Outcome<MortalityResult>> bases) {
    List<Column> columns = new ArrayList<>();
    for (Outcome<MortalityResult> base : bases) {
      Text name = Labels.variant(results, base.variant());
      columns.add(new Column(head(Text.msg("mortality.m"), base).under(name), base, ""));
      columns.add(new Column(head(Text.msg("mortality.s"), base).under(name), base, ".survival"));
    }
    return paged(
        results, "mortality-estimates", "mortality.caption", columns, 2 * POPULATIONS_ACROSS);
  }

  /** M alone, with the scenarios that change it side by side. */
  static List<Table> scenarios(Results results, List<Outcome<MortalityResult>> outcomes) {
    List<Column> columns = new ArrayList<>();
    for (Outcome<MortalityResult> outcome : outcomes) {
      Table.Column head = head(Labels.scenario(outcome.variant()), outcome);
      columns.add(
          new Column(head.under(Labels.population(results, outcome.variant())), outcome, ""));
    }
    return paged(
        results, "mortality-scenarios", "mortality.scenarios.caption", columns, SCENARIOS_ACROSS);
  }

  /** A range of rates has two decimal marks, so its column is centred. */
  private static Table.Column head(Text name, Outcome<MortalityResult> outcome) {
    return variesWithAge(outcome) ? Table.Column.centred(name) : Table.Column.number(name);
  }

  static boolean variesWithAge(Outcome<MortalityResult> outcome) {
    return outcome.result().estimates().stream().anyMatch(e -> e.estimator().variesWithAge());
  }

  private static List<Table> paged(
      Results results, String id, String caption, List<Column> columns, int across) {
    List<Table> tables = new ArrayList<>();
    List<List<Column>> pages = Parts.of(columns, across);
    for (List<Column> page : pages) {
      List<Table.Column> heads = new ArrayList<>();
      heads.add(Table.Column.text(Text.msg("common.method")));
      page.forEach(column -> heads.add(column.head()));
      tables.add(
          new Table(
              Parts.id(id, tables.size()),
              Parts.caption(Text.msg(caption), tables.size(), pages.size()),
              heads,
              rows(page),
              notes(results, page)));
    }
    return tables;
  }

  private static List<Table.Row> rows(List<Column> columns) {
    List<Table.Row> rows = new ArrayList<>();
    columns.stream()
        .flatMap(column -> mortality(column).estimators().stream())
        .distinct()
        .sorted(Comparator.comparing(Estimator::variesWithAge))
        .forEach(e -> rows.add(row(EstimatorNames.of(e), e.id(), columns, false)));
    rows.add(row(Text.msg("mortality.used"), "used", columns, true));
    if (has(columns, "z")) {
      rows.add(row(Text.msg("mortality.z"), "z", columns, true));
      rows.add(row(Text.msg("mortality.f"), "f", columns, false));
    }
    return rows;
  }

  private static Table.Row row(Text name, String key, List<Column> columns, boolean apart) {
    List<Text> cells = new ArrayList<>(List.of(name));
    columns.forEach(column -> cells.add(rate(column.outcome(), key, column.suffix())));
    return new Table.Cells(cells, apart);
  }

  /** A rate, or its range from the youngest age that has one to the oldest. */
  static Text rate(Outcome<MortalityResult> outcome, String name, String suffix) {
    Values values = outcome.values();
    List<String> ages =
        IntStream.range(0, outcome.result().used().length)
            .mapToObj(age -> name + "." + LifeHistoryResult.age(age) + suffix)
            .filter(values::has)
            .toList();
    if (ages.isEmpty()) {
      return values.fixed(name + suffix, 3);
    }
    Text first = values.fixed(ages.get(0), 3);
    Text last = values.fixed(ages.get(ages.size() - 1), 3);
    return first.equals(last) ? first : Text.join(first, Text.of("–"), last);
  }

  private static List<Text> notes(Results results, List<Column> columns) {
    List<Text> notes = new ArrayList<>();
    List<Outcome<MortalityResult>> outcomes =
        columns.stream().map(Column::outcome).distinct().toList();
    notes.addAll(
        Shown.notes(
            results,
            outcomes,
            outcome ->
                whose(results, outcome)
                    .map(group -> Text.msg("mortality.note.group", group.label()))));
    if (columns.stream().anyMatch(column -> variesWithAge(column.outcome()))) {
      notes.add(Text.msg("mortality.note.range"));
    }
    notes.addAll(
        Shown.notes(
            results,
            outcomes,
            outcome ->
                Optional.of(
                    Text.msg(
                        "mortality.note.use",
                        EstimatorNames.use(outcome.result().settings().mortality())))));
    notes.addAll(
        Shown.notes(
            results,
            outcomes,
            outcome ->
                outcome
                    .result()
                    .total()
                    .map(
                        total ->
                            Text.msg(
                                "mortality.note.z",
                                total.group().label(),
                                CatchCurveChapter.by(total.method())))));
    if (has(columns, "z")) {
      notes.add(Text.msg("mortality.note.f"));
    }
    return notes;
  }

  /** The group whose growth curve the estimates rest on; absent when there is no curve. */
  static Optional<Group> whose(Results results, Outcome<MortalityResult> outcome) {
    return results
        .of(outcome.variant(), LifeHistoryResult.class)
        .flatMap(life -> life.result().curve())
        .map(GroupCurve::group);
  }

  private static boolean has(List<Column> columns, String key) {
    return columns.stream().anyMatch(column -> column.outcome().values().has(key));
  }

  private static NaturalMortality mortality(Column column) {
    return column.outcome().result().settings().mortality();
  }
}
