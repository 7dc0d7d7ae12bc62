package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.demography.DemographyResult;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.science.demography.ReferencePoint;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reference points for managers, and the two forms of steepness side by side.
 *
 * @param shown outcomes that each have a life table
 */
record ReferenceSection(Shown<DemographyResult> shown) {
  private static final List<ReferencePoint> FISHING =
      List.of(ReferencePoint.F_30, ReferencePoint.F_40, ReferencePoint.F_60, ReferencePoint.F_MER);

  void write(Passage section) {
    section.paragraphs(
        shown
            .bases()
            .findings(base -> Text.sentences(finding(base), limitsOfStock(base.values()))));
    section.add(points()).add(new ScenarioFigures(shown).spawningPotential());
  }

  static void methods(Passage methods) {
    methods
        .say("spr.methods.spr")
        .equation(
            "\\mathrm{SPR} = \\frac{R_0(F)}{R_0(0)},"
                + " \\qquad \\mathrm{SPR}_{\\mathrm{MER}} = \\frac{1}{\\sqrt{\\hat{\\alpha}}}")
        .say("spr.methods.r_max")
        .equation(
            "e^{r\\alpha} - e^{-M}\\,e^{r(\\alpha - 1)} = e^{-M\\alpha}\\,b,"
                + " \\qquad M = \\frac{2}{\\alpha + t_{\\max}}");
  }

  /** What the fishing leaves of the spawning potential, and what fishing would leave 40%. */
  static Text finding(Outcome<DemographyResult> outcome) {
    Values values = outcome.values();
    boolean tooHigh =
        values.has("f_spr.40")
            && values.get("f_spr.40").orElseThrow() > values.get("f_crit").orElse(Double.MAX_VALUE);
    boolean declinesAnyway =
        outcome.result().projection().filter(p -> !p.replacesItself()).isPresent();
    boolean fished = ProductivityTables.isFished(outcome);
    Text age = values.count("from_age");
    return Text.sentences(
        Text.msgIf(fished, "spr.finding.fished", values.fixed("f", 3), values.fixed("spr", 3)),
        values.has("f_spr.40")
            ? Text.msg("spr.finding.f40", age, values.fixed("f_spr.40", 3))
            : Text.msg("spr.finding.no_f40", age),
        Text.msgIf(tooHigh, "spr.finding.too_high"),
        Text.msgIf(declinesAnyway, "spr.finding.no_target"));
  }

  private static Text limitsOfStock(Values values) {
    return Text.sentences(
        values.has("spr_mer")
            ? Text.msg("spr.finding.mer", values.fixed("spr_mer", 3))
            : Text.msg("spr.finding.no_mer"),
        Text.msg(
            "spr.finding.steepness",
            values.fixed("steepness.cortes", 3),
            values.fixed("steepness.r0", 3)));
  }

  private Optional<Table> points() {
    List<ReferencePoint> points = known();
    boolean sparesYoung = shown.any(one -> one.values().get("from_age").orElse(0) > 0);
    PanelTable table = shown.byScenario("reference-points", Text.msg("spr.caption"));
    for (Outcome<DemographyResult> outcome : shown) {
      table.row(outcome);
      if (sparesYoung) {
        table.number("demography.head.from_age", outcome.values().count("from_age"));
      }
      points.forEach(point -> cell(table, point, outcome.values().fixed(point.key(), 3)));
    }
    return table.note("spr.note").dashNote("spr.note.dash").build();
  }

  /** The same points over the draws: a line each for the median and the two limits. */
  Optional<Table> intervals() {
    List<ReferencePoint> points = known();
    PanelTable table = shown.byScenario("reference-intervals", Text.msg("spr.intervals.caption"));
    for (Outcome<DemographyResult> outcome : shown) {
      line(table.row(outcome), "common.median", "median", points, outcome.values());
      line(table.row(outcome), "common.lower", "lo", points, outcome.values());
      line(table.row(outcome), "common.upper", "hi", points, outcome.values());
    }
    return table
        .note("spr.note")
        .note("spr.intervals.r_max")
        .dashNote("spr.intervals.dash")
        .build();
  }

  private static void line(
      TableBuilder row, String name, String key, List<ReferencePoint> points, Values values) {
    row.cell(Table.Column.text(Text.empty()), Text.msg(name));
    points.forEach(point -> cell(row, point, values.under(point.key()).fixed(key, 3)));
  }

  /** The SPR of a stock that is not fished is 1, and needs no column. */
  private List<ReferencePoint> known() {
    boolean fished = shown.any(ProductivityTables::isFished);
    return Stream.of(ReferencePoint.values())
        .filter(point -> fished || point != ReferencePoint.SPR)
        .filter(point -> shown.any(one -> one.values().has(point.key())))
        .toList();
  }

  private static void cell(TableBuilder row, ReferencePoint point, Text cell) {
    Text steepness = Text.msgIf(point.key().startsWith("steepness"), "demography.axis.steepness");
    row.under(FISHING.contains(point) ? Text.msg("demography.head.f") : steepness);
    row.number("spr.head." + point.key(), cell);
  }
}
