package annulus.numeric;

import java.util.List;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.special.Erf;

/** A distribution that a user can write: a prior, or an uncertain input of a simulation. */
public sealed interface Distribution {
  /** ln √(2π). */
  double LOG_ROOT_TWO_PI = 0.9189385332046728;

  /** The name as it is written, such as {@code normal}. */
  String name();

  /** The numbers in the brackets, in their order. */
  List<Double> arguments();

  /** The natural log of the density; negative infinity outside the support. */
  double logDensity(double x);

  /** The probability of a value of at most x. */
  double cumulative(double x);

  /** The value that has this probability below it; at 0 and 1, the ends of the support. */
  double quantile(double probability);

  default double median() {
    return quantile(0.5);
  }

  /** By inversion, so that each draw takes exactly one random number. */
  default double draw(RandomStream random) {
    return quantile(random.nextDouble());
  }

  /** The lower end of the support, which may be infinite. */
  default double lower() {
    return quantile(0);
  }

  /** The upper end of the support, which may be infinite. */
  default double upper() {
    return quantile(1);
  }

  /** With a mean and a standard deviation, not the precision that BUGS takes. */
  record Normal(double mean, double sd) implements Distribution {
    public static final Normal STANDARD = new Normal(0, 1);

    /** How many standard deviations a 95% interval reaches on each side. */
    public static final double Z95 = 1.959963984540054;

    public Normal {
      require(Double.isFinite(mean + sd) && sd > 0, "normal needs a positive sd");
    }

    @Override
    public String name() {
      return "normal";
    }

    @Override
    public List<Double> arguments() {
      return List.of(mean, sd);
    }

    @Override
    public double logDensity(double x) {
      double z = (x - mean) / sd;
      return -z * z / 2 - QuickMath.log(sd) - LOG_ROOT_TWO_PI;
    }

    @Override
    public double cumulative(double x) {
      return Erf.erfc((mean - x) / (sd * Math.sqrt(2))) / 2;
    }

    @Override
    public double quantile(double probability) {
      return mean + sd * Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
    }
  }

  /** The natural log of the value is normal with mean {@code mu} and deviation {@code sd}. */
  record LogNormal(double mu, double sd) implements Distribution {
    public LogNormal {
      require(Double.isFinite(mu + sd) && sd > 0, "lognormal needs a positive sd");
    }

    @Override
    public String name() {
      return "lognormal";
    }

    @Override
    public List<Double> arguments() {
      return List.of(mu, sd);
    }

    @Override
    public double logDensity(double x) {
      if (x <= 0) {
        return Double.NEGATIVE_INFINITY;
      }
      double log = QuickMath.log(x);
      return new Normal(mu, sd).logDensity(log) - log;
    }

    @Override
    public double cumulative(double x) {
      return x <= 0 ? 0 : new Normal(mu, sd).cumulative(QuickMath.log(x));
    }

    @Override
    public double quantile(double probability) {
      return QuickMath.exp(new Normal(mu, sd).quantile(probability));
    }
  }

  /** Every value between two bounds is equally likely. */
  record Uniform(double low, double high) implements Distribution {
    public Uniform {
      require(Double.isFinite(high - low) && low < high, "uniform needs low < high");
    }

    @Override
    public String name() {
      return "uniform";
    }

    @Override
    public List<Double> arguments() {
      return List.of(low, high);
    }

    @Override
    public double logDensity(double x) {
      return x >= low && x <= high ? -QuickMath.log(high - low) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cumulative(double x) {
      return Math.max(0, Math.min(1, (x - low) / (high - low)));
    }

    @Override
    public double quantile(double probability) {
      return probability == 1 ? high : low + probability * (high - low);
    }
  }

  /** The density rises in a straight line to the mode and falls in another. */
  record Triangular(double low, double mode, double high) implements Distribution {
    public Triangular {
      require(
          Double.isFinite(high - low) && low < high && low <= mode && mode <= high,
          "triangular needs low ≤ mode ≤ high, and low < high");
    }

    @Override
    public String name() {
      return "triangular";
    }

    @Override
    public List<Double> arguments() {
      return List.of(low, mode, high);
    }

    @Override
    public double logDensity(double x) {
      return QuickMath.log(commons().density(x));
    }

    @Override
    public double cumulative(double x) {
      return commons().cumulativeProbability(x);
    }

    @Override
    public double quantile(double probability) {
      // A sum of two rounded probabilities may pass 1, which Commons Math refuses.
      return commons().inverseCumulativeProbability(Math.min(1, probability));
    }

    private TriangularDistribution commons() {
      return new TriangularDistribution(null, low, mode, high);
    }
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }
}
