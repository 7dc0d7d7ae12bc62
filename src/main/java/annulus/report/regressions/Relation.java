package annulus.report.regressions;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.regressions.FittedRegression;
import annulus.analysis.regressions.FittedRegression.GroupLine;
import annulus.analysis.regressions.RegressionsResult;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.study.settings.RegressionsSettings.Form;
import annulus.study.settings.RegressionsSettings.Variable;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One regression of one population or scenario, with the words for it. */
record Relation(Variant variant, FittedRegression fitted, Values values) {
  /** For each regression, in the order written, the populations and scenarios that differ in it. */
  static List<List<Relation>> byRegression(Results results) {
    Shown<RegressionsResult> shown = Shown.of(results, RegressionsResult.class);
    return shown
        .all(RegressionsResult::regressions)
        .map(fitted -> fitted.regression().id())
        .distinct()
        .map(
            id ->
                shown.where(one -> Stream.of(one.values().under(id))).stream()
                    .map(one -> of(one, id))
                    .toList())
        .filter(relations -> !relations.isEmpty())
        .toList();
  }

  private static Relation of(Outcome<RegressionsResult> outcome, String id) {
    FittedRegression fitted =
        outcome.result().regressions().stream()
            .filter(one -> one.regression().id().equals(id))
            .findFirst()
            .orElseThrow();
    return new Relation(outcome.variant(), fitted, outcome.values().under(id));
  }

  Form form() {
    return fitted.regression().form();
  }

  boolean hasLine() {
    return fitted.lines().stream().anyMatch(line -> line.fit().isPresent());
  }

  /** The user's name for it. */
  Text name() {
    return Text.capital(Text.of(fitted.regression().name().replace('_', ' ')));
  }

  Text x() {
    return form() == Form.INCREMENTS
        ? Text.msg("regressions.mean_of", inSentence(fitted.regression().y()))
        : label(fitted.regression().x());
  }

  Text y() {
    return form() == Form.INCREMENTS
        ? Text.msg("regressions.increment_of", inSentence(fitted.regression().y()))
        : label(fitted.regression().y());
  }

  /** "Radius against length (mm)". */
  Text axes() {
    return Text.msg(
        "regressions.axes." + form().name().toLowerCase(Locale.ROOT),
        form() == Form.INCREMENTS ? inSentence(fitted.regression().y()) : y(),
        inSentence(fitted.regression().x()));
  }

  /** The user's own words keep their capitals, which may be those of a symbol. */
  private Text inSentence(Variable variable) {
    if (variable.label().isEmpty() && variable.isLength()) {
      return Text.msg("regressions.length", Labels.unit(variant.length()));
    }
    return variable.label().isEmpty() && variable.column().isEmpty()
        ? Text.msg("regressions.age")
        : label(variable);
  }

  private Text label(Variable variable) {
    if (!variable.label().isEmpty()) {
      return Text.of(variable.label());
    } else if (variable.isLength()) {
      return Labels.length(variant.length());
    }
    return variable.column().map(column -> Text.of(column.header())).orElse(Text.msg("common.age"));
  }

  /** The pooled line if the groups share it, or else each group's; then what the ANCOVA found. */
  Text finding() {
    Values slopes = values.under("ancova", "slopes");
    Values intercepts = values.under("ancova", "intercepts");
    List<GroupLine> lines = fitted.lines().stream().filter(one -> one.fit().isPresent()).toList();
    boolean differ = Statistics.differs(slopes) || Statistics.differs(intercepts);
    List<GroupLine> fitting = lines.stream().filter(one -> one.group().isAll() != differ).toList();
    List<Text> equations =
        (fitting.isEmpty() ? lines : fitting).stream().map(this::equation).toList();
    Text stated =
        Text.msg("regressions.finding", name(), axes(), Text.join(Text.of("; "), equations));
    if (fitted.ancova().isEmpty()) {
      return stated;
    }
    String verdict = Statistics.differs(slopes) ? "slopes" : differ ? "intercepts" : "alike";
    List<Text> groups =
        lines.stream().map(GroupLine::group).filter(one -> !one.isAll()).map(Group::label).toList();
    Text tested =
        Text.msg(
            "regressions.finding." + verdict,
            Text.list(groups),
            Statistics.f(slopes),
            Statistics.f(intercepts));
    return Text.sentences(stated, tested);
  }

  private Text equation(GroupLine line) {
    Values own = values.under(line.group());
    double slope = line.fit().orElseThrow().slope();
    Text formula =
        form() == Form.LOG
            ? Text.msg(
                "regressions.power",
                own.significant("coefficient", 3),
                own.fixed("slope", decimals(own, "slope")))
            : Text.msg(
                "regressions.line",
                own.fixed("intercept", decimals(own, "intercept")),
                Text.of(slope < 0 ? "−" : "+"),
                Text.fixed(Math.abs(slope), decimals(own, "slope")));
    return Text.msg(
        "regressions.equation", formula, line.group().label(), own.fixed("r2", 3), own.count("n"));
  }

  /** An estimate is shown as far as its error has two digits, and has at least three itself. */
  static int decimals(Values line, String key) {
    double error = line.get(key + ".se").orElse(0);
    return Math.max(
        Numbers.decimalsFor(error, 2),
        Numbers.decimalsFor(Math.max(error, Math.abs(line.get(key).orElse(0))), 3));
  }
}
