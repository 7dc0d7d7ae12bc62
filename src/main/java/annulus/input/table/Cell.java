package annulus.input.table;

import annulus.text.Numbers;
import java.util.regex.Pattern;

/**
 * The content of one cell, without stray spaces or invisible characters.
 *
 * @param text as typed; a workbook's number with a point, and its date as year-month-day
 */
public record Cell(Kind kind, String text) {
  public static final Cell BLANK = new Cell(Kind.TEXT, "");

  private static final int QUOTED = 60;
  private static final Pattern SCIENTIFIC = Pattern.compile("-?\\d([.,]\\d{1,17})?[eE][-+]\\d\\d?");

  /** What the file itself says that a cell is. A text file holds only text. */
  public enum Kind {
    TEXT,
    NUMBER,
    /** A number that would be a recent day, in a workbook whose days are counted from 1904. */
    NUMBER_1904,
    DATE,
    /** A number that a formula computes from the cells above it. */
    SUMMARY,
    /** A number in a table's totals row, or that is nothing but its column's sum or mean. */
    TOTAL,
    /** A formula whose result the workbook does not store. */
    UNCOMPUTED,
    /** What a formula of the study met in place of a number or a date, and so gave no result. */
    UNUSABLE
  }

  public static Cell of(String typed) {
    return new Cell(Kind.TEXT, Words.tidy(typed));
  }

  public static Cell of(double number) {
    return new Cell(Kind.NUMBER, Numbers.stored(number));
  }

  public boolean isBlank() {
    return text.isEmpty();
  }

  /** Whether it stands for a formula, of the workbook or of the study, that has no result. */
  public boolean lacksResult() {
    return kind == Kind.UNCOMPUTED || kind == Kind.UNUSABLE;
  }

  /** Completes a sentence that starts with the text of such a cell. */
  public String whyNoResult() {
    return kind == Kind.UNCOMPUTED
        ? "is a formula whose result is not stored in the workbook"
        : "is not a plain number or date, so the formula under \"derive\" cannot use it";
  }

  public String howToCompute() {
    return kind == Kind.UNCOMPUTED
        ? "Open the workbook in a spreadsheet and save it again."
            + " In LibreOffice, first press Ctrl+Shift+F9 to compute it."
        : "Correct it, or list it in \"codes: {missing: [...]}\". If it can be read in two ways,"
            + " set \"decimal\" or \"date_order\".";
  }

  /** Whether a workbook stores it as a number. */
  public boolean isStoredNumber() {
    return kind == Kind.NUMBER
        || kind == Kind.NUMBER_1904
        || kind == Kind.SUMMARY
        || kind == Kind.TOTAL;
  }

  /** The number that a spreadsheet's 1.25E+01 stands for; any other cell as it is. */
  public Cell withoutExponent() {
    return SCIENTIFIC.matcher(text).matches()
        ? of(Double.parseDouble(text.replace(',', '.')))
        : this;
  }

  /** Whether it starts as a number or a date does. */
  boolean startsWithFigure() {
    int first = text.length() > 1 && "+-−.,<>~".indexOf(text.charAt(0)) >= 0 ? 1 : 0;
    return !text.isEmpty() && Character.isDigit(text.charAt(first));
  }

  /** The text, cut short if it is too long for a message. */
  public String brief() {
    return text.codePointCount(0, text.length()) <= QUOTED
        ? text
        : text.substring(0, text.offsetByCodePoints(0, QUOTED)) + "…";
  }

  /** The text as a message quotes it. */
  public String quoted() {
    return '"' + brief() + '"';
  }
}
