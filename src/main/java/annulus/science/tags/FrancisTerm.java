package annulus.science.tags;

import annulus.naming.Keyword;

/** The terms that Francis's model may have besides its two yearly gains. */
public enum FrancisTerm implements Keyword {
  /** Growth that varies among animals, with an s.d. of ν times the expected gain. */
  NU,
  /** The s.d. of the error in a measured gain. */
  S,
  /** The mean of that error. */
  M,
  /** The share of outliers. */
  P,
  /** Seasonal growth, of amplitude u and with its peak at w. */
  SEASON
}
