package annulus.science.tags;

import static annulus.science.tags.JointLikelihood.K;
import static annulus.science.tags.JointLikelihood.LINF;
import static annulus.science.tags.JointLikelihood.MEAN_LOG_AGE;
import static annulus.science.tags.JointLikelihood.SD_LOG_AGE;
import static annulus.science.tags.JointLikelihood.SIGMA;
import static annulus.science.tags.JointLikelihood.VARIANCE;

import annulus.numeric.Distribution;
import annulus.numeric.QuickMath;

/**
 * The density of a tagged animal's two lengths, with its unknown time A since t0 at release
 * integrated out (Laslett, Eveson and Polacheck, 2002). Given A the lengths are bivariate normal,
 * with mean L∞·f and covariance σ∞²·ffᵀ + σ²·I, where f holds the shares of L∞ that are reached at
 * release and at recapture.
 *
 * <p>The integral runs over the normal score z of ln A, by the trapezoid rule, whose error on a
 * smooth peak is below 1e-6 at a step of one standard deviation. All animals share one fine lattice
 * of z, so that the curve is worked out once; each finds its own peak and stride on it. One serves
 * one set of values and one thread.
 */
final class ReleaseAges {
  private static final int STEPS_A_SCORE = 128;
  private static final int MIDDLE = 8 * STEPS_A_SCORE;
  private static final int LAST = 2 * MIDDLE;

  /** The longest stride squared, in variances of the peak. */
  private static final double WIDEST_STRIDE = 0.8;

  /** A term this far below the peak in −2·ln ends the sum. */
  private static final double NEGLIGIBLE = 30;

  private final double linf;
  private final double k;
  private final double spread;
  private final double sigma;
  private final double error;
  private final double perError;
  private final double meanLogAge;
  private final double sdLogAge;

  /** kA and e<sup>−kA</sup> at each z; 0 until an animal needs them. */
  private final double[] exponents = new double[LAST + 1];

  private final double[] remainders = new double[LAST + 1];

  private double first;
  private double second;
  private double decay;

  ReleaseAges(double[] values) {
    linf = values[LINF];
    k = values[K];
    spread = values[VARIANCE];
    sigma = values[SIGMA];
    error = sigma * sigma;
    perError = 1 / error;
    meanLogAge = values[MEAN_LOG_AGE];
    sdLogAge = values[SD_LOG_AGE];
  }

  /** The animal's log density. Its derivatives are added to the gradient. */
  double logDensity(Increment tag, double[] gradient) {
    first = tag.release();
    second = tag.recapture();
    decay = QuickMath.exp(-k * tag.years());
    int stride = STEPS_A_SCORE;
    int peak = MIDDLE;
    double least = misfit(peak);
    double below = misfit(peak - stride);
    double above = misfit(peak + stride);
    while (true) {
      if (below < least && below <= above) {
        peak -= stride;
        above = least;
        least = below;
        below = misfit(peak - stride);
      } else if (above < least) {
        peak += stride;
        below = least;
        least = above;
        above = misfit(peak + stride);
      } else if (stride > 1 && below + above - 2 * least > 2 * WIDEST_STRIDE) {
        stride /= 2;
        below = misfit(peak - stride);
        above = misfit(peak + stride);
      } else {
        return integral(peak, stride, least, tag.years(), gradient);
      }
    }
  }

  private double remainder(int node) {
    if (exponents[node] == 0) {
      exponents[node] = k * QuickMath.exp(meanLogAge + sdLogAge * score(node));
      remainders[node] = QuickMath.exp(-exponents[node]);
    }
    return remainders[node];
  }

  private static double score(int node) {
    return (node - MIDDLE) * (1.0 / STEPS_A_SCORE);
  }

  /** −2·ln of the integrand, but for constants and the determinant, which hardly varies. */
  private double misfit(int node) {
    if (node < 0 || node > LAST) {
      return Double.POSITIVE_INFINITY;
    }
    double left = remainder(node);
    double f1 = 1 - left;
    double f2 = 1 - left * decay;
    double r1 = first - linf * f1;
    double r2 = second - linf * f2;
    double along = f1 * r1 + f2 * r2;
    double shared = spread * along * along / (error + spread * (f1 * f1 + f2 * f2));
    double z = score(node);
    return (r1 * r1 + r2 * r2 - shared) * perError + z * z;
  }

  private double integral(int peak, int stride, double least, double years, double[] gradient) {
    double total = 0;
    double byLinf = 0;
    double bySpread = 0;
    double byError = 0;
    double byLogAge = 0;
    double byLogAgeScore = 0;
    double byDecay = 0;
    for (int step = -stride; step <= stride; step += 2 * stride) {
      double excess = 0;
      for (int node = step < 0 ? peak : peak + step;
          node >= 0 && node <= LAST && excess < NEGLIGIBLE;
          node += step) {
        double left = remainder(node);
        double z = score(node);
        double f1 = 1 - left;
        double f2 = 1 - left * decay;
        double r1 = first - linf * f1;
        double r2 = second - linf * f2;
        double shares = f1 * f1 + f2 * f2;
        double inverse = 1 / (error + spread * shares);
        double pull = (f1 * r1 + f2 * r2) * inverse;
        double a1 = (r1 - spread * pull * f1) * perError;
        double a2 = (r2 - spread * pull * f2) * perError;
        excess = r1 * a1 + r2 * a2 + z * z - least;
        double weight = QuickMath.exp(-excess / 2) * Math.sqrt(inverse);
        double own = linf + spread * pull;
        double bySecond = weight * (a2 * own - spread * f2 * inverse);
        double byFirst = weight * (a1 * own - spread * f1 * inverse);
        double byAge = (byFirst + decay * bySecond) * exponents[node] * left;
        total += weight;
        byLinf += weight * pull;
        bySpread += weight * (pull * pull - shares * inverse);
        byError += weight * (a1 * a1 + a2 * a2 - inverse);
        byLogAge += byAge;
        byLogAgeScore += byAge * z;
        byDecay += bySecond * left;
      }
    }
    double share = 1 / total;
    gradient[LINF] += byLinf * share;
    gradient[K] += (byLogAge / k + byDecay * decay * years) * share;
    gradient[VARIANCE] += bySpread * share / 2;
    gradient[SIGMA] += sigma * (byError * share - perError);
    gradient[MEAN_LOG_AGE] += byLogAge * share;
    gradient[SD_LOG_AGE] += byLogAgeScore * share;
    return QuickMath.log(total * stride / (STEPS_A_SCORE * sigma))
        - least / 2
        - 3 * Distribution.LOG_ROOT_TWO_PI;
  }
}
