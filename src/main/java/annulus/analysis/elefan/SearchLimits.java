package annulus.analysis.elefan;

import annulus.problem.InputException;
import annulus.science.elefan.Cohorts;
import annulus.science.elefan.FrequencySeries;
import annulus.science.elefan.SearchGrid;
import annulus.study.settings.ElefanSettings;
import java.util.List;

/** Refuses a search that is too large, before any of it is run. */
final class SearchLimits {
  private static final int MOST_CELLS = 250_000;

  /** Every response surface is kept, at eight bytes a cell. */
  private static final long MOST_CELLS_KEPT = 10_000_000;

  /** Passes of a curve across one class of one sample; this many take about an hour. */
  private static final double MOST_WORK = 5e11;

  /** Drawing an animal for the bootstrap costs about as much as this many passes. */
  private static final int WORK_A_DRAW = 5;

  private SearchLimits() {}

  static void requireFeasible(List<GroupSearch> searches, ElefanSettings settings) {
    long kept = 0;
    double work = 0;
    for (GroupSearch search : searches) {
      int cells = search.grid().cells();
      if (cells > MOST_CELLS) {
        throw new InputException(
            settings.place(),
            "linf and k make a grid of " + cells + " cells, and the limit is " + MOST_CELLS,
            "Take longer steps or narrower ranges.");
      }
      kept += cells * (1L + search.cycles().size());
      work += work(search.series(), search.grid());
      for (ElefanSettings.Years years : search.cycles()) {
        work += work(search.series().folded(years.first(), years.last()), search.grid());
      }
      if (search.canResample()) {
        double draws = WORK_A_DRAW * search.series().animals();
        work += settings.bootstrap() * (work(search.series(), search.grid()) + draws);
      }
    }
    if (kept > MOST_CELLS_KEPT) {
      throw new InputException(
          settings.place(),
          "the grids of all groups and cycles have "
              + kept
              + " cells, and the limit is "
              + MOST_CELLS_KEPT,
          "Use a coarser grid, or fewer groups or cycles.");
    }
    if (work > MOST_WORK) {
      throw new InputException(
          settings.place(),
          "this search would take hours",
          "Use a coarser grid, fewer seasons or replicates, a wider \"bin\", or \"pool: month\".");
    }
  }

  private static double work(FrequencySeries series, SearchGrid grid) {
    double phases = series.samples().stream().map(sample -> sample.phase()).distinct().count();
    int passes = grid.cohorts().equals(Cohorts.YEARLY) ? 1 : grid.seasons().size();
    return ((double) series.samples().size() * passes + phases * grid.seasons().size())
        * series.classes()
        * grid.cells();
  }
}
