package annulus.numeric.sampling;

import annulus.numeric.RandomStream;
import java.util.Arrays;
import java.util.Optional;

/** The centre and scatter matrix of a cloud of points, held as its Cholesky factor L. */
public final class Ellipsoid {
  /** A point with less than this share of the weight is lost in the rounding of a scatter. */
  private static final double NEGLIGIBLE = 1e-18;

  private final double[] centre;
  private final double[][] factor;
  private final double[][] inverse;

  private Ellipsoid(double[] centre, double[][] factor) {
    this.centre = centre.clone();
    this.factor = factor;
    this.inverse = invert(factor);
  }

  /** With its axes along the coordinates and these standard deviations. */
  public static Ellipsoid upright(double[] centre, double[] deviations) {
    double[][] factor = new double[centre.length][];
    for (int i = 0; i < centre.length; i++) {
      factor[i] = new double[i + 1];
      factor[i][i] = deviations[i];
    }
    return new Ellipsoid(centre, factor);
  }

  /** Reads the lower triangle only. Empty unless the matrix is positive definite. */
  public static Optional<Ellipsoid> of(double[] centre, double[][] scatter) {
    double[][] factor = new double[centre.length][];
    for (int i = 0; i < centre.length; i++) {
      factor[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double rest = scatter[i][j];
        for (int k = 0; k < j; k++) {
          rest -= factor[i][k] * factor[j][k];
        }
        factor[i][j] = i == j ? Math.sqrt(rest) : rest / factor[j][j];
      }
      if (!(factor[i][i] > 0) || Double.isInfinite(factor[i][i])) {
        return Optional.empty();
      }
    }
    return Optional.of(new Ellipsoid(centre, factor));
  }

  /** From the normal distribution that has this centre and covariance. */
  public double[] draw(RandomStream random) {
    double[] point = new double[centre.length];
    Arrays.setAll(point, i -> random.nextGaussian());
    place(point);
    return point;
  }

  int dimension() {
    return centre.length;
  }

  Ellipsoid movedTo(double[] point) {
    return new Ellipsoid(point, factor);
  }

  Ellipsoid widened(double times) {
    double[][] wider = new double[factor.length][];
    Arrays.setAll(wider, i -> Arrays.stream(factor[i]).map(entry -> entry * times).toArray());
    return new Ellipsoid(centre, wider);
  }

  /** The determinant of L, to which the volume is proportional. */
  double volume() {
    double product = 1;
    for (int i = 0; i < factor.length; i++) {
      product *= factor[i][i];
    }
    return product;
  }

  /** The squared Mahalanobis distance from the centre. */
  double squaredDistance(double[] point) {
    double sum = 0;
    int done = 0;
    if (inverse.length >= 4) {
      // A sampler spends a fifth of its time here, and such short loops cost more than their sums.
      double x0 = point[0] - centre[0];
      double x1 = point[1] - centre[1];
      double x2 = point[2] - centre[2];
      double[] third = inverse[2];
      double[] fourth = inverse[3];
      double z0 = inverse[0][0] * x0;
      double z1 = inverse[1][0] * x0 + inverse[1][1] * x1;
      double z2 = third[0] * x0 + third[1] * x1 + third[2] * x2;
      double z3 =
          fourth[0] * x0 + fourth[1] * x1 + fourth[2] * x2 + fourth[3] * (point[3] - centre[3]);
      sum = z0 * z0 + z1 * z1 + z2 * z2 + z3 * z3;
      done = 4;
    }
    for (int i = done; i < inverse.length; i++) {
      double[] row = inverse[i];
      double standard = 0;
      for (int j = 0; j < row.length; j++) {
        standard += row[j] * (point[j] - centre[j]);
      }
      sum += standard * standard;
    }
    return sum;
  }

  /** Overwrites a standard vector z with origin + L·z. */
  void place(double[] standard, double[] origin) {
    for (int i = factor.length - 1; i >= 0; i--) {
      double[] row = factor[i];
      double sum = origin[i];
      for (int j = 0; j < row.length; j++) {
        sum += row[j] * standard[j];
      }
      standard[i] = sum;
    }
  }

  void place(double[] standard) {
    place(standard, centre);
  }

  /**
   * The mean and covariance of weighted points. This ellipsoid's own scatter is mixed in with the
   * given share, which keeps a few points from collapsing it.
   */
  Ellipsoid refitted(double[][] points, double[] weights, double ownShare) {
    int size = dimension();
    double total = 0;
    double[] mean = new double[size];
    for (int n = 0; n < points.length; n++) {
      double weight = weights[n];
      double[] point = points[n];
      total += weight;
      for (int i = 0; i < size; i++) {
        mean[i] += weight * point[i];
      }
    }
    for (int i = 0; i < size; i++) {
      mean[i] /= total;
    }
    double[][] scatter = scatter(ownShare);
    double[] offsets = new double[size];
    for (int n = 0; n < points.length; n++) {
      double[] point = points[n];
      double share = (1 - ownShare) * weights[n] / total;
      for (int i = 0; share > NEGLIGIBLE && i < size; i++) {
        offsets[i] = point[i] - mean[i];
        double offset = share * offsets[i];
        double[] row = scatter[i];
        for (int j = 0; j <= i; j++) {
          row[j] += offset * offsets[j];
        }
      }
    }
    return of(mean, scatter).orElse(this);
  }

  private double[][] scatter(double times) {
    double[][] scatter = new double[dimension()][dimension()];
    for (int i = 0; i < scatter.length; i++) {
      for (int j = 0; j <= i; j++) {
        for (int k = 0; k <= j; k++) {
          scatter[i][j] += times * factor[i][k] * factor[j][k];
        }
      }
    }
    return scatter;
  }

  private static double[][] invert(double[][] lower) {
    double[][] inverse = new double[lower.length][];
    for (int i = 0; i < lower.length; i++) {
      inverse[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double rest = i == j ? 1 : 0;
        for (int k = j; k < i; k++) {
          rest -= lower[i][k] * inverse[k][j];
        }
        inverse[i][j] = rest / lower[i][i];
      }
    }
    return inverse;
  }
}
