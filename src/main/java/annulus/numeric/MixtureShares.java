package annulus.numeric;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The shares of known components that best explain some observations: the π ≥ 0 that maximise Σ
 * count·ln Σ π·density. This is the point that EM nears, reached in a few steps of sequential
 * quadratic programming; with n·Σπ taken off the sum, the shares add to 1 by themselves.
 */
public final class MixtureShares {
  private static final int MOST_STEPS = 200;

  /** While a step gains less than this, the curvature of the last one serves again. */
  private static final double CLOSE = 0.3;

  /**
   * Observations that are alike.
   *
   * @param densities under the components from {@code first} on; under the others it has none. The
   *     greatest is about 1
   */
  public record Row(double count, int first, double[] densities) {
    public double density(double[] shares) {
      double sum = 0;
      for (int j = 0; j < densities.length; j++) {
        sum += densities[j] * shares[first + j];
      }
      return sum;
    }
  }

  private final Row[] rows;
  private final int size;
  private final double[] shares;
  private final double[] mixed;
  private final double[][] curvature;
  private final NormalEquations equations;
  private double total;

  private MixtureShares(Row[] rows, double[] start) {
    this.rows = rows;
    size = start.length;
    shares = start.clone();
    mixed = new double[rows.length];
    curvature = new double[size][size];
    equations = new NormalEquations(size);
    for (Row row : rows) {
      total += row.count;
    }
  }

  /** Climbs from the start until a step gains less than the tolerance. Every count is positive. */
  public static double[] best(Row[] rows, double[] start, double tolerance) {
    return new MixtureShares(rows, start).climb(tolerance);
  }

  private double[] climb(double tolerance) {
    if (!mix()) {
      Arrays.setAll(shares, k -> 0.99 * shares[k] + 0.01 / size);
      mix();
    }
    double gain = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MOST_STEPS && gain > tolerance; count++) {
      double[] gradient = gradient();
      if (gain > CLOSE || count % 5 == 0) {
        measure();
      }
      double[] step = step(gradient);
      gain = 0;
      for (int k = 0; k < size; k++) {
        gain += gradient[k] * step[k];
      }
      take(step, gain);
    }
    double sum = size * Sample.mean(shares);
    return Arrays.stream(shares).map(share -> share / sum).toArray();
  }

  /** Whether the shares leave no observation all but impossible. */
  private boolean mix() {
    boolean possible = true;
    for (int i = 0; i < rows.length; i++) {
      mixed[i] = rows[i].density(shares);
      possible &= mixed[i] > 1e-3 / total;
    }
    return possible;
  }

  private double[] gradient() {
    double[] gradient = new double[size];
    Arrays.fill(gradient, -total);
    for (int i = 0; i < rows.length; i++) {
      double[] densities = rows[i].densities;
      int first = rows[i].first;
      double weight = rows[i].count / mixed[i];
      for (int j = 0; j < densities.length; j++) {
        gradient[first + j] += weight * densities[j];
      }
    }
    return gradient;
  }

  private void measure() {
    for (double[] line : curvature) {
      Arrays.fill(line, 0);
    }
    for (int i = 0; i < rows.length; i++) {
      double[] densities = rows[i].densities;
      int first = rows[i].first;
      double weight = rows[i].count / (mixed[i] * mixed[i]);
      for (int j = 0; j < densities.length; j++) {
        double[] line = curvature[first + j];
        double own = weight * densities[j];
        for (int m = 0; m <= j; m++) {
          line[first + m] += own * densities[m];
        }
      }
    }
    for (int k = 0; k < size; k++) {
      curvature[k][k] = curvature[k][k] * (1 + 1e-9) + 1e-6;
      for (int m = 0; m < k; m++) {
        curvature[m][k] = curvature[k][m];
      }
    }
  }

  /** The best step of the quadratic model that leaves no share negative, by active sets. */
  private double[] step(double[] gradient) {
    double[] step = new double[size];
    BitSet free = new BitSet();
    for (int k = 0; k < size; k++) {
      free.set(k, shares[k] > 0);
    }
    for (int round = 0; round < 4 * size; round++) {
      int[] moving = new int[free.cardinality()];
      for (int a = 0, k = -1; a < moving.length; a++) {
        k = free.nextSetBit(k + 1);
        moving[a] = k;
      }
      equations.resize(moving.length);
      for (int a = 0; a < moving.length; a++) {
        equations.setRight(a, slope(gradient, step, moving[a]));
        for (int b = 0; b <= a; b++) {
          equations.set(a, b, curvature[moving[a]][moving[b]]);
        }
      }
      double[] move = new double[moving.length];
      equations.solve(0, move);
      double reach = 1;
      int blocked = -1;
      for (int a = 0; a < moving.length; a++) {
        double room = shares[moving[a]] + step[moving[a]];
        if (room + reach * move[a] < 0) {
          reach = -room / move[a];
          blocked = moving[a];
        }
      }
      for (int a = 0; a < moving.length; a++) {
        step[moving[a]] += reach * move[a];
      }
      if (blocked >= 0) {
        step[blocked] = -shares[blocked];
        free.clear(blocked);
      } else if (!release(gradient, step, free)) {
        break;
      }
    }
    return step;
  }

  /** Frees the share at zero that would gain most by rising, if any would. */
  private boolean release(double[] gradient, double[] step, BitSet free) {
    int best = -1;
    double steepest = 1e-9 * total;
    for (int k = free.nextClearBit(0); k < size; k = free.nextClearBit(k + 1)) {
      double slope = slope(gradient, step, k);
      if (slope > steepest) {
        steepest = slope;
        best = k;
      }
    }
    if (best >= 0) {
      free.set(best);
    }
    return best >= 0;
  }

  private double slope(double[] gradient, double[] step, int k) {
    double slope = gradient[k];
    for (int m = 0; m < size; m++) {
      slope -= curvature[k][m] * step[m];
    }
    return slope;
  }

  /** No observation may lose most of its density in one step, where the quadratic model fails. */
  private void take(double[] step, double gain) {
    double[] changes = new double[rows.length];
    double share = 1;
    for (int i = 0; i < rows.length; i++) {
      changes[i] = rows[i].density(step);
      if (share * changes[i] < -0.7 * mixed[i]) {
        share = -0.7 * mixed[i] / changes[i];
      }
    }
    while (gain > CLOSE && share > 1e-6 && !rises(step, changes, share)) {
      share /= 2;
    }
    for (int k = 0; k < size; k++) {
      shares[k] = Math.max(0, shares[k] + share * step[k]);
    }
    for (int i = 0; i < rows.length; i++) {
      mixed[i] += share * changes[i];
    }
  }

  private boolean rises(double[] step, double[] changes, double share) {
    double rise = -share * total * size * Sample.mean(step);
    for (int i = 0; i < rows.length; i++) {
      rise += rows[i].count * QuickMath.log(1 + share * changes[i] / mixed[i]);
    }
    return rise > 0;
  }
}
