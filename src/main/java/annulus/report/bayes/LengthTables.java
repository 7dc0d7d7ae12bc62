package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.bayes.BayesResult;
import annulus.analysis.bayes.GroupPosteriors;
import annulus.document.Table;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.report.bayes.SideBySide.Line;
import annulus.study.Group;
import annulus.study.KeyPart;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The lengths at chosen ages, the growth of the first year, and the differences between groups. */
record LengthTables(Shown<BayesResult> shown) {
  static final String LENGTHS = "bayes-lengths";
  static final String DIFFERENCES = "bayes-differences";

  private static final Text BEYOND = Text.of("†");

  List<Table> lengths() {
    List<Text> notes = new ArrayList<>(List.of(Text.msg("bayes.lengths.note")));
    for (Outcome<BayesResult> outcome :
        shown.filter(one -> one.variant().birthLength().isPresent())) {
      Text birth = Text.exact(outcome.variant().birthLength().orElseThrow());
      Text note = Text.msg("bayes.lengths.birth", birth, Labels.unit(outcome));
      notes.add(Labels.about(shown.results(), outcome.variant(), note));
    }
    notes.addAll(sharedNotes());
    return new SideBySide(
            shown,
            List.of(Table.Column.centred(Text.msg("common.age"))),
            Table.Column.number(Labels.withUnit(Text.msg("common.median"), shown.unit())),
            Table.Column.centred(Text.msg("bayes.cri")),
            Table.Column.centred(Text.msg("bayes.predictive")))
        .tables(LENGTHS, Text.msg("bayes.lengths.caption"), notes, LengthTables::lines);
  }

  private static List<Line> lines(List<Fit> model) {
    List<Line> lines = new ArrayList<>();
    for (double age : model.get(0).outcome().result().ages()) {
      String part = KeyPart.of(age);
      Function<Fit, Text> predictive =
          fit -> limits(fit.values().under("predicted_at", part), fit.lengthDecimals());
      lines.add(
          new Line(
              Text.exact(age), fit -> cells(fit, "length_at." + part, age, predictive.apply(fit))));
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

  Optional<Table> differences() {
    PanelTable table = shown.panels(DIFFERENCES, Text.msg("bayes.differences.caption"));
    Text difference = Labels.withUnit(Text.msg("bayes.difference"), shown.unit());
    for (Outcome<BayesResult> outcome : shown) {
      BayesResult result = outcome.result();
      Set<Group> seen = new HashSet<>();
      for (BayesResult.Contrast contrast : result.contrasts()) {
        GroupPosteriors first = result.group(contrast.first().id()).orElseThrow();
        Fit fit = new Fit(outcome, first, first.posterior(contrast.model().name()).orElseThrow());
        Text pair = Text.join(fit.groupName(), Text.of(" − "), contrast.second().label());
        table.newGroup();
        for (double age : result.ages()) {
          Values gap = outcome.values().under(contrast.key(age));
          table
              .row(outcome)
              .text("bayes.groups", seen.add(contrast.second()) ? pair : Text.empty())
              .textStub("common.model", fit.modelName())
              .number("common.age", Text.exact(age))
              .number(difference, gap.fixed("median", fit.lengthDecimals()))
              .centred(
                  "bayes.cri",
                  marked(limits(gap, fit.lengthDecimals()), result.isBeyond(contrast, age)))
              .number("bayes.positive", gap.fixed("positive", 2));
        }
      }
    }
    return table.note("bayes.differences.note").notes(sharedNotes()).build();
  }

  private static Text limits(Values summary, int decimals) {
    return Interval.of(summary, "").alone(limit -> Text.fixed(limit, decimals));
  }

  private static Text marked(Text limits, boolean beyond) {
    return beyond ? Text.join(limits, BEYOND) : limits;
  }

  private List<Text> sharedNotes() {
    List<Text> notes = new ArrayList<>();
    if (shown.any(LengthTables::extrapolates)) {
      notes.add(Text.msg("bayes.note.beyond", BEYOND));
    }
    notes.addAll(shown.unitNotes());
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
