package annulus.input.values;

import java.util.List;

/** The order of the day, month and year in a date written in figures. */
public enum DateOrder {
  DMY,
  MDY,
  YMD,
  YDM;

  /** Those that a date with a short year, or with its year last, is tried in. */
  static final List<DateOrder> USUAL = List.of(DMY, MDY, YMD);

  static boolean anyFits(TypedDate date) {
    return DMY.fits(date) || MDY.fits(date) || YMD.fits(date);
  }

  /** Whether the date's month and day could be a month and a day in this order. */
  boolean fits(TypedDate date) {
    return part('M', date) <= 12 && part('D', date) <= 31;
  }

  CellValue<CaptureDate> read(TypedDate date) {
    return CaptureDate.of(part('Y', date), part('M', date), part('D', date));
  }

  private int part(char initial, TypedDate date) {
    return date.number(name().indexOf(initial));
  }
}
