package annulus.numeric.sampling;

import annulus.numeric.Parallel;
import annulus.numeric.QuickMath;
import annulus.numeric.RandomStream;
import annulus.numeric.sampling.StudentMixture.Component;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;

/**
 * Finds the peaks of a density and their rough shapes. It takes no derivatives, because a peak
 * often stands on a cliff where a prior ends. Every draw of a seeded run follows from the points
 * found here, and so does all that is built on a posterior's medians: another search would move
 * numbers that users' baselines hold to six digits.
 */
final class ModeSearch {
  private static final int MOST_MODES = 4;
  private static final int MOST_RESTARTS = 6;
  private static final int MOST_SIMPLEX_STEPS = 400;
  private static final int FIRST_WALK = 100;
  private static final int LAST_WALK = 800;

  /** A peak this many log units below the highest holds no mass unless it is very much wider. */
  private static final double NEGLIGIBLE = 15;

  /** The squared distance within which a peak belongs to one already explored. */
  private static final double SAME_MODE = 12;

  private record Peak(double[] point, double height) {}

  private final ToDoubleFunction<double[]> logDensity;

  ModeSearch(ToDoubleFunction<double[]> logDensity) {
    this.logDensity = logDensity;
  }

  /** One component a distinct peak that can be climbed from these starts. */
  List<Component> from(List<double[]> starts, RandomStream random) {
    List<Peak> peaks = new ArrayList<>(Parallel.map(starts, this::climb));
    peaks.sort(Comparator.comparingDouble(peak -> -peak.height()));
    List<Component> modes = new ArrayList<>();
    for (Peak peak : peaks) {
      if (modes.size() < MOST_MODES
          && peak.height() >= peaks.get(0).height() - NEGLIGIBLE
          && modes.stream()
              .allMatch(mode -> mode.shape().squaredDistance(peak.point()) > SAME_MODE)) {
        modes.add(new Component(1, explore(peak, random)));
      }
    }
    return modes;
  }

  /** A simplex that has flattened along a ridge recovers when it is set up afresh. */
  private Peak climb(double[] start) {
    Peak peak = new Peak(start, logDensity.applyAsDouble(start));
    for (int restart = 0; restart < MOST_RESTARTS; restart++) {
      double before = peak.height();
      peak = simplex(peak);
      if (peak.height() - before < 0.2) {
        break;
      }
    }
    return peak;
  }

  private Peak simplex(Peak from) {
    Comparator<PointValuePair> highestFirst = (a, b) -> Double.compare(b.getValue(), a.getValue());
    NelderMeadSimplex simplex = new NelderMeadSimplex(widths(from));
    simplex.build(from.point());
    simplex.evaluate(logDensity::applyAsDouble, highestFirst);
    int last = from.point().length;
    for (int step = 0; step < MOST_SIMPLEX_STEPS; step++) {
      simplex.iterate(logDensity::applyAsDouble, highestFirst);
      if (simplex.getPoint(0).getValue() - simplex.getPoint(last).getValue() < 0.01) {
        break;
      }
    }
    return new Peak(simplex.getPoint(0).getPoint(), simplex.getPoint(0).getValue());
  }

  /** For each coordinate, a step over which the density changes by about a factor of e. */
  private double[] widths(Peak peak) {
    double[] widths = new double[peak.point().length];
    for (int i = 0; i < widths.length; i++) {
      double width = 1;
      while (width > 1e-9 && change(peak, i, width) > 1) {
        width /= 2;
      }
      while (width < 1e4 && change(peak, i, width) < 0.1) {
        width *= 2;
      }
      widths[i] = width;
    }
    return widths;
  }

  private double change(Peak peak, int coordinate, double step) {
    double[] point = peak.point().clone();
    point[coordinate] += step;
    double above = Math.abs(logDensity.applyAsDouble(point) - peak.height());
    point[coordinate] -= 2 * step;
    return Math.min(above, Math.abs(logDensity.applyAsDouble(point) - peak.height()));
  }

  /** Random walks of doubling length, each stepping in the shape that the last one traced. */
  private Ellipsoid explore(Peak peak, RandomStream random) {
    Ellipsoid shape = Ellipsoid.upright(peak.point(), widths(peak));
    double[] at = peak.point();
    double height = peak.height();
    for (int length = FIRST_WALK; length <= LAST_WALK; length *= 2) {
      double[][] path = new double[length][];
      double stride = 2 / Math.sqrt(at.length);
      for (int step = 0; step < length; step++) {
        double[] next = new double[at.length];
        for (int i = 0; i < next.length; i++) {
          next[i] = stride * random.nextGaussian();
        }
        shape.place(next, at);
        double nextHeight = logDensity.applyAsDouble(next);
        boolean accepted = QuickMath.log(random.nextDouble()) < nextHeight - height;
        if (accepted) {
          at = next;
          height = nextHeight;
        }
        // These factors balance when a quarter of the steps are accepted.
        stride *= accepted ? 1.06 : 0.98;
        path[step] = at;
      }
      double[] equal = new double[length];
      Arrays.fill(equal, 1);
      shape = shape.refitted(path, equal, 0.1);
    }
    return shape;
  }
}
