package annulus.numeric.sampling;

import java.util.Arrays;
import java.util.Optional;

/** The centre and scatter matrix of a cloud of points, held as its Cholesky factor L. */
public final class Ellipsoid {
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
    for (double[] row : inverse) {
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
      total += weights[n];
      for (int i = 0; i < size; i++) {
        mean[i] += weights[n] * points[n][i];
      }
    }
    for (int i = 0; i < size; i++) {
      mean[i] /= total;
    }
    double[][] scatter = scatter(ownShare);
    for (int n = 0; n < points.length; n++) {
      double[] point = points[n];
      double share = (1 - ownShare) * weights[n] / total;
      for (int i = 0; i < size; i++) {
        double offset = share * (point[i] - mean[i]);
        for (int j = 0; j <= i; j++) {
          scatter[i][j] += offset * (point[j] - mean[j]);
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
