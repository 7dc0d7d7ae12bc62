package annulus.report;

import annulus.analysis.Results;
import annulus.analysis.Step;
import annulus.analysis.ageing.AgeingStep;
import annulus.analysis.bayes.BayesStep;
import annulus.analysis.condition.ConditionStep;
import annulus.analysis.curves.CurvesStep;
import annulus.analysis.data.DataStep;
import annulus.analysis.data.MapStep;
import annulus.analysis.demography.DemographyStep;
import annulus.analysis.demography.LifeHistoryStep;
import annulus.analysis.elefan.ElefanStep;
import annulus.analysis.growth.AgeKeyStep;
import annulus.analysis.growth.GrowthStep;
import annulus.analysis.individual.IndividualGrowthStep;
import annulus.analysis.lengths.AgeCompositionStep;
import annulus.analysis.lengths.CatchCurveStep;
import annulus.analysis.lengths.FirstYearStep;
import annulus.analysis.literature.LiteratureStep;
import annulus.analysis.maturity.MaturityStep;
import annulus.analysis.mortality.MortalityStep;
import annulus.analysis.periodicity.PeriodicityStep;
import annulus.analysis.regressions.RegressionsStep;
import annulus.analysis.tags.TagGrowthStep;
import annulus.input.StudyFormat;
import annulus.input.literature.LiteratureReader;
import annulus.input.sections.Section;
import annulus.report.ageing.AgeingChapter;
import annulus.report.bayes.BayesChapter;
import annulus.report.condition.ConditionChapter;
import annulus.report.curves.CurvesChapter;
import annulus.report.data.DataChapter;
import annulus.report.data.MapChapter;
import annulus.report.demography.DemographyChapter;
import annulus.report.demography.LifeHistoryChapter;
import annulus.report.elefan.ElefanChapter;
import annulus.report.growth.AgeKeyChapter;
import annulus.report.growth.GrowthChapter;
import annulus.report.individual.IndividualGrowthChapter;
import annulus.report.lengths.AgeCompositionChapter;
import annulus.report.lengths.CatchCurveChapter;
import annulus.report.lengths.FirstYearChapter;
import annulus.report.literature.LiteratureChapter;
import annulus.report.maturity.MaturityChapter;
import annulus.report.mortality.MortalityChapter;
import annulus.report.periodicity.PeriodicityChapter;
import annulus.report.published.PublishedChapter;
import annulus.report.regressions.RegressionsChapter;
import annulus.report.tags.TagGrowthChapter;
import annulus.study.settings.AgeCompositionSettings;
import annulus.study.settings.AgeKeySettings;
import annulus.study.settings.AgeingSettings;
import annulus.study.settings.AppendixSettings;
import annulus.study.settings.BayesSettings;
import annulus.study.settings.CatchCurveSettings;
import annulus.study.settings.CheckSettings;
import annulus.study.settings.ConditionSettings;
import annulus.study.settings.CurvesSettings;
import annulus.study.settings.DemographySettings;
import annulus.study.settings.ElefanSettings;
import annulus.study.settings.FirstYearSettings;
import annulus.study.settings.GrowthSettings;
import annulus.study.settings.IndividualGrowthSettings;
import annulus.study.settings.LifeHistorySettings;
import annulus.study.settings.MapSettings;
import annulus.study.settings.MaturitySettings;
import annulus.study.settings.MortalitySettings;
import annulus.study.settings.PeriodicitySettings;
import annulus.study.settings.RegressionsSettings;
import annulus.study.settings.ReportSettings;
import annulus.study.settings.TagGrowthSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every analysis: its section of the study file, its step and its chapter. */
public final class Analyses {
  private record Entry(Supplier<Section> section, Step step, Chapter chapter) {}

