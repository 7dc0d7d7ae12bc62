package annulus.numeric.likelihood;

import annulus.numeric.NormalEquations;
import annulus.numeric.likelihood.Surface.Point;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One climb to a peak, by Newton steps within a trust region and the unknowns' bounds. Between
 * measurements the curvature is updated from the gradients, by the BFGS formula.
 */
final class Ascent {
  private static final int MOST_STEPS = 600;
  private static final int STEPS_PER_MEASUREMENT = 25;

  /** No step changes a positive unknown by more than this in its logarithm. */
  private static final double LONGEST_LOG_STEP = 1.5;

  /** Draws a quantity towards a target, by taking weight·(quantity − target)²/2 off the density. */
  record Pull(ToDoubleFunction<double[]> quantity, double target, double weight) {}

  private final Surface surface;
  private final BitSet held;
  private final @Nullable Pull pull;
  private final int size;
  private final NormalEquations equations;
  private Point point;
  private double height;
  private double[] gradient;
  private double[][] curvature;
  private double damping;

  Ascent(Surface surface, double[] start, BitSet held, @Nullable Pull pull) {
    this.surface = surface;
    this.held = held;
    this.pull = pull;
    size = start.length;
    equations = new NormalEquations(size);
    point = surface.point(start);
    height = height(point);
    gradient = new double[size];
    curvature = new double[size][size];
  }

  Point point() {
    return point;
  }

  /** The log density less the pull; −∞ if the start was not allowed. */
  double height() {
    return height;
  }

  /**
   * Climbs until less than the tolerance is left to gain. On a slope that levels off for ever, that
   * is somewhere far along it.
   *
   * @param information the likelihood's near the start, if it is known
   * @return whether it got that far
   */
  boolean climb(double @Nullable [][] information, double tolerance) {
    if (height == Double.NEGATIVE_INFINITY) {
      return false;
    }
    measure(information);
    double radius = Double.POSITIVE_INFINITY;
    int sinceMeasured = information == null ? 0 : 1;
    int idle = 0;
    for (int count = 0; count < MOST_STEPS; count++) {
      double[] step = step(radius);
      double predicted = dot(gradient, step) - dot(step, times(curvature, step)) / 2;
      if (idle > 3 || !(predicted > tolerance * (damping == 0 ? 1 : 1e-3))) {
        if (damping == 0 && surface.hasExactCurvature() && !finishes(step, tolerance)) {
          idle = 0;
          continue;
        }
        if (damping == 0 || sinceMeasured == 0 || point.information() != null) {
          return true;
        }
        sinceMeasured = STEPS_PER_MEASUREMENT;
        radius = Double.POSITIVE_INFINITY;
      } else {
        double gain = advance(step);
        double share = gain / predicted;
        radius =
            share > 0.25 ? Math.max(radius, share > 0.7 ? 3 * length(step) : 0) : length(step) / 3;
        if (gain > 0) {
          idle = gain < tolerance ? idle + 1 : 0;
          sinceMeasured++;
        }
      }
      if (sinceMeasured >= STEPS_PER_MEASUREMENT) {
        measure(null);
        sinceMeasured = 0;
      }
    }
    return false;
  }

  /**
   * Newton's last step doubles the digits, though its gain may be lost in rounding. Where it
   * changes the curvature it was not the last: the peak is so flat that little gain is still a long
   * way.
   */
  private boolean finishes(double[] step, double tolerance) {
    double before = length(step);
    point = surface.point(end(step));
    height = height(point);
    measure(null);
    return Math.abs(length(step) - before) <= 5 * Math.sqrt(tolerance) * before;
  }

  private double height(Point at) {
    double log = at.logDensity();
    if (pull == null || log == Double.NEGATIVE_INFINITY) {
      return log;
    }
    double gap = pull.quantity.applyAsDouble(surface.values(at.at())) - pull.target;
    return Double.isFinite(gap) ? log - pull.weight * gap * gap / 2 : Double.NEGATIVE_INFINITY;
  }

