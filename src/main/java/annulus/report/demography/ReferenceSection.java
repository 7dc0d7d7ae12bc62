package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.demography.DemographyResult;
import annulus.document.Block;
import annulus.document.Table;
import annulus.report.ScenarioTable;
import annulus.report.ScenarioTable.Field;
import annulus.report.Shown;
import annulus.science.demography.ReferencePoint;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reference points for managers, and the two forms of steepness side by side. */
final class ReferenceSection {
  private static final List<ReferencePoint> FISHING =
      List.of(ReferencePoint.F_30, ReferencePoint.F_40, ReferencePoint.F_60, ReferencePoint.F_MER);

  private final Results results;
  private final List<List<Outcome<DemographyResult>>> populations;
  private final List<Outcome<DemographyResult>> outcomes;

  /** Of outcomes that each have a life table. */
  ReferenceSection(Results results, List<List<Outcome<DemographyResult>>> populations) {
    this.results = results;
    this.populations = populations;
    outcomes = populations.stream().flatMap(List::stream).toList();
  }

  Block.Section section() {
    List<Outcome<DemographyResult>> bases = populations.stream().map(all -> all.get(0)).toList();
    List<Block> blocks =
        Block.paragraphs(
            Shown.findings(
                results, bases, base -> List.of(finding(base), limitsOfStock(base.values()))));
    blocks.add(points());
    blocks.addAll(new ScenarioFigures(results, populations).spawningPotential());
    return new Block.Section("management", Text.msg("spr.title"), blocks);
  }

  static List<Block> methods() {
    return List.of(
        new Block.Paragraph(Text.msg("spr.methods.spr")),
        new Block.Equation(
            "\\mathrm{SPR} = \\frac{R_0(F)}{R_0(0)},"
                + " \\qquad \\mathrm{SPR}_{\\mathrm{MER}} = \\frac{1}{\\sqrt{\\hat{\\alpha}}}"),
        new Block.Paragraph(Text.msg("spr.methods.r_max")),
        new Block.Equation(
            "e^{r\\alpha} - e^{-M}\\,e^{r(\\alpha - 1)} = e^{-M\\alpha}\\,b,"
                + " \\qquad M = \\frac{2}{\\alpha + t_{\\max}}"));
  }

  /** What the fishing leaves of the spawning potential, and what fishing would leave 40%. */
  static Text finding(Outcome<DemographyResult> outcome) {
    Values values = outcome.values();
    boolean tooHigh =
        values.has("f_spr.40")
            && values.get("f_spr.40").orElseThrow() > values.get("f_crit").orElse(Double.MAX_VALUE);
    boolean declinesAnyway =
        outcome.result().projection().filter(p -> !p.replacesItself()).isPresent();
    Text age = values.count("from_age");
    return Text.sentences(
        List.of(
            ProductivityTables.isFished(outcome)
                ? Text.msg("spr.finding.fished", values.fixed("f", 3), values.fixed("spr", 3))
                : Text.empty(),
            values.has("f_spr.40")
                ? Text.msg("spr.finding.f40", age, values.fixed("f_spr.40", 3))
                : Text.msg("spr.finding.no_f40", age),
            tooHigh ? Text.msg("spr.finding.too_high") : Text.empty(),
            declinesAnyway ? Text.msg("spr.finding.no_target") : Text.empty()));
  }

  private static Text limitsOfStock(Values values) {
    return Text.sentences(
        List.of(
            values.has("spr_mer")
                ? Text.msg("spr.finding.mer", values.fixed("spr_mer", 3))
                : Text.msg("spr.finding.no_mer"),
            Text.msg(
                "spr.finding.steepness",
                values.fixed("steepness.cortes", 3),
                values.fixed("steepness.r0", 3))));
  }

  private Table points() {
    List<Field<DemographyResult>> fields = new ArrayList<>();
    if (outcomes.stream().anyMatch(outcome -> outcome.values().get("from_age").orElse(0) > 0)) {
      fields.add(Field.fixed("demography.head.from_age", "from_age", 0));
    }
    for (ReferencePoint point : shown(outcomes)) {
      fields.add(new Field<>(column(point), outcome -> outcome.values().fixed(point.key(), 3)));
    }
    return new ScenarioTable<>(results, DemographyResult.class, outcomes)
        .of("reference-points", Text.msg("spr.caption"), fields, List.of(Text.msg("spr.note")))
        .explainingDashes(Text.msg("spr.note.dash"));
  }

  /** The same points over the draws: a line each for the median and the two limits. */
  static Table intervals(ScenarioTable<DemographyResult> table, List<Text> notes) {
    List<ReferencePoint> points = shown(table.outcomes());
    List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.text(Text.empty())));
    points.forEach(point -> columns.add(column(point)));
    return table
        .of(
            "reference-intervals",
            Text.msg("spr.intervals.caption"),
            columns,
            outcome ->
                List.of(
                    line("common.median", "median", points, outcome.values()),
                    line("common.lower", "lo", points, outcome.values()),
                    line("common.upper", "hi", points, outcome.values())),
            List.of(Text.msg("spr.note"), Text.msg("spr.intervals.r_max")))
        .explainingDashes(Text.msg("spr.intervals.dash"))
        .noted(notes);
  }

  private static List<Text> line(
      String name, String key, List<ReferencePoint> points, Values values) {
    return Stream.concat(
            Stream.of(Text.msg(name)),
            points.stream().map(point -> values.under(point.key()).fixed(key, 3)))
        .toList();
  }

  /** The SPR of a stock that is not fished is 1, and needs no column. */
  private static List<ReferencePoint> shown(List<Outcome<DemographyResult>> outcomes) {
    boolean fished = outcomes.stream().anyMatch(ProductivityTables::isFished);
    return Stream.of(ReferencePoint.values())
        .filter(point -> fished || point != ReferencePoint.SPR)
        .filter(point -> outcomes.stream().anyMatch(one -> one.values().has(point.key())))
        .toList();
  }

  private static Table.Column column(ReferencePoint point) {
    Table.Column column = Table.Column.number(Text.msg("spr.head." + point.key()));
    if (FISHING.contains(point)) {
      return column.under(Text.msg("demography.head.f"));
    }
    return point.key().startsWith("steepness")
        ? column.under(Text.msg("demography.axis.steepness"))
        : column;
  }
}
