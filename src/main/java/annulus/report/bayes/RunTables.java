package annulus.report.bayes;

import annulus.analysis.Values;
import annulus.analysis.bayes.BayesResult;
import annulus.document.Table;
import annulus.numeric.sampling.Criteria;
import annulus.numeric.sampling.SamplerRun;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The tables with a row for each fit: the information criteria, and the samplers' diagnostics. */
record RunTables(Shown<BayesResult> shown) {
  Optional<Table> criteria() {
    return table(
        "criteria",
        SamplerRun.class,
        (row, fit) -> {
          Values values = fit.values();
          row.number("bayes.pd", values.fixed("pd", 1));
          for (Criteria.Kind kind : Criteria.Kind.values()) {
            row.number("bayes." + kind.id(), values.fixed(kind.id(), 1));
            row.number("bayes.delta." + kind.id(), values.fixed(kind.id() + ".delta", 1));
          }
          row.number("common.se", values.fixed("looic.delta_se", 1));
        });
  }

  Optional<Table> chains() {
    return table("chains", SamplerRun.Chains.class, RunTables::chains);
  }

  private static void chains(TableBuilder row, Fit fit) {
    Values run = fit.values().under("run");
    for (String key : List.of("chains", "iterations", "burn_in", "thin")) {
      row.number("bayes." + key, run.count(key));
    }
    row.number("bayes.rhat", run.fixed("rhat", 3))
        .under("bayes.ess")
        .number("bayes.bulk", run.count("ess_bulk"))
        .number("bayes.tail", run.count("ess_tail"))
        .alone()
        .text("bayes.verdict", verdict(fit));
  }

  Optional<Table> weights() {
    return table("weights", SamplerRun.Weights.class, RunTables::weights);
  }

  private static void weights(TableBuilder row, Fit fit) {
    Values run = fit.values().under("run");
    row.number("bayes.draws", run.count("draws"))
        .number("bayes.kept", run.count("kept"))
        .number("bayes.ess", run.count("ess"))
        .number("bayes.pareto_k", run.fixed("pareto_k", 2))
        .number("bayes.eru", run.fixed("eru", 3))
        .number("bayes.max_weight", run.fixed("max_weight", 4))
        .number("bayes.cv_ratio", run.fixed("cv_ratio", 2))
        .text("bayes.verdict", verdict(fit));
  }

  private static Text verdict(Fit fit) {
    return switch (fit.run().verdict()) {
      case SOUND -> Text.msg("bayes.verdict.sound");
      case SHORT -> Text.msg("bayes.verdict.short");
      case POOR -> Text.bold(Text.msg("bayes.verdict.poor"));
    };
  }

  /** Of the fits whose run is of this kind. */
  private Optional<Table> table(
      String name, Class<? extends SamplerRun> kind, BiConsumer<TableBuilder, Fit> cells) {
    List<Fit> fits = Fit.all(shown);
    Table.Column groups = Labels.groupColumn(fits.stream().map(fit -> fit.group().group()));
    PanelTable table = shown.panels("bayes-" + name, Text.msg("bayes." + name + ".caption"));
    for (Fit fit : fits) {
      if (kind.isInstance(fit.run())) {
        table.row(fit.outcome()).stub(groups, fit.groupName());
        cells.accept(table.text("common.model", fit.modelName()), fit);
      }
    }
    return table.note("bayes." + name + ".note").build();
  }
}
