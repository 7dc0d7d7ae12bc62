package annulus.input.guess;

import annulus.numeric.LinearFit;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How the numbers of several columns go together, row by row. */
final class Together {
  /** Fewer rows than this prove nothing about a relation. */
  static final int ENOUGH = 10;

  private Together() {}

  /** The rows in which both have a number. */
  static int[] rows(Profile first, Profile second) {
    return IntStream.range(0, first.size())
        .filter(row -> Double.isFinite(first.number(row) + second.number(row)))
        .toArray();
  }

  /**
   * Pearson's r between their logarithms, which a few wild values move little; 0 if it has none.
   */
  static double correlation(Profile first, Profile second) {
    return correlation(rows(first, second), logs(first), logs(second));
  }

  /** The same where both are positive, since 0 often stands for "not measured". */
  static double correlationAboveZero(Profile first, Profile second) {
    int[] rows =
        IntStream.of(rows(first, second))
            .filter(row -> first.number(row) > 0 && second.number(row) > 0)
            .toArray();
    return correlation(rows, logs(first), logs(second));
  }

  static double correlation(int[] rows, IntToDoubleFunction x, IntToDoubleFunction y) {
    return LinearFit.of(
            IntStream.of(rows).mapToDouble(x).toArray(),
            IntStream.of(rows).mapToDouble(y).toArray())
        .map(fit -> Math.signum(fit.slope()) * Math.sqrt(Math.max(0, fit.r2().orElse(0))))
        .orElse(0.0);
  }

  /** Whether they are as close as two counts of the same bands would be. */
  static boolean agree(Profile first, Profile second) {
    int[] rows = rows(first, second);
    double apart = 0;
    double sum = 0;
    for (int row : rows) {
      apart += Math.abs(first.number(row) - second.number(row));
      sum += Math.max(first.number(row), second.number(row));
    }
    return rows.length > 0
        && apart <= 0.5 * rows.length + 0.3 * sum
        && (rows.length < ENOUGH || correlation(first, second) > 0.5);
  }

  /** Whether each row's numbers grow from column to column, as the radii of its bands do. */
  static boolean rise(List<Profile> series) {
    int steps = 0;
    int rising = 0;
    for (int i = 1; i < series.size(); i++) {
      Profile before = series.get(i - 1);
      Profile after = series.get(i);
      for (int row : rows(before, after)) {
        if (after.number(row) != 0) {
          steps++;
          rising += after.number(row) > before.number(row) && before.number(row) > 0 ? 1 : 0;
        }
      }
    }
    return steps > 0 && 10L * rising >= 9L * steps;
  }

  private static IntToDoubleFunction logs(Profile column) {
    return row -> StrictMath.log1p(Math.max(0, column.number(row)));
  }
}
