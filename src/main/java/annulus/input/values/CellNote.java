package annulus.input.values;

import annulus.study.Remark;
import annulus.study.RowList;
import annulus.text.Text;
import java.util.Set;

/**
 * The ways of reading a cell that the report tells of. Each message takes a column and its rows.
 */
public enum CellNote {
  PLUS_SIGN("data.oddity.plus_sign", false),
  YOUNG_OF_YEAR("data.oddity.young_of_year", false),
  UNREADABLE("data.oddity.unreadable", false),
  WORDS_FOR_COUNT("data.oddity.words_for_count", true),
  DOUBTFUL_COUNT("data.oddity.doubtful_count", true),
  INEXACT_COUNT("data.oddity.inexact_count", true),
  UNBORN("data.oddity.unborn", false),
  ESTIMATE("data.oddity.estimate", true),
  CLASS_LIMITS("data.oddity.class_limits", false),
  DOUBTFUL_CATEGORY("data.oddity.doubtful_category", false),
  SPREADSHEET_ERROR("data.oddity.spreadsheet_error", true),
  IMPOSSIBLE("data.oddity.impossible", true),
  THOUSANDS("data.oddity.thousands", false),
  SHORT_YEAR("data.oddity.short_year", false),
  DAY_NUMBER("data.oddity.day_number", false),
  MONTH_AND_SHORT_YEAR("data.oddity.month_and_short_year", true),
  NO_DAY("data.oddity.no_day", false),
  NO_YEAR("data.oddity.no_year", false),
  NO_MONTH("data.oddity.no_month", false),
  WEEK("data.oddity.week", false),
  QUARTER("data.oddity.quarter", false),
  DAY_BEFORE_MONTH("data.oddity.day_before_month", false),
  PERHAPS_SWAPPED("data.oddity.perhaps_swapped", true);

  private final String message;
  private final boolean warning;

  CellNote(String message, boolean warning) {
    this.message = message;
    this.warning = warning;
  }

  public Remark remark(String header, RowList rows) {
    // These are a whole column's habit, and a list of its rows would say nothing more.
    boolean habit =
        Set.of(SHORT_YEAR, CLASS_LIMITS, WEEK, QUARTER, DAY_BEFORE_MONTH).contains(this);
    Text text = Text.msg(message, Text.of(header), habit ? Text.empty() : rows.text());
    return warning ? Remark.warning(text) : Remark.note(text);
  }
}
