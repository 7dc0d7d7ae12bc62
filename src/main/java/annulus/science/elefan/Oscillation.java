package annulus.science.elefan;

import annulus.numeric.Bisection;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Somers' (1988) seasonal oscillation of growth.
 *
 * <p>Its curve is von Bertalanffy's read from a clock that runs fast in one half of the year and
 * slow in the other: τ(t) = t + C/(2π)·sin(2π(t − ts)). The clock never runs backwards and gains
 * exactly one year each year, so whatever holds for steady growth holds for seasonal growth on τ.
 *
 * @param amplitude C, from 0 (steady) to 1 (growth stops once a year)
 * @param summer ts, the part of the calendar year at which growth is fastest
 */
public record Oscillation(double amplitude, double summer) {
  public static final Oscillation NONE = new Oscillation(0, 0);

  private static final int HALVINGS = 60;
  private static final int TABLED = 2048;

  /** τ(t). */
  public double seasonalTime(double time) {
    return amplitude == 0
        ? time
        : time + amplitude / (2 * Math.PI) * StrictMath.sin(2 * Math.PI * (time - summer));
  }

  /** As {@link #time}, from a table: for a search, which needs it millions of times. */
  DoubleUnaryOperator tabledTime() {
    double[] readings =
        IntStream.rangeClosed(0, TABLED)
            .mapToDouble(i -> seasonalTime((double) i / TABLED))
            .toArray();
    return reading -> {
      double years = Math.floor(reading - readings[0]);
      int found = Arrays.binarySearch(readings, reading - years);
      int i = Math.max(0, Math.min(TABLED - 1, found >= 0 ? found : -found - 2));
      return years
          + (i + (reading - years - readings[i]) / (readings[i + 1] - readings[i])) / TABLED;
    };
  }

  /** The t at which τ has this reading. */
  double time(double reading) {
    return Bisection.last(
        reading - amplitude, 2 * amplitude, HALVINGS, time -> seasonalTime(time) < reading);
  }
}
