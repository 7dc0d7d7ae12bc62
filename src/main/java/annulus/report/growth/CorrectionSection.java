package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.growth.GrowthResult;
import annulus.analysis.growth.ModelFit;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.PrintedLimits;
import annulus.report.Shown;
import annulus.science.growth.Parameter;
import annulus.study.settings.GrowthSettings;
import annulus.text.Numbers;
import annulus.text.Text;
import annulus.text.TextTree;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the corrections did: each estimate beside its uncorrected value, in any base or scenario.
 */
final class CorrectionSection {

  /** More groups than this are left to the table. */
  private static final int MOST_TOLD = 4;

  private CorrectionSection() {}

  static void write(Shown<GrowthResult> all, Passage section) {
    Results results = all.results();
    Shown<GrowthResult> shown =
        all.filter(one -> one.result().settings().corrections().any() && !compared(one).isEmpty());
    for (Outcome<GrowthResult> outcome : shown) {
      Text text = Text.sentences(CorrectionProse.of(outcome).sentence(), findings(outcome));
      section.paragraph(Labels.about(results, outcome, text));
    }
    section.add(table(shown));
    shown.forEach(one -> section.add(new CorrectionFigures(results, one).all(findings(one))));
  }

  /** The models that have a fit, corrected or not. */
  private static List<FitRow> compared(Outcome<GrowthResult> outcome) {
    return FitRow.byGroup(outcome).stream()
        .filter(row -> row.identified() || row.model().uncorrected().fit().isPresent())
        .toList();
  }

  /** How far each group's best model moved, in the parameters that have a percentage, if any. */
  private static Text findings(Outcome<GrowthResult> outcome) {
    Text findings =
        Text.sentences(
            FitRow.best(outcome).stream()
                .limit(MOST_TOLD)
                .map(CorrectionSection::finding)
                .toList());
    return TextTree.sentences(findings).isEmpty() ? Text.empty() : findings;
  }

  private static Text finding(FitRow row) {
    Text group = row.groupLabel();
    Text model = row.modelLabel();
    if (row.model().uncorrected().fit().isEmpty()) {
      return Text.msg("corrections.finding.only", group, model);
    } else if (row.lacksAsymptote()) {
      return Text.msg("corrections.finding.open", group, model, row.boundInWords(Parameter.LINF));
    }
    List<Text> kept = new ArrayList<>();
    List<Text> moves = new ArrayList<>();
    for (Parameter parameter : row.free()) {
      if (!row.values().has(parameter.id() + ".change_percent")) {
        continue;
      }
      Text value = row.number(parameter, "");
      if (movedVisibly(row, parameter)) {
        moves.add(
            Text.msg(
                "corrections.move",
                GrowthNames.symbol(parameter),
                before(row, parameter),
                GrowthNames.inUnit(parameter, value, row.unit()),
                percent(row, parameter)));
      } else {
        kept.add(GrowthNames.equality(parameter, value, row.unit()));
      }
    }
    Text rest = Text.msgIf(!kept.isEmpty(), "corrections.kept", Text.list(kept));
    return moves.isEmpty()
        ? Text.msgIf(!kept.isEmpty(), "corrections.finding.kept", group, model, Text.list(kept))
        : Text.msg("corrections.finding", group, model, Text.join(Text.list(moves), rest));
  }

  /** Whether the correction changed any digit that is printed. */
  private static boolean movedVisibly(FitRow row, Parameter parameter) {
    double after = row.values().get(parameter.id()).orElseThrow();
    double before = row.values().under(ModelFit.UNCORRECTED).get(parameter.id()).orElseThrow();
    int decimals = GrowthNames.decimals(parameter, after);
    return !Numbers.fixed(before, decimals).equals(Numbers.fixed(after, decimals));
  }

  private static Text before(FitRow row, Parameter parameter) {
    Values plain = row.values().under(ModelFit.UNCORRECTED);
    double scale = row.values().get(parameter.id()).orElse(plain.get(parameter.id()).orElse(1));
    return plain.fixed(parameter.id(), GrowthNames.decimals(parameter, scale));
  }

  private static Text percent(FitRow row, Parameter parameter) {
    return row.values()
        .shown(
            parameter.id() + ".change_percent",
            change -> Text.join(Text.of(change >= 0.05 ? "+" : ""), Text.fixed(change, 1)));
  }

  private static Optional<Table> table(Shown<GrowthResult> shown) {
    PrintedLimits printed = PrintedLimits.of(shown.results());
    PanelTable table = shown.panels("growth-corrections", Text.msg("corrections.table.caption"));
    Table.Column groups = shown.groupColumn(GrowthResult::curveGroups);
    for (FitRow row : FitRow.all(shown, CorrectionSection::compared)) {
      GrowthSettings settings = row.outcome().result().settings();
      List<Parameter> further = settings.corrections().parameters();
      Set<Parameter> parameters = new LinkedHashSet<>(row.free());
      parameters.add(Parameter.SIGMA);
      parameters.addAll(further);
      table.newGroup();
      for (Parameter parameter : parameters) {
        boolean ofCurve = row.free().contains(parameter);
        boolean plain = ofCurve || parameter == Parameter.SIGMA;
        boolean corrected = ofCurve || further.contains(parameter);
        table
            .row(row.outcome())
            .stub(groups, row.groupName())
            .textStub("common.model", row.modelName())
            .text("common.parameter", GrowthNames.withUnit(parameter, settings.error(), row.unit()))
            .number("corrections.uncorrected", plain ? before(row, parameter) : Text.empty())
            .centred(
                "corrections.corrected",
                corrected ? row.interval(parameter, printed) : Text.empty())
            .under("corrections.change")
            .number(
                "corrections.difference", ofCurve ? row.number(parameter, ".change") : Text.empty())
            .number(
                Text.of("%"),
                ofCurve && parameter.positive() ? percent(row, parameter) : Text.empty());
      }
    }
    return table
        .note(
            GrowthNames.glossary(
                FitRow.all(shown, FitRow::byModel).stream().map(row -> row.model().kind())))
        .notes(shown.notes(one -> CorrectionProse.of(one).scatter()))
        .note("corrections.table.note")
        .note(printed.areProfiles() ? printed.note() : Text.msg("corrections.limits.wald"))
        .notes(
            shown.notes(
                one -> Text.msgIf(CorrectionProse.of(one).isStratified(), "corrections.note.wide")))
        .dashNote("corrections.table.dash")
        .build();
  }
}
