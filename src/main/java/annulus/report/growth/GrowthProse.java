package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.growth.GroupGrowth;
import annulus.analysis.growth.GrowthResult;
import annulus.analysis.growth.ModelFit;
import annulus.document.Passage;
import annulus.numeric.likelihood.Akaike;
import annulus.report.PrintedLimits;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.science.growth.Criterion;
import annulus.science.growth.CurveFitter;
import annulus.science.growth.GrowthFit;
import annulus.science.growth.Parameter;
import annulus.science.growth.Resampling;
import annulus.study.Group;
import annulus.study.settings.GrowthSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The sentences that state the growth results, and the methods behind them. */
final class GrowthProse {

  /** Models within this Δ of the best have substantial support (Burnham and Anderson, 2002). */
  private static final double CLOSE = 2;

  /** More groups than this are left to the tables. */
  private static final int MOST_TOLD = 6;

  private GrowthProse() {}

  /**
   * A sentence or two for each group and for all the animals: the best model, with its parameters.
   */
  static Text findings(Outcome<GrowthResult> outcome, PrintedLimits printed) {
    List<GroupGrowth> groups = outcome.result().groups();
    List<Group> names = groups.stream().map(GroupGrowth::group).toList();
    List<Text> sentences = new ArrayList<>();
    for (GroupGrowth group : groups) {
      boolean room = sentences.size() < MOST_TOLD || group.group().isAll();
      if (room && !Shown.repeats(outcome, group.group(), names, "n")) {
        sentences.add(finding(outcome, group, printed));
      }
    }
    if (outcome.result().separateGroups().size() > MOST_TOLD) {
      sentences.add(Text.msg("growth.finding.others", Text.ref(EstimateTables.ESTIMATES)));
    }
    sentences.add(CorrectionProse.of(outcome).sentence());
    return Text.sentences(sentences);
  }

  private static Text finding(
      Outcome<GrowthResult> outcome, GroupGrowth group, PrintedLimits printed) {
    Text name = group.group().label();
    Text n = outcome.values().under(group.group()).count("n");
    if (group.best().isEmpty()) {
      Optional<FitRow> bounded =
          group.models().stream()
              .map(model -> new FitRow(outcome, group, model))
              .filter(FitRow::lacksAsymptote)
              .findFirst();
      return Text.sentences(
          Text.msg("growth.finding.none", name, n),
          bounded.map(GrowthProse::bound).orElse(Text.empty()));
    }
    FitRow best = new FitRow(outcome, group, group.best().get());
    Text model = best.modelLabel();
    List<Akaike<GrowthFit>> shares = group.weights().shares();
    long rivals = shares.stream().filter(share -> share.delta() < CLOSE).count() - 1;
    Text support =
        rivals < 1
            ? Text.msg("growth.finding.weight", best.weight())
            : Text.plural("growth.finding.rivals", rivals, best.weight());
    if (printed.areProfiles() && best.lacksAsymptote()) {
      Text opening =
          shares.size() < 2
              ? Text.msg("growth.finding.open", name, n)
              : Text.msg("growth.finding.best_open", name, n, model, support);
      return Text.sentences(opening, bound(best));
    }
    return shares.size() < 2
        ? Text.msg("growth.finding.only", name, n, model, best.parameters(printed))
        : Text.msg("growth.finding.best", name, n, model, best.parameters(printed), support);
  }

  /** What the data do say of an asymptote that they cannot give, and what would give it. */
  private static Text bound(FitRow row) {
    List<Text> bounds =
        Stream.of(Parameter.LINF, Parameter.K)
            .filter(
                parameter ->
                    row.values().has(parameter.id() + ".profile_lo")
                        || row.values().has(parameter.id() + ".profile_hi"))
            .map(row::boundInWords)
            .toList();
    return Text.msg("growth.finding.bounds", row.modelLabel(), Text.list(bounds));
  }

  /** Whether the groups share one curve, under the tested model that suits them best together. */
  static Optional<Text> comparison(Outcome<GrowthResult> outcome) {
    GrowthResult result = outcome.result();
    return result.comparisons().stream()
        .filter(comparison -> comparison.tests().stream().anyMatch(t -> t.shared().isEmpty()))
        .min(Comparator.comparingDouble(comparison -> jointAic(result, comparison.model())))
        .map(
            comparison ->
                Text.tied(comparison(outcome, comparison.model()), InferenceTables.TESTS));
  }

