package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.growth.GrowthResult;
import annulus.analysis.growth.ModelFit;
import annulus.document.Block;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.PrintedLimits;
import annulus.report.Shown;
import annulus.science.growth.Parameter;
import annulus.study.settings.Corrections;
import annulus.study.settings.GrowthSettings;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the corrections did: each estimate beside its uncorrected value, in any base or scenario.
 */
final class CorrectionSection {
  static final String TABLE = "growth-corrections";

  /** More groups than this are left to the table. */
  private static final int MOST_TOLD = 4;

  private final Results results;
  private final List<Outcome<GrowthResult>> outcomes;

  CorrectionSection(Results results) {
    this.results = results;
    outcomes =
        results.shown(GrowthResult.class).stream()
            .filter(one -> one.result().settings().corrections().any() && !compared(one).isEmpty())
            .toList();
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (Outcome<GrowthResult> outcome : outcomes) {
      Text text =
          Text.sentences(List.of(CorrectionProse.of(outcome).sentence(), findings(outcome)));
      blocks.add(new Block.Paragraph(Labels.about(results, outcome, text)));
    }
    if (!outcomes.isEmpty()) {
      blocks.add(table());
    }
    outcomes.forEach(
        outcome -> blocks.addAll(new CorrectionFigures(results, outcome).all(findings(outcome))));
    return blocks;
  }

  /** The models that have a fit, corrected or not. */
  private static List<FitRow> compared(Outcome<GrowthResult> outcome) {
    return FitRow.byGroup(outcome).stream()
        .filter(row -> row.identified() || row.model().uncorrected().fit().isPresent())
        .toList();
  }

  /** How far each group's best model moved, in the parameters that have a percentage. */
  private static Text findings(Outcome<GrowthResult> outcome) {
    List<Text> sentences = new ArrayList<>();
    for (FitRow row :
        FitRow.best(outcome, outcome.result().groups()).stream().limit(MOST_TOLD).toList()) {
      List<Parameter> told =
          row.model().model().spec().free().stream()
              .filter(parameter -> row.values().has(parameter.id() + ".change_percent"))
              .toList();
      List<Text> kept =
          told.stream()
              .filter(parameter -> !movedVisibly(row, parameter))
              .map(
                  parameter ->
                      GrowthNames.equality(parameter, row.number(parameter, ""), row.unit()))
              .toList();
      List<Text> moves =
          told.stream()
              .filter(parameter -> movedVisibly(row, parameter))
              .map(
                  parameter ->
                      Text.msg(
                          "corrections.move",
                          GrowthNames.symbol(parameter),
                          before(row, parameter),
                          GrowthNames.inUnit(parameter, row.number(parameter, ""), row.unit()),
                          percent(row, parameter)))
              .toList();
      Text group = row.group().group().label();
      Text model = row.model().model().label();
      if (row.model().uncorrected().fit().isEmpty()) {
        sentences.add(Text.msg("corrections.finding.only", group, model));
      } else if (row.lacksAsymptote()) {
        sentences.add(
            Text.msg("corrections.finding.open", group, model, row.boundInWords(Parameter.LINF)));
      } else if (!moves.isEmpty()) {
        Text rest = kept.isEmpty() ? Text.empty() : Text.msg("corrections.kept", Text.list(kept));
        sentences.add(
            Text.msg("corrections.finding", group, model, Text.join(Text.list(moves), rest)));
      } else if (!kept.isEmpty()) {
        sentences.add(Text.msg("corrections.finding.kept", group, model, Text.list(kept)));
      }
    }
    return Text.sentences(sentences);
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

  private Table table() {
    GrowthColumns heads = new GrowthColumns(outcomes);
    PrintedLimits printed = PrintedLimits.of(results);
    Text change = Text.msg("corrections.change");
    List<Text> notes =
        new ArrayList<>(
            List.of(
                GrowthNames.glossary(
                    heads.fits().stream().map(row -> row.model().kind()).toList())));
    notes.addAll(
        Shown.notes(results, outcomes, one -> Optional.of(CorrectionProse.of(one).scatter())));
    notes.add(Text.msg("corrections.table.note"));
    notes.add(printed.areProfiles() ? printed.note() : Text.msg("corrections.limits.wald"));
    notes.addAll(
        Shown.notes(
            results,
            outcomes,
            one ->
                one.result()
                    .settings()
                    .corrections()
                    .sampling()
                    .flatMap(Corrections.Sampling::stratified)
                    .map(any -> Text.msg("corrections.note.wide"))));
    return new Table(
            TABLE,
            Text.msg("corrections.table.caption"),
            List.of(
                heads.group(),
                heads.model(),
                Table.Column.text(Text.msg("common.parameter")),
                Table.Column.number(Text.msg("corrections.uncorrected")),
                Table.Column.centred(Text.msg("corrections.corrected")),
                Table.Column.number(Text.msg("corrections.difference")).under(change),
                Table.Column.number(Text.of("%")).under(change)),
            Panels.rows(
                results,
                outcomes,
                outcome ->
                    compared(outcome).stream()
                        .flatMap(row -> lines(row, printed).stream())
                        .toList()),
            notes)
        .explainingDashes(Text.msg("corrections.table.dash"));
  }

  private static List<Table.Row> lines(FitRow row, PrintedLimits printed) {
    GrowthSettings settings = row.outcome().result().settings();
    List<Parameter> free = row.model().model().spec().free();
    List<Parameter> corrected =
        Stream.concat(free.stream(), settings.corrections().parameters().stream()).toList();
    List<Table.Row> lines = new ArrayList<>();
    for (Parameter parameter :
        Stream.of(free, List.of(Parameter.SIGMA), corrected)
            .flatMap(List::stream)
            .distinct()
            .toList()) {
      boolean first = lines.isEmpty();
      boolean ofCurve = free.contains(parameter);
      lines.add(
          new Table.Cells(
              List.of(
                  first ? row.groupName() : Text.empty(),
                  first ? row.modelName() : Text.empty(),
                  GrowthNames.withUnit(parameter, settings.error(), row.unit()),
                  ofCurve || parameter == Parameter.SIGMA ? before(row, parameter) : Text.empty(),
                  corrected.contains(parameter) ? row.interval(parameter, printed) : Text.empty(),
                  ofCurve ? row.number(parameter, ".change") : Text.empty(),
                  ofCurve && parameter.positive() ? percent(row, parameter) : Text.empty()),
              first));
    }
    return lines;
  }
}
