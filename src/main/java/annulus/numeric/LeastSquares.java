package annulus.numeric;

/**
 * Non-linear least squares by the Levenberg-Marquardt method, with undamped Gauss-Newton steps for
 * as long as they work. Unlike Commons Math's optimiser it allocates nothing while it iterates, and
 * takes a point where the model is undefined as a step to be shortened. One solver serves one
 * thread.
 */
public final class LeastSquares {
  private static final double FIRST_DAMPING = 1e-8;
  private static final double MOST_DAMPING = 1e12;

  /** Where rounding ends the descent, a predicted fall below this share still marks a minimum. */
  private static final double ROUNDING = 1e-7;

  /** A sum of squares to be minimised. */
  @FunctionalInterface
  public interface Problem {

    /** Adds every observation at x, and returns the sum of squares, or NaN if x is not allowed. */
    double linearise(double[] x, NormalEquations equations);

    /** May move the end of a step, to keep it in a valley that is known to curve. */
    default void correctStep(double[] from, double[] to) {}
  }

  /**
   * Where a descent ended.
   *
   * @param squares the sum of squares; infinite if the start was not allowed
   * @param converged whether that is a minimum, as opposed to a slope that leads out of bounds
   */
  public record Optimum(double squares, boolean converged) {}

  private final Problem problem;
  private final double[] step;
  private final double[] trial;
  private NormalEquations here;
  private NormalEquations there;

  public LeastSquares(Problem problem, int unknowns) {
    this.problem = problem;
    step = new double[unknowns];
    trial = new double[unknowns];
    here = new NormalEquations(unknowns);
    there = new NormalEquations(unknowns);
  }

  /**
   * Moves x downhill until a full step would lower the sum of squares by less than the share {@code
   * tolerance}. With n observations, x is then within √(n × tolerance) standard errors of the
   * minimum.
   */
  public Optimum minimise(double[] x, double tolerance, int mostSteps) {
    double squares = evaluate(x, here);
    if (!Double.isFinite(squares)) {
      return new Optimum(Double.POSITIVE_INFINITY, false);
    }
    double damping = 0;
    double remaining = here.solve(0, step);
    for (int i = 0; i < mostSteps && damping < MOST_DAMPING; i++) {
      if (remaining <= tolerance * squares) {
        return new Optimum(squares, true);
      }
      double predicted = damping == 0 ? remaining : here.solve(damping, step);
      double next = Double.isNaN(predicted) ? Double.NaN : attempt(x);
      if (next < squares) {
        damping = adjusted(damping, (squares - next) / predicted);
        squares = next;
        accept(x);
        remaining = here.solve(0, step);
      } else {
        damping = damping == 0 ? FIRST_DAMPING : damping * (damping < 1e-4 ? 30 : 6);
      }
    }
    return new Optimum(squares, remaining <= Math.max(tolerance, ROUNDING) * squares);
  }

  private static double adjusted(double damping, double gain) {
    if (gain < 0.25) {
      return Math.max(FIRST_DAMPING, damping * 4);
    }
    double eased = gain > 0.75 ? damping / 5 : damping;
    return eased < FIRST_DAMPING * 1e-4 ? 0 : eased;
  }

  private double attempt(double[] x) {
    for (int j = 0; j < x.length; j++) {
      trial[j] = x[j] + step[j];
    }
    problem.correctStep(x, trial);
    return evaluate(trial, there);
  }

  private void accept(double[] x) {
    System.arraycopy(trial, 0, x, 0, x.length);
    NormalEquations spare = here;
    here = there;
    there = spare;
  }

  private double evaluate(double[] x, NormalEquations equations) {
    equations.clear();
    return problem.linearise(x, equations);
  }
}
