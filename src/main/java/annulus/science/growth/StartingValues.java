package annulus.science.growth;

import annulus.numeric.NormalEquations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Helps a model to place its starting curves among the animals. For a given a and b a Schnute curve
 * is a straight line in L^b, so a regression places it whatever the units.
 */
record StartingValues(CurveSpec spec, AgeSummary data) {
  /** Rates, as multiples of one over the range of ages. */
  private static final double[] RATES = {0.7, 2.5, 8};

  /** The range of the ages. */
  double span() {
    return data.oldest() > data.youngest() ? data.oldest() - data.youngest() : 1;
  }

  /** L∞, k and t0 of a slow, a middling and a fast curve through the animals. */
  List<double[]> vonBertalanffy() {
    SchnuteFamily form = (SchnuteFamily) GrowthModel.VB.form();
    List<double[]> starts = new ArrayList<>();
    for (double rate : RATES) {
      double[] fitted = form.fromSchnute(spec, regressed(rate / span(), 1));
      starts.add(
          Double.isNaN(fitted[0]) ? form.fromSchnute(spec, rising(rate / span(), 1)) : fitted);
    }
    return starts;
  }

  /** Each start with one more parameter, at each of these values; at only one if it is fixed. */
  List<double[]> with(List<double[]> starts, Parameter next, double... values) {
    List<double[]> more = new ArrayList<>();
    for (double[] start : starts) {
      for (int i = 0; i < (spec.fixed().containsKey(next) ? 1 : values.length); i++) {
        double[] longer = Arrays.copyOf(start, start.length + 1);
        longer[start.length] = values[i];
        more.add(longer);
      }
    }
    return more;
  }

  /**
   * The weighted regression of L^b on Schnute's w, or the end ages' means if it leaves the domain.
   */
  double[] regressed(double a, double b) {
    double tau1 = data.youngest();
    LengthAtAge progress = Schnute.withPowerHeld(new double[] {a, 1, 0, 1, tau1, tau1 + span()});
    double typical = data.error().length(data.meanResponse());
    NormalEquations line = new NormalEquations(2);
    int[] both = {0, 1};
    for (int i = 0; i < data.ages().length; i++) {
      double share = length(i) / typical;
      double w = progress.at(data.ages()[i]);
      // The squared slope of the response against L^b undoes the transformation's distortion.
      double slope = StrictMath.pow(share, data.error() == ErrorModel.LOGNORMAL ? -b : 1 - b);
      double weight = data.counts()[i] * slope * slope;
      line.add(both, new double[] {1 - w, w}, -Schnute.shortfall(share, b), weight);
    }
    double[] ends = new double[2];
    boolean solved = !Double.isNaN(line.solve(0, ends));
    double y1 = typical * StrictMath.exp(Schnute.powerLog(ends[0], b));
    double y2 = typical * StrictMath.exp(Schnute.powerLog(ends[1], b));
    return new double[] {
      a,
      b,
      solved && y1 > 0 ? y1 : length(0),
      solved && y2 > 0 ? y2 : length(data.ages().length - 1),
      tau1,
      tau1 + span()
    };
  }

  /**
   * A curve that grows from before birth, for fixed values that the animals alone do not suggest.
   */
  double[] rising(double a, double b) {
    double typical = data.error().length(data.meanResponse());
    double birth = Math.min(0, data.youngest() - 0.1 * span());
    return new double[] {a, b, 0.4 * typical, 1.1 * typical, birth, data.youngest() + span()};
  }

  private double length(int index) {
    return data.error().length(data.means()[index]);
  }
}
