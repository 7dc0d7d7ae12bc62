package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.demography.DemographyResult;
import annulus.document.Table;
import annulus.report.ScenarioTable;
import annulus.science.demography.Steepness;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The priors that an assessment takes: a fitted distribution each for r, steepness and M. */
final class PriorTable {
  private PriorTable() {}

  /** Absent when none of these outcomes has a prior. */
  static Optional<Table> of(
      Results results, List<Outcome<DemographyResult>> outcomes, List<Text> notes) {
    // The priors are those without fishing, which scenarios of fishing share with their base.
    Set<List<?>> seen = new HashSet<>();
    List<Outcome<DemographyResult>> different =
        outcomes.stream()
            .filter(o -> !o.values().under("prior").all().isEmpty())
            .filter(
                o -> seen.add(List.of(o.variant().population(), o.values().under("prior").all())))
            .toList();
    if (different.isEmpty()) {
      return Optional.empty();
    }
    List<Table.Column> columns =
        List.of(
            Table.Column.text(Text.msg("common.parameter")),
            Table.Column.text(Text.msg("spr.prior.distribution")),
            Table.Column.number(Text.msg("spr.prior.first")),
            Table.Column.number(Text.msg("spr.prior.second")),
            Table.Column.number(Text.msg("common.mean")),
            Table.Column.number(Text.msg("common.sd")),
            Table.Column.number(Text.msg("demography.head.outside")));
    List<Text> own = new ArrayList<>(List.of(Text.msg("spr.prior.note")));
    if (different.stream().anyMatch(PriorTable::isMeanOverAges)) {
      own.add(Text.msg("spr.prior.note.ages"));
    }
    if (different.stream().anyMatch(o -> !o.values().has("prior.m.mu"))) {
      own.add(Text.msg("spr.prior.note.no_m"));
    }
    return Optional.of(
        new ScenarioTable<>(results, DemographyResult.class, different)
            .of("assessment-priors", Text.msg("spr.prior.caption"), columns, PriorTable::lines, own)
            .noted(notes));
  }

  private static boolean isMeanOverAges(Outcome<DemographyResult> outcome) {
    return outcome.values().has("prior.m.mu")
        && ProductivityTables.projection(outcome).stock().mortality().variesWithAge();
  }

  private static List<List<Text>> lines(Outcome<DemographyResult> outcome) {
    Values priors = outcome.values().under("prior");
    boolean cortes = ProductivityTables.projection(outcome).stock().steepness() == Steepness.CORTES;
    List<List<Text>> lines = new ArrayList<>();
    add(lines, "demography.head.r", priors.under("r"));
    add(lines, cortes ? "spr.prior.h_cortes" : "spr.prior.h_r0", priors.under("steepness"));
    add(lines, "spr.prior.m", priors.under("m"));
    return lines;
  }

  private static void add(List<List<Text>> lines, String name, Values prior) {
    if (prior.has("mean")) {
      boolean beta = prior.has("alpha");
      lines.add(
          List.of(
              Text.msg(name),
              Text.msg(beta ? "spr.prior.beta" : "spr.prior.log_normal"),
              prior.fixed(beta ? "alpha" : "mu", 3),
              prior.fixed(beta ? "beta" : "sigma", 3),
              prior.fixed("mean", 3),
              prior.significant("sd", 2),
              prior.fixed("outside", 1)));
    }
  }
}
