package annulus.input.data;

import annulus.input.table.TableColumn;
import annulus.input.values.CaptureDate;
import annulus.problem.InputException;
import annulus.problem.Problem;
import annulus.study.Column;
import annulus.study.Recapture;
import annulus.study.Role;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Gives each row of {@code tags} its years at liberty: those that it states, or else by its dates.
 */
final class TimeAtLiberty {
  private static final int MOST_REPORTED = 8;

  private TimeAtLiberty() {}

  static void add(RoleColumns columns, AnimalReader reader) {
    List<Problem> problems = new ArrayList<>();
    List<Optional<Double>> years = new ArrayList<>();
    for (int animal = 0; animal < reader.animalCount(); animal++) {
      Optional<Double> dated = byDates(columns, animal);
      Optional<Double> days = columns.number(Role.DAYS_AT_LIBERTY, animal);
      Optional<Double> stated =
          columns.number(Role.YEARS_AT_LIBERTY, animal).or(() -> days.map(TimeAtLiberty::years));
      boolean reversed = dated.orElse(0.0) < 0;
      if ((reversed || stated.orElse(0.0) < 0) && problems.size() < MOST_REPORTED) {
        problems.add(tooEarly(columns, reader, animal, reversed));
      }
      years.add(stated.or(() -> dated));
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    columns.putNumbers(Role.YEARS_AT_LIBERTY, new Column<>(Role.YEARS_AT_LIBERTY.id(), years));
  }

  private static double years(double days) {
    return days / Recapture.DAYS_A_YEAR;
  }

  /** A date without a day stands on the 15th, which cannot put it before one of its own month. */
  private static Optional<Double> byDates(RoleColumns columns, int animal) {
    Optional<CaptureDate> from = columns.date(Role.RELEASE_DATE, animal);
    Optional<CaptureDate> to = columns.date(Role.RECAPTURE_DATE, animal);
    if (from.flatMap(CaptureDate::date).isEmpty() || to.flatMap(CaptureDate::date).isEmpty()) {
      return Optional.empty();
    }
    CaptureDate start = from.orElseThrow();
    CaptureDate end = to.orElseThrow();
    long days = ChronoUnit.DAYS.between(start.date().orElseThrow(), end.date().orElseThrow());
    boolean vague =
        (start.day() == 0 || end.day() == 0)
            && start.year() == end.year()
            && start.month() == end.month();
    return Optional.of(years((double) (vague ? Math.max(0, days) : days)));
  }

  private static Problem tooEarly(
      RoleColumns columns, AnimalReader reader, int animal, boolean byDates) {
    Role stated =
        columns.number(Role.YEARS_AT_LIBERTY, animal).isPresent()
            ? Role.YEARS_AT_LIBERTY
            : Role.DAYS_AT_LIBERTY;
    TableColumn column =
        reader.table().column(byDates ? Role.RECAPTURE_DATE : stated).orElseThrow();
    Function<Role, LocalDate> day =
        role -> columns.date(role, animal).flatMap(CaptureDate::date).orElseThrow();
    return new Problem(
        reader.spot(column, reader.firstOf(animal)).place(),
        byDates
            ? ("the recapture, on " + day.apply(Role.RECAPTURE_DATE))
                + (", comes before the release, on " + day.apply(Role.RELEASE_DATE))
            : "the time at liberty is negative, so the recapture comes before the release",
        "Correct it"
            + (byDates ? " or \"date_order\"" : "")
            + ", or list the animal under \"exclude\".");
  }
}
