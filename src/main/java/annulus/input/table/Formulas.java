package annulus.input.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of a workbook's formula tells about its cell. Nothing is computed. */
final class Formulas {
  private static final Pattern AGGREGATE =
      Pattern.compile(
          "(?i)\\+?(?:ROUND\\()?(?:_xlfn\\.)?"
              + "(?:SUBTOTAL|AGGREGATE|SUM|AVERAGE|MEDIAN|MIN|MAX|COUNTA?|STDEV[.A-Z]*+|VAR[.A-Z]*+)"
              + "\\((?:\\d++, ?){0,2}+(.{1,200}?)\\)(?:, ?\\d++\\))?");
  private static final Pattern TABLE_COLUMN = Pattern.compile("[^\\[\\]()]*+\\[[^\\[\\]@#]++\\]");

  private Formulas() {}

  /** The kind of the number that a formula gives in this row, from 1, and column, from 0. */
  static Cell.Kind kind(String formula, int row, int column) {
    Matcher aggregate = AGGREGATE.matcher(formula);
    if (aggregate.matches()
        && (TABLE_COLUMN.matcher(aggregate.group(1)).matches()
            || CellRange.of(aggregate.group(1)).filter(r -> r.isAbove(row, column)).isPresent())) {
      return Cell.Kind.TOTAL;
    }
    return CellRange.firstIn(formula).filter(range -> range.isAbove(row, column)).isPresent()
        ? Cell.Kind.SUMMARY
        : Cell.Kind.NUMBER;
  }

  static Cell uncomputed(String formula) {
    return new Cell(Cell.Kind.UNCOMPUTED, Words.tidy("=" + (formula.isEmpty() ? "…" : formula)));
  }
}
