package annulus.science.periodicity;

import annulus.naming.Keyword;

/** A way to divide the year. */
public enum PartOfYear implements Keyword {
  MONTH(1),
  QUARTER(3);

  private final int months;

  PartOfYear(int months) {
    this.months = months;
  }

  /** The part of the year, counted from 1, that a month from 1 to 12 falls in. */
  public int of(int month) {
    return (month - 1) / months + 1;
  }

  /** How many parts the year has. */
  public int parts() {
    return 12 / months;
  }
}
