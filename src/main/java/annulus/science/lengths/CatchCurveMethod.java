package annulus.science.lengths;

import java.util.Locale;

/** The ways of estimating total mortality from a catch. */
public enum CatchCurveMethod {
  REGRESSION,
  WEIGHTED_REGRESSION,
  CHAPMAN_ROBSON,
  LENGTH_CONVERTED;

  /** Its name in study files and result keys. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
