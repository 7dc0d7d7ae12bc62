package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.growth.GrowthResult;
import annulus.document.Block;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.report.PrintedLimits;
import annulus.report.Shown;
import annulus.science.growth.Parameter;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Fitted growth curves: the estimates, the choice of model, and how far to trust both. */
public final class GrowthChapter implements Chapter {
  private static final int HEADLINE_GROUPS = 2;

  @Override
  public Optional<Contribution> write(Results results) {
    List<Outcome<GrowthResult>> bases = results.bases(GrowthResult.class);
    if (bases.isEmpty()) {
      return Optional.empty();
    }
    List<Outcome<GrowthResult>> outcomes =
        bases.stream().filter(outcome -> !outcome.result().groups().isEmpty()).toList();
    PrintedLimits printed = PrintedLimits.of(results);
    List<Block> blocks =
        Block.paragraphs(
            Shown.findings(results, outcomes, one -> List.of(GrowthProse.findings(one, printed))));
    List<Text> summary =
        Shown.findings(
            results,
            outcomes,
            one ->
                List.of(
                    GrowthProse.findings(one, printed),
                    GrowthProse.comparison(one).orElse(Text.empty())));
    blocks.addAll(Labels.notices(results, "growth"));
    if (!outcomes.isEmpty()) {
      blocks.addAll(fits(results, outcomes));
      section(
          "growth-corrected", "corrections.title", new CorrectionSection(results).blocks(), blocks);
      section(
          "growth-model-choice", "growth.section.selection", selection(results, outcomes), blocks);
      section("growth-between-groups", "growth.section.tests", tests(results, outcomes), blocks);
      section(
          "growth-resampling", "growth.section.bootstrap", bootstrap(results, outcomes), blocks);
    }
    section(
        "growth-by-scenario",
        "growth.section.scenarios",
        new GrowthScenarios(results).blocks(),
        blocks);
    return Optional.of(
        new Contribution(
            new Block.Section("growth", Text.msg("growth.title"), blocks),
            summary,
            methods(results),
            outcomes.stream().flatMap(outcome -> headlines(results, outcome)).toList()));
  }

  @Override
  public List<Block> methods(Results results) {
    return GrowthProse.methods(results);
  }

  private static void section(String id, String title, List<Block> content, List<Block> chapter) {
    if (!content.isEmpty()) {
      chapter.add(new Block.Section(id, Text.msg(title), content));
    }
  }

  private static List<Block> fits(Results results, List<Outcome<GrowthResult>> outcomes) {
    EstimateTables tables = new EstimateTables(results, outcomes);
    List<Block> blocks = new ArrayList<>(List.of(tables.estimates()));
    blocks.addAll(tables.intervals());
    for (Outcome<GrowthResult> outcome : outcomes) {
      CurveFigures figures = new CurveFigures(results, outcome);
      blocks.addAll(figures.curves());
      blocks.addAll(figures.residuals());
      blocks.addAll(ProfileFigure.of(results, outcome));
    }
    return blocks;
  }

  private static List<Block> selection(Results results, List<Outcome<GrowthResult>> outcomes) {
    List<Block> blocks = new ArrayList<>();
    if (new GrowthColumns(outcomes).fits().stream().anyMatch(FitRow::identified)) {
      blocks.add(
          new Block.Paragraph(
              Text.msg(
                  outcomes.stream().anyMatch(one -> one.result().settings().models().size() > 1)
                      ? "growth.selection.opening"
                      : "growth.selection.opening_one",
                  Text.ref(EstimateTables.SELECTION))));
      blocks.add(new EstimateTables(results, outcomes).selection());
    }
    for (Outcome<GrowthResult> outcome : outcomes) {
      blocks.addAll(new CurveFigures(results, outcome).models());
      blocks.addAll(new InferenceTables(results, outcomes).lengths(outcome));
    }
    return blocks;
  }

  private static List<Block> tests(Results results, List<Outcome<GrowthResult>> outcomes) {
    List<Outcome<GrowthResult>> tested =
        outcomes.stream().filter(outcome -> !outcome.result().comparisons().isEmpty()).toList();
    List<Block> blocks = new ArrayList<>();
    Text where = Text.msg("growth.tests.where", Text.ref(InferenceTables.TESTS));
    for (Outcome<GrowthResult> outcome : tested) {
      GrowthProse.comparison(outcome)
          .map(text -> Text.sentences(List.of(text, where)))
          .map(text -> new Block.Paragraph(Labels.about(results, outcome, text)))
          .ifPresent(blocks::add);
    }
    if (!tested.isEmpty()) {
      blocks.add(new InferenceTables(results, tested).tests());
    }
    outcomes.forEach(outcome -> blocks.addAll(new CurveFigures(results, outcome).groups()));
    return blocks;
  }

  private static List<Block> bootstrap(Results results, List<Outcome<GrowthResult>> outcomes) {
    List<Outcome<GrowthResult>> resampled =
        outcomes.stream()
            .filter(o -> InferenceTables.resampled(FitRow.byGroup(o)).findAny().isPresent())
            .toList();
    List<Block> blocks = new ArrayList<>();
    List<Block> figures = new ArrayList<>();
    for (Outcome<GrowthResult> outcome : resampled) {
      BootstrapFigures drawn = new BootstrapFigures(results, outcome);
      Text opening =
          Text.msg(
              "growth.bootstrap.opening",
              Text.count(outcome.result().settings().bootstrap().value()),
              Text.ref(InferenceTables.BOOTSTRAP));
      blocks.add(new Block.Paragraph(Labels.about(results, outcome, opening)));
      figures.addAll(drawn.histograms());
      figures.addAll(drawn.pairs());
    }
    if (!resampled.isEmpty()) {
      blocks.add(new InferenceTables(results, resampled).bootstrap());
    }
    blocks.addAll(figures);
    return blocks;
  }

  private static Stream<Contribution.Headline> headlines(
      Results results, Outcome<GrowthResult> outcome) {
    List<Contribution.Headline> headlines = new ArrayList<>();
    PrintedLimits printed = PrintedLimits.of(results);
    List<FitRow> best = FitRow.best(outcome, outcome.result().separateGroups());
    for (FitRow row : best.subList(0, Math.min(HEADLINE_GROUPS, best.size()))) {
      for (Parameter parameter : List.of(Parameter.LINF, Parameter.K)) {
        if (row.values().has(parameter.id())) {
          Text label =
              Text.msg(
                  "growth.headline",
                  GrowthNames.withUnit(parameter, row.unit()),
                  row.group().group().label(),
                  row.model().model().label());
          headlines.add(
              new Contribution.Headline(
                      label,
                      printed.areProfiles() && row.lacksAsymptote() && !row.isFixed(parameter)
                          ? row.bound(parameter)
                          : row.interval(parameter, printed),
                      GrowthNames.quantity(parameter, row.model().kind()))
                  .about(results, outcome));
        }
      }
    }
    return headlines.stream();
  }
}
