package annulus.science.growth;

import annulus.numeric.likelihood.Limits;
import annulus.numeric.likelihood.Maximum;
import annulus.numeric.likelihood.Profile;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * A named estimate with its profile limits.
 *
 * @param se NaN for an estimate that rests on a bound
 */
public record Profiled(String name, double value, double se, Limits limits) {

  /** Of one of the likelihood's own unknowns. */
  public static Profiled of(Maximum maximum, String name) {
    return new Profiled(
        name, maximum.value(name), maximum.estimate(name).se(), new Profile(maximum).limits(name));
  }

  /** The standard deviation that goes with this variance. */
  public Profiled root(String other) {
    double root = Math.sqrt(value);
    return new Profiled(other, root, se / (2 * root), limits).withLimits(Math::sqrt);
  }

  /** With each limit changed by a function that keeps their order; one that is NaN is none. */
  public Profiled withLimits(DoubleUnaryOperator change) {
    return new Profiled(
        name, value, se, new Limits(changed(limits.lo(), change), changed(limits.hi(), change)));
  }

  private static OptionalDouble changed(OptionalDouble limit, DoubleUnaryOperator change) {
    return limit.stream().map(change).filter(Double::isFinite).findFirst();
  }
}
