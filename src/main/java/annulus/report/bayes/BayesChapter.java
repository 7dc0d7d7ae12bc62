package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.bayes.BayesResult;
import annulus.document.Block;
import annulus.document.Table;
import annulus.numeric.Parallel;
import annulus.numeric.sampling.SamplerRun;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.growth.GrowthNames;
import annulus.science.growth.Parameter;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Bayesian growth: the posteriors, what they say of shape and length, and how they were sampled.
 */
public final class BayesChapter implements Chapter {
  private static final int HEADLINE_GROUPS = 2;

  @Override
  public Optional<Contribution> write(Results results) {
    List<Outcome<BayesResult>> bases = results.bases(BayesResult.class);
    if (bases.isEmpty()) {
      return Optional.empty();
    }
    List<Outcome<BayesResult>> sampled =
        bases.stream().filter(one -> !one.result().groups().isEmpty()).toList();
    List<Text> summary =
        Shown.findings(
            results, sampled, one -> List.of(BayesProse.findings(one, one.result().groups())));
    List<Block> blocks = Block.paragraphs(summary);
    blocks.addAll(Labels.notices(results, "bayes"));
    List<Outcome<BayesResult>> outcomes =
        bases.stream().filter(o -> !Fit.all(o).isEmpty()).toList();
    ParameterTables parameters = new ParameterTables(results, outcomes);
    blocks.addAll(parameters.estimates());
    for (Outcome<BayesResult> outcome : outcomes) {
      blocks.addAll(
          new PosteriorFigures(results, outcome)
              .curves(BayesProse.findings(outcome, outcome.result().groups())));
    }
    blocks.addAll(new RunTables(results, outcomes).criteria());
    section("shape", new SchnuteShapes(results, outcomes).blocks(), blocks);
    section("lengths", lengths(results, outcomes), blocks);
    section("scenarios", new BayesScenarios(results).blocks(), blocks);
    section("sampling", sampling(results, outcomes, parameters.priors()), blocks);
    List<List<Fit>> models =
        results.shown(BayesResult.class).stream().flatMap(o -> Fit.byModel(o).stream()).toList();
    return Optional.of(
        new Contribution(
            new Block.Section("bayes", Text.msg("bayes.title"), blocks),
            summary,
            BayesProse.methods(results),
            outcomes.stream().flatMap(outcome -> headlines(results, outcome)).toList(),
            Parallel.map(models, fits -> DrawsFile.of(results, fits))));
  }

  @Override
  public List<Block> methods(Results results) {
    return BayesProse.methods(results);
  }

  private static Block paragraph(Results results, Outcome<BayesResult> outcome, Text text) {
    return new Block.Paragraph(Labels.about(results, outcome, text));
  }

  private static void section(String name, List<Block> content, List<Block> chapter) {
    if (!content.isEmpty()) {
      chapter.add(
          new Block.Section("bayes-on-" + name, Text.msg("bayes.section." + name), content));
    }
  }

  private static List<Block> lengths(Results results, List<Outcome<BayesResult>> outcomes) {
    LengthTables tables = new LengthTables(results, outcomes);
    List<Table> lengths = tables.lengths();
    List<Block> blocks = new ArrayList<>();
    if (!lengths.isEmpty()) {
      for (Outcome<BayesResult> outcome : outcomes) {
        BayesProse.lengths(outcome)
            .ifPresent(text -> blocks.add(paragraph(results, outcome, text)));
      }
      if (blocks.isEmpty()) {
        blocks.add(
            new Block.Paragraph(Text.msg("bayes.lengths.opening", Text.ref(LengthTables.LENGTHS))));
      }
      blocks.addAll(lengths);
      blocks.addAll(tables.differences());
      outcomes.forEach(
          outcome -> blocks.addAll(new PosteriorFigures(results, outcome).predicted()));
    }
    return blocks;
  }

  private static List<Block> sampling(
      Results results, List<Outcome<BayesResult>> outcomes, List<Table> priors) {
    List<Fit> fits =
        results.shown(BayesResult.class).stream().flatMap(o -> Fit.all(o).stream()).toList();
    List<Block> blocks = new ArrayList<>();
    if (!fits.isEmpty()) {
      boolean sound =
          fits.stream().allMatch(fit -> fit.run().verdict() == SamplerRun.Verdict.SOUND);
      blocks.add(
          new Block.Paragraph(
              Text.msg(
                  sound ? "bayes.sampling.sound" : "bayes.sampling.unsound",
                  Text.ref(ParameterTables.PRIORS))));
    }
    blocks.addAll(priors);
    RunTables runs = new RunTables(results, outcomes);
    blocks.addAll(runs.weights());
    blocks.addAll(runs.chains());
    outcomes.forEach(outcome -> blocks.addAll(new PosteriorFigures(results, outcome).marginals()));
    return blocks;
  }

  private static Stream<Contribution.Headline> headlines(
      Results results, Outcome<BayesResult> outcome) {
    List<Contribution.Headline> headlines = new ArrayList<>();
    outcome.result().separateGroups().stream()
        .flatMap(group -> Fit.best(outcome, group).stream())
        .filter(fit -> !fit.isPoor() && !fit.posterior().estimated().isEmpty())
        .filter(fit -> !fit.restsOnBound(fit.posterior().estimated().get(0)))
        .limit(HEADLINE_GROUPS)
        .forEach(
            fit -> {
              Parameter first = fit.posterior().estimated().get(0);
              Text label =
                  Text.msg(
                      "bayes.headline",
                      fit.head(first),
                      fit.group().group().label(),
                      fit.modelLabel());
              headlines.add(
                  new Contribution.Headline(
                          label,
                          fit.interval(first.id()),
                          GrowthNames.quantity(first, fit.posterior().model().kind()))
                      .about(results, outcome));
            });
    return headlines.stream();
  }
}
