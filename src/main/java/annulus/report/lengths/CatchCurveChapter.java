package annulus.report.lengths;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.lengths.AgeCompositionResult;
import annulus.analysis.lengths.CatchCurveResult;
import annulus.analysis.lengths.CatchCurveResult.GroupCatch;
import annulus.analysis.mortality.MortalityResult;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Counts;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.science.lengths.CatchCurveMethod;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.study.settings.DemographySettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Total mortality from catch curves. */
public final class CatchCurveChapter implements Chapter {
  private static final String CHAPMAN_ROBSON =
      "Z = -\\ln\\frac{T}{n + T - 1} - \\frac{(n - 1)(n - 2)}{n(T + 1)(n + T - 1)}";

  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<CatchCurveResult> shown = Shown.of(results, CatchCurveResult.class);
    Function<Outcome<CatchCurveResult>, Text> finding =
        one ->
            Text.sentences(
                finding(one, GroupCatch::leading), doubts(results, one), adopted(results, one));
    chapter.titled("total-mortality", "catch_curve.title");
    chapter.openWithSummary(shown.bases().findings(finding)).add(table(shown));
    for (Shown<CatchCurveResult> population : shown.populations()) {
      chapter.add(new CatchCurveFigures(false).of(population));
      chapter.add(new CatchCurveFigures(true).of(population));
    }
  }

  /** Each group's Z by the fit chosen for it, in a sentence a method. */
  static Text finding(
      Outcome<CatchCurveResult> outcome,
      Function<GroupCatch, Optional<CatchCurveResult.Fit>> chosen) {
    List<Group> groups = groups(outcome.result());
    Map<CatchCurveMethod, List<Text>> rates = new LinkedHashMap<>();
    for (GroupCatch group : outcome.result().groups()) {
      Optional<CatchCurveMethod> method = chosen.apply(group).map(CatchCurveResult.Fit::method);
      if (method.isPresent()
          && !Shown.repeats(outcome, group.group(), groups, method.get().id() + ".z")) {
        Values values = outcome.values().under(group.group()).under(method.get().id());
        Text label = group.group().label();
        rates
            .computeIfAbsent(method.get(), first -> new ArrayList<>())
            .add(
                Text.msg("catch_curve.rate", values.fixed("z", 3), values.fixed("z.se", 3), label));
      }
    }
    List<Text> sentences = new ArrayList<>();
    rates.forEach(
        (method, own) ->
            sentences.add(
                Text.msg("catch_curve.finding", Text.capital(by(method)), Text.list(own))));
    return Text.sentencesOr(sentences, "catch_curve.finding.none");
  }

  private static List<Group> groups(CatchCurveResult result) {
    return result.groups().stream().map(GroupCatch::group).toList();
  }

  /**
   * When another method contradicts the leading Z: its own Z, and the likeliest cause where ages
   * were not read from the catch.
   */
  private static Text doubts(Results results, Outcome<CatchCurveResult> outcome) {
    if (outcome.result().groups().stream().allMatch(group -> group.dissenting().isEmpty())) {
      return Text.empty();
    }
    boolean keyed =
        results.of(outcome.variant(), AgeCompositionResult.class).stream()
            .anyMatch(composition -> composition.result().keyBin().isPresent());
    return Text.sentences(
        finding(outcome, GroupCatch::dissenting),
        Text.msg("catch_curve.finding.disagree"),
        Text.msgIf(keyed, "catch_curve.finding.keyed"));
  }

  /** Which Z the later analyses take, if any does. */
  private static Text adopted(Results results, Outcome<CatchCurveResult> outcome) {
    List<Variant> fished =
        results.study().variants().stream()
            .filter(variant -> variant.population().equals(outcome.variant().population()))
            .filter(CatchCurveChapter::isFishedAtZ)
            .toList();
    String key =
        fished.isEmpty()
            ? "catch_curve.finding.adopted"
            : fished.get(0).isBase()
                ? "catch_curve.finding.demography"
                : "catch_curve.finding.scenarios";
    return results
        .of(outcome.variant(), MortalityResult.class)
        .flatMap(mortality -> mortality.result().total())
        .map(
            total ->
                Text.msg(
                    key, total.group().label(), by(total.method()), Text.fixed(total.z().z(), 3)))
        .orElse(Text.empty());
  }

  private static boolean isFishedAtZ(Variant variant) {
    return variant.sections().find(DemographySettings.class).stream()
        .anyMatch(settings -> settings.fishing() instanceof DemographySettings.FromCatchCurve);
  }

  /** "by the Chapman–Robson estimator". */
  public static Text by(CatchCurveMethod method) {
    return Text.msg("catch_curve.by." + method.id());
  }

  private static Optional<Table> table(Shown<CatchCurveResult> shown) {
    PanelTable table = shown.panels("catch-curve", Text.msg("catch_curve.table"));
    Table.Column groups = shown.groupColumn(CatchCurveChapter::groups);
    for (Outcome<CatchCurveResult> outcome : shown) {
      for (Group group : groups(outcome.result())) {
        for (CatchCurveMethod method : outcome.result().methods()) {
          Values values = outcome.values().under(group).under(method.id());
          if (values.has("z")) {
            cells(table.row(outcome).stub(groups, Labels.group(group)), outcome, method, values);
          }
        }
      }
    }
    List<Text> coverage =
        shown
            .all(CatchCurveResult::groups)
            .flatMap(group -> group.fits().stream())
            .filter(fit -> fit.mortality().isPresent())
            .map(CatchCurveResult.Fit::method)
            .distinct()
            .sorted()
            .map(method -> Text.msg("catch_curve.coverage." + method.id()))
            .toList();
    table.note("catch_curve.note").note(Text.sentences(coverage));
    plusAges(shown).forEach(age -> table.note("plus_group.catch", age));
    return table.dashNote("common.no_limit").build();
  }

  private static void cells(
      TableBuilder row, Outcome<CatchCurveResult> outcome, CatchCurveMethod method, Values values) {
    Text unit =
        method == CatchCurveMethod.LENGTH_CONVERTED
            ? Labels.unit(outcome)
            : Text.msg("common.years");
    boolean pooled =
        method == CatchCurveMethod.CHAPMAN_ROBSON
            && values.get("to").orElse(0) >= outcome.result().plusAge().orElse(Integer.MAX_VALUE);
    Text to = Text.join(values.exact("to"), Text.of(pooled ? "+" : ""));
    Text z = Labels.withUnit(Text.italic(Text.of("Z")), Text.msg("common.per_year"));
    row.text("common.method", name(method))
        .centred(
            "catch_curve.column.range",
            Text.msg("catch_curve.range", values.exact("from"), to, unit))
        .number("common.n", Counts.of(values, "n"))
        .number(z, values.fixed("z", 3))
        .number("common.se", values.fixed("z.se", 3))
        .under("common.limits_95")
        .number(
            "common.lower", Interval.of(values, "z.").nonNegative().lower(x -> Text.fixed(x, 3)))
        .number("common.upper", values.fixed("z.hi", 3))
        .alone()
        .number(Text.italic(Text.of("S")), values.fixed("survival", 3));
  }

  @Override
  public void methods(Results results, Passage methods) {
    Shown<CatchCurveResult> shown = Shown.of(results, CatchCurveResult.class);
    List<CatchCurveMethod> used = shown.all(CatchCurveResult::methods).distinct().sorted().toList();
    boolean byAge = !used.equals(List.of(CatchCurveMethod.LENGTH_CONVERTED));
    boolean composed = !results.every(AgeCompositionResult.class).isEmpty();
    methods.paragraph(
        Text.msg("catch_curve.methods.assumptions"),
        Text.msgIf(
            byAge, composed ? "catch_curve.methods.composition" : "catch_curve.methods.aged"));
    for (CatchCurveMethod method : used) {
      methods.say("catch_curve.methods." + method.id());
      if (method == CatchCurveMethod.CHAPMAN_ROBSON) {
        methods.equation(CHAPMAN_ROBSON);
        plusAges(shown).limit(1).forEach(age -> methods.say("plus_group.chapman_robson", age));
      }
    }
  }

  private static Stream<Text> plusAges(Shown<CatchCurveResult> shown) {
    return shown.stream()
        .flatMap(one -> one.result().plusAge().stream().boxed())
        .distinct()
        .map(Text::count);
  }

  static Text name(CatchCurveMethod method) {
    return Text.msg("catch_curve.name." + method.id());
  }
}
