package annulus.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers of a workbook, some of which are dates by their format alone. */
public final class StoredNumbers {
  /** Spreadsheets show fifteen digits; the rest is the noise of binary fractions. */
  private static final MathContext SHOWN = new MathContext(15, RoundingMode.HALF_EVEN);

  private static final long PAST_SHOWN = 1_000_000_000_000_000L;
  private static final int LONGEST_PLAIN = 30;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].");
  private static final int LAST_SERIAL = 2_958_465;
  private static final int FIRST_RECENT_SERIAL = 20_000;
  private static final int DAYS_TO_1904 = 1462;
  private static final double HALF_SECOND = 0.5 / 86_400;

  private StoredNumbers() {}

  /** The day that a cell's number stands for, though its format does not show it as one. */
  public static LocalDate day(int serial, Cell.Kind kind) {
    return day(serial + (kind == Cell.Kind.NUMBER_1904 ? DAYS_TO_1904 : 0));
  }

  /** The day with this number in the usual date system, which has a 29 February 1900. */
  public static LocalDate day(double serial) {
    long days = (long) (serial + HALF_SECOND);
    return LocalDate.of(1899, 12, days > 60 ? 30 : 31).plusDays(days);
  }

  /**
   * The cell of a stored number.
   *
   * @param date whether its format is a date's
   * @param from1904 whether the workbook counts its days from 1904, and not from 1900
   */
  static Cell cell(double value, Cell.Kind kind, boolean date, boolean from1904) {
    if (!date || !(value >= 0 && value <= LAST_SERIAL)) {
      boolean day = from1904 && kind == Cell.Kind.NUMBER && value >= FIRST_RECENT_SERIAL;
      return number(value, day ? Cell.Kind.NUMBER_1904 : kind);
    }
    // A formula that copies a blank cell gives day zero.
    return value < 1
        ? Cell.BLANK
        : new Cell(Cell.Kind.DATE, day(value + (from1904 ? DAYS_TO_1904 : 0)).toString());
  }

  /**
   * The text of a stored number, worked out from its digits, which is several times faster than
   * from its value. Absent for a sign or an exponent, and where the two might round differently.
   */
  static Optional<String> asShown(String stored) {
    long digits = 0;
    int point = -1;
    for (int i = 0; i < stored.length(); i++) {
      char c = stored.charAt(i);
      if (c == '.' && point < 0 && i > 0) {
        point = i;
      } else if (c >= '0' && c <= '9' && digits < 100 * PAST_SHOWN) {
        digits = 10 * digits + c - '0';
      } else {
        return Optional.empty();
      }
    }
    if (stored.isEmpty() || stored.length() > LONGEST_PLAIN) {
      return Optional.empty();
    }
    int decimals = point < 0 ? 0 : stored.length() - point - 1;
    long unit = 1;
    for (; digits >= unit * PAST_SHOWN; decimals--) {
      unit *= 10;
    }
    double rest = (double) (digits % unit) / unit;
    // The value lies within half a binary place of the digits.
    if (Math.abs(rest - 0.5) <= 0.6 * Math.ulp(1.0) * digits / unit) {
      return Optional.empty();
    }
    digits = digits / unit + (rest > 0.5 ? 1 : 0);
    for (; decimals > 0 && digits % 10 == 0; decimals--) {
      digits /= 10;
    }
    return Optional.of(
        decimals == 0
            ? Long.toString(digits)
            : BigDecimal.valueOf(digits, decimals).toPlainString());
  }

  private static Cell number(double value, Cell.Kind kind) {
    if (!Double.isFinite(value)) {
      return Cell.of("#NUM!");
    }
    if (value == (int) value) {
      return new Cell(kind, Integer.toString((int) value));
    }
    // Most measurements have few decimals, and their exact binary expansion is slow to work out.
    long millionths = Math.round(value * 1e6);
    BigDecimal number =
        Math.abs(value) < 1e9 && millionths / 1e6 == value
            ? BigDecimal.valueOf(millionths, 6)
            : new BigDecimal(value).round(SHOWN);
    return new Cell(kind, number.stripTrailingZeros().toPlainString());
  }

  /** Whether a number format shows a day, a month or a year (ECMA-376, part 1, 18.8.30). */
  static boolean isDateFormat(int id, @Nullable String code) {
    if (code == null) {
      return (id >= 14 && id <= 17)
          || id == 22
          || (id >= 27 && id <= 31)
          || (id >= 34 && id <= 36)
          || (id >= 50 && id <= 58)
          || (id >= 71 && id <= 74)
          || id == 77
          || id == 81;
    }
    String symbols = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean time = symbols.contains("h") || symbols.contains("s") || code.startsWith("[h");
    boolean digits = symbols.contains("0") || symbols.contains("#");
    return symbols.contains("yy")
        || (!digits && (symbols.contains("d") || (symbols.contains("m") && !time)));
  }
}
