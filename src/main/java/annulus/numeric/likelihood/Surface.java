package annulus.numeric.likelihood;

import annulus.numeric.NormalEquations;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A likelihood in the coordinates that searches move in, with its derivatives: the likelihood's own
 * where it has them, and otherwise finite differences. One surface serves one thread.
 */
final class Surface {
  /** A step of the second differences changes the log density by about this much. */
  private static final double SECOND_DIFFERENCE = 4e-4;

  /** The steps of first differences, as a share of those. */
  private static final double FINER = 0.05;

  /**
   * A point with its log density, which is −∞ where the model is undefined.
   *
   * @param gradient null if it did not come with the density
   * @param information minus the second derivatives; likewise
   */
  record Point(
      double[] at,
      double logDensity,
      double @Nullable [] gradient,
      double @Nullable [][] information) {}

  private final Likelihood likelihood;
  private final Unknown[] unknowns;
  private final double[] steps;

  Surface(Likelihood likelihood) {
    this.likelihood = likelihood;
    unknowns = likelihood.unknowns().toArray(Unknown[]::new);
    steps = new double[unknowns.length];
  }

  /** With the steps that suit a point of this curvature. */
  Surface(Likelihood likelihood, double[][] information) {
    this(likelihood);
    Arrays.setAll(
        steps,
        i -> Math.min(longestStep(i), Math.sqrt(SECOND_DIFFERENCE / Math.abs(information[i][i]))));
  }

  boolean hasExactCurvature() {
    return likelihood instanceof Likelihood.Curved;
  }

  Unknown unknown(int index) {
    return unknowns[index];
  }

  double step(int index) {
    return steps[index];
  }

  double[] coordinates(double[] values) {
    double[] at = new double[values.length];
    Arrays.setAll(at, i -> unknowns[i].within(unknowns[i].coordinate(values[i]), 0));
    return at;
  }

  double[] values(double[] at) {
    double[] values = new double[at.length];
    for (int i = 0; i < at.length; i++) {
      values[i] = unknowns[i].value(at[i]);
    }
    return values;
  }

  Point point(double[] at) {
    double[] values = values(at);
    if (likelihood instanceof Likelihood.SumOfSquares fast) {
      NormalEquations equations = new NormalEquations(at.length);
      double squares = fast.linearise(values, equations);
      return withCurvature(
          at, values, fast.logDensityOf(squares), equations, fast.observations(), squares);
    } else if (likelihood instanceof Likelihood.Curved curved) {
      NormalEquations equations = new NormalEquations(at.length);
      return withCurvature(at, values, curved.logDensity(values, equations), equations, 1, 1);
    } else if (likelihood instanceof Likelihood.Differentiable smooth) {
      double[] gradient = new double[at.length];
      double log = smooth.logDensity(values, gradient);
      double sum = 0;
      for (int i = 0; i < at.length; i++) {
        gradient[i] *= unknowns[i].stretch(values[i]);
        sum += gradient[i];
      }
      return new Point(at, existing(Double.isFinite(sum) ? log : Double.NaN), gradient, null);
    }
    return new Point(at, existing(likelihood.logDensity(values)), null, null);
  }

  /**
   * With its derivatives from equations that hold them in the proportion of the squares to the
   * count.
   */
  private Point withCurvature(
      double[] at,
      double[] values,
      double log,
      NormalEquations equations,
      int count,
      double squares) {
    double[] gradient = new double[at.length];
    double[][] information = new double[at.length][at.length];
    double sum = 0;
    for (int i = 0; i < at.length; i++) {
      double scale = unknowns[i].stretch(values[i]) * count / squares;
      gradient[i] = scale * equations.right(i);
      for (int j = 0; j <= i; j++) {
        information[i][j] = scale * unknowns[j].stretch(values[j]) * equations.product(i, j);
        information[j][i] = information[i][j];
      }
      sum += information[i][i];
    }
    return new Point(at, existing(Double.isFinite(sum) ? log : Double.NaN), gradient, information);
  }

