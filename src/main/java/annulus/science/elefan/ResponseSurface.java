package annulus.science.elefan;

import annulus.numeric.Parallel;
import annulus.numeric.RandomStream;
import annulus.numeric.likelihood.Refits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * ELEFAN's score over a grid of L∞ and k, with the best anchor and season in every cell.
 *
 * @param esp by L∞, then by k
 * @param best the curve of the highest cell; of equal cells, the one whose score holds over the
 *     widest span of anchors
 */
public record ResponseSurface(
    SearchGrid grid, double[][] esp, double asp, CohortGrowth best, double bestEsp) {

  /** Cells whose Rn is at least this share of the best are about as good. */
  public static final double RIDGE_SHARE = 0.95;

  /** The extent of the cells that are about as good as the best, and how many they are. */
  public record Ridge(int cells, double lowLinf, double highLinf, double lowK, double highK) {
    private static final double WIDE_LINF = 1.15;
    private static final double WIDE_K = 1.4;

    /** Whether they differ by more than 15% in L∞ or 40% in k. */
    public boolean flat() {
      return highLinf > WIDE_LINF * lowLinf || highK > WIDE_K * lowK;
    }
  }

  private record Row(double[] esp, GridSearch.Cell best) {}

  /** Searches a series that has at least one peak. */
  public static ResponseSurface of(RestructuredSeries series, SearchGrid grid) {
    PhasedSeries phased = PhasedSeries.of(series);
    List<Row> rows =
        Parallel.map(
            grid.linfs().length,
            i -> row(new GridSearch(phased, grid), grid.linfs()[i], grid.ks()));
    GridSearch.Cell best =
        rows.stream().map(Row::best).reduce(GridSearch.Cell::orBetter).orElseThrow();
    return new ResponseSurface(
        grid,
        rows.stream().map(Row::esp).toArray(double[][]::new),
        series.asp(),
        best.growth(grid.cohorts()),
        best.plateau().esp());
  }

  private static Row row(GridSearch search, double linf, double[] ks) {
    List<GridSearch.Cell> cells = Arrays.stream(ks).mapToObj(k -> search.cell(linf, k)).toList();
    return new Row(
        cells.stream().mapToDouble(cell -> cell.plateau().esp()).toArray(),
        cells.stream().reduce(GridSearch.Cell::orBetter).orElseThrow());
  }

  /**
   * The best curve on the whole grid for each bootstrap replicate of the samples (Schwamborn,
   * Mildenberger and Taylor, 2019). A replicate in which no curve scores above 0 is left out.
   */
  public List<CohortGrowth> bootstrap(
      FrequencySeries series, int window, int replicates, RandomStream random) {
    Refits.Refitter<CohortGrowth> refitter =
        own -> {
          RestructuredSeries drawn = RestructuredSeries.of(series.resampled(own), window);
          return Optional.of(new GridSearch(PhasedSeries.of(drawn), grid).best(best))
              .filter(cell -> cell.plateau().esp() > 0)
              .map(cell -> cell.growth(grid.cohorts()));
        };
    return Refits.of(refitter, replicates, random).draws();
  }

  public double rn() {
    return RestructuredSeries.rn(bestEsp, asp);
  }

  public double rn(int linfIndex, int kIndex) {
    return RestructuredSeries.rn(esp[linfIndex][kIndex], asp);
  }

  /** Whether the best L∞ is the first or last of several tried. */
  public boolean linfOnEdge() {
    return grid.isEdgeLinf(best.linf());
  }

  /** Whether the best k is the first or last of several tried. */
  public boolean kOnEdge() {
    return grid.isEdgeK(best.k());
  }

  public Ridge ridge() {
    double least = bestEsp + asp * StrictMath.log10(RIDGE_SHARE);
    Ridge ridge = new Ridge(0, best.linf(), best.linf(), best.k(), best.k());
    for (int i = 0; i < esp.length; i++) {
      for (int j = 0; j < esp[i].length; j++) {
        if (esp[i][j] >= least) {
          ridge =
              new Ridge(
                  ridge.cells() + 1,
                  Math.min(ridge.lowLinf(), grid.linfs()[i]),
                  Math.max(ridge.highLinf(), grid.linfs()[i]),
                  Math.min(ridge.lowK(), grid.ks()[j]),
                  Math.max(ridge.highK(), grid.ks()[j]));
        }
      }
    }
    return ridge;
  }
}
