package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.bayes.BayesResult;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.numeric.sampling.SamplerRun;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.growth.GrowthNames;
import annulus.science.growth.Parameter;
import annulus.text.Text;
import java.util.List;

/**
 * Bayesian growth: the posteriors, what they say of shape and length, and how they were sampled.
 */
public final class BayesChapter implements Chapter {
  private static final int HEADLINE_GROUPS = 2;

  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<BayesResult> shown = Shown.of(results, BayesResult.class);
    chapter.openWithSummary(shown.bases().findings(BayesProse::findings));
    Shown<BayesResult> bases = shown.bases().filter(one -> !Fit.all(one).isEmpty());
    chapter.add(ParameterTables.estimates(bases));
    bases.forEach(base -> chapter.add(new PosteriorFigures(results, base).curves()));
    chapter
        .add(new RunTables(bases).criteria())
        .section("bayes-on-shape", "bayes.section.shape", new SchnuteShapes(bases)::write)
        .section("bayes-on-lengths", "bayes.section.lengths", part -> lengths(bases, part))
        .section("bayes-on-scenarios", "bayes.section.scenarios", new BayesScenarios(shown)::write)
        .section(
            "bayes-on-sampling", "bayes.section.sampling", part -> sampling(shown, bases, part));
    bases.forEach(base -> headlines(base, chapter));
    shown.forEach(
        one -> Fit.byModel(one).forEach(fits -> chapter.attach(DrawsFile.of(results, fits))));
  }

  @Override
  public void methods(Results results, Passage methods) {
    BayesProse.methods(Fit.all(Shown.of(results, BayesResult.class)), methods);
  }

  private static void lengths(Shown<BayesResult> bases, Passage section) {
    LengthTables tables = new LengthTables(bases);
    List<Table> lengths = tables.lengths();
    if (lengths.isEmpty()) {
      return;
    }
    for (Outcome<BayesResult> base : bases) {
      BayesProse.lengths(base)
          .map(text -> Labels.about(bases.results(), base, text))
          .ifPresent(section::paragraph);
    }
    if (section.isEmpty()) {
      section.say("bayes.lengths.opening", Text.ref(LengthTables.LENGTHS));
    }
    section.add(lengths).add(tables.differences());
    bases.forEach(base -> section.add(new PosteriorFigures(bases.results(), base).predicted()));
  }

  private static void sampling(
      Shown<BayesResult> shown, Shown<BayesResult> bases, Passage section) {
    List<Fit> fits = Fit.all(shown);
    if (!fits.isEmpty()) {
      boolean sound =
          fits.stream().allMatch(fit -> fit.run().verdict() == SamplerRun.Verdict.SOUND);
      section.say(
          sound ? "bayes.sampling.sound" : "bayes.sampling.unsound",
          Text.ref(ParameterTables.PRIORS));
    }
    RunTables runs = new RunTables(bases);
    section.add(ParameterTables.priors(shown)).add(runs.weights()).add(runs.chains());
    bases.forEach(base -> section.add(new PosteriorFigures(bases.results(), base).marginals()));
  }

  private static void headlines(Outcome<BayesResult> base, ChapterDraft chapter) {
    List<Fit> fits =
        base.result().separateGroups().stream()
            .flatMap(group -> Fit.best(base, group).stream())
            .filter(fit -> !fit.isPoor() && !fit.posterior().estimated().isEmpty())
            .filter(fit -> !fit.restsOnBound(fit.posterior().estimated().get(0)))
            .limit(HEADLINE_GROUPS)
            .toList();
    for (Fit fit : fits) {
      Parameter first = fit.posterior().estimated().get(0);
      Text label = Text.msg("bayes.headline", fit.head(first), fit.groupLabel(), fit.modelLabel());
      chapter.headline(
          base, label, fit.interval(first.id()), GrowthNames.quantity(first, fit.kind()));
    }
  }
}