  /**
   * In the order that papers present them. Each may use the settings and results of those above.
   */
  private static final List<Entry> ALL =
      List.of(
          new Entry(() -> MapSettings.SECTION, new MapStep(), new MapChapter()),
          new Entry(() -> AgeingSettings.SECTION, new AgeingStep(), new AgeingChapter()),
          new Entry(
              () -> RegressionsSettings.SECTION, new RegressionsStep(), new RegressionsChapter()),
          new Entry(
              () -> PeriodicitySettings.SECTION, new PeriodicityStep(), new PeriodicityChapter()),
          new Entry(() -> ConditionSettings.SECTION, new ConditionStep(), new ConditionChapter()),
          new Entry(() -> MaturitySettings.SECTION, new MaturityStep(), new MaturityChapter()),
          new Entry(() -> GrowthSettings.SECTION, new GrowthStep(), new GrowthChapter()),
          new Entry(() -> BayesSettings.SECTION, new BayesStep(), new BayesChapter()),
          new Entry(() -> TagGrowthSettings.SECTION, new TagGrowthStep(), new TagGrowthChapter()),
          new Entry(
              () -> IndividualGrowthSettings.SECTION,
              new IndividualGrowthStep(),
              new IndividualGrowthChapter()),
          new Entry(() -> AgeKeySettings.SECTION, new AgeKeyStep(), new AgeKeyChapter()),
          new Entry(() -> ElefanSettings.SECTION, new ElefanStep(), new ElefanChapter()),
          new Entry(() -> FirstYearSettings.SECTION, new FirstYearStep(), new FirstYearChapter()),
          new Entry(() -> CurvesSettings.SECTION, new CurvesStep(), new CurvesChapter()),
          new Entry(() -> LiteratureReader.SECTION, new LiteratureStep(), new LiteratureChapter()),
          new Entry(
              () -> LifeHistorySettings.SECTION, new LifeHistoryStep(), new LifeHistoryChapter()),
          new Entry(
              () -> AgeCompositionSettings.SECTION,
              new AgeCompositionStep(),
              new AgeCompositionChapter()),
          new Entry(
              () -> CatchCurveSettings.SECTION, new CatchCurveStep(), new CatchCurveChapter()),
          new Entry(() -> MortalitySettings.SECTION, new MortalityStep(), new MortalityChapter()),
          new Entry(
              () -> DemographySettings.SECTION, new DemographyStep(), new DemographyChapter()));

  public static final StudyFormat FORMAT =
      new StudyFormat(
          ALL.stream().map(one -> new Section.Listed(one.step().name(), one.section())).toList(),
          List.of(
              new Section.Listed("report", () -> ReportSettings.SECTION),
              new Section.Listed("appendix", () -> AppendixSettings.SECTION),
              new Section.Listed("check", () -> CheckSettings.SECTION)));

  public static final List<Step> STEPS =
      Stream.concat(Stream.of(new DataStep()), ALL.stream().map(Entry::step)).toList();

  /** Every chapter that has something to say. */
  public static List<Contribution> write(Results results) {
    List<Contribution> chapters = new ArrayList<>();
    write(results, "data", new DataChapter()).ifPresent(chapters::add);
    for (Entry entry : ALL) {
      String step = entry.step().name();
      if (results.outcomes().stream().anyMatch(one -> one.step().equals(step) && one.changed())) {
        write(results, step, entry.chapter()).ifPresent(chapters::add);
      }
    }
    write(results, "published", new PublishedChapter()).ifPresent(chapters::add);
    return chapters;
  }

  private static Optional<Contribution> write(Results results, String step, Chapter chapter) {
    if (!chapter.isDue(results)) {
      return Optional.empty();
    }
    ChapterDraft draft = new ChapterDraft(results, step);
    chapter.write(results, draft);
    return Optional.of(draft.finished(MethodsAccount.worded(chapter, results)));
  }

  static Optional<Chapter> chapterOf(String step) {
    return ALL.stream()
        .filter(entry -> entry.step().name().equals(step))
        .map(Entry::chapter)
        .findFirst();
  }

  private Analyses() {}
}
