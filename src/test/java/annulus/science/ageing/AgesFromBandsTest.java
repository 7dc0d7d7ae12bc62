package annulus.science.ageing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgesFromBandsTest {
  private static final MonthDay JULY_15 = MonthDay.of(7, 15);
  private static final BirthCalendar CALENDAR = new BirthCalendar(JULY_15, JULY_15, false);
  private static final BandsPerYear TWO_THEN_ONE =
      new BandsPerYear(
          List.of(
              new BandsPerYear.Stage(2, 5), new BandsPerYear.Stage(1, Double.POSITIVE_INFINITY)));

  /** The three scenarios of Doño et al. (2015), for their oldest female. */
  @Test
  void twentyEightBandsAre28Or14Or23Years() {
    assertEquals(28, BandsPerYear.ANNUAL.age(28));
    assertEquals(14, BandsPerYear.constant(2).age(28));
    assertEquals(23, TWO_THEN_ONE.age(28));
    assertEquals(3.5, TWO_THEN_ONE.age(7));
  }

  @ParameterizedTest
  @CsvSource({"0, 2012-07-15, 0", "3, 2013-07-14, 364", "3, 2012-07-14, 364", "2, 2000-01-15, 184"})
  void theCalendarAddsTheDaysSinceTheBirthday(int bands, LocalDate capture, int days) {
    assertEquals(bands + days / 365.0, CALENDAR.age(bands, BandsPerYear.ANNUAL, capture), 1e-12);
  }

  @Property(seed = "7", tries = 500)
  void recoversTheTrueAgeWheneverBandsClose(
      @ForAll @IntRange(max = 9000) int daysOld,
      @ForAll @IntRange(min = 1, max = 365) int firstBand) {
    int bands = Math.floorDiv(daysOld - firstBand, 365) + 1;
    BirthCalendar calendar = new BirthCalendar(JULY_15, MonthDay.from(after(firstBand)), false);
    assertEquals(daysOld / 365.0, calendar.age(bands, BandsPerYear.ANNUAL, after(daysOld)), 1e-9);
  }

  @Property(seed = "7", tries = 500)
  void recoversTheTrueAgeWhenTheRateChanges(@ForAll @IntRange(max = 9000) int daysOld) {
    double age = daysOld / 365.0;
    int bands = (int) (age < 5 ? 2 * age : age + 5);
    assertEquals(age, CALENDAR.age(bands, TWO_THEN_ONE, after(daysOld)), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "5, 7, 6, ACCEPTED, 5",
    "5, 8, 6, AGREED, 6",
    "5, 8, , UNREADABLE, ",
    "5, , 4, AGREED, 4",
    "5, , , INCOMPLETE, ",
    ", 5, , INCOMPLETE, "
  })
  void theMainReadStandsWithinTheTolerance(
      @Nullable Double main,
      @Nullable Double check,
      @Nullable Double agreed,
      Consensus.Outcome outcome,
      @Nullable Double count) {
    assertEquals(
        new Consensus(outcome, read(count)),
        Consensus.of(read(main), read(check), read(agreed), 2));
  }

  private static OptionalDouble read(@Nullable Double count) {
    return count == null ? OptionalDouble.empty() : OptionalDouble.of(count);
  }

  /** The day of the year that many days after a birthday, in years without a leap day. */
  private static LocalDate after(int days) {
    return JULY_15.atYear(2001).plusDays(days % 365);
  }
}
