package annulus.study;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A row of {@code tags} that has both lengths and a time at liberty, which may be zero.
 *
 * @param years of 365.25 days
 */
public record Recapture(
    Specimen animal, double releaseLength, double recaptureLength, double years) {
  public static final double DAYS_A_YEAR = 365.25;

  /** Absent if the row lacks any of the three. */
  public static Optional<Recapture> of(Specimen row) {
    OptionalDouble before = row.number(Role.RELEASE_LENGTH);
    OptionalDouble after = row.number(Role.RECAPTURE_LENGTH);
    OptionalDouble years = row.number(Role.YEARS_AT_LIBERTY);
    return before.isPresent() && after.isPresent() && years.isPresent()
        ? Optional.of(
            new Recapture(row, before.getAsDouble(), after.getAsDouble(), years.getAsDouble()))
        : Optional.empty();
  }

  /** Negative for an animal that was measured shorter the second time. */
  public double gain() {
    return recaptureLength - releaseLength;
  }
}
