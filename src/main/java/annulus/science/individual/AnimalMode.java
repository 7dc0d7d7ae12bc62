package annulus.science.individual;

import static annulus.science.individual.MixedLikelihood.CORRELATION;
import static annulus.science.individual.MixedLikelihood.K;
import static annulus.science.individual.MixedLikelihood.LINF;
import static annulus.science.individual.MixedLikelihood.SD_K;
import static annulus.science.individual.MixedLikelihood.SD_LINF;
import static annulus.science.individual.MixedLikelihood.SIGMA;
import static annulus.science.individual.MixedLikelihood.T0;

/**
 * Finds an animal's likeliest φ = (ln L∞, ln k), and gives Laplace's approximation to the density
 * of its lengths (Pinheiro and Bates, 1995). With μ and Σ the mean and covariance of φ among
 * animals, J the slopes of the curve by φ, and G = JᵀJ/σ², its logarithm is −½(RSS/σ² + aᵀΣa + ln|I
 * + GΣ|) − n·ln(σ√2π), at the φ = μ + Σa for which a = Jᵀr/σ². Nothing inverts Σ, which may be
 * singular.
 *
 * <p>One serves one set of values and one thread, and holds the mode of its last animal.
 */
final class AnimalMode {
  private static final int MOST_STEPS = 200;
  private static final double SETTLED = 1e-19;

  /** So near the mode that a step cannot go astray, and its gain is lost in rounding. */
  private static final double SAFE = 1e-7;

  private final double[] values;
  private final double meanLinf;
  private final double meanK;
  private final double s11;
  private final double s12;
  private final double s22;
  private final CurveSums sums;

  private double a1;
  private double a2;

  /** The last solution of {@link #solve}. */
  private double x1;

  private double x2;

  AnimalMode(double[] values) {
    this.values = values;
    meanLinf = StrictMath.log(values[LINF]);
    meanK = StrictMath.log(values[K]);
    s11 = values[SD_LINF] * values[SD_LINF];
    s12 = values[SD_LINF] * values[SD_K] * values[CORRELATION];
    s22 = values[SD_K] * values[SD_K];
    sums = new CurveSums(values[T0], values[SIGMA]);
  }

  /** The animal's φ, sought from the mean. */
  double[] of(Trajectory animal) {
    descend(animal, moveTo(animal, 0, 0));
    return new double[] {meanLinf + s11 * a1 + s12 * a2, meanK + s12 * a1 + s22 * a2};
  }

  /**
   * The animal's log density, without its last term. Its derivatives are added to the gradient.
   *
   * @param guess a φ near the animal's, about which the first step takes the curve as linear
   */
  double logDensity(Trajectory animal, double[] guess, double[] gradient) {
    CurveSums s = sums;
    s.take(animal, guess[0], guess[1]);
    double b1 = guess[0] - meanLinf;
    double b2 = guess[1] - meanK;
    solve(s.ff, s.fj, s.jj, s.rf + s.ff * b1 + s.fj * b2, s.rj + s.fj * b1 + s.jj * b2);
    double start = moveTo(animal, x1, x2);
    double misfit = descend(animal, Double.isFinite(start) ? start : moveTo(animal, 0, 0));
    s.complete(animal);
    addSlopes(gradient);
    return -(misfit + StrictMath.log(determinant(s.ff, s.fj, s.jj))) / 2;
  }

  /** Newton's steps, or Gauss's where the misfit is not convex, halved until they lead down. */
  private double descend(Trajectory animal, double start) {
    CurveSums s = sums;
    double misfit = start;
    for (int i = 0; i < MOST_STEPS; i++) {
      double e1 = s.rf - a1;
      double e2 = s.rj - a2;
      solveCurved(e1, e2);
      double from1 = a1;
      double from2 = a2;
      double gain = x1 * (s11 * e1 + s12 * e2) + x2 * (s12 * e1 + s22 * e2);
      if (!(gain > SETTLED)) {
        // Where Σ is singular a may still change, though φ does not.
        a1 += x1;
        a2 += x2;
        break;
      }
      double share = 1;
      double next = moveTo(animal, from1 + x1, from2 + x2);
      while (!(next <= misfit) && share * gain > SAFE && share > 1e-12) {
        share /= 2;
        next = moveTo(animal, from1 + share * x1, from2 + share * x2);
      }
      misfit = next;
    }
    return misfit;
  }

