package annulus.science.growth;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * Stands a few ages in for thousands. The ages are cut into short runs, and each run is replaced by
 * the four nodes of the Gaussian quadrature for its own animals. Whatever is summed over the
 * animals is shared among the nodes by Lagrange's weights, so a sum of any cubic in age is kept
 * exactly, and a growth curve is a cubic over so short a run to about one part in 10⁵.
 */
final class AgeNodes {
  private static final int NODES = 4;

  /** Up to this many distinct ages stand for themselves. */
  private static final int FEW = 300;

  private static final int LEAST_RUNS = 24;

  private final double detail;
  private final double[] ages;

  /** For each distinct age, the first node of its run and its weight on each; empty if few. */
  private final int[] first;

  private final double[] weights;

  /** For curves that may change course within {@code detail} years. */
  AgeNodes(AgeSummary data, double detail) {
    this.detail = detail;
    double[] all = data.ages();
    first = new int[all.length > FEW ? all.length : 0];
    weights = new double[NODES * first.length];
    double[] nodes = all.clone();
    double span = data.oldest() - data.youngest();
    int size = 0;
    for (int from = 0, to = 0; from < first.length; from = to) {
      // The young grow fastest, so their runs are the shortest.
      double width =
          Math.min(Math.min(span / LEAST_RUNS, detail / 4), (all[from] - all[0] + span / 100) / 4);
      while (to < all.length && all[to] <= all[from] + width) {
        to++;
      }
      size = place(data, from, to, nodes, size);
    }
    ages = first.length == 0 ? all : Arrays.copyOf(nodes, size);
  }

  /** Adds the nodes of one run, and returns how many there now are. */
  private int place(AgeSummary data, int from, int to, double[] nodes, int size) {
    double[] all = data.ages();
    double[] run = to - from > 2 * NODES ? quadrature(data, from, to) : new double[0];
    for (int i = from; i < to; i++) {
      first[i] = run.length == 0 ? size + i - from : size;
      weights[NODES * i] = 1;
      nodes[first[i]] = all[i];
      for (int j = 0; j < run.length; j++) {
        double weight = 1;
        for (int m = 0; m < NODES; m++) {
          weight *= m == j ? 1 : (all[i] - run[m]) / (run[j] - run[m]);
        }
        weights[NODES * i + j] = weight;
      }
    }
    System.arraycopy(run, 0, nodes, size, run.length);
    return size + (run.length == 0 ? to - from : NODES);
  }

  /**
   * The eigenvalues of the recurrence of the run's orthogonal polynomials (Golub and Welsch, 1969).
   * None if its ages crowd on fewer points than there are nodes.
   */
  private static double[] quadrature(AgeSummary data, int from, int to) {
    double start = data.ages()[from];
    double width = data.ages()[to - 1] - start;
    double[] centres = new double[NODES];
    double[] links = new double[NODES];
    double norm = 1;
    for (int degree = 0; degree < NODES; degree++) {
      double squares = 0;
      for (int i = from; i < to; i++) {
        double x = (data.ages()[i] - start) / width;
        double earlier = 0;
        double value = 1;
        for (int d = 0; d < degree; d++) {
          double next = (x - centres[d]) * value - links[d] * links[d] * earlier;
          earlier = value;
          value = next;
        }
        squares += data.counts()[i] * value * value;
        centres[degree] += data.counts()[i] * value * value * x;
      }
      centres[degree] /= squares;
      links[degree] = Math.sqrt(squares / norm);
      norm = squares;
      if (!(links[degree] > 1e-4)) {
        return new double[0];
      }
    }
    double[] roots =
        new EigenDecomposition(centres, Arrays.copyOfRange(links, 1, NODES)).getRealEigenvalues();
    return Arrays.stream(roots).map(x -> start + width * x).sorted().toArray();
  }

  double detail() {
    return detail;
  }

  double[] ages() {
    return ages;
  }

  /** Sums at the nodes, from sums at the distinct ages; the same array where the two are one. */
  double[] gather(double[] sums) {
    if (first.length == 0) {
      return sums;
    }
    double[] gathered = new double[ages.length + NODES];
    for (int i = 0; i < first.length; i++) {
      int node = first[i];
      gathered[node] += weights[NODES * i] * sums[i];
      gathered[node + 1] += weights[NODES * i + 1] * sums[i];
      gathered[node + 2] += weights[NODES * i + 2] * sums[i];
      gathered[node + 3] += weights[NODES * i + 3] * sums[i];
    }
    return Arrays.copyOf(gathered, ages.length);
  }

  /** A summary at the nodes that gives every smooth curve the same sum of squares. */
  AgeSummary condense(AgeSummary data) {
    if (first.length == 0) {
      return data;
    }
    double[] sums = new double[first.length];
    Arrays.setAll(sums, i -> data.counts()[i] * data.means()[i]);
    double[] counts = gather(data.counts());
    double[] means = gather(sums);
    Arrays.setAll(means, j -> means[j] / counts[j]);
    double within = data.within();
    for (int i = 0; i < first.length; i++) {
      double residual = data.means()[i];
      for (int j = 0; j < NODES && first[i] + j < means.length; j++) {
        residual -= weights[NODES * i + j] * means[first[i] + j];
      }
      within += data.counts()[i] * residual * residual;
    }
    return new AgeSummary(data.error(), ages, counts, means, within, data.logJacobian());
  }
}
