package annulus.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The one place where a number becomes digits, so that every JDK and locale writes the same. */
public final class Numbers {
  private static final MathContext STORED = new MathContext(12, RoundingMode.HALF_EVEN);

  private Numbers() {}

  /** For files that programs read: twelve significant digits, a point and an ASCII minus. */
  public static String stored(double value) {
    BigDecimal number = decimal(value);
    int exponent = number.precision() - number.scale();
    return exponent < -5 || exponent > 15
        ? number.toString().replace('E', 'e')
        : number.toPlainString();
  }

  /** With that many decimals, a point and an ASCII minus. Halves round away from zero. */
  public static String fixed(double value, int decimals) {
    return decimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** For readers: a true minus and the language's decimal mark. */
  public static String shown(double value, int decimals, Language language) {
    return fixed(value, decimals).replace('-', '−').replace('.', language.decimalMark());
  }

  /** The decimals that show this many significant digits; whole digits are never dropped. */
  public static int decimalsFor(double value, int significant) {
    if (value == 0) {
      return 0;
    }
    BigDecimal rounded = decimal(value).round(new MathContext(significant, RoundingMode.HALF_UP));
    return Math.max(0, significant - (rounded.precision() - rounded.scale()));
  }

  /** The decimals that a value needs to be written in full. */
  public static int decimalsOf(double value) {
    return Math.max(0, decimal(value).scale());
  }

  /** The power of ten of the leading digit. */
  public static int exponent(double value) {
    BigDecimal number = decimal(value);
    return number.precision() - number.scale() - 1;
  }

  /** Rounding first to twelve digits makes 2.675 a half, as the user typed it. */
  private static BigDecimal decimal(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a value that does not exist cannot be written: " + value);
    }
    if (value == (int) value) {
      // Most numbers are counts, which need no rounding.
      return BigDecimal.valueOf((int) value).stripTrailingZeros();
    }
    return new BigDecimal(value).round(STORED).stripTrailingZeros();
  }
}
