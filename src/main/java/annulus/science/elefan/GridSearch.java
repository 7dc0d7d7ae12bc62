package annulus.science.elefan;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The best anchor and season in the cells of a grid. One instance serves one thread. */
final class GridSearch {
  private final SearchGrid grid;
  private final YearProfile profile;
  private final AnchorSweep sweep;
  private final ScoreCeiling ceiling;
  private final List<double[]> readings;

  /** The inverse of each season's clock, where the sweep must run in calendar time; else none. */
  private final List<DoubleUnaryOperator> times;

  /** The best that one L∞ and k can do. */
  record Cell(double linf, double k, Oscillation season, AnchorSweep.Plateau plateau) {
    Cell orBetter(Cell other) {
      return other.plateau.beats(plateau) ? other : this;
    }

    CohortGrowth growth(Cohorts cohorts) {
      double anchor = plateau.anchor(cohorts.keepWholeYears() ? season : Oscillation.NONE);
      return new CohortGrowth(linf, k, anchor / cohorts.perYear(), season, cohorts);
    }
  }

  GridSearch(PhasedSeries series, SearchGrid grid) {
    this.grid = grid;
    Cohorts cohorts = grid.cohorts();
    profile = new YearProfile(series, cohorts);
    sweep = new AnchorSweep(profile);
    ceiling = new ScoreCeiling(series);
    double[] phases =
        Arrays.stream(profile.phases()).map(phase -> phase * cohorts.perYear()).toArray();
    readings =
        grid.seasons().stream()
            .map(
                season ->
                    AnchorSweep.readings(
                        phases, cohorts.keepWholeYears() ? season : Oscillation.NONE))
            .toList();
    times =
        cohorts.keepWholeYears() || grid.seasons().equals(List.of(Oscillation.NONE))
            ? List.of()
            : grid.seasons().stream().map(Oscillation::tabledTime).toList();
  }

  Cell cell(double linf, double k) {
    if (times.isEmpty()) {
      profile.fill(linf, k);
    }
    Cell best = inSeason(linf, k, 0);
    for (int s = 1; s < readings.size(); s++) {
      best = best.orBetter(inSeason(linf, k, s));
    }
    return best;
  }

  /**
   * The best cell of the whole grid, the same as the {@link ResponseSurface}'s. Cells whose ceiling
   * is below a score already reached are not swept, so a good guess saves time and changes nothing.
   */
  Cell best(CohortGrowth guess) {
    return bestFrom(cell(guess.linf(), guess.k()).plateau().esp());
  }

  /** The same if the best cell's ESP is this or more; otherwise some cell with less. */
  Cell bestFrom(double reached) {
    Cell best = cell(grid.linfs()[0], grid.ks()[0]);
    for (double linf : grid.linfs()) {
      for (double k : grid.ks()) {
        if (!times.isEmpty() || mayReach(linf, k, Math.max(reached, best.plateau().esp()))) {
          best = best.orBetter(cell(linf, k));
        }
      }
    }

    return best;
  }

  private boolean mayReach(double linf, double k, double bar) {
    double[] ages = profile.limitAges(linf, k);
    for (int s = 0; s < readings.size(); s++) {
      if (ceiling.of(ages, readings.get(s)) >= bar) {
        return true;
      }
    }
    return false;
  }

  private Cell inSeason(double linf, double k, int s) {
    Oscillation season = grid.seasons().get(s);
    if (!times.isEmpty()) {
      profile.fill(linf, k, season, times.get(s));
    }
    return new Cell(linf, k, season, sweep.best(readings.get(s)));
  }
}
