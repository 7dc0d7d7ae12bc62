package annulus.numeric.likelihood;

import annulus.numeric.Distribution;
import annulus.numeric.NormalEquations;
import annulus.numeric.Student;
import annulus.numeric.likelihood.Surface.Point;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The maximum of a likelihood. The covariance is the inverse of the Hessian, with normal limits;
 * for a sum of squares it is (JᵀJ)⁻¹·RSS/(n − p), with Student's t. An unknown that rests on a
 * bound is taken as known.
 */
public final class Maximum {
  private static final double ROUGH = 1e-4;
  private static final double FINE = 1e-10;

  /** A point from which a Newton step would gain more than this is on a slope. */
  private static final double LEVEL = 1e-3;

  private final Likelihood likelihood;
  private final double[] values;
  private final double logLikelihood;
  private final double multiplier;

  /** These two are in the coordinates of the search. */
  private final double[][] information;

  private final double @Nullable [][] covariance;

  /** Beyond those that the likelihood itself holds. */
  private final BitSet held;

  private Maximum(
      Likelihood likelihood, Surface surface, Point point, double[] values, double level) {
    this(
        likelihood,
        new BitSet(),
        point.logDensity(),
        values,
        surface.information(point),
        surface.gradient(point),
        level);
  }

  private Maximum(
      Likelihood likelihood,
      BitSet held,
      double logLikelihood,
      double[] values,
      double[][] information,
      double[] gradient,
      double level) {
    this.likelihood = likelihood;
    this.held = held;
    this.values = values;
    this.logLikelihood = logLikelihood;
    this.information = information;
    int n = likelihood.observations();
    int freedom =
        likelihood instanceof Likelihood.SumOfSquares ? n - likelihood.parameterCount() + 1 : 0;
    multiplier = freedom > 0 ? Student.multiplier(freedom) : Distribution.Normal.Z95;
    covariance = invert(gradient, level, freedom > 0 ? (double) n / freedom : 1);
  }

  /** The highest peak that can be climbed from these starts; empty if none has any density. */
  public static Optional<Maximum> find(Likelihood likelihood, List<double[]> starts) {
    Surface surface = new Surface(likelihood);
    return starts.stream()
        .map(start -> climbed(surface, surface.coordinates(start), ROUGH))
        .filter(point -> point.logDensity() > Double.NEGATIVE_INFINITY)
        .max(Comparator.comparingDouble(Point::logDensity))
        .map(point -> climbed(surface, offBounds(surface, point), FINE))
        .map(point -> new Maximum(likelihood, surface, point, surface.values(point.at()), LEVEL));
  }

  /** Takes as the maximum a point that was found in some faster way. */
  public static Maximum at(Likelihood likelihood, double[] values) {
    Surface surface = new Surface(likelihood);
    return new Maximum(
        likelihood,
        surface,
        surface.point(surface.coordinates(values)),
        values.clone(),
        Double.MAX_VALUE);
  }

  private static Point climbed(Surface surface, double[] start, double tolerance) {
    Ascent ascent = new Ascent(surface, start, new BitSet(), null);
    ascent.climb(null, tolerance);
    return ascent.point();
  }

  /** A deviation that enters only as its square has no slope at zero, though zero may be a pit. */
  private static double[] offBounds(Surface surface, Point point) {
    Point best = point;
    for (int i = 0; i < point.at().length; i++) {
      if (surface.unknown(i).isBound(point.at()[i]) && surface.step(i) > 0) {
        double[] inside = best.at().clone();
        inside[i] = surface.unknown(i).within(inside[i], 10 * surface.step(i));
        Point tried = surface.point(inside);
        best = tried.logDensity() > best.logDensity() ? tried : best;
      }
    }
    return best.at();
  }

