package annulus.report;

import annulus.document.Csv;
import annulus.numeric.Sample;
import annulus.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** Writes joint draws as rows of a CSV file, for the reader's own calculations. */
public final class DrawsCsv {
  /** Digits of a quantity's spread: far below its Monte Carlo error. */
  private static final int DIGITS = 5;

  private DrawsCsv() {}

  /** Adds a row a draw; {@code lead} writes the fields that come before its numbers. */
  public static void append(Csv csv, List<double[]> columns, IntConsumer lead) {
    int[] decimals = columns.stream().mapToInt(DrawsCsv::decimals).toArray();
    double[] scales =
        Arrays.stream(decimals).mapToDouble(places -> StrictMath.pow(10, places)).toArray();
    for (int row = 0; row < columns.get(0).length; row++) {
      lead.accept(row);
      for (int c = 0; c < decimals.length; c++) {
        double units = columns.get(c)[row] * scales[c];
        if (Math.abs(units) < 1e18) {
          csv.scaled(Math.round(units), decimals[c]);
        } else {
          csv.number(columns.get(c)[row]);
        }
      }
      csv.endRow();
    }
  }

  /** The spread is taken from the quartiles, which a long tail does not inflate. */
  private static int decimals(double[] values) {
    Sample sample = new Sample(values);
    double spread = sample.quantile(0.75) - sample.quantile(0.25);
    if (!Double.isFinite(spread)) {
      return DIGITS;
    }
    return spread > 0 ? Numbers.decimalsFor(spread, DIGITS) : Numbers.decimalsOf(sample.median());
  }
}
