package annulus.report.lengths;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.growth.AgeKeyResult;
import annulus.analysis.lengths.AgeCompositionResult;
import annulus.document.Axis;
import annulus.document.Block;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Counts;
import annulus.report.GroupFigures;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.study.Group;
import annulus.study.settings.AgeCompositionSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The ages of the measured animals, with Corsso's Figure 7. */
public final class AgeCompositionChapter implements Chapter {
  private static final double BAR_MARGIN = 0.06;

  @Override
  public Optional<Contribution> write(Results results) {
    List<Outcome<AgeCompositionResult>> outcomes = results.shown(AgeCompositionResult.class);
    if (outcomes.isEmpty()) {
      return Optional.empty();
    }
    List<Text> summary =
        Shown.findings(
            results, results.bases(AgeCompositionResult.class), one -> List.of(finding(one)));
    List<Block> blocks = Block.paragraphs(summary);
    blocks.addAll(Labels.notices(results, "age_composition"));
    blocks.addAll(new AgeCompositionTables(results).all());
    boolean whiskers =
        outcomes.stream()
            .flatMap(outcome -> outcome.result().groups().stream())
            .anyMatch(AgeCompositionResult.GroupAges::ofAnimals);
    GroupFigures<AgeCompositionResult> figures =
        new GroupFigures<>(
            "age-frequencies",
            Text.sentences(
                List.of(
                    Text.msg("age_composition.figure"),
                    whiskers ? Text.msg("age_composition.figure.whiskers") : Text.empty())),
            outcome -> panels(outcome.result()),
            AgeCompositionChapter::finding);
    results
        .byPopulation(AgeCompositionResult.class)
        .forEach(population -> blocks.addAll(figures.of(results, population)));
    return Optional.of(
        new Contribution(
            new Block.Section("ages-of-the-catch", Text.msg("age_composition.title"), blocks),
            summary,
            methods(results, outcomes),
            List.of()));
  }

  private static Text finding(Outcome<AgeCompositionResult> outcome) {
    List<Text> commonest = new ArrayList<>();
    List<Text> immature = new ArrayList<>();
    List<Group> groups =
        outcome.result().groups().stream().map(AgeCompositionResult.GroupAges::group).toList();
    for (AgeCompositionResult.GroupAges group : outcome.result().groups()) {
      if (Shown.repeats(outcome, group.group(), groups, "n")) {
        continue;
      }
      Values values = outcome.values().under(group.group());
      Text label = group.group().label();
      values
          .get("commonest_age")
          .ifPresent(
              age ->
                  commonest.add(
                      Text.msg(
                          "age_composition.commonest",
                          Text.fixed(age, 0),
                          label,
                          values.fixed("age_" + (int) age, 1),
                          Counts.of(values, "n"))));
      if (values.has("immature")) {
        immature.add(Text.msg("age_composition.share_for", values.fixed("immature", 1), label));
      }
    }
    return commonest.isEmpty()
        ? Text.msg("age_composition.finding.none")
        : Text.sentences(
            List.of(
                Text.msg("age_composition.finding", Text.list(commonest)),
                immature.isEmpty()
                    ? Text.empty()
                    : Text.msg("age_composition.finding.immature", Text.list(immature))));
  }

  private static List<Figure.Panel> panels(AgeCompositionResult result) {
    int oldest =
        result.groups().stream().flatMapToInt(AgeCompositionResult.GroupAges::ages).max().orElse(0);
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
    return result.groups().stream()
        .map(
            group ->
                panel(
                    group,
                    GroupFigures.title(group.group(), result.groups()),
                    ages,
                    shares,
                    plusAge))
        .toList();
  }

  private static Figure.Panel panel(
      AgeCompositionResult.GroupAges group, Text title, Axis ages, Axis shares, int plusAge) {
    double width = 1 - 2 * BAR_MARGIN;
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layer.Bars.upright(
            group.ages().mapToDouble(age -> age + BAR_MARGIN).toArray(),
            width,
            percent(group, 0),
            Pen.of(group.group().series())));
    group
        .composition()
        .plus()
        .ifPresent(
            plus ->
                layers.add(
                    Layer.Bars.upright(
                        new double[] {plusAge + BAR_MARGIN},
                        width,
                        new double[] {100 * plus.proportion()},
                        Pen.grey().named(Text.msg("age_composition.plus")))));
    if (group.ofAnimals()) {
      layers.add(
          new Layer.Whiskers(
              group.ages().mapToDouble(age -> age + 0.5).toArray(),
              percent(group, -1),
              percent(group, 1),
              Pen.of(0)));
    }
    group
        .ageAtMaturity()
        .ifPresent(
            age ->
                layers.add(
                    new Layer.Marker(age, Pen.of(0).named(Text.msg("age_composition.maturity")))));
    return new Figure.Panel(title, ages, shares, layers);
  }

  /** Each age's percentage, moved by this many standard errors. */
  private static double[] percent(AgeCompositionResult.GroupAges group, int errors) {
    return group
        .ages()
        .mapToObj(group::share)
        .mapToDouble(
            share -> 100 * Math.max(0, Math.min(1, share.proportion() + errors * share.se())))
        .toArray();
  }

  private static List<Block> methods(
      Results results, List<Outcome<AgeCompositionResult>> outcomes) {
    List<Block> blocks = new ArrayList<>();
    if (used(outcomes).contains(AgeCompositionSettings.Method.KEY)) {
      blocks.add(
          new Block.Paragraph(
              Text.sentences(
                  List.of(
                      Text.msg("age_composition.methods.assumption"),
                      Text.msg("age_composition.methods.key")))));
      blocks.add(
          new Block.Equation(
              "p = \\sum_j l_j q_j,\\quad \\mathrm{var}(p) = \\sum_j \\left(\\frac{l_j^2 q_j(1 - q_j)}{n_j - 1}"
                  + " + \\frac{l_j(q_j - p)^2}{N}\\right)"));
    }
    for (Outcome<AgeCompositionResult> outcome : outcomes) {
      if (outcome.result().keyBin().isPresent()
          && results.of(outcome.variant(), AgeKeyResult.class).isEmpty()) {
        Text classes =
            Text.msg(
                "age_composition.methods.classes",
                Text.exact(outcome.result().keyBin().getAsDouble()),
                Labels.unit(outcome.variant().length()));
        blocks.add(new Block.Paragraph(Labels.about(results, outcome.variant(), classes)));
      }
    }
    if (used(outcomes).contains(AgeCompositionSettings.Method.INVERSE)) {
      blocks.add(new Block.Paragraph(Text.msg("age_composition.methods.inverse")));
    }
    return blocks;
  }

  private static Set<AgeCompositionSettings.Method> used(
      List<Outcome<AgeCompositionResult>> outcomes) {
    return outcomes.stream()
        .map(outcome -> outcome.result().settings().method())
        .collect(Collectors.toSet());
  }
}
