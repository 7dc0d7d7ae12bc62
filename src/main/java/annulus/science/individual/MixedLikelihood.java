package annulus.science.individual;

import annulus.numeric.Distribution;
import annulus.numeric.likelihood.Likelihood;
import annulus.numeric.likelihood.Unknown;
import java.util.List;

/**
 * Von Bertalanffy growth in which each animal has its own ln L∞ and ln k, from a bivariate normal.
 * All share t0 and the normal error σ of a length.
 */
final class MixedLikelihood implements Likelihood.Differentiable {
  static final int LINF = 0;
  static final int K = 1;
  static final int T0 = 2;
  static final int SD_LINF = 3;
  static final int SD_K = 4;
  static final int CORRELATION = 5;
  static final int SIGMA = 6;

  /** Animals that differ by a factor of e³ in L∞ or k are not one population. */
  private static final double WIDEST = 3;

  private final List<Trajectory> animals;
  private final List<double[]> guesses;
  private final List<Unknown> unknowns;
  private final int lengths;

  /**
   * Each animal's search starts from its mode under the values {@code near}, whatever was asked
   * before, so that the density does not depend on the order of the asking.
   */
  MixedLikelihood(List<Trajectory> animals, double[] near, boolean correlated) {
    this.animals = animals;
    AnimalMode mode = new AnimalMode(near);
    guesses = animals.stream().map(mode::of).toList();
    lengths = animals.stream().mapToInt(animal -> animal.ages().length).sum();
    unknowns =
        List.of(
            Unknown.positive("linf"),
            Unknown.positive("k"),
            Unknown.free("t0"),
            Unknown.between("sd_log_linf", 0, WIDEST),
            Unknown.between("sd_log_k", 0, WIDEST),
            correlated ? Unknown.between("correlation", -1, 1) : Unknown.held("correlation", 0),
            Unknown.positive("sigma"));
  }

  @Override
  public List<Unknown> unknowns() {
    return unknowns;
  }

  @Override
  public int observations() {
    return animals.size();
  }

  @Override
  public double logDensity(double[] values, double[] gradient) {
    AnimalMode mode = new AnimalMode(values);
    double sum = -lengths * (StrictMath.log(values[SIGMA]) + Distribution.LOG_ROOT_TWO_PI);
    gradient[SIGMA] -= lengths / values[SIGMA];
    for (int i = 0; i < guesses.size(); i++) {
      sum += mode.logDensity(animals.get(i), guesses.get(i), gradient);
    }
    return sum;
  }
}
