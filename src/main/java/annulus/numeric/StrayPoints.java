package annulus.numeric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Points so far from a straight line that a slip in the record is likely. The farthest are taken
 * out one by one, and each is judged against the line through those that remain, so that several
 * slips do not hide one another (after Rosner, 1983). A point must also stand out among its
 * neighbours along x: otherwise a scatter that widens, or a bend, would be taken for slips.
 */
public final class StrayPoints {
  /** The chance that a sample with normal scatter has any point flagged. */
  private static final double FALSE_ALARM = 0.01;

  /** In standard deviations: real measurements have heavier tails than the normal. */
  private static final double NEAREST = 4;

  private static final int MOST_FLAGGED = 50;
  private static final int FEWEST_KEPT = 8;
  private static final int FEWEST_NEIGHBOURS = 20;

  private final double[] x;
  private final double[] y;

  /** The points that remain, in order of x. */
  private final List<Integer> kept;

  private StrayPoints(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    kept =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> x[i]))
            .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The positions of the stray points, the farthest first. */
  public static List<Integer> of(double[] x, double[] y) {
    int n = x.length;
    int most = Math.min(n - FEWEST_KEPT, Math.min(MOST_FLAGGED, Math.max(2, n / 20)));
    return most < 1 ? List.of() : new StrayPoints(x, y).strays(most);
  }

  /** In standard deviations, how far out one among so many points must lie to be flagged. */
  public static double critical(int points, int df) {
    return Math.max(NEAREST, Student.quantile(1 - FALSE_ALARM / (2 * points), df));
  }

  private List<Integer> strays(int most) {
    double critical = critical(x.length, x.length - most - 2);
    List<Integer> taken = new ArrayList<>();
    int flagged = 0;
    Optional<LinearFit> line = line();
    while (taken.size() < most && line.filter(fit -> fit.rss() > 0).isPresent()) {
      int place = farthest(line.get());
      int point = kept.remove(place);
      taken.add(point);
      line = line();
      if (line.isPresent() && standsOut(point, place, line.get(), critical)) {
        flagged = taken.size();
      }
    }
    return List.copyOf(taken.subList(0, flagged));
  }

  private Optional<LinearFit> line() {
    return LinearFit.of(kept, i -> x[i], i -> y[i]);
  }

  /** The place among those kept of the point whose removal lowers the sum of squares most. */
  private int farthest(LinearFit line) {
    int farthest = 0;
    double most = 0;
    for (int place = 0; place < kept.size(); place++) {
      int i = kept.get(place);
      double freedom = 1 - leverage(line, i);
      double gain = freedom > 1e-9 ? residual(line, i) * residual(line, i) / freedom : 0;
      if (gain > most) {
        most = gain;
        farthest = place;
      }
    }
    return farthest;
  }

  private boolean standsOut(int point, int place, LinearFit others, double critical) {
    int width = Math.min(kept.size(), Math.max(FEWEST_NEIGHBOURS, kept.size() / 10));
    int first = Math.max(0, Math.min(kept.size() - width, place - width / 2));
    double squares = 0;
    for (int i : kept.subList(first, first + width)) {
      squares += residual(others, i) * residual(others, i);
    }
    double resolution = 1e-3 * Math.sqrt(others.syy() / others.n());
    double scatter =
        Math.max(resolution, Math.max(others.sigma().orElseThrow(), Math.sqrt(squares / width)));
    return Math.abs(residual(others, point))
        > critical * scatter * Math.sqrt(1 + leverage(others, point));
  }

  private double residual(LinearFit line, int i) {
    return y[i] - line.at(x[i]);
  }

  private double leverage(LinearFit line, int i) {
    return 1.0 / line.n() + (x[i] - line.meanX()) * (x[i] - line.meanX()) / line.sxx();
  }
}
