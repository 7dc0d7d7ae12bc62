package annulus.science.individual;

/**
 * One animal's residuals and slopes under a curve of its own, as sums of products over σ². The
 * letters stand for: r, the residual; f, the fitted length, which is also its slope by ln L∞; j,
 * its slope by ln k; c, the slope of j by ln k; t, the slope of f by t0; and u, that of j by t0.
 * One serves one thread, and holds the sums of its last animal.
 */
final class CurveSums {
  double rr;
  double rf;
  double rj;
  double rc;
  double ff;
  double fj;
  double jj;

  /** These are needed only for the gradient, and {@link #complete} adds them. */
  double fc;

  double jc;
  double rt;
  double ru;
  double ft;
  double jt;
  double fu;
  double ju;

  private final double t0;
  private final double precision;

  /** L∞ less the fitted length, at each band. */
  private double[] shortfalls = new double[0];

  private double linf;
  private double k;

  CurveSums(double t0, double sigma) {
    this.t0 = t0;
    precision = 1 / (sigma * sigma);
  }

  /** The decay from band to band is worked out again only where the gap between them changes. */
  void take(Trajectory animal, double logLinf, double logK) {
    linf = StrictMath.exp(logLinf);
    k = StrictMath.exp(logK);
    double[] ages = animal.ages();
    double[] lengths = animal.lengths();
    if (shortfalls.length < ages.length) {
      shortfalls = new double[ages.length];
    }
    rr = rf = rj = rc = ff = fj = jj = 0;
    double shortfall = linf;
    double last = t0;
    double gap = Double.NaN;
    double decay = 0;
    for (int i = 0; i < ages.length; i++) {
      if (!(Math.abs(ages[i] - last - gap) < 1e-13)) {
        gap = ages[i] - last;
        decay = StrictMath.exp(-k * gap);
      }
      last = ages[i];
      shortfall *= decay;
      shortfalls[i] = shortfall;
      double exponent = k * (last - t0);
      double f = linf - shortfall;
      double j = exponent * shortfall;
      double r = lengths[i] - f;
      double weighted = r * precision;
      rr += weighted * r;
      rf += weighted * f;
      rj += weighted * j;
      rc += weighted * j * (1 - exponent);
      ff += precision * f * f;
      fj += precision * f * j;
      jj += precision * j * j;
    }
  }

  /** Adds the remaining sums of the curve that was last taken. */
  void complete(Trajectory animal) {
    double[] ages = animal.ages();
    double[] lengths = animal.lengths();
    fc = jc = rt = ru = ft = jt = fu = ju = 0;
    for (int i = 0; i < ages.length; i++) {
      double exponent = k * (ages[i] - t0);
      double f = linf - shortfalls[i];
      double j = exponent * shortfalls[i];
      double r = lengths[i] - f;
      double c = precision * j * (1 - exponent);
      double t = -precision * k * shortfalls[i];
      double u = t * (1 - exponent);
      fc += f * c;
      jc += j * c;
      rt += r * t;
      ru += r * u;
      ft += f * t;
      jt += j * t;
      fu += f * u;
      ju += j * u;
    }
  }
}
