package annulus.science.elefan;

import annulus.numeric.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A fast curve for cohorts that live a year or less, which scores better than the best of a search
 * with one long-lived cohort a year. That search has then probably taken modes that are months
 * apart for years.
 */
public record ShortLife(CohortGrowth growth, double rn) {
  private static final int MOST_COHORTS = 4;
  private static final List<Double> LIVES = List.of(0.25, 0.35, 0.5, 0.75, 1.0);

  /** A cohort grows through at least this many e-folds of its curve, and at most that many. */
  private static final double LEAST_GROWTH = 0.8;

  private static final double MOST_GROWTH = 4;

  /** The other curve is another reading of the modes only if its k is this many times higher. */
  private static final double FASTER = 2;

  /**
   * Tries one to four cohorts a year and lives of three months to a year, on every other cell of
   * the grid.
   */
  public static Optional<ShortLife> rivalTo(ResponseSurface yearly, RestructuredSeries series) {
    PhasedSeries phased = PhasedSeries.of(series);
    double asp = series.asp();
    return Parallel.map(
            grids(yearly),
            grid -> {
              GridSearch.Cell cell = new GridSearch(phased, grid).bestFrom(yearly.bestEsp());
              return new ShortLife(
                  cell.growth(grid.cohorts()), RestructuredSeries.rn(cell.plateau().esp(), asp));
            })
        .stream()
        .reduce((best, next) -> next.rn > best.rn ? next : best)
        .filter(rival -> rival.rn > yearly.rn());
  }

  private static List<SearchGrid> grids(ResponseSurface yearly) {
    double[] linfs = everyOther(yearly.grid().linfs());
    double[] faster =
        Arrays.stream(SearchGrid.defaultKs())
            .filter(k -> k >= FASTER * yearly.best().k())
            .toArray();
    List<SearchGrid> grids = new ArrayList<>();
    for (int perYear = 1; perYear <= MOST_COHORTS; perYear++) {
      for (double life : LIVES) {
        double[] ks =
            Arrays.stream(faster)
                .filter(k -> k * life >= LEAST_GROWTH && k * life <= MOST_GROWTH)
                .toArray();
        if (ks.length > 0) {
          Cohorts cohorts = new Cohorts(perYear, OptionalDouble.of(life));
          grids.add(new SearchGrid(linfs, everyOther(ks), List.of(Oscillation.NONE), cohorts));
        }
      }
    }
    return grids;
  }

  private static double[] everyOther(double[] values) {
    return IntStream.range(0, (values.length + 1) / 2).mapToDouble(i -> values[2 * i]).toArray();
  }
}
