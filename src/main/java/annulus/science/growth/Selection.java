package annulus.science.growth;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * w(l), the chance that an animal of length l is in the sample: steps, from size limits and from
 * ageing a share of each length class, times a gear's selectivity.
 *
 * @param edges ascending; a step runs from one up to, not including, the next
 * @param steps one more than the edges, the first being below them all
 */
public record Selection(double[] edges, double[] steps, Optional<Selectivity> gear) {
  /** A length that was converted from another unit may fall this share short of an edge. */
  private static final double ROUNDING = 1e-10;

  /** Every length alike. */
  public static Selection any() {
    return new Selection(new double[0], new double[] {1}, Optional.empty());
  }

  public Selection by(Selectivity selectivity) {
    return new Selection(edges, steps, Optional.of(selectivity));
  }

  public Selection atLeast(double length) {
    return times(new double[] {length}, new double[] {0, 1});
  }

  public Selection atMost(double length) {
    return times(new double[] {length * (1 + 2 * ROUNDING)}, new double[] {1, 0});
  }

  /** This chance times some further steps. */
  public Selection times(double[] moreEdges, double[] moreSteps) {
    Selection other =
        new Selection(
            Arrays.stream(moreEdges).map(e -> e - ROUNDING * Math.abs(e)).toArray(),
            moreSteps,
            gear);
    double[] both =
        DoubleStream.concat(Arrays.stream(edges), Arrays.stream(other.edges))
            .sorted()
            .distinct()
            .toArray();
    return new Selection(
        both,
        DoubleStream.concat(DoubleStream.of(Double.NEGATIVE_INFINITY), Arrays.stream(both))
            .map(from -> step(from) * other.step(from))
            .toArray(),
        gear);
  }

  double step(double length) {
    return steps[interval(edges, length)];
  }

  public double logChance(double length) {
    return StrictMath.log(step(length)) + (gear.isEmpty() ? 0 : gear.get().logChance(length));
  }

  /** How many of the ascending edges are at or below a value. */
  static int interval(double[] edges, double value) {
    int found = Arrays.binarySearch(edges, value);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
