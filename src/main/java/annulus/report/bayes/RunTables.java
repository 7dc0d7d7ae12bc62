package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.bayes.BayesResult;
import annulus.document.Table;
import annulus.numeric.sampling.Criteria;
import annulus.numeric.sampling.SamplerRun;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.study.Group;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The tables with a row for each fit: the information criteria, and the samplers' diagnostics. */
record RunTables(Results results, List<Outcome<BayesResult>> outcomes) {

  /** A column and its cell for one fit. */
  private record Entry(Table.Column column, Function<Fit, Text> cell) {
    static Entry fixed(String head, String key, int decimals) {
      return new Entry(
          Table.Column.number(Text.msg(head)), fit -> fit.values().fixed(key, decimals));
    }

    Entry under(String spanner) {
      return new Entry(column.under(Text.msg(spanner)), cell);
    }
  }

  List<Table> criteria() {
    List<Entry> entries = new ArrayList<>(List.of(Entry.fixed("bayes.pd", "pd", 1)));
    for (Criteria.Kind kind : Criteria.Kind.values()) {
      entries.add(Entry.fixed("bayes." + kind.id(), kind.id(), 1));
      entries.add(Entry.fixed("bayes.delta." + kind.id(), kind.id() + ".delta", 1));
    }
    entries.add(Entry.fixed("common.se", "looic.delta_se", 1));
    return table("criteria", fit -> true, entries);
  }

  List<Table> chains() {
    return table(
        "chains",
        fit -> fit.run() instanceof SamplerRun.Chains,
        List.of(
            Entry.fixed("bayes.chains", "run.chains", 0),
            Entry.fixed("bayes.iterations", "run.iterations", 0),
            Entry.fixed("bayes.burn_in", "run.burn_in", 0),
            Entry.fixed("bayes.thin", "run.thin", 0),
            Entry.fixed("bayes.rhat", "run.rhat", 3),
            Entry.fixed("bayes.bulk", "run.ess_bulk", 0).under("bayes.ess"),
            Entry.fixed("bayes.tail", "run.ess_tail", 0).under("bayes.ess"),
            verdict()));
  }

  List<Table> weights() {
    return table(
        "weights",
        fit -> fit.run() instanceof SamplerRun.Weights,
        List.of(
            Entry.fixed("bayes.draws", "run.draws", 0),
            Entry.fixed("bayes.kept", "run.kept", 0),
            Entry.fixed("bayes.ess", "run.ess", 0),
            Entry.fixed("bayes.pareto_k", "run.pareto_k", 2),
            Entry.fixed("bayes.eru", "run.eru", 3),
            Entry.fixed("bayes.max_weight", "run.max_weight", 4),
            Entry.fixed("bayes.cv_ratio", "run.cv_ratio", 2),
            verdict()));
  }

  private static Entry verdict() {
    return new Entry(
        Table.Column.text(Text.msg("bayes.verdict")),
        fit ->
            switch (fit.run().verdict()) {
              case SOUND -> Text.msg("bayes.verdict.sound");
              case SHORT -> Text.msg("bayes.verdict.short");
              case POOR -> Text.bold(Text.msg("bayes.verdict.poor"));
            });
  }

  /** None if no fit belongs in it. */
  private List<Table> table(String name, Predicate<Fit> belongs, List<Entry> entries) {
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                Labels.groupColumn(
                    outcomes.stream()
                        .flatMap(one -> Fit.all(one).stream())
                        .map(fit -> fit.group().group())),
                Table.Column.text(Text.msg("common.model"))));
    entries.forEach(entry -> columns.add(entry.column()));
    List<Table.Row> rows =
        Panels.rows(
            results,
            outcomes,
            outcome -> rows(Fit.all(outcome).stream().filter(belongs).toList(), entries));
    String key = "bayes." + name;
    return rows.isEmpty()
        ? List.of()
        : List.of(
            new Table(
                "bayes-" + name,
                Text.msg(key + ".caption"),
                columns,
                rows,
                List.of(Text.msg(key + ".note"))));
  }

  private static List<Table.Row> rows(List<Fit> fits, List<Entry> entries) {
    List<Table.Row> rows = new ArrayList<>();
    Set<Group> seen = new HashSet<>();
    for (Fit fit : fits) {
      boolean opens = seen.add(fit.group().group());
      List<Text> cells =
          new ArrayList<>(List.of(opens ? fit.groupName() : Text.empty(), fit.modelName()));
      entries.forEach(entry -> cells.add(entry.cell().apply(fit)));
      rows.add(new Table.Cells(List.copyOf(cells), opens));
    }
    return rows;
  }
}
