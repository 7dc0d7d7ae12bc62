package annulus.science.growth;

import annulus.numeric.LeastSquares;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The lowest sum of squares that a model can reach: brief descents from many starts, then a few
 * full ones.
 */
final class CurveSearch {
  static final double TOLERANCE = 1e-15;
  static final int MOST_STEPS = 1000;

  static final int SCOUTING_AGES = 60;
  private static final int MOST_SCOUTING_AGES = 450;
  private static final double SCOUTING_TOLERANCE = 1e-7;
  private static final int SCOUTING_STEPS = 30;
  private static final int FINALISTS = 4;

  /** Sums of squares within this share of each other belong to one minimum. */
  private static final double SAME = 1e-6;

  /**
   * The end of a descent.
   *
   * @param values in the working coordinates
   */
  record End(double[] values, double squares, boolean converged) {}

  private CurveSearch() {}

  /** The values at the lowest few distinct ends of brief descents, sound or not. */
  static List<double[]> candidates(CurveSpec working, AgeSummary data, int most) {
    AgeSummary coarse = data.coarsened(scoutingAges(working, data));
    List<double[]> candidates = new ArrayList<>();
    double previous = 0;
    for (End scout : scouts(working, coarse, new CurveProblem(working, coarse))) {
      if (candidates.size() < most && scout.squares() > previous * (1 + 100 * SAME)) {
        candidates.add(scout.values());
        previous = scout.squares();
      }
    }
    return candidates;
  }

  private static List<End> scouts(CurveSpec working, AgeSummary coarse, CurveProblem scouting) {
    return working.model().form().starts(new StartingValues(working, coarse)).stream()
        .map(start -> descend(scouting, start, SCOUTING_TOLERANCE, SCOUTING_STEPS))
        .filter(end -> Double.isFinite(end.squares()))
        .sorted(Comparator.comparingDouble(End::squares))
        .toList();
  }

  /** Empty if no sound curve of the model is defined at every age. */
  static Optional<End> lowest(Coordinates coordinates, AgeSummary data) {
    CurveSpec working = coordinates.working();
    AgeSummary coarse = data.coarsened(scoutingAges(working, data));
    CurveProblem scouting = new CurveProblem(working, coarse);
    List<End> scouts =
        scouts(working, coarse, scouting).stream()
            .filter(end -> usable(end, working, data))
            .toList();
    CurveProblem problem = new CurveProblem(working, data);
    List<End> finalists = new ArrayList<>();
    double previous = 0;
    for (End scout : scouts) {
      if (finalists.size() < FINALISTS && scout.squares() > previous * (1 + SAME)) {
        End end = finish(scout, scouting, problem);
        if (usable(end, working, data)) {
          finalists.add(end);
          previous = scout.squares();
        }
      }
    }
    return finalists.stream()
        .min(Comparator.comparingDouble(end -> end.squares() * (end.converged() ? 1 : 1 + 1e-9)));
  }

  private static int scoutingAges(CurveSpec spec, AgeSummary data) {
    double wanted = 3 * (data.oldest() - data.youngest()) / spec.model().form().detail();
    return (int) Math.max(SCOUTING_AGES, Math.min(MOST_SCOUTING_AGES, wanted));
  }

  /** A descent that leads nowhere is followed on the pooled ages, where a step costs little. */
  private static End finish(End scout, CurveProblem scouting, CurveProblem problem) {
    End rough = descend(scouting, scout.values(), SCOUTING_TOLERANCE, MOST_STEPS);
    int steps = rough.converged() ? MOST_STEPS / 4 : SCOUTING_STEPS;
    End end = descend(problem, rough.values(), TOLERANCE, steps);
    return Double.isFinite(end.squares())
        ? end
        : descend(problem, scout.values(), TOLERANCE, steps);
  }

  private static End descend(CurveProblem problem, double[] start, double tolerance, int steps) {
    double[] x = problem.point(List.of(start));
    LeastSquares.Optimum optimum = problem.descend(x, tolerance, steps);
    return new End(problem.values(0, x), optimum.squares(), optimum.converged());
  }

  private static boolean usable(End end, CurveSpec working, AgeSummary data) {
    return Double.isFinite(end.squares())
        && working.model().form().isSound(end.values(), working, data);
  }
}
