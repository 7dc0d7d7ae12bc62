package annulus.science.growth;

import annulus.naming.Keyword;
import annulus.numeric.QuickMath;

/**
 * How lengths scatter about a growth curve: normally, on some scale. A length on that scale is a
 * response. A new error model is one entry here, and its messages.
 */
public enum ErrorModel implements Keyword {
  /** With the same standard deviation at every age. */
  ADDITIVE {
    @Override
    public double scaled(double length) {
      return length;
    }

    @Override
    public double length(double scaled) {
      return scaled;
    }

    @Override
    public double slope(double length) {
      return 1;
    }
  },

  /** In the logarithm, so the scatter grows with length and the curve is the median. */
  LOGNORMAL {
    @Override
    public double scaled(double length) {
      return StrictMath.log(length);
    }

    @Override
    public double length(double scaled) {
      return StrictMath.exp(scaled);
    }

    @Override
    public double slope(double length) {
      return 1 / length;
    }

    @Override
    public double usualSigma(double longest) {
      return 0.1;
    }

    /**
     * A sampler would spend most of its time on logarithms. But a curve f worth trying passes near
     * each typical length g, and there ln(f/g) = 2(z + z³/3 + z⁵/5 + …) with z = (f − g)/(f + g).
     * Up to |z| = 0.1 the first term left out is below 10⁻¹⁵ of the sum.
     */
    @Override
    double gap(double fitted, double typical) {
      double z = (fitted - typical) / (fitted + typical);
      double square = z * z;
      if (!(square < 0.01)) {
        return QuickMath.log(fitted / typical);
      }
      double tail = 1 / 7.0 + square * (1 / 9.0 + square * (1 / 11.0 + square * (1 / 13.0)));
      return 2 * z * (1 + square * (1 / 3.0 + square * (1 / 5.0 + square * tail)));
    }
  };

  /** A length on the scale where its error is normal. */
  public abstract double scaled(double length);

  /** The inverse of {@link #scaled}. */
  public abstract double length(double scaled);

  /** The derivative of {@link #scaled}. */
  public abstract double slope(double length);

  /** Whether σ is in the unit of length. */
  public boolean keepsUnit() {
    return scaled(2) - scaled(1) == 1;
  }

  /** The centre of σ's default prior. */
  public double usualSigma(double longest) {
    return longest * slope(longest) / 20;
  }

  /** The difference between two lengths' responses. */
  double gap(double fitted, double typical) {
    return scaled(fitted) - scaled(typical);
  }
}
