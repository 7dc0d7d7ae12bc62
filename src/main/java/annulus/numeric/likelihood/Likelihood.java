package annulus.numeric.likelihood;

import annulus.numeric.LeastSquares;
import annulus.numeric.NormalEquations;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * A statistical model of some data: its unknowns, and the log density of the data given their
 * values. {@link Maximum}, {@link Profile}, {@link LikelihoodRatio} and {@link Refits} need nothing
 * more. An array of values follows {@link #unknowns()}, and is never kept or changed.
 */
public interface Likelihood {

  List<Unknown> unknowns();

  /** How many independent observations there are: the n of AICc. */
  int observations();

  /** With its constants, so that models compare. NaN or −∞ where the model is undefined. */
  double logDensity(double[] values);

  /** How many parameters AIC counts. */
  default int parameterCount() {
    return (int) unknowns().stream().filter(unknown -> !unknown.isHeld()).count();
  }

  default int indexOf(String name) {
    int index = unknowns().stream().map(Unknown::name).toList().indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("no unknown is called " + name);
    }
    return index;
  }

  static Likelihood of(
      List<Unknown> unknowns, int observations, ToDoubleFunction<double[]> logDensity) {
    record Given(List<Unknown> unknowns, int observations, ToDoubleFunction<double[]> function)
        implements Likelihood {
      @Override
      public double logDensity(double[] values) {
        return function.applyAsDouble(values);
      }
    }
    return new Given(List.copyOf(unknowns), observations, logDensity);
  }

  /** One that knows its derivatives, which spares two evaluations an unknown at each step. */
  interface Differentiable extends Likelihood {
    /** Adds the derivative by each unknown to {@code gradient}, which comes as zeros. */
    double logDensity(double[] values, double[] gradient);

    @Override
    default double logDensity(double[] values) {
      return logDensity(values, new double[values.length]);
    }
  }

  /** One that also knows its second derivatives, and so has exact standard errors. */
  interface Curved extends Likelihood {
    /** Sets the equations, which come empty, to the information and the gradient. */
    double logDensity(double[] values, NormalEquations equations);

    @Override
    default double logDensity(double[] values) {
      return logDensity(values, new NormalEquations(values.length));
    }
  }

  /** One that can be taken an observation at a time, as WAIC and leave-one-out need. */
  interface Pointwise extends Likelihood {
    /** How many terms there are, where alike observations share one. */
    int distinctObservations();

    /** The terms in batches, each computed when it is asked for, so that no matrix is held. */
    List<Supplier<List<Term>>> terms(List<double[]> draws);
  }

  /**
   * Some alike observations under a set of draws.
   *
   * @param logs the log density of one of them at each draw
   * @param pluggedIn its log density at the centre of the draws, for DIC
   */
  record Term(int count, double[] logs, double pluggedIn) {}

  /**
   * The fast path: normal errors of one variance. σ is no unknown, since its best value follows
   * from the sum of squares, and the curvature comes from first derivatives alone. Standard errors
   * and limits follow the conventions of least squares, with Student's t on n − p degrees.
   */
  interface SumOfSquares extends Likelihood, LeastSquares.Problem {
    /** What the log density gains because the responses are transformed, as by a logarithm. */
    default double logJacobian() {
      return 0;
    }

    default double logDensityOf(double squares) {
      int n = observations();
      return logJacobian() - 0.5 * n * (StrictMath.log(2 * Math.PI * squares / n) + 1);
    }

    @Override
    default double logDensity(double[] values) {
      return logDensityOf(linearise(values, new NormalEquations(values.length)));
    }

    @Override
    default int parameterCount() {
      return Likelihood.super.parameterCount() + 1;
    }
  }
}
