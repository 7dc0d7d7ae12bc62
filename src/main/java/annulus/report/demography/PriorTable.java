package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.demography.DemographyResult;
import annulus.document.Table;
import annulus.report.ScenarioTable;
import annulus.report.ScenarioTable.Field;
import annulus.science.demography.Steepness;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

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
    List<Field<DemographyResult>> fields = new ArrayList<>(fields("r", "mu", "sigma"));
    fields.addAll(fields("steepness", "alpha", "beta"));
    fields.addAll(fields("m", "mu", "sigma"));
    List<Text> own = new ArrayList<>(List.of(Text.msg("spr.prior.note")));
    List<Text> forms = different.stream().map(PriorTable::formOfSteepness).distinct().toList();
    own.addAll(forms.size() == 1 ? forms : List.of(Text.msg("spr.prior.note.forms")));
    if (different.stream().anyMatch(PriorTable::isMeanOverAges)) {
      own.add(Text.msg("spr.prior.note.ages"));
    }
    if (different.stream().anyMatch(o -> !o.values().has("prior.m.mu"))) {
      own.add(Text.msg("spr.prior.note.no_m"));
    }
    return Optional.of(
        new ScenarioTable<>(results, DemographyResult.class, different)
            .of("assessment-priors", Text.msg("spr.prior.caption"), fields, own)
            .noted(notes));
  }

  private static boolean isMeanOverAges(Outcome<DemographyResult> outcome) {
    return outcome.values().has("prior.m.mu")
        && ProductivityTables.projection(outcome).stock().mortality().variesWithAge();
  }

  private static Text formOfSteepness(Outcome<DemographyResult> outcome) {
    boolean cortes = ProductivityTables.projection(outcome).stock().steepness() == Steepness.CORTES;
    return Text.msg(cortes ? "spr.prior.note.cortes" : "spr.prior.note.r0");
  }

  /** The two parameters of one prior, and its moments. Scripts read these columns from the CSV. */
  private static List<Field<DemographyResult>> fields(String prior, String first, String second) {
    String key = "prior." + prior + ".";
    int decimals = first.equals("alpha") ? 2 : 3;
    return Stream.<Field<DemographyResult>>of(
            Field.fixed("spr.prior.head." + first, key + first, decimals),
            Field.fixed("spr.prior.head." + second, key + second, decimals),
            Field.fixed("common.mean", key + "mean", 3),
            Field.fixed("common.sd", key + "sd", 3),
            Field.fixed("demography.head.outside", key + "outside", 1))
        .map(field -> field.under("spr.prior.for." + prior))
        .toList();
  }
}
