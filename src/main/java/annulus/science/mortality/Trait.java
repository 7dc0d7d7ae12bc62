package annulus.science.mortality;

import annulus.naming.Keyword;

/** What an estimator of natural mortality can be based on. */
public enum Trait implements Keyword {
  MAX_AGE,
  AGE_AT_MATURITY,
  LINF,
  K,
  TEMPERATURE,
  /** The age itself, reckoned from the von Bertalanffy t₀. */
  AGE,
  LENGTH,
  WEIGHT;

  public boolean variesWithAge() {
    return this == AGE || this == LENGTH || this == WEIGHT;
  }
}