  private double @Nullable [][] invert(double[] gradient, double level, double scale) {
    NormalEquations equations = new NormalEquations(values.length);
    for (int i = 0; i < values.length; i++) {
      equations.setRight(i, isOnBound(i) ? 0 : gradient[i]);
      for (int j = 0; j <= i; j++) {
        equations.set(i, j, !isOnBound(i) && !isOnBound(j) ? information[i][j] : i == j ? 1 : 0);
      }
    }
    if (!(equations.solve(0, new double[values.length]) < 2 * level)
        || logLikelihood == Double.NEGATIVE_INFINITY) {
      return null;
    }
    double[][] inverse = equations.inverse().orElseThrow();
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        inverse[i][j] *= isOnBound(i) ? 0 : scale;
        if (!Double.isFinite(inverse[i][j])) {
          return null;
        }
      }
    }
    return inverse;
  }

  /**
   * The values at the maximum of a like model of other data, such as a resample, climbed from this
   * one to within a few thousandths of a standard error. Empty if the climb does not end.
   */
  public Optional<double[]> refit(Likelihood other) {
    Surface surface = new Surface(other, information);
    Ascent ascent = new Ascent(surface, surface.coordinates(values), new BitSet(), null);
    return ascent.climb(information, 2e-6)
        ? Optional.of(surface.values(ascent.point().at()))
        : Optional.empty();
  }

  /**
   * The best fit with one unknown held as it is in {@code start}, from which to follow a {@link
   * Profile}. Its curvature is borrowed from this maximum, so its standard errors are rough.
   */
  public Optional<Maximum> holding(String name, double[] start) {
    Surface surface = surface();
    BitSet more = held();
    more.set(likelihood.indexOf(name));
    Ascent ascent = new Ascent(surface, surface.coordinates(start), more, null);
    if (!ascent.climb(information, 1e-7)) {
      return Optional.empty();
    }
    Point point = ascent.point();
    double[][] own = point.information();
    return Optional.of(
        new Maximum(
            likelihood,
            more,
            point.logDensity(),
            surface.values(point.at()),
            own == null ? information : own,
            new double[values.length],
            LEVEL));
  }

  BitSet held() {
    return (BitSet) held.clone();
  }

  public Likelihood likelihood() {
    return likelihood;
  }

  public double[] values() {
    return values.clone();
  }

  public double value(String name) {
    return values[likelihood.indexOf(name)];
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /**
   * Whether the density falls away in every direction. An unknown that has run far off along a
   * slope may still pass, with a vast standard error.
   */
  public boolean isPeak() {
    return covariance != null;
  }

  public boolean isOnBound(int unknown) {
    return held.get(unknown) || likelihood.unknowns().get(unknown).isBound(values[unknown]);
  }

  /** NaN unless this {@link #isPeak}. */
  public double covariance(int one, int other) {
    return covariance == null ? Double.NaN : covariance[one][other] * stretch(one) * stretch(other);
  }

  /** The error and limits are NaN unless this {@link #isPeak} and the unknown is off its bounds. */
  public Estimate estimate(String name) {
    int i = likelihood.indexOf(name);
    return Estimate.symmetric(
        values[i], isOnBound(i) ? Double.NaN : Math.sqrt(covariance(i, i)), multiplier);
  }

  /** A function of the values, with its error by the delta method. */
  public Estimate estimate(ToDoubleFunction<double[]> quantity) {
    Surface surface = surface();
    double[] gradient = surface.slopes(quantity, surface.coordinates(values));
    Arrays.setAll(gradient, i -> gradient[i] / stretch(i));
    return estimate(quantity.applyAsDouble(values), gradient);
  }

  /** The same, for a function whose derivatives by the first so many unknowns are known. */
  public Estimate estimate(double value, double[] gradient) {
    double variance = covariance == null ? Double.NaN : 0;
    for (int i = 0; i < gradient.length; i++) {
      for (int j = 0; j < gradient.length; j++) {
        variance += gradient[i] * covariance(i, j) * gradient[j];
      }
    }
    return Estimate.symmetric(value, Math.sqrt(Math.max(0, variance)), multiplier);
  }

  /** −2·ln L + 2K, for K parameters. */
  public double aic() {
    return -2 * logLikelihood + 2 * likelihood.parameterCount();
  }

  /** AIC + 2K(K + 1)/(n − K − 1), which needs more than K + 1 observations. */
  public OptionalDouble aicc() {
    int k = likelihood.parameterCount();
    int n = likelihood.observations();
    return n > k + 1
        ? OptionalDouble.of(aic() + 2.0 * k * (k + 1) / (n - k - 1))
        : OptionalDouble.empty();
  }

  /** How many standard errors a 95% interval reaches on each side. */
  public double multiplier() {
    return multiplier;
  }

  Surface surface() {
    return new Surface(likelihood, information);
  }

  double[][] information() {
    return information;
  }

  /** The covariance of each coordinate with a quantity that has these slopes; zeros off a peak. */
  double[] covarianceWith(double[] slopes) {
    return covariance == null ? new double[slopes.length] : Ascent.times(covariance, slopes);
  }

  private double stretch(int i) {
    return likelihood.unknowns().get(i).stretch(values[i]);
  }
}
