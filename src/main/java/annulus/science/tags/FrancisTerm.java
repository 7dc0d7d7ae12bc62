package annulus.science.tags;

import java.util.Locale;

/** The terms that Francis's model may have besides its two yearly gains. */
public enum FrancisTerm {
  /** Growth that varies among animals, with an s.d. of ν times the expected gain. */
  NU,
  /** The s.d. of the error in a measured gain. */
  S,
  /** The mean of that error. */
  M,
  /** The share of outliers. */
  P,
  /** Seasonal growth, of amplitude u and with its peak at w. */
  SEASON;

  /** The name in study files and result keys. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
