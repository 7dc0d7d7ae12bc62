package annulus.science.growth;

import annulus.numeric.QuickMath;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The chance that a gear keeps an animal of a given length, relative to its best. */
public sealed interface Selectivity {

  double logChance(double length);

  /** Lengths between which the chance is smooth enough for one panel of a quadrature. */
  double[] knots();

  /** exp(−(l − mode)² / 2sd²). */
  record Gillnet(double mode, double sd) implements Selectivity {
    @Override
    public double logChance(double length) {
      double z = (length - mode) / sd;
      return -z * z / 2;
    }

    @Override
    public double[] knots() {
      return IntStream.rangeClosed(-4, 4).mapToDouble(i -> mode + 2 * i * sd).toArray();
    }
  }

  /** The logistic curve that is 50% at one length and 95% at another. */
  record Longline(double l50, double l95) implements Selectivity {
    private static final double LOG_19 = 2.9444389791664403;

    @Override
    public double logChance(double length) {
      double logit = LOG_19 * (length - l50) / (l95 - l50);
      return Math.min(0, logit) - QuickMath.log(1 + QuickMath.exp(-Math.abs(logit)));
    }

    @Override
    public double[] knots() {
      return DoubleStream.of(-22, -14, -8, -3, 0, 3, 8, 14)
          .map(logit -> l50 + logit * (l95 - l50) / LOG_19)
          .toArray();
    }
  }
}
