package annulus.numeric;

import java.util.Arrays;
import java.util.Optional;

/**
 * JᵀWJ·δ = JᵀWr for a few unknowns, built one observation at a time and solved by Cholesky's
 * method. The arrays are reused, because a bootstrap solves many thousands of these.
 */
public final class NormalEquations {
  /** A column of J that others explain to within this share of its square adds nothing. */
  private static final double DEPENDENT = 1e-14;

  private int size;
  private final double[] products;
  private final double[] right;
  private final double[] factor;

  public NormalEquations(int size) {
    this.size = size;
    products = new double[size * size];
    right = new double[size];
    factor = new double[size * size];
  }

  /** Makes way for a system no larger than the first, all of whose entries are then to be set. */
  void resize(int unknowns) {
    size = unknowns;
  }

  public void clear() {
    Arrays.fill(products, 0);
    Arrays.fill(right, 0);
  }

  /**
   * Adds an observation whose derivative by the unknown {@code unknowns[i]} is {@code slopes[i]},
   * and by any other zero. The unknowns ascend.
   */
  public void add(int[] unknowns, double[] slopes, double residual, double weight) {
    for (int i = 0; i < unknowns.length; i++) {
      double weighted = weight * slopes[i];
      int row = unknowns[i] * size;
      right[unknowns[i]] += weighted * residual;
      for (int j = 0; j <= i; j++) {
        products[row + unknowns[j]] += weighted * slopes[j];
      }
    }
  }

  /** An entry of JᵀWJ, where column ≤ row. */
  public double product(int row, int column) {
    return products[row * size + column];
  }

  public double right(int row) {
    return right[row];
  }

  /** Sets an entry outright, to solve any other symmetric system; column ≤ row. */
  public void set(int row, int column, double value) {
    products[row * size + column] = value;
  }

  public void setRight(int row, double value) {
    right[row] = value;
  }

  /**
   * Solves with the diagonal enlarged by the share {@code damping}.
   *
   * @return the fall in the sum of squares that the step predicts, or NaN if there is no solution
   */
  public double solve(double damping, double[] step) {
    if (!factorise(damping)) {
      return Double.NaN;
    }
    System.arraycopy(right, 0, step, 0, size);
    substitute(step);
    double fall = 0;
    for (int i = 0; i < size; i++) {
      fall += step[i] * (right[i] + damping * products[i * size + i] * step[i]);
    }
    return fall;
  }

  /** The inverse of JᵀWJ, unless the columns of J depend on one another. */
  public Optional<double[][]> inverse() {
    if (!factorise(0)) {
      return Optional.empty();
    }
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      inverse[i][i] = 1;
      substitute(inverse[i]);
    }
    return Optional.of(inverse);
  }

  private boolean factorise(double damping) {
    for (int i = 0; i < size; i++) {
      double diagonal = products[i * size + i];
      double left = diagonal * (1 + damping);
      for (int j = 0; j < i; j++) {
        double sum = products[i * size + j];
        for (int k = 0; k < j; k++) {
          sum -= factor[i * size + k] * factor[j * size + k];
        }
        sum /= factor[j * size + j];
        factor[i * size + j] = sum;
        left -= sum * sum;
      }
      if (!(left > DEPENDENT * Math.abs(diagonal))) {
        return false;
      }
      factor[i * size + i] = Math.sqrt(left);
    }
    return true;
  }

  private void substitute(double[] x) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        x[i] -= factor[i * size + j] * x[j];
      }
      x[i] /= factor[i * size + i];
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int j = i + 1; j < size; j++) {
        x[i] -= factor[j * size + i] * x[j];
      }
      x[i] /= factor[i * size + i];
    }
  }
}
