package annulus.science.lengths;

import annulus.naming.Keyword;

/** The ways of estimating total mortality from a catch. */
public enum CatchCurveMethod implements Keyword {
  REGRESSION,
  WEIGHTED_REGRESSION,
  CHAPMAN_ROBSON,
  LENGTH_CONVERTED
}
