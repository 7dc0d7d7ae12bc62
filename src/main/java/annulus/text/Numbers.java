package annulus.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/** The one place where a number becomes digits, so that every JDK and locale writes the same. */
public final class Numbers {
  private static final MathContext STORED = new MathContext(12, RoundingMode.HALF_EVEN);
  private static final int LAST_EXACT_POWER = 22;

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
    return quickly(value).orElseGet(() -> new BigDecimal(value).round(STORED).stripTrailingZeros());
  }

  /**
   * The same twelve digits from one multiplication, which errs by under 0.0001 of the last of them.
   * Absent where that could decide the rounding, and for sizes beyond the exact powers of ten.
   */
  private static Optional<BigDecimal> quickly(double value) {
    double size = Math.abs(value);
    double power = 1;
    int scale = 0;
    for (; size * power < 1e11 && scale < LAST_EXACT_POWER; scale++) {
      power *= 10;
    }
    double scaled = size * power;
    long digits = (long) (scaled + 0.5);
    if (scaled < 1e11 || scaled >= 1e12 || Math.abs(scaled - (double) digits) > 0.499) {
      return Optional.empty();
    }
    for (; digits % 10 == 0; scale--) {
      digits /= 10;
    }
    return Optional.of(BigDecimal.valueOf(value < 0 ? -digits : digits, scale));
  }
}
