package annulus.science.ageing;

import java.time.LocalDate;
import java.time.MonthDay;

/**
 * Turns a band count and a date of capture into a fractional age. The calendar gives the part of a
 * year since the last birthday; the bands give the whole years.
 *
 * @param birth the day of the year on which the animals are taken to be born
 * @param band the day on which a band is complete; the birthday, unless it is known to differ
 * @param byMonths whether only the months count, so that ages rise in twelfths
 */
public record BirthCalendar(MonthDay birth, MonthDay band, boolean byMonths) {
  private static final int COMMON_YEAR = 2001;

  /**
   * Of the ages that the calendar allows, the one nearest the middle of the span between the last
   * band counted and the next. With one band a year, complete on the birthday, that is the count
   * plus the part of a year since the birthday.
   */
  public double age(int bands, BandsPerYear rate, LocalDate capture) {
    double from = ageAtBand(bands, rate);
    double to = ageAtBand(bands + 1, rate);
    double fraction = sinceBirthday(capture);
    // Half a day puts an animal caught on the day that a band closes after that band.
    double years = Math.floor((from + to) / 2 - fraction + 0.5 - 0.5 / 365);
    return Math.max(0, years) + fraction;
  }

  /** The age at which a band is complete; 0 for the birth band. */
  public double ageAtBand(int number, BandsPerYear rate) {
    double closing = sinceBirthday(band.atYear(COMMON_YEAR));
    double early = closing == 0 ? 0 : 1 - closing;
    return Math.max(0, rate.age(number) - early);
  }

  /** Days are those of a common year, so that a date has the same place in every year. */
  private double sinceBirthday(LocalDate date) {
    if (byMonths) {
      return Math.floorMod(date.getMonthValue() - birth.getMonthValue(), 12) / 12.0;
    }
    int days =
        MonthDay.from(date).atYear(COMMON_YEAR).getDayOfYear()
            - birth.atYear(COMMON_YEAR).getDayOfYear();
    return Math.floorMod(days, 365) / 365.0;
  }
}
