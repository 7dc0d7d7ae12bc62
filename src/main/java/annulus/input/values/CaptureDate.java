package annulus.input.values;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.Optional;
import java.util.OptionalInt;

/** A date of which the day, or the day and the year, may be unknown, and are then 0. */
public record CaptureDate(int year, int month, int day) {
  private static final int MID_MONTH = 15;

  /** A fixed turn of the century, since results must not depend on the clock. */
  private static final int FIRST_OF_LAST_CENTURY = 50;

  /** Checks the parts, and notes what is lacking. A year below 100 is from 1950 to 2049. */
  public static CellValue<CaptureDate> of(OptionalInt typedYear, int month, OptionalInt day) {
    if (month < 1 || month > 12) {
      return CellValue.none(CellNote.IMPOSSIBLE);
    } else if (typedYear.isEmpty()) {
      return CellValue.of(new CaptureDate(0, month, 0), CellNote.NO_YEAR);
    }
    int typed = typedYear.getAsInt();
    int year =
        typed < 0 || typed > 99 ? typed : typed + (typed < FIRST_OF_LAST_CENTURY ? 2000 : 1900);
    // A small number in a cell that is formatted as a date falls in 1900.
    if (year <= 1900 || year > 2100 || !YearMonth.of(year, month).isValidDay(day.orElse(1))) {
      return CellValue.none(CellNote.IMPOSSIBLE);
    } else if (day.isEmpty()) {
      return CellValue.of(new CaptureDate(year, month, 0), CellNote.NO_DAY);
    }
    CaptureDate date = new CaptureDate(year, month, day.getAsInt());
    return year == typed ? CellValue.of(date) : CellValue.of(date, CellNote.SHORT_YEAR);
  }

  static CellValue<CaptureDate> of(int year, int month, int day) {
    return of(OptionalInt.of(year), month, OptionalInt.of(day));
  }

  /** The Thursday of an ISO week. A week 0 or 53 that the year lacks stays within the year. */
  public static CellValue<CaptureDate> ofWeek(int year, int week) {
    return of(year, 1, 1)
        .possibleIf(first -> week >= 0 && week <= 53)
        .then(
            first -> {
              LocalDate start = first.date().orElseThrow();
              int thursday =
                  Math.floorMod(DayOfWeek.THURSDAY.getValue() - start.getDayOfWeek().getValue(), 7);
              int day = Math.max(1, Math.min(start.lengthOfYear(), thursday + 7 * week - 6));
              return CellValue.of(of(start.withDayOfYear(day)), CellNote.WEEK);
            });
  }

  /** The middle month of a quarter. */
  public static CellValue<CaptureDate> ofQuarter(int year, int quarter) {
    return of(year, 1, 1)
        .possibleIf(first -> quarter >= 1 && quarter <= 4)
        .then(
            first ->
                CellValue.of(new CaptureDate(first.year, 3 * quarter - 1, 0), CellNote.QUARTER));
  }

  public static CellValue<CaptureDate> ofDayOfYear(int year, int day) {
    return of(year, 1, 1)
        .possibleIf(first -> day >= 1 && day <= Year.of(first.year).length())
        .then(first -> CellValue.of(of(LocalDate.ofYearDay(first.year, day))));
  }

  static CaptureDate of(LocalDate day) {
    return new CaptureDate(day.getYear(), day.getMonthValue(), day.getDayOfMonth());
  }

  /** The day, which is the 15th when it is not known; absent without a year. */
  public Optional<LocalDate> date() {
    return year == 0
        ? Optional.empty()
        : Optional.of(LocalDate.of(year, month, day == 0 ? MID_MONTH : day));
  }
}