  /** Returns RSS/σ² + aᵀΣa there. */
  private double moveTo(Trajectory animal, double first, double second) {
    a1 = first;
    a2 = second;
    double b1 = s11 * a1 + s12 * a2;
    double b2 = s12 * a1 + s22 * a2;
    sums.take(animal, meanLinf + b1, meanK + b2);
    return sums.rr + a1 * b1 + a2 * b2;
  }

  /**
   * The misfit is level in φ at the mode, but the determinant is not. Its slope c by φ counts
   * through the shift of the mode, with the weights x = (I + HΣ)⁻¹c, where H is the exact Hessian.
   */
  private void addSlopes(double[] gradient) {
    CurveSums s = sums;
    double whole = determinant(s.ff, s.fj, s.jj);
    double sizeOfSigma = s11 * s22 - s12 * s12;
    double sizeOfG = s.ff * s.jj - s.fj * s.fj;
    // The covariance of φ given the lengths, Σ(I + GΣ)⁻¹.
    double p11 = (s11 + sizeOfSigma * s.jj) / whole;
    double p12 = (s12 - sizeOfSigma * s.fj) / whole;
    double p22 = (s22 + sizeOfSigma * s.ff) / whole;
    double trace = p11 * s.ff + 2 * p12 * s.fj + p22 * s.jj;
    solveCurved(trace, p11 * s.fj + p12 * (s.fc + s.jj) + p22 * s.jc);
    double y1 = s11 * x1 + s12 * x2;
    double y2 = s12 * x1 + s22 * x2;
    double by11 = (a1 * a1 - (s.ff + sizeOfG * s22) / whole) / 2 - x1 * a1;
    double by22 = (a2 * a2 - (s.jj + sizeOfG * s11) / whole) / 2 - x2 * a2;
    double by12 = a1 * a2 - (s.fj - sizeOfG * s12) / whole - x1 * a2 - x2 * a1;
    gradient[LINF] += (a1 - x1) / values[LINF];
    gradient[K] += (a2 - x2) / values[K];
    gradient[T0] +=
        s.rt
            - (p11 * s.ft + p12 * (s.fu + s.jt) + p22 * s.ju)
            - (y1 * (s.rt - s.ft) + y2 * (s.ru - s.jt));
    gradient[SD_LINF] += 2 * by11 * values[SD_LINF] + by12 * values[SD_K] * values[CORRELATION];
    gradient[SD_K] += 2 * by22 * values[SD_K] + by12 * values[SD_LINF] * values[CORRELATION];
    gradient[CORRELATION] += by12 * values[SD_LINF] * values[SD_K];
    gradient[SIGMA] += (s.rr + trace + 2 * (y1 * a1 + y2 * a2)) / values[SIGMA];
  }

  /** With the exact Hessian, unless it is far from convex, and then with G. */
  private void solveCurved(double first, double second) {
    CurveSums s = sums;
    double h11 = s.ff - s.rf;
    double h12 = s.fj - s.rj;
    double h22 = s.jj - s.rc;
    if (h11 > 0 && determinant(h11, h12, h22) > determinant(s.ff, s.fj, s.jj) / 50) {
      solve(h11, h12, h22, first, second);
    } else {
      solve(s.ff, s.fj, s.jj, first, second);
    }
  }

  /** Solves (I + HΣ)x = y. */
  private void solve(double h11, double h12, double h22, double y1, double y2) {
    double inverse = 1 / determinant(h11, h12, h22);
    x1 = ((1 + h12 * s12 + h22 * s22) * y1 - (h11 * s12 + h12 * s22) * y2) * inverse;
    x2 = ((1 + h11 * s11 + h12 * s12) * y2 - (h12 * s11 + h22 * s12) * y1) * inverse;
  }

  /** |I + HΣ|. */
  private double determinant(double h11, double h12, double h22) {
    return 1
        + (h11 * s11 + 2 * h12 * s12 + h22 * s22)
        + (h11 * h22 - h12 * h12) * (s11 * s22 - s12 * s12);
  }
}
