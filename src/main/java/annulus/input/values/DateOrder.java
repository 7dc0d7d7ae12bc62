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

  /** Where a part stands: 'D', 'M' or 'Y'. */
  int position(char part) {
    return name().indexOf(part);
  }

  /** Whether the date's month and day could be a month and a day in this order. */
  boolean fits(TypedDate date) {
    return date.number(position('M')) <= 12 && date.number(position('D')) <= 31;
  }
}
