package annulus.numeric.sampling;

import annulus.numeric.QuickMath;
import annulus.numeric.RandomStream;
import java.util.function.ToDoubleFunction;

/**
 * A Metropolis-Hastings chain; one iteration updates all coordinates together. Every fifth proposes
 * an independent draw from a mixture that resembles the target, and so can cross the whole
 * posterior. The others propose a random-walk step, which gets on where the mixture is poor.
 *
 * <p>A step must first pass a Metropolis test on the mixture, and only then is the costly target
 * evaluated. The second test divides the first out again, so the chain's distribution is exactly
 * the target's (delayed acceptance; Christen and Fox, 2005).
 */
public final class MarkovChain {
  private static final int CYCLE = 5;
  private static final double DISPERSION = 2;
  private static final int START_ATTEMPTS = 1000;

  private final ToDoubleFunction<double[]> logDensity;
  private final StudentMixture mixture;
  private final RandomStream random;
  private final double stride;
  private double[] point;
  private double[] candidate;
  private double logTarget;
  private double mixtureDensity;
  private long iterations;

  /**
   * Starts at a draw twice as dispersed as the mixture.
   *
   * @param fallback a point with mass, in case no such draw has any
   */
  public MarkovChain(
      ToDoubleFunction<double[]> logDensity,
      StudentMixture mixture,
      double[] fallback,
      RandomStream random) {
    this.logDensity = logDensity;
    this.mixture = mixture;
    this.random = random;
    // A uniform step of this width has the customary deviation of 2.4/√d.
    stride = 2.4 * Math.sqrt(12.0 / mixture.dimension());
    point = fallback.clone();
    candidate = new double[point.length];
    for (int attempt = 0; attempt < START_ATTEMPTS; attempt++) {
      mixture.draw(random, DISPERSION, candidate);
      if (logDensity.applyAsDouble(candidate) > Double.NEGATIVE_INFINITY) {
        point = candidate.clone();
        break;
      }
    }
    logTarget = logDensity.applyAsDouble(point);
    mixtureDensity = mixture.density(point);
  }

  /** Runs on without keeping anything. */
  public void advance(long count) {
    for (long done = 0; done < count; done++) {
      if (iterations++ % CYCLE == 0) {
        jump();
      } else {
        step();
      }
    }
  }

  /** Runs on, and keeps the point after every {@code thin} iterations. */
  public double[][] draws(int count, long thin) {
    double[][] kept = new double[count][];
    for (int n = 0; n < count; n++) {
      advance(thin);
      kept[n] = point.clone();
    }
    return kept;
  }

  private void jump() {
    mixture.draw(random, 1, candidate);
    consider(mixture.density(candidate));
  }

  private void step() {
    for (int i = 0; i < candidate.length; i++) {
      candidate[i] = stride * (random.nextDouble() - 0.5);
    }
    mixture.anyShape(random).place(candidate, point);
    double density = mixture.density(candidate);
    if (random.nextDouble() * mixtureDensity < density) {
      consider(density);
    }
  }

  /** Both moves end in the same test, on the ratio of the importance weights. */
  private void consider(double density) {
    double log = logDensity.applyAsDouble(candidate);
    if (random.nextDouble() * density < mixtureDensity * QuickMath.exp(log - logTarget)) {
      double[] spare = point;
      point = candidate;
      candidate = spare;
      logTarget = log;
      mixtureDensity = density;
    }
  }
}
