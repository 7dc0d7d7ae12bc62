package annulus.input.values;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as it is typed, with its value under each decimal mark: 1,234 has two, 58,9 only one.
 *
 * @param withPoint its value if the point is the decimal mark, or NaN if it cannot be
 * @param unit the letters after it, in lower case
 */
record Numeral(double withPoint, double withComma, String unit) {
  private static final int LONGEST = 60;
  private static final Pattern PARTS =
      Pattern.compile("([-+]?[\\d.,' ]*\\d[.,]?)(e[-+]?\\d{1,3})? ?(\\p{L}*+)\\.?");
  private static final Pattern WITH_POINT = form("\\.", ",");
  private static final Pattern WITH_COMMA = form(",", "\\.");
  private static final Pattern GROUPING = Pattern.compile("[.,' ]");

  static Optional<Numeral> of(Cell cell) {
    if (cell.isStoredNumber()) {
      double value = Double.parseDouble(cell.text());
      return Optional.of(new Numeral(value, value, ""));
    }
    if (cell.kind() != Cell.Kind.TEXT || cell.text().length() > LONGEST) {
      return Optional.empty();
    } else if (isPlain(cell.text())) {
      double value = Double.parseDouble(cell.text());
      return Optional.of(new Numeral(value, cell.text().indexOf('.') < 0 ? value : Double.NaN, ""));
    } else if (hasRaisedDigit(cell)) {
      return Optional.empty();
    }
    Matcher parts = PARTS.matcher(Words.fold(cell.text()));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String exponent = Objects.requireNonNullElse(parts.group(2), "");
    Numeral numeral =
        new Numeral(
            value(WITH_POINT, parts.group(1), exponent),
            value(WITH_COMMA, parts.group(1), exponent),
            parts.group(3));
    return Double.isNaN(numeral.withPoint) && Double.isNaN(numeral.withComma)
        ? Optional.empty()
        : Optional.of(numeral);
  }

  double with(DecimalMark mark) {
    return mark == DecimalMark.POINT ? withPoint : withComma;
  }

  /** The one decimal mark that it can be read with, if the other does not fit. */
  Optional<DecimalMark> proves() {
    return Double.isNaN(withPoint)
        ? Optional.of(DecimalMark.COMMA)
        : Double.isNaN(withComma) ? Optional.of(DecimalMark.POINT) : Optional.empty();
  }

  boolean isAmbiguous() {
    return proves().isEmpty() && withPoint != withComma;
  }

  /** Its value when it is not ambiguous. */
  double value() {
    return with(proves().orElse(DecimalMark.POINT));
  }

  /** For an ambiguous one, the sign that it has: the reading as decimals is the smaller. */
  DecimalMark sign() {
    return Math.abs(withPoint) < Math.abs(withComma) ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** Folding would turn the footnote mark of 12² into a digit. */
  static boolean hasRaisedDigit(Cell cell) {
    return cell.text().chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER);
  }

  /** A short cut for most numbers: digits, with at most a point that cannot group thousands. */
  static boolean isPlain(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return point < 0 ? !text.isEmpty() : point > 0 && text.length() - point != 4;
  }

  private static Pattern form(String decimal, String thousands) {
    String grouped = "[1-9]\\d{0,2}(?:[" + thousands + "' ]\\d{3})+";
    return Pattern.compile("([-+]?(?:" + grouped + "|\\d*))(?:" + decimal + "(\\d*))?");
  }

  private static double value(Pattern form, String digits, String exponent) {
    Matcher number = form.matcher(digits);
    if (!number.matches() || (!exponent.isEmpty() && GROUPING.matcher(number.group(1)).find())) {
      return Double.NaN;
    }
    String whole = GROUPING.matcher(number.group(1)).replaceAll("");
    // Adding zero turns a negative zero into the usual one.
    return Double.parseDouble(
            whole + "." + Objects.requireNonNullElse(number.group(2), "") + exponent)
        + 0.0;
  }
}
