package annulus.numeric.sampling;

import annulus.numeric.Distribution;
import annulus.numeric.QuickMath;
import annulus.numeric.RandomStream;
import annulus.numeric.likelihood.Likelihood;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A likelihood times independent priors. A draw holds the values of the unknowns; a point holds the
 * same in the coordinates that the samplers move in: the logit of an unknown that is bounded on
 * both sides, the logarithm of a positive one, or else the unknown itself. The density of a point
 * includes the Jacobian, so the priors hold as written. The likelihood must serve many threads.
 */
public final class PosteriorDensity {

  /** A model's own coordinates for some unknowns, in which its ridges are straight. */
  public interface Straightening {
    boolean replaces(int unknown);

    /**
     * Fills in those unknowns of a draw that has the rest; returns the Jacobian, up to a constant.
     */
    double toDraw(double[] point, double[] draw);

    /** Fills in their coordinates. */
    void toPoint(double[] draw, double[] point);
  }

  private final Likelihood likelihood;
  private final Straightening straightening;
  private final Distribution[] priors;
  private final double[] lower;
  private final double[] upper;
  private final int[] plain;

  /** Each prior is cut off at its unknown's bounds. */
  public PosteriorDensity(
      Likelihood likelihood, List<Distribution> priors, Straightening straightening) {
    this.likelihood = likelihood;
    this.straightening = straightening;
    this.priors = priors.toArray(Distribution[]::new);
    lower = new double[priors.size()];
    upper = new double[priors.size()];
    Arrays.setAll(
        lower, i -> Math.max(likelihood.unknowns().get(i).lower(), priors.get(i).lower()));
    Arrays.setAll(
        upper, i -> Math.min(likelihood.unknowns().get(i).upper(), priors.get(i).upper()));
    plain = IntStream.range(0, lower.length).filter(i -> !straightening.replaces(i)).toArray();
  }

  /** Up to a constant, in the samplers' coordinates. */
  public double logDensity(double[] point) {
    double[] draw = new double[point.length];
    double jacobian = toDraw(point, draw);
    return existing(logDensityOfDraw(draw) + QuickMath.log(jacobian));
  }

  /** Up to a constant, in the model's own parameters. */
  public double logDensityOfDraw(double[] draw) {
    double logPrior = 0;
    for (int i = 0; i < draw.length; i++) {
      if (!(draw[i] > lower[i] && draw[i] < upper[i])) {
        return Double.NEGATIVE_INFINITY;
      } else if (!(priors[i] instanceof Distribution.Uniform)) {
        logPrior += priors[i].logDensity(draw[i]);
      }
    }
    return existing(logPrior + likelihood.logDensity(draw));
  }

  private static double existing(double logDensity) {
    return Double.isFinite(logDensity) ? logDensity : Double.NEGATIVE_INFINITY;
  }

  public double[] draw(double[] point) {
    double[] draw = new double[point.length];
    toDraw(point, draw);
    return draw;
  }

  private double toDraw(double[] point, double[] draw) {
    double jacobian = 1;
    for (int i : plain) {
      if (upper[i] < Double.POSITIVE_INFINITY) {
        double odds = QuickMath.exp(point[i]);
        double rest = 1 / (1 + odds);
        draw[i] = lower[i] + (upper[i] - lower[i]) * odds * rest;
        jacobian *= odds * rest * rest;
      } else if (lower[i] == 0) {
        draw[i] = QuickMath.exp(point[i]);
        jacobian *= draw[i];
      } else {
        draw[i] = point[i];
      }
    }
    return jacobian * straightening.toDraw(point, draw);
  }

  /** The inverse of {@link #draw}. */
  public double[] point(double[] draw) {
    double[] point = draw.clone();
    for (int i : plain) {
      if (upper[i] < Double.POSITIVE_INFINITY) {
        point[i] = QuickMath.log((draw[i] - lower[i]) / (upper[i] - draw[i]));
      } else if (lower[i] == 0) {
        point[i] = QuickMath.log(draw[i]);
      }
    }
    straightening.toPoint(draw, point);
    return point;
  }

  /**
   * Samples it, from the peaks that can be climbed from these points. Empty if no draw had weight.
   */
  public Optional<Sampled> sample(Sampler sampler, List<double[]> starts, RandomStream random) {
    return sampler instanceof Sampler.Mcmc mcmc
        ? Optional.of(new ChainSampling(this, mcmc).run(starts, random))
        : new ImportanceResampling(this, (Sampler.Sir) sampler).adaptive(starts, random);
  }

  /** Resamples from one Student distribution of this shape, in the model's own parameters. */
  public Optional<Sampled> resample(Sampler.Sir settings, Ellipsoid shape, RandomStream random) {
    return new ImportanceResampling(this, settings).published(shape, random);
  }
}
