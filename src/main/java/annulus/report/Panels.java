package annulus.report;

import annulus.analysis.Outcome;
import annulus.analysis.Result;
import annulus.analysis.Results;
import annulus.document.Table;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Sets populations and scenarios in one table. */
public final class Panels {
  private Panels() {}

  /** The rows under one title, which is empty if they need none, and their name in the CSV. */
  private record Panel(Text title, Text name, List<Table.Row> rows) {
    Panel(Text title, List<Table.Row> rows) {
      this(title, title, rows);
    }
  }

  /** One panel an outcome. A lone base needs no title, unless a scenario changed its analysis. */
  public static <R extends Result> List<Table.Row> rows(
      Results results, List<Outcome<R>> outcomes, Function<Outcome<R>, List<Table.Row>> rows) {
    return titled(
        outcomes.stream().map(one -> panel(results, one, outcomes, rows.apply(one))).toList());
  }

  private static <R extends Result> Panel panel(
      Results results, Outcome<R> outcome, List<Outcome<R>> outcomes, List<Table.Row> rows) {
    Variant variant = outcome.variant();
    boolean untold =
        outcomes.stream().allMatch(one -> one.variant().isBase())
            && !results.changesOf(outcome).isEmpty();
    Text name = Labels.title(results, variant, outcomes.size() > 1);
    if (!untold) {
      return new Panel(name, rows);
    }
    Text base = Text.msg("common.base_case");
    Text title =
        variant.population().isNone()
            ? Text.capital(base)
            : Text.join(Labels.population(results, variant), Text.of(", "), base);
    return new Panel(title, name, rows);
  }

  /** The same for outcomes that include every scenario which changed these rows. */
  public static <R extends Result> List<Table.Row> rowsOfAll(
      Results results, List<Outcome<R>> outcomes, Function<Outcome<R>, List<Table.Row>> rows) {
    return titled(
        outcomes.stream()
            .map(
                one ->
                    new Panel(
                        Labels.title(results, one.variant(), outcomes.size() > 1), rows.apply(one)))
            .toList());
  }

  /** One panel a population, holding the rows of its base and of each scenario that changed it. */
  public static <R extends Result> List<Table.Row> scenarioRows(
      Results results, Class<R> kind, Function<Outcome<R>, List<Table.Row>> rows) {
    return byPopulation(
        results,
        results.byPopulation(kind),
        population -> population.stream().flatMap(one -> rows.apply(one).stream()).toList());
  }

  /** One panel for each of these populations. */
  public static <R extends Result> List<Table.Row> byPopulation(
      Results results,
      List<List<Outcome<R>>> populations,
      Function<List<Outcome<R>>, List<Table.Row>> rows) {
    return titled(
        populations.stream()
            .map(
                one -> new Panel(Labels.population(results, one.get(0).variant()), rows.apply(one)))
            .toList());
  }

  /** Whether any scenario changed this analysis, so that a side-by-side table is due. */
  public static boolean hasScenarios(Results results, Class<? extends Result> kind) {
    return results.byPopulation(kind).stream().anyMatch(population -> population.size() > 1);
  }

  /** Those that have rows, under titles such as "(a) North Atlantic"; one alone has no letter. */
  private static List<Table.Row> titled(List<Panel> panels) {
    List<Panel> filled = panels.stream().filter(panel -> !panel.rows.isEmpty()).toList();
    List<Table.Row> all = new ArrayList<>();
    for (int i = 0; i < filled.size(); i++) {
      Panel panel = filled.get(i);
      if (!panel.title.equals(Text.empty())) {
        all.add(
            filled.size() > 1
                ? new Table.PanelTitle(lettered(i, panel.title), lettered(i, panel.name))
                : new Table.PanelTitle(panel.title, panel.name));
      }
      Table.Row first = panel.rows.get(0);
      all.add(first instanceof Table.Cells line ? Table.row(line.cells()) : first);
      all.addAll(panel.rows.subList(1, panel.rows.size()));
    }
    return all;
  }

  private static Text lettered(int index, Text name) {
    return Text.join(Text.of("("), Labels.letter(index), Text.of(") "), name);
  }
}
