package annulus.science.growth;

import annulus.naming.Keyword;

/** What a bootstrap draws with replacement. */
public enum Resampling implements Keyword {
  /** The centred residuals, added to the fitted curve at the ages observed. */
  RESIDUALS,

  /** Whole animals, each with its age and length. */
  ANIMALS
}
