package annulus.science.growth;

import annulus.numeric.Parallel;
import annulus.numeric.RandomStream;
import annulus.numeric.likelihood.Maximum;
import annulus.numeric.likelihood.Unknown;
import annulus.numeric.sampling.Ellipsoid;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A von Bertalanffy fit to tags or to each animal's own bands: what the data gave of it, and why
 * the rest is missing.
 *
 * @param estimates in the order of a table; none that the data cannot identify
 * @param maximum absent when there is no estimate
 * @param shape L∞, k and perhaps t0 in terms of the unknowns; none unless the curve is identified
 */
public record ProfiledFit(
    Status status,
    List<Profiled> estimates,
    Optional<Maximum> maximum,
    List<ToDoubleFunction<double[]>> shape) {
  /** An L∞ this many times the longest animal says only that growth has not begun to slow. */
  private static final double FARTHEST_ASYMPTOTE = 10;

  /** How far the data identify the curve. */
  public enum Status {
    IDENTIFIED,
    TOO_FEW,
    /** The animals did not, on the whole, grow. */
    NO_GROWTH,
    NO_ASYMPTOTE,
    /** The likelihood has no peak: some parameters can be traded for others. */
    NO_PEAK
  }

  public static ProfiledFit failed(Status status) {
    return new ProfiledFit(status, List.of(), Optional.empty(), List.of());
  }

  /** Of a maximum whose unknowns include {@code linf}. */
  public static Status statusOf(Optional<Maximum> found, double longest) {
    if (found.filter(best -> !isAsymptote(best.value("linf"), longest)).isPresent()) {
      return Status.NO_ASYMPTOTE;
    }
    return found.filter(Maximum::isPeak).isPresent() ? Status.IDENTIFIED : Status.NO_PEAK;
  }

  public static boolean isAsymptote(double linf, double longest) {
    return linf > 0 && linf < FARTHEST_ASYMPTOTE * longest;
  }

  /**
   * Of a maximum whose unknowns begin with L∞, k and, unless those are all, t0. Without an upper
   * limit to k, or a lower one to t0, the animals may as well all be at L∞ already, and the fit
   * fails.
   *
   * @param reported how many of the unknowns are, but for any that are held
   * @param shown turns an unknown into what is reported of it
   */
  public static ProfiledFit of(
      Optional<Maximum> found, double longest, int reported, UnaryOperator<Profiled> shown) {
    Status status = statusOf(found, longest);
    if (status != Status.IDENTIFIED) {
      return failed(status);
    }
    Maximum best = found.orElseThrow();
    List<Unknown> estimated =
        best.likelihood().unknowns().stream().limit(reported).filter(one -> !one.isHeld()).toList();
    List<Profiled> estimates =
        Parallel.map(estimated, one -> shown.apply(Profiled.of(best, one.name())));
    int shape = Math.min(3, reported);
    if (estimates.get(1).limits().hi().isEmpty()
        || (shape > 2 && estimates.get(2).limits().lo().isEmpty())) {
      return failed(Status.NO_PEAK);
    }
    List<ToDoubleFunction<double[]>> first =
        List.of(values -> values[0], values -> values[1], values -> values[2]);
    return new ProfiledFit(status, estimates, found, first.subList(0, shape));
  }

  public boolean isIdentified() {
    return status == Status.IDENTIFIED;
  }

  public Optional<Profiled> estimate(String name) {
    return estimates.stream().filter(estimate -> estimate.name().equals(name)).findFirst();
  }

  public double value(String name) {
    return estimate(name).orElseThrow().value();
  }

  /** Tags alone do not say when an animal was born: without a t0, the length at birth must. */
  public Optional<Curve> curve(OptionalDouble birthLength) {
    return isIdentified() ? curve(centre(), birthLength) : Optional.empty();
  }

  /**
   * Curves from the normal approximation to the fit, in ln L∞, ln k and t0. The ridge on which L∞
   * and k trade off is nearly straight there.
   */
  public List<Curve> draws(OptionalDouble birthLength, int count, RandomStream random) {
    double[][] covariance = new double[shape.size()][shape.size()];
    for (int i = 0; i < covariance.length; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = (variance(i, j, 1) - variance(i, j, -1)) / 4;
      }
    }
    return Ellipsoid.of(centre(), covariance).stream()
        .flatMap(normal -> Stream.generate(() -> normal.draw(random)).limit(count))
        .flatMap(drawn -> curve(drawn, birthLength).stream())
        .toList();
  }

  private static Optional<Curve> curve(double[] at, OptionalDouble birthLength) {
    double linf = StrictMath.exp(at[0]);
    double k = StrictMath.exp(at[1]);
    if (at.length > 2) {
      return Optional.of(new Curve(GrowthModel.VB, linf, k, at[2]));
    }
    return birthLength.stream()
        .filter(l0 -> l0 < linf)
        .mapToObj(l0 -> Curve.fromBirthLength(GrowthModel.VB, linf, k, l0))
        .findFirst();
  }

  private double coordinate(int i, double[] values) {
    double value = shape.get(i).applyAsDouble(values);
    return i < 2 ? StrictMath.log(value) : value;
  }

  private double[] centre() {
    double[] centre = new double[shape.size()];
    Arrays.setAll(centre, i -> coordinate(i, maximum.orElseThrow().values()));
    return centre;
  }

  /** Of the sum of two coordinates, or of their difference; the two differ by four covariances. */
  private double variance(int i, int j, int sign) {
    double se =
        maximum.orElseThrow().estimate(v -> coordinate(i, v) + sign * coordinate(j, v)).se();
    return se * se;
  }
}