  private void measure(double @Nullable [][] known) {
    double[][] information =
        known == null || point.information() != null ? surface.information(point) : known;
    double[] slopes = takeGradient();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        curvature[i][j] =
            information[i][j] + (pull == null ? 0 : pull.weight * slopes[i] * slopes[j]);
      }
    }
  }

  /** Returns the slopes of the quantity that is pulled. */
  private double[] takeGradient() {
    gradient = Arrays.copyOf(surface.gradient(point), size);
    if (pull == null) {
      return gradient;
    }
    double[] slopes = surface.slopes(pull.quantity, point.at());
    double gap = pull.quantity.applyAsDouble(surface.values(point.at())) - pull.target;
    for (int i = 0; i < size; i++) {
      gradient[i] -= pull.weight * gap * slopes[i];
    }
    return slopes;
  }

  private double[] end(double[] step) {
    double[] at = new double[size];
    for (int i = 0; i < size; i++) {
      // The margin makes a step that was meant to end on a bound end exactly there.
      double beyond = surface.unknown(i).within(point.at()[i] + step[i] * (1 + 1e-9), 0);
      at[i] = surface.unknown(i).isBound(beyond) ? beyond : point.at()[i] + step[i];
    }
    return at;
  }

  /** Takes the step if it leads higher, and returns the gain. */
  private double advance(double[] step) {
    Point next = surface.point(end(step));
    double reached = height(next);
    double gain = reached - height;
    if (gain > 0) {
      double[] before = gradient;
      point = next;
      height = reached;
      if (next.information() != null) {
        measure(null);
      } else {
        takeGradient();
        update(step, before);
      }
    }
    return gain;
  }

  private void update(double[] step, double[] before) {
    double[] change = new double[size];
    Arrays.setAll(change, i -> before[i] - gradient[i]);
    double[] expected = times(curvature, step);
    double found = dot(change, step);
    double assumed = dot(expected, step);
    if (found > 1e-3 * assumed && assumed > 0) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          curvature[i][j] += change[i] * change[j] / found - expected[i] * expected[j] / assumed;
        }
      }
    }
  }

  /** The least damped step that stays within the radius; zeros if there is none. */
  private double[] step(double radius) {
    double first = Math.max(1e-13, damping / 30);
    for (damping = 0; damping < 1e20; damping = damping == 0 ? first : 3 * damping) {
      double[] step = new double[size];
      if (solve(step) && length(step) <= radius) {
        return step;
      }
    }
    return new double[size];
  }

  /** An unknown that would cross a bound stops on it, and the others are solved for again. */
  private boolean solve(double[] step) {
    BitSet stopped = (BitSet) held.clone();
    for (int i = 0; i < size; i++) {
      double at = point.at()[i];
      Unknown unknown = surface.unknown(i);
      if (unknown.isHeld()
          || (unknown.isBound(at) && (at <= unknown.lower()) == (gradient[i] <= 0))) {
        stopped.set(i);
      }
    }
    for (int crossings = 1; crossings > 0; ) {
      if (!solveWithout(stopped, step)) {
        return false;
      }
      crossings = 0;
      for (int i = stopped.nextClearBit(0); i < size; i = stopped.nextClearBit(i + 1)) {
        Unknown unknown = surface.unknown(i);
        double end = point.at()[i] + step[i];
        if (unknown.within(end, 0) != end) {
          step[i] = unknown.within(end, 0) - point.at()[i];
          stopped.set(i);
          crossings++;
        } else if (unknown.scale() == Unknown.Scale.LOG && Math.abs(step[i]) > LONGEST_LOG_STEP) {
          return false;
        }
      }
    }
    return dot(gradient, step) >= dot(step, times(curvature, step)) / 2;
  }

  private boolean solveWithout(BitSet stopped, double[] step) {
    for (int i = 0; i < size; i++) {
      boolean free = !stopped.get(i);
      double right = free ? gradient[i] : step[i];
      for (int j = stopped.nextSetBit(0); free && j >= 0; j = stopped.nextSetBit(j + 1)) {
        right -= curvature[i][j] * step[j];
      }
      for (int j = 0; j < i; j++) {
        equations.set(i, j, free && !stopped.get(j) ? curvature[i][j] : 0);
      }
      equations.set(i, i, free ? curvature[i][i] + damping * weight(i) : 1);
      equations.setRight(i, right);
    }
    return !Double.isNaN(equations.solve(0, step));
  }

  private double weight(int i) {
    return Math.max(1e-20, Math.abs(curvature[i][i]));
  }

  private double length(double[] step) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += weight(i) * step[i] * step[i];
    }
    return Math.sqrt(sum);
  }

  static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = dot(matrix[i], vector);
    }
    return product;
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
