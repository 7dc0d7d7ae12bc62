package annulus.study;

import annulus.naming.Keyword;

/** What a column of a data file means: the keys of {@code columns}. */
public enum Role implements Keyword {
  ID,
  LENGTH,
  AGE,
  SEX,
  DATE,
  MONTH,
  COUNT,
  READS,
  AGREED,
  RADIUS,
  LAST_BAND,
  PREVIOUS_BAND,
  BAND_RADII,
  MIR,
  EDGE,
  WEIGHT,
  LIVER_WEIGHT,
  MATURE,
  LATITUDE,
  LONGITUDE,
  BAND_INCREMENTS,
  BAND_LENGTHS,
  BAND,
  BAND_RADIUS,
  BAND_INCREMENT,
  BAND_LENGTH,
  READER,
  READ,
  RELEASE_LENGTH,
  RECAPTURE_LENGTH,
  RELEASE_DATE,
  RECAPTURE_DATE,
  YEARS_AT_LIBERTY,
  DAYS_AT_LIBERTY,
  RELEASE_TIME;

  public boolean isDate() {
    return this == DATE || this == RELEASE_DATE || this == RECAPTURE_DATE;
  }

  /** Whether only {@code tags} can have it. */
  public boolean isOfTags() {
    return compareTo(RELEASE_LENGTH) >= 0;
  }

  /** Whether it belongs to one band or one read of an animal, in a table with a row for each. */
  public boolean isOfOneRow() {
    return compareTo(BAND) >= 0 && compareTo(READ) <= 0;
  }
}
