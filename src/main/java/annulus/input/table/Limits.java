package annulus.input.table;

import annulus.problem.InputException;
import annulus.problem.Place;

/** The largest tables that are read: well above real use, and within a 512 MB heap. */
public final class Limits {
  static final int MEGABYTE = 1_000_000;

  static final int LEGACY_WORKBOOK_BYTES = 16 * MEGABYTE;
  static final int UNPACKED_BYTES = 500 * MEGABYTE;
  public static final int CHARACTERS = 100_000_000;
  static final int ROW_CHARACTERS = 1_000_000;
  public static final int ROWS = 1_200_000;

  /** In all the columns that are read. A value that repeats costs almost nothing. */
  public static final int DIFFERENT_VALUES = 1_300_000;

  static final int COLUMNS = 16_384;
  static final int SHEETS = 1_000;
  static final int SHARED_TEXTS = 2_000_000;

  /** How far down the header is looked for, unless the study gives its row. */
  static final int HEADER_DEPTH = 100;

  private Limits() {}

  /** The refusal of something that has more than a limit allows. */
  public static InputException exceeded(Place place, String what, int limit, String unit) {
    return new InputException(
        place,
        what + " more than " + limit + " " + unit + ", which is the limit",
        "Save a copy with only the rows and columns that the study uses.");
  }
}
