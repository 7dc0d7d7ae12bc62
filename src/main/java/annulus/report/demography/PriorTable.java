package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.demography.DemographyResult;
import annulus.document.Table;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.science.demography.Steepness;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;

/** The priors that an assessment takes: a fitted distribution each for r, steepness and M. */
final class PriorTable {
  private PriorTable() {}

  /** Absent when none of these outcomes has a prior. */
  static Optional<Table> of(Shown<DemographyResult> all, List<Text> notes) {
    // The priors are those without fishing, which scenarios of fishing share with their base.
    Shown<DemographyResult> shown =
        all.filter(one -> !one.values().under("prior").all().isEmpty())
            .distinct(one -> one.values().under("prior").all());
    PanelTable table = shown.byScenario("assessment-priors", Text.msg("spr.prior.caption"));
    for (Outcome<DemographyResult> outcome : shown) {
      table.row(outcome);
      cells(table, outcome.values(), "r", "mu", "sigma");
      cells(table, outcome.values(), "steepness", "alpha", "beta");
      cells(table, outcome.values(), "m", "mu", "sigma");
    }
    List<Text> forms = shown.stream().map(PriorTable::formOfSteepness).distinct().toList();
    return table
        .note("spr.prior.note")
        .note(forms.size() == 1 ? forms.get(0) : Text.msg("spr.prior.note.forms"))
        .noteIf(shown.any(PriorTable::isMeanOverAges), "spr.prior.note.ages")
        .noteIf(shown.any(one -> !one.values().has("prior.m.mu")), "spr.prior.note.no_m")
        .notes(notes)
        .build()
        .map(Table::withoutEmptyColumns);
  }

  private static boolean isMeanOverAges(Outcome<DemographyResult> outcome) {
    return outcome.values().has("prior.m.mu")
        && ProductivityTables.stock(outcome).mortality().variesWithAge();
  }

  private static Text formOfSteepness(Outcome<DemographyResult> outcome) {
    boolean cortes = ProductivityTables.stock(outcome).steepness() == Steepness.CORTES;
    return Text.msg(cortes ? "spr.prior.note.cortes" : "spr.prior.note.r0");
  }

  /** The two parameters of one prior, and its moments. Scripts read these columns from the CSV. */
  private static void cells(
      TableBuilder row, Values all, String prior, String first, String second) {
    Values values = all.under("prior", prior);
    int decimals = first.equals("alpha") ? 2 : 3;
    row.under("spr.prior.for." + prior)
        .number("spr.prior.head." + first, values.fixed(first, decimals))
        .number("spr.prior.head." + second, values.fixed(second, decimals))
        .number("common.mean", values.fixed("mean", 3))
        .number("common.sd", values.fixed("sd", 3))
        .number("demography.head.outside", values.fixed("outside", 1));
  }
}
