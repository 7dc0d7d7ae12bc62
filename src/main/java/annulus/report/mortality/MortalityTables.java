package annulus.report.mortality;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.curves.GroupCurve;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.analysis.mortality.MortalityResult;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.Part;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.report.lengths.CatchCurveChapter;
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
  private record Column(Text spanner, Text head, Outcome<MortalityResult> outcome, String suffix) {}

  private MortalityTables() {}

  /** M and survivorship, with the populations side by side. */
  static void populations(Shown<MortalityResult> bases, Passage chapter) {
    List<Column> columns = new ArrayList<>();
    for (Outcome<MortalityResult> base : bases) {
      Text name = Labels.variant(bases.results(), base.variant());
      columns.add(new Column(name, Text.msg("mortality.m"), base, ""));
      columns.add(new Column(name, Text.msg("mortality.s"), base, ".survival"));
    }
    for (Part<Column> page : Part.of(columns, 2 * POPULATIONS_ACROSS)) {
      chapter.add(table(bases.results(), "mortality-estimates", "mortality.caption", page));
    }
  }

  /** M alone, with the scenarios that change it side by side. */
  static void scenarios(Shown<MortalityResult> shown, Passage chapter) {
    List<Column> columns = new ArrayList<>();
    for (Outcome<MortalityResult> outcome : shown) {
      Text population = Labels.population(shown.results(), outcome.variant());
      columns.add(new Column(population, Labels.scenario(outcome.variant()), outcome, ""));
    }
    for (Part<Column> page : Part.of(columns, SCENARIOS_ACROSS)) {
      chapter.add(
          table(shown.results(), "mortality-scenarios", "mortality.scenarios.caption", page));
    }
  }

  static boolean variesWithAge(Outcome<MortalityResult> outcome) {
    return outcome.result().estimates().stream().anyMatch(e -> e.estimator().variesWithAge());
  }

  private static Optional<Table> table(
      Results results, String id, String caption, Part<Column> page) {
    List<Column> columns = page.items();
    Shown<MortalityResult> shown =
        new Shown<>(results, columns.stream().map(Column::outcome).distinct().toList());
    TableBuilder table = new TableBuilder(page.id(id), page.caption(Text.msg(caption)));
    shown
        .all(result -> result.settings().mortality().estimators())
        .distinct()
        .sorted(Comparator.comparing(Estimator::variesWithAge))
        .forEach(estimator -> row(table, EstimatorNames.of(estimator), estimator.id(), columns));
    row(table, Text.msg("mortality.used"), "used", columns).apart(true);
    boolean fished = shown.any(one -> one.values().has("z"));
    if (fished) {
      row(table, Text.msg("mortality.z"), "z", columns).apart(true);
      row(table, Text.msg("mortality.f"), "f", columns);
    }
    return table
        .notes(shown.notes(one -> groupNote(results, one)))
        .noteIf(shown.any(MortalityTables::variesWithAge), "mortality.note.range")
        .notes(shown.notes(MortalityTables::useNote))
        .notes(shown.notes(MortalityTables::totalNote))
        .noteIf(fished, "mortality.note.f")
        .build();
  }

  private static TableBuilder row(TableBuilder table, Text name, String key, List<Column> columns) {
    table.row().text("common.method", name);
    for (Column column : columns) {
      // A range of rates has two decimal marks, so its column is centred.
      Table.Column head =
          variesWithAge(column.outcome())
              ? Table.Column.centred(column.head())
              : Table.Column.number(column.head());
      table.under(column.spanner()).cell(head, rate(column.outcome(), key, column.suffix()));
    }
    return table;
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

  private static Text groupNote(Results results, Outcome<MortalityResult> outcome) {
    return whose(results, outcome)
        .map(group -> Text.msg("mortality.note.group", group.label()))
        .orElse(Text.empty());
  }

  private static Text useNote(Outcome<MortalityResult> outcome) {
    return Text.msg(
        "mortality.note.use", EstimatorNames.use(outcome.result().settings().mortality()));
  }

  private static Text totalNote(Outcome<MortalityResult> outcome) {
    return outcome
        .result()
        .total()
        .map(z -> Text.msg("mortality.note.z", z.group().label(), CatchCurveChapter.by(z.method())))
        .orElse(Text.empty());
  }

  /** The group whose growth curve the estimates rest on; absent when there is no curve. */
  static Optional<Group> whose(Results results, Outcome<MortalityResult> outcome) {
    return results
        .of(outcome.variant(), LifeHistoryResult.class)
        .flatMap(life -> life.result().curve())
        .map(GroupCurve::group);
  }
}
