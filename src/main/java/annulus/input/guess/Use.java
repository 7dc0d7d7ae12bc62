package annulus.input.guess;

import annulus.naming.Keyword;
import annulus.study.Role;
import annulus.text.Text;
import java.util.List;

/** What a column is taken for: a role of the study file, or something that leads to one. */
public enum Use implements Keyword {
  UNUSED(Role.ID),
  ID(Role.ID),
  SPECIES(Role.ID),
  LENGTH(Role.LENGTH),
  /** Says on each row whether the length is a fork length, a total length and so on. */
  MEASURE(Role.ID),
  /** Says on each row what unit the length is in. */
  UNIT(Role.ID),
  /** The upper limit of a class whose lower one is the length. */
  CLASS_END(Role.LENGTH),
  AGE(Role.AGE),
  SEX(Role.SEX),
  DATE(Role.DATE),
  YEAR(Role.COUNT),
  QUARTER(Role.COUNT),
  MONTH(Role.MONTH),
  WEEK(Role.COUNT),
  DAY(Role.COUNT),
  COUNT(Role.COUNT),
  /** One of the columns of counts in a key or a matrix. */
  CLASS(Role.COUNT),
  READS(Role.READS),
  AGREED(Role.AGREED),
  READER(Role.ID),
  READ(Role.READS),
  RADIUS(Role.RADIUS),
  BAND(Role.COUNT),
  BAND_RADIUS(Role.BAND_RADII),
  BAND_INCREMENT(Role.BAND_RADII),
  BAND_LENGTH(Role.BAND_RADII),
  BAND_RADII(Role.BAND_RADII),
  BAND_INCREMENTS(Role.BAND_RADII),
  BAND_LENGTHS(Role.BAND_RADII),
  LAST_BAND(Role.LAST_BAND),
  PREVIOUS_BAND(Role.PREVIOUS_BAND),
  MIR(Role.MIR),
  EDGE(Role.EDGE),
  WEIGHT(Role.WEIGHT),
  LIVER_WEIGHT(Role.LIVER_WEIGHT),
  MATURE(Role.MATURE),
  LATITUDE(Role.LATITUDE),
  LONGITUDE(Role.LONGITUDE),
  RELEASE_LENGTH(Role.LENGTH),
  RECAPTURE_LENGTH(Role.LENGTH),
  /** The growth between release and recapture. */
  GAIN(Role.MIR),
  RELEASE_DATE(Role.DATE),
  RECAPTURE_DATE(Role.DATE),
  YEARS_AT_LIBERTY(Role.COUNT),
  DAYS_AT_LIBERTY(Role.COUNT);

  /** The ways to give what was measured at each band: one row a band, then one column a band. */
  static final List<Use> AT_BANDS =
      List.of(BAND_RADIUS, BAND_INCREMENT, BAND_LENGTH, BAND_RADII, BAND_INCREMENTS, BAND_LENGTHS);

  private final Role readAs;

  Use(Role readAs) {
    this.readAs = readAs;
  }

  /** Whether a table may have several such columns. */
  public boolean isRepeatable() {
    return switch (this) {
      case UNUSED, ID, COUNT, CLASS, READS, READER, BAND_RADII, BAND_INCREMENTS, BAND_LENGTHS ->
          true;
      default -> false;
    };
  }

  /** What it is called in a sentence. */
  public Text label() {
    return Text.msg("init.use." + id());
  }

  boolean isNumeric() {
    return readAs != Role.ID && this != BAND;
  }

  /** The role whose values are written as this use's are. */
  Role readAs() {
    return readAs;
  }
}
