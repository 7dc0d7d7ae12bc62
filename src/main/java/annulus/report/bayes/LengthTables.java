package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.bayes.BayesResult;
import annulus.analysis.bayes.GroupPosteriors;
import annulus.document.Table;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.bayes.SideBySide.Frame;
import annulus.report.bayes.SideBySide.Line;
import annulus.study.Group;
import annulus.study.KeyPart;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The lengths at chosen ages, the growth of the first year, and the differences between groups. */
record LengthTables(Results results, List<Outcome<BayesResult>> outcomes) {
  static final String LENGTHS = "bayes-lengths";
  static final String DIFFERENCES = "bayes-differences";

  private static final Text BEYOND = Text.of("†");

  List<Table> lengths() {
    List<Text> notes = new ArrayList<>(List.of(Text.msg("bayes.lengths.note")));
    for (Outcome<BayesResult> outcome : outcomes) {
      outcome
          .variant()
          .birthLength()
          .ifPresent(
              birth -> {
                Text note =
                    Text.msg(
                        "bayes.lengths.birth",
                        Text.exact(birth),
                        Labels.unit(outcome.variant().length()));
                notes.add(Labels.about(results, outcome.variant(), note));
              });
    }
    notes.addAll(sharedNotes());
    List<Table.Column> each =
        List.of(
            Table.Column.number(Labels.withUnit(Text.msg("common.median"), Labels.unit(outcomes))),
            Table.Column.centred(Text.msg("bayes.cri")),
            Table.Column.centred(Text.msg("bayes.predictive")));
    return new SideBySide(
            results, outcomes, List.of(Table.Column.centred(Text.msg("common.age"))), each)
        .tables(new Frame(LENGTHS, Text.msg("bayes.lengths.caption"), notes), LengthTables::lines);
  }

  private static List<Line> lines(List<Fit> model) {
    List<Line> lines = new ArrayList<>();
    for (double age : model.get(0).outcome().result().ages()) {
      String part = KeyPart.of(age);
      lines.add(
          new Line(
              Text.exact(age),
              fit ->
                  cells(
                      fit,
                      "length_at." + part,
                      age,
                      limits(fit.values().under("predicted_at", part), fit.lengthDecimals()))));
    }
    if (model.get(0).posterior().firstYear().isPresent()) {
      lines.add(
          new Line(Text.msg("bayes.first_year"), fit -> cells(fit, "first_year", 1, Text.empty())));
    }
    return lines;
  }

  private static List<Text> cells(Fit fit, String key, double age, Text predictive) {
    Values curve = fit.values().under(key);
    return List.of(
        curve.fixed("median", fit.lengthDecimals()),
        marked(limits(curve, fit.lengthDecimals()), fit.group().isBeyond(age)),
        predictive);
  }

  List<Table> differences() {
    List<Table.Row> rows = Panels.rows(results, outcomes, LengthTables::differences);
    List<Table.Column> columns =
        List.of(
            Table.Column.text(Text.msg("bayes.groups")),
            Table.Column.text(Text.msg("common.model")),
            Table.Column.number(Text.msg("common.age")),
            Table.Column.number(
                Labels.withUnit(Text.msg("bayes.difference"), Labels.unit(outcomes))),
            Table.Column.centred(Text.msg("bayes.cri")),
            Table.Column.number(Text.msg("bayes.positive")));
    List<Text> notes = new ArrayList<>(List.of(Text.msg("bayes.differences.note")));
    notes.addAll(sharedNotes());
    return rows.isEmpty()
        ? List.of()
        : List.of(
            new Table(DIFFERENCES, Text.msg("bayes.differences.caption"), columns, rows, notes));
  }

  private static List<Table.Row> differences(Outcome<BayesResult> outcome) {
    BayesResult result = outcome.result();
    List<Table.Row> rows = new ArrayList<>();
    Set<Group> seen = new HashSet<>();
    for (BayesResult.Contrast contrast : result.contrasts()) {
      GroupPosteriors first = result.group(contrast.first().id()).orElseThrow();
      Fit fit = new Fit(outcome, first, first.posterior(contrast.model().name()).orElseThrow());
      Text pair = Text.join(fit.groupName(), Text.of(" − "), contrast.second().label());
      int start = rows.size();
      for (double age : result.ages()) {
        Values gap = outcome.values().under(contrast.key(age));
        boolean opens = rows.size() == start;
        rows.add(
            new Table.Cells(
                List.of(
                    seen.add(contrast.second()) ? pair : Text.empty(),
                    opens ? fit.modelName() : Text.empty(),
                    Text.exact(age),
                    gap.fixed("median", fit.lengthDecimals()),
                    marked(limits(gap, fit.lengthDecimals()), result.isBeyond(contrast, age)),
                    gap.fixed("positive", 2)),
                opens));
      }
    }
    return rows;
  }

  private static Text limits(Values summary, int decimals) {
    return Interval.of(summary, "").alone(limit -> Text.fixed(limit, decimals));
  }

  private static Text marked(Text limits, boolean beyond) {
    return beyond ? Text.join(limits, BEYOND) : limits;
  }

  private List<Text> sharedNotes() {
    List<Text> notes = new ArrayList<>();
    if (outcomes.stream().anyMatch(LengthTables::extrapolates)) {
      notes.add(Text.msg("bayes.note.beyond", BEYOND));
    }
    notes.addAll(Labels.unitNotes(results, outcomes));
    return notes;
  }

  private static boolean extrapolates(Outcome<BayesResult> outcome) {
    return Fit.all(outcome).stream()
        .anyMatch(
            fit ->
                outcome.result().ages().stream().anyMatch(fit.group()::isBeyond)
                    || (fit.posterior().firstYear().isPresent() && fit.group().isBeyond(1)));
  }
}
