package annulus.report.lengths;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.growth.AgeKeyResult;
import annulus.analysis.lengths.AgeCompositionResult;
import annulus.analysis.lengths.AgeCompositionResult.GroupAges;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Passage;
import annulus.document.Pen;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Counts;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.study.Group;
import annulus.study.settings.AgeCompositionSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The ages of the measured animals, with Corsso's Figure 7. */
public final class AgeCompositionChapter implements Chapter {
  private static final double BAR_MARGIN = 0.06;

  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<AgeCompositionResult> shown = Shown.of(results, AgeCompositionResult.class);
    chapter.titled("ages-of-the-catch", "age_composition.title");
    chapter.openWithSummary(shown.bases().findings(AgeCompositionChapter::finding));
    new AgeCompositionTables(shown).write(chapter);
    boolean whiskers = shown.all(AgeCompositionResult::groups).anyMatch(GroupAges::ofAnimals);
    Text caption =
        Text.sentences(
            Text.msg("age_composition.figure"),
            Text.msgIf(whiskers, "age_composition.figure.whiskers"));
    for (Shown<AgeCompositionResult> population : shown.populations()) {
      FigureSeries series =
          new FigureSeries("age-frequencies", caption, finding(population.first()));
      chapter.add(series.byScenario(population, one -> panels(one.result())));
    }
  }

  private static Text finding(Outcome<AgeCompositionResult> outcome) {
    List<Text> commonest = new ArrayList<>();
    List<Text> immature = new ArrayList<>();
    List<Group> groups = outcome.result().groups().stream().map(GroupAges::group).toList();
    for (GroupAges group : outcome.result().groups()) {
      if (Shown.repeats(outcome, group.group(), groups, "n")) {
        continue;
      }
      Values values = outcome.values().under(group.group());
      Text label = group.group().label();
      if (values.has("commonest_age")) {
        int age = (int) values.get("commonest_age").orElseThrow();
        Text share = values.fixed("age_" + age, 1);
        Text n = Counts.of(values, "n");
        commonest.add(Text.msg("age_composition.commonest", Text.count(age), label, share, n));
      }
      if (values.has("immature")) {
        immature.add(Text.msg("age_composition.share_for", values.fixed("immature", 1), label));
      }
    }
    return commonest.isEmpty()
        ? Text.msg("age_composition.finding.none")
        : Text.sentences(
            Text.listed("age_composition.finding", commonest),
            Text.listed("age_composition.finding.immature", immature));
  }

  private static List<Figure.Panel> panels(AgeCompositionResult result) {
    int oldest = result.groups().stream().flatMapToInt(GroupAges::ages).max().orElse(0);
    int plusAge = result.settings().plusAge().orElse(oldest + 1);
    boolean plus =
        result.groups().stream().anyMatch(group -> group.composition().plus().isPresent());
    Axis ages =
        Axis.of(Text.msg("common.age")).between(0, 1 + (plus ? plusAge : oldest)).wholeNumbers();
    double highest =
        result.groups().stream()
            .flatMapToDouble(
                group ->
                    DoubleStream.concat(
                        Arrays.stream(percent(group, 1)),
                        group.composition().plus().stream()
                            .mapToDouble(share -> 100 * share.proportion())))
            .max()
            .orElse(100);
    Axis shares = Axis.of(Text.msg("age_composition.axis")).between(0, 1.05 * highest);
    List<GroupAges> groups = result.groups();
    return groups.stream()
        .map(one -> panel(one, Labels.group(one.group(), groups), ages, shares, plusAge))
        .toList();
  }

  private static Figure.Panel panel(
      GroupAges group, Text title, Axis ages, Axis shares, int plusAge) {
    double width = 1 - 2 * BAR_MARGIN;
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layer.Bars.upright(
            group.ages().mapToDouble(age -> age + BAR_MARGIN).toArray(),
            width,
            percent(group, 0),
            Pen.of(group.group().series())));
    if (group.composition().plus().isPresent()) {
      double[] height = {100 * group.composition().plus().get().proportion()};
      Pen pen = Pen.grey().named(Text.msg("age_composition.plus"));
      layers.add(Layer.Bars.upright(new double[] {plusAge + BAR_MARGIN}, width, height, pen));
    }
    if (group.ofAnimals()) {
      double[] middles = group.ages().mapToDouble(age -> age + 0.5).toArray();
      layers.add(new Layer.Whiskers(middles, percent(group, -1), percent(group, 1), Pen.of(0)));
    }
    Pen maturity = Pen.of(0).named(Text.msg("age_composition.maturity"));
    group.ageAtMaturity().ifPresent(age -> layers.add(new Layer.Marker(age, maturity)));
    return new Figure.Panel(title, ages, shares, layers);
  }

  /** Each age's percentage, moved by this many standard errors. */
  private static double[] percent(GroupAges group, int errors) {
    return group
        .ages()
        .mapToObj(group::share)
        .mapToDouble(
            share -> 100 * Math.max(0, Math.min(1, share.proportion() + errors * share.se())))
        .toArray();
  }

  @Override
  public void methods(Results results, Passage methods) {
    Shown<AgeCompositionResult> shown = Shown.of(results, AgeCompositionResult.class);
    if (shown.any(one -> one.result().settings().method() == AgeCompositionSettings.Method.KEY)) {
      methods.paragraph(
          Text.msg("age_composition.methods.assumption"), Text.msg("age_composition.methods.key"));
      methods.equation(
          "p = \\sum_j l_j q_j,\\quad \\mathrm{var}(p) = \\sum_j \\left(\\frac{l_j^2 q_j(1 - q_j)}{n_j - 1}"
              + " + \\frac{l_j(q_j - p)^2}{N}\\right)");
    }
    for (Outcome<AgeCompositionResult> outcome : shown) {
      OptionalDouble bin = outcome.result().keyBin();
      if (bin.isPresent() && results.of(outcome.variant(), AgeKeyResult.class).isEmpty()) {
        Text width = Text.exact(bin.getAsDouble());
        Text classes = Text.msg("age_composition.methods.classes", width, Labels.unit(outcome));
        methods.paragraph(Labels.about(results, outcome.variant(), classes));
      }
    }
    if (shown.any(
        one -> one.result().settings().method() == AgeCompositionSettings.Method.INVERSE)) {
      methods.say("age_composition.methods.inverse");
    }
  }
}
