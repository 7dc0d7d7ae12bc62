package annulus.input.guess;

import annulus.naming.Keyword;
import annulus.text.Text;

/** What one row of a table stands for. */
public enum Shape implements Keyword {
  /** One animal. */
  ANIMALS(""),
  /** As many animals as its count says. */
  COUNTS(""),
  /** One band of an animal. */
  BANDS("long"),
  /** One reader's count for an animal. */
  READS("long"),
  /** An animal that other rows repeat, as when each is a prey or an otolith. */
  REPEATED("long"),
  /** A length, with a column of counts for each age. */
  KEY("key"),
  /** A length, with a column of counts for each date, sex or sample. */
  SAMPLES_ACROSS("wide"),
  /** A sample, with a column of counts for each length. */
  CLASSES_ACROSS("wide"),
  /** A tagged animal's release and recapture. */
  TAGS(""),
  /** One capture of a tagged animal. */
  CAPTURES("long");

  private final String layout;

  Shape(String layout) {
    this.layout = layout;
  }

  /** What a row is, in words. */
  public Text label() {
    return Text.msg("init.shape." + id());
  }

  /** The study file's {@code layout}, or empty. */
  String layout() {
    return layout;
  }

  boolean isLong() {
    return layout.equals("long");
  }

  boolean isMatrix() {
    return !layout.isEmpty() && !isLong();
  }

  boolean isTags() {
    return this == TAGS || this == CAPTURES;
  }
}
