package annulus.input.values;

import annulus.naming.Keyword;
import annulus.study.Remark;
import annulus.study.RowList;
import annulus.text.Text;
import java.util.Set;

/**
 * The ways of reading a cell that the report tells of. Each has a message {@code data.oddity.ID},
 * which takes a column and its rows.
 */
public enum CellNote implements Keyword {
  PLUS_SIGN(false),
  YOUNG_OF_YEAR(false),
  UNREADABLE(false),
  WORDS_FOR_COUNT(true),
  DOUBTFUL_COUNT(true),
  INEXACT_COUNT(true),
  UNBORN(false),
  ESTIMATE(true),
  CLASS_LIMITS(false),
  DOUBTFUL_CATEGORY(false),
  SPREADSHEET_ERROR(true),
  IMPOSSIBLE(true),
  THOUSANDS(false),
  SHORT_YEAR(false),
  DAY_NUMBER(false),
  MONTH_AND_SHORT_YEAR(true),
  NO_DAY(false),
  NO_YEAR(false),
  NO_MONTH(false),
  WEEK(false),
  QUARTER(false),
  DAY_BEFORE_MONTH(false),
  PERHAPS_SWAPPED(true);

  private final boolean warning;

  CellNote(boolean warning) {
    this.warning = warning;
  }

  public Remark remark(String header, RowList rows) {
    // These are a whole column's habit, and a list of its rows would say nothing more.
    boolean habit =
        Set.of(SHORT_YEAR, CLASS_LIMITS, WEEK, QUARTER, DAY_BEFORE_MONTH).contains(this);
    Text text =
        Text.msg("data.oddity." + id(), Text.of(header), habit ? Text.empty() : rows.text());
    return Remark.of(text, warning);
  }
}
