package annulus.analysis.elefan;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.SectionStep;
import annulus.analysis.lengths.Measured;
import annulus.numeric.Parallel;
import annulus.science.elefan.CohortGrowth;
import annulus.science.elefan.Cohorts;
import annulus.science.elefan.FrequencySeries;
import annulus.science.elefan.ResponseSurface;
import annulus.science.elefan.RestructuredSeries;
import annulus.science.elefan.SearchGrid;
import annulus.science.elefan.ShortLife;
import annulus.science.lengths.LengthClasses;
import annulus.study.settings.ElefanSettings;
import annulus.text.Text;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Runs {@code elefan}. */
public final class ElefanStep extends SectionStep<ElefanSettings> {
  private static final int EMPTY_DATES_LISTED = 5;

  public ElefanStep() {
    super("elefan", ElefanSettings.class);
  }

  @Override
  protected ElefanResult run(ElefanSettings settings, Context context) {
    Measured measured = Measured.dated(context);
    double centimetres = context.length().unit().centimetres();
    if (measured.rows().isEmpty()) {
      return new ElefanResult(
          settings, settings.bin().orElse(0), centimetres, context.birthLength(), List.of());
    }
    LengthClasses classes =
        measured.classes(settings.bin(), settings.start(), settings.place(), context);
    DatedSamples samples = new DatedSamples(measured.rows(), classes, settings);
    warnOfEmpty(samples.empty(), context);
    List<GroupSearch> searches =
        Parallel.map(
            measured.split(settings.grouping(), context),
            members -> GroupSearch.of(members, samples, settings));
    SearchLimits.requireFeasible(searches, settings);
    List<ElefanResult.GroupFit> groups = new ArrayList<>();
    for (GroupSearch search : searches) {
      ElefanResult.GroupFit fit = fit(search, samples, settings, context);
      ElefanWarnings.of(fit, search, context).forEach(context::warn);
      groups.add(fit);
    }
    ElefanResult result =
        new ElefanResult(
            settings, classes.bin(), centimetres, context.birthLength(), List.copyOf(groups));
    ElefanWarnings.ofRidges(result.fitted(), context)
        .map(ElefanWarnings::inherent)
        .ifPresent(context::warn);
    return result;
  }

  private static void warnOfEmpty(List<LocalDate> empty, Context context) {
    if (!empty.isEmpty()) {
      String dates =
          empty.stream()
              .limit(EMPTY_DATES_LISTED)
              .map(LocalDate::toString)
              .collect(
                  Collectors.joining(", ", "", empty.size() > EMPTY_DATES_LISTED ? ", …" : ""));
      context.warn(Finding.note(Text.plural("elefan.warning.empty", empty.size(), Text.of(dates))));
    }
  }

  private static ElefanResult.GroupFit fit(
      GroupSearch search, DatedSamples samples, ElefanSettings settings, Context context) {
    FrequencySeries series = search.series();
    ElefanResult.Fit sequence = fit(series, search.grid(), settings);
    List<ElefanResult.Cycle> cycles = new ArrayList<>();
    for (ElefanSettings.Years years : search.cycles()) {
      FrequencySeries folded = series.folded(years.first(), years.last());
      cycles.add(new ElefanResult.Cycle(years, fit(folded, search.grid(), settings)));
    }
    Optional<ResponseSurface> found = sequence.surface();
    List<CohortGrowth> draws =
        found.isPresent() && settings.bootstrap() > 0
            ? bootstrap(found.get(), search, settings, context)
            : List.of();
    RestructuredSeries restructured = RestructuredSeries.of(series, settings.window());
    Optional<ShortLife> rival =
        found
            .filter(surface -> settings.cohorts().equals(Cohorts.YEARLY))
            .flatMap(surface -> ShortLife.rivalTo(surface, restructured));
    int empty = samples.possible() - series.samples().size();
    return new ElefanResult.GroupFit(
        search.group(), restructured, empty, sequence, List.copyOf(cycles), draws, rival);
  }

  private static ElefanResult.Fit fit(
      FrequencySeries series, SearchGrid grid, ElefanSettings settings) {
    return new ElefanResult.Fit(
        series.animals(),
        Optional.of(RestructuredSeries.of(series, settings.window()))
            .filter(restructured -> restructured.asp() > 0)
            .map(restructured -> ResponseSurface.of(restructured, grid))
            .filter(surface -> surface.bestEsp() > 0));
  }

  private static List<CohortGrowth> bootstrap(
      ResponseSurface surface, GroupSearch search, ElefanSettings settings, Context context) {
    if (!search.canResample()) {
      context.warn(
          Text.msg(
              "elefan.warning.not_animals", Text.count(GroupSearch.MOST_RESAMPLED / 1_000_000)));
      return List.of();
    }
    List<CohortGrowth> draws =
        surface.bootstrap(
            search.series(),
            settings.window(),
            settings.bootstrap(),
            context.random().branch(search.group().id()));
    if (draws.size() < settings.bootstrap()) {
      context.warn(
          Text.msg(
              "elefan.warning.failed_replicates",
              search.group().label(),
              Text.count(settings.bootstrap() - draws.size()),
              Text.count(settings.bootstrap())));
    }
    return draws;
  }
}