  private static double jointAic(GrowthResult result, GrowthSettings.Model model) {
    double sum = 0;
    for (GroupGrowth group : result.separateGroups()) {
      sum +=
          group
              .model(model.name())
              .flatMap(ModelFit::fit)
              .map(GrowthFit::aic)
              .orElse(Double.MAX_VALUE);
    }
    return sum;
  }

  private static Text comparison(Outcome<GrowthResult> outcome, GrowthSettings.Model model) {
    Values test = outcome.values().under(GrowthSettings.TESTS, model.name(), "all");
    return Text.msg(
        Statistics.differs(test) ? "growth.tests.differ" : "growth.tests.alike",
        Text.list(outcome.result().separateGroups().stream().map(g -> g.group().label()).toList()),
        model.label(),
        test.fixed("chi2", 2),
        test.count("df"),
        test.pEquals("p"));
  }

  /** The criterion that Δ and the weights rest on. */
  static Text criterion(Shown<GrowthResult> shown) {
    return Text.list(
        shown.stream()
            .map(one -> one.result().settings().criterion() == Criterion.AIC)
            .distinct()
            .map(plain -> Text.msg(plain ? "growth.aic" : "growth.aicc"))
            .toList());
  }

  /** Of what ran. */
  static void methods(Shown<GrowthResult> shown, Passage methods) {
    List<GrowthSettings> settings = shown.stream().map(one -> one.result().settings()).toList();
    GrowthNames.equations(
        settings.stream().flatMap(one -> one.models().stream()).map(model -> model.spec().model()),
        methods);
    List<Text> fitting =
        shown.stream().flatMap(one -> fitting(one, shown.results())).distinct().toList();
    methods.paragraph(Text.sentences(fitting));
    methods.add(CorrectionProse.methods(shown.stream().map(CorrectionProse::of)));
    if (settings.stream().anyMatch(one -> one.models().size() > 1)) {
      methods
          .say("growth.methods.selection", criterion(shown))
          .equation("w_i = \\frac{e^{-\\Delta_i/2}}{\\sum_j e^{-\\Delta_j/2}}")
          .paragraph(Text.tied(Text.msg("growth.methods.average"), InferenceTables.LENGTHS))
          .equation("\\bar{L}(t) = \\sum_i w_i\\,L_i(t)");
    }
    Shown<GrowthResult> tested = shown.filter(one -> !one.result().comparisons().isEmpty());
    if (tested.any(one -> one.result().settings().corrections().any())) {
      methods.paragraph(Text.tied(Text.msg("corrections.methods.tests"), InferenceTables.TESTS));
    }
    if (tested.any(one -> !one.result().settings().corrections().any())) {
      methods.paragraph(Text.tied(Text.msg("growth.methods.tests"), InferenceTables.TESTS));
      methods.equation("\\chi^2 = N\\,\\ln(\\mathrm{RSS}_0/\\mathrm{RSS}_1)");
    }
    settings.stream()
        .filter(one -> one.bootstrap().value() > 0)
        .map(GrowthProse::bootstrap)
        .distinct()
        .map(text -> Text.tied(text, InferenceTables.BOOTSTRAP, CurveFigures.CURVES, "longevity"))
        .forEach(methods::paragraph);
  }

  private static Stream<Text> fitting(Outcome<GrowthResult> outcome, Results results) {
    String stem =
        outcome.result().settings().corrections().any()
            ? "corrections.methods."
            : "growth.methods.";
    return Stream.of(
        Text.msg(stem + "fit"),
        CorrectionProse.of(outcome).errorModel(),
        Text.msg(
            PrintedLimits.of(results).areProfiles() ? "growth.methods.profile" : stem + "wald"),
        Text.msg(stem + "identified", Text.count(CurveFitter.RUNAWAY)),
        Text.msg(stem + "outliers"));
  }

  private static Text bootstrap(GrowthSettings settings) {
    return Text.msg(
        "growth.methods.bootstrap",
        Text.count(settings.bootstrap().value()),
        Text.msg(
            settings.resample() == Resampling.ANIMALS
                ? "growth.resample.animals"
                : "growth.resample.residuals"));
  }
}
