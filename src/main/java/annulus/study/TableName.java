package annulus.study;

import java.util.Locale;

/** The tables that a study may have, each under its own key of the study file. */
public enum TableName {
  /** Animals that were examined one by one. */
  SPECIMENS,
  /** Dated lengths of animals that were not aged. */
  LENGTHS,
  /** Tagged animals, each at its release and its recapture. */
  TAGS;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