  private static double existing(double logDensity) {
    return Double.isFinite(logDensity) ? logDensity : Double.NEGATIVE_INFINITY;
  }

  double[] gradient(Point point) {
    return point.gradient != null ? point.gradient : slopes(likelihood::logDensity, point.at);
  }

  /** The derivatives of a function of the values; one-sided where the other side is undefined. */
  double[] slopes(ToDoubleFunction<double[]> function, double[] at) {
    double[] slopes = new double[at.length];
    double[] values = values(at);
    for (int i = 0; i < at.length; i++) {
      double own = values[i];
      double[] ends = new double[2];
      double[] heights = new double[2];
      for (int side = 0; side < 2; side++) {
        ends[side] = unknowns[i].within(at[i] + (2 * side - 1) * FINER * steps[i], 0);
        values[i] = unknowns[i].value(ends[side]);
        heights[side] = function.applyAsDouble(values);
        values[i] = own;
        if (!Double.isFinite(heights[side])) {
          ends[side] = at[i];
          heights[side] = function.applyAsDouble(values);
        }
      }
      slopes[i] = ends[1] > ends[0] ? (heights[1] - heights[0]) / (ends[1] - ends[0]) : 0;
    }
    return slopes;
  }

  /** Minus the second derivatives. An entry that cannot be measured is zero. */
  double[][] information(Point point) {
    if (point.information != null) {
      return point.information;
    }
    int size = point.at.length;
    double[][] information = new double[size][size];
    Point[][] sides = new Point[size][];
    for (int i = 0; i < size; i++) {
      sides[i] = sides(point, i);
      for (int j = 0; j <= i; j++) {
        double entry =
            point.gradient != null
                ? (change(sides[i], j) / steps[i] + change(sides[j], i) / steps[j]) / 4
                : (i == j ? drop(sides[i]) : crossDrop(point.at, i, j) / 4) / (steps[i] * steps[j]);
        information[i][j] = Double.isFinite(entry) ? entry : 0;
        information[j][i] = information[i][j];
      }
    }
    return information;
  }

  /** The points below, at and above a coordinate, a step apart that suits its curvature. */
  private Point[] sides(Point point, int i) {
    double step = steps[i] > 0 ? steps[i] : 1e-3 * Math.max(1e-2, Math.abs(point.at[i]));
    for (int attempt = 0; ; attempt++) {
      steps[i] = Math.min(step, longestStep(i));
      double[] centre = moved(point.at, i, 0);
      Point[] sides = {
        point(moved(centre, i, -1)),
        centre[i] == point.at[i] ? point : point(centre),
        point(moved(centre, i, 1))
      };
      double times = Math.sqrt(SECOND_DIFFERENCE / Math.abs(drop(sides)));
      if (attempt == 12 || (times > 0.3 && (times < 3 || steps[i] < step))) {
        return sides;
      }
      step = steps[i] * (times > 0.03 ? Math.min(30, times) : 0.03);
    }
  }

  private double longestStep(int i) {
    Unknown unknown = unknowns[i];
    return unknown.scale() == Unknown.Scale.PLAIN
        ? Math.min(1e6, (unknown.upper() - unknown.lower()) / 50)
        : 0.02;
  }

  /** So many steps along a coordinate, from where a whole step stays within its bounds. */
  private double[] moved(double[] at, int i, int count) {
    double[] moved = Arrays.copyOf(at, at.length);
    moved[i] = unknowns[i].within(unknowns[i].within(at[i], steps[i]) + count * steps[i], 0);
    return moved;
  }

  private static double drop(Point[] sides) {
    return 2 * sides[1].logDensity - sides[0].logDensity - sides[2].logDensity;
  }

  private double change(Point[] sides, int j) {
    return gradient(sides[0])[j] - gradient(sides[2])[j];
  }

  private double crossDrop(double[] at, int i, int j) {
    double sum = 0;
    for (int one = -1; one <= 1; one += 2) {
      for (int other = -1; other <= 1; other += 2) {
        sum -= one * other * point(moved(moved(at, i, one), j, other)).logDensity;
      }
    }
    return sum;
  }
}
