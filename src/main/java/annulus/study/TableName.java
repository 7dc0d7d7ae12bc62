package annulus.study;

import annulus.naming.Keyword;

/** The tables that a study may have, each under its own key of the study file. */
public enum TableName implements Keyword {
  /** Animals that were examined one by one. */
  SPECIMENS,
  /** Dated lengths of animals that were not aged. */
  LENGTHS,
  /** Tagged animals, each at its release and its recapture. */
  TAGS
}
