package annulus.input.table;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Recognises by its arithmetic a row of totals or means that has no label and no formula, as a
 * workbook's has once it is saved as text.
 */
final class BareTotals {
  private static final int FEWEST_ROWS = 5;
  private static final int GLANCE = 5000;
  private static final Pattern NUMBER = Pattern.compile("\\d{1,15}+(?:[.,]\\d{1,20}+)?");

  private enum Evidence {
    AGAINST,
    /** An animal may well be of the mean length, to the column's own digits. */
    COMPATIBLE,
    TELLING
  }

  private BareTotals() {}

  /** Whether each value of the last row is its column's sum, mean or count, and not by chance. */
  static boolean close(List<Line> rows, Span span) {
    if (rows.size() <= FEWEST_ROWS) {
      return false;
    }
    Line last = rows.get(rows.size() - 1);
    List<Integer> filled = span.columns().stream().filter(i -> !last.cell(i).isBlank()).toList();
    if (!filled.stream().allMatch(i -> NUMBER.matcher(last.cell(i).text()).matches())) {
      return false;
    }
    List<Line> above = rows.subList(0, rows.size() - 1);
    if (above.size() > GLANCE
        && filled.stream()
            .noneMatch(i -> mayTell(last.cell(i).text(), Sums.of(above.subList(0, GLANCE), i)))) {
      return false;
    }
    boolean telling = false;
    for (int column : filled) {
      Evidence evidence = weigh(last.cell(column).text(), Sums.of(above, column));
      if (evidence == Evidence.AGAINST) {
        return false;
      }
      telling |= evidence == Evidence.TELLING;
    }
    return telling;
  }

  /** What some rows hold in one column. */
  private record Sums(double sum, double most, int numbers, int filled, int decimals) {
    static Sums of(List<Line> above, int column) {
      double sum = 0;
      double most = 0;
      int numbers = 0;
      int filled = 0;
      int decimals = 0;
      for (Line line : above) {
        String text = line.cell(column).text();
        filled += text.isEmpty() ? 0 : 1;
        if (NUMBER.matcher(text).matches()) {
          double value = value(text);
          sum += value;
          most = Math.max(most, value);
          decimals = Math.max(decimals, BareTotals.decimals(text));
          numbers++;
        }
      }
      return new Sums(sum, most, numbers, filled, decimals);
    }
  }

  /** The first rows of a long table mostly have a greater sum already, and as many decimals. */
  private static boolean mayTell(String total, Sums first) {
    return first.sum <= value(total) + slack(total) || decimals(total) > first.decimals;
  }

  private static Evidence weigh(String total, Sums above) {
    double value = value(total);
    boolean enough = above.numbers >= FEWEST_ROWS;
    if (enough && Math.abs(value - above.sum) <= slack(total)) {
      return above.sum > 2 * above.most ? Evidence.TELLING : Evidence.COMPATIBLE;
    } else if (enough && Math.abs(value - above.sum / above.numbers) <= slack(total)) {
      return decimals(total) > above.decimals ? Evidence.TELLING : Evidence.COMPATIBLE;
    }
    return value == above.filled ? Evidence.COMPATIBLE : Evidence.AGAINST;
  }

  private static double slack(String total) {
    return Math.max(0.5001 * StrictMath.pow(10, -decimals(total)), 1e-9 * value(total));
  }

  private static double value(String number) {
    return Double.parseDouble(number.replace(',', '.'));
  }

  private static int decimals(String number) {
    int mark = Math.max(number.indexOf('.'), number.indexOf(','));
    return mark < 0 ? 0 : number.length() - mark - 1;
  }
}
