package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.growth.GrowthResult;
import annulus.document.Passage;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Labels;
import annulus.report.PrintedLimits;
import annulus.report.Shown;
import annulus.science.growth.Parameter;
import annulus.text.Text;
import java.util.List;

/** Fitted growth curves: the estimates, the choice of model, and how far to trust both. */
public final class GrowthChapter implements Chapter {
  private static final int HEADLINE_GROUPS = 2;

  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<GrowthResult> shown = Shown.of(results, GrowthResult.class);
    Shown<GrowthResult> bases = shown.bases().filter(one -> !one.result().groups().isEmpty());
    PrintedLimits printed = PrintedLimits.of(results);
    chapter.summarise(
        bases.findings(
            one ->
                Text.sentences(
                    GrowthProse.findings(one, printed),
                    GrowthProse.comparison(one).orElse(Text.empty()))));
    chapter.open(bases.findings(one -> GrowthProse.findings(one, printed)));
    if (!bases.isEmpty()) {
      fits(bases, chapter);
      chapter
          .section(
              "growth-corrected", "corrections.title", part -> CorrectionSection.write(shown, part))
          .section(
              "growth-model-choice", "growth.section.selection", part -> selection(bases, part))
          .section("growth-between-groups", "growth.section.tests", part -> tests(bases, part))
          .section("growth-resampling", "growth.section.bootstrap", part -> bootstrap(bases, part));
    }
    chapter.section(
        "growth-by-scenario", "growth.section.scenarios", new GrowthScenarios(shown)::write);
    bases.forEach(base -> headlines(base, printed, chapter));
  }

  @Override
  public void methods(Results results, Passage methods) {
    GrowthProse.methods(Shown.of(results, GrowthResult.class), methods);
  }

  private static void fits(Shown<GrowthResult> bases, Passage chapter) {
    EstimateTables tables = new EstimateTables(bases);
    chapter.add(tables.estimates());
    tables.intervals(chapter);
    for (Outcome<GrowthResult> base : bases) {
      CurveFigures figures = new CurveFigures(bases.results(), base);
      chapter
          .add(figures.curves())
          .add(figures.residuals())
          .add(ProfileFigure.of(bases.results(), base));
    }
  }

  private static void selection(Shown<GrowthResult> bases, Passage section) {
    new EstimateTables(bases).selection(section);
    for (Outcome<GrowthResult> base : bases) {
      section.add(new CurveFigures(bases.results(), base).models());
      InferenceTables.lengths(bases.results(), base, section);
    }
  }

  private static void tests(Shown<GrowthResult> bases, Passage section) {
    Shown<GrowthResult> tested = bases.filter(one -> !one.result().comparisons().isEmpty());
    Text where = Text.msg("growth.tests.where", Text.ref(InferenceTables.TESTS));
    for (Outcome<GrowthResult> base : tested) {
      GrowthProse.comparison(base)
          .map(text -> Labels.about(bases.results(), base, Text.sentences(text, where)))
          .ifPresent(section::paragraph);
    }
    section.add(InferenceTables.tests(tested));
    bases.forEach(base -> section.add(new CurveFigures(bases.results(), base).groups()));
  }

  private static void bootstrap(Shown<GrowthResult> bases, Passage section) {
    Shown<GrowthResult> resampled = bases.filter(one -> !InferenceTables.resampled(one).isEmpty());
    for (Outcome<GrowthResult> base : resampled) {
      Text refits = Text.count(base.result().settings().bootstrap().value());
      Text opening =
          Text.msg("growth.bootstrap.opening", refits, Text.ref(InferenceTables.BOOTSTRAP));
      section.paragraph(Labels.about(bases.results(), base, opening));
    }
    section.add(InferenceTables.bootstrap(resampled));
    for (Outcome<GrowthResult> base : resampled) {
      BootstrapFigures figures = new BootstrapFigures(bases.results(), base);
      section.add(figures.histograms()).add(figures.pairs());
    }
  }

  private static void headlines(
      Outcome<GrowthResult> base, PrintedLimits printed, ChapterDraft chapter) {
    List<FitRow> best = FitRow.best(base, base.result().separateGroups());
    for (FitRow row : best.subList(0, Math.min(HEADLINE_GROUPS, best.size()))) {
      for (Parameter parameter : List.of(Parameter.LINF, Parameter.K)) {
        if (row.values().has(parameter.id())) {
          Text name = GrowthNames.withUnit(parameter, row.unit());
          boolean open = printed.areProfiles() && row.lacksAsymptote() && !row.isFixed(parameter);
          chapter.headline(
              base,
              Text.msg("growth.headline", name, row.groupLabel(), row.modelLabel()),
              open ? row.bound(parameter) : row.interval(parameter, printed),
              GrowthNames.quantity(parameter, row.model().kind()));
        }
      }
    }
  }
}
