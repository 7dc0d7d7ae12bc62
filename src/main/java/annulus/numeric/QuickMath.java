package annulus.numeric;

/**
 * The exponential and the logarithm for inner loops, in a fraction of the time that {@link
 * StrictMath} takes under the launcher's compiler. Each is a table of that class's values, and a
 * Taylor series from the nearest entry. They are right to three units in the last place and, being
 * plain arithmetic, the same on every platform.
 *
 * <p>Least-squares growth fits do not use them. Where such a fit is nearly flat, a change in the
 * last bit moves its sixth digit, which users' baselines hold.
 */
public final class QuickMath {
  private static final int INDEX_BITS = 8;
  private static final int ENTRIES = 1 << INDEX_BITS;
  private static final int FRACTION_BITS = 52;

  /** ln 2 in two parts, of which the first is short enough for its multiples to be exact. */
  private static final double LN_2_HEAD = 0x1.62e42feep-1;

  private static final double LN_2_TAIL = 1.9082149292705877e-10;

  /** Adding this rounds to a whole number, which then stands in the lowest bits of the sum. */
  private static final double ROUNDER = 0x1.8p52;

  /** The logarithm's table starts at 0.75, so that numbers on both sides of 1 keep their digits. */
  private static final long FIRST_NODE = 0x3fe8000000000000L;

  private static final long NODE_GAP = 1L << (FRACTION_BITS - INDEX_BITS);

  /** The bits of 2^(i/256). */
  private static final long[] POWERS = new long[ENTRIES];

  private static final double[] RECIPROCALS = new double[ENTRIES];
  private static final double[] LOGS = new double[ENTRIES];

  static {
    for (int i = 0; i < ENTRIES; i++) {
      POWERS[i] = Double.doubleToRawLongBits(StrictMath.exp(i * (LN_2_HEAD + LN_2_TAIL) / ENTRIES));
      double node = Double.longBitsToDouble(FIRST_NODE + i * NODE_GAP);
      RECIPROCALS[i] = 1 / node;
      LOGS[i] = StrictMath.log(node);
    }
  }

  private QuickMath() {}

  /** With x = n·ln 2/256 + r, this is 2^(n/256)·e^r. */
  public static double exp(double x) {
    if (!(Math.abs(x) < 700)) {
      return StrictMath.exp(x);
    }
    double rounded = x * (ENTRIES / (LN_2_HEAD + LN_2_TAIL)) + ROUNDER;
    int n = (int) Double.doubleToRawLongBits(rounded);
    double whole = rounded - ROUNDER;
    double r = x - whole * (LN_2_HEAD / ENTRIES) - whole * (LN_2_TAIL / ENTRIES);
    double power =
        Double.longBitsToDouble(
            POWERS[n & (ENTRIES - 1)] + ((long) (n >> INDEX_BITS) << FRACTION_BITS));
    double square = r * r;
    return power + power * (r + square * (0.5 + r * (1 / 6.0) + square * (1 / 24.0)));
  }

  /** With x = 2^n·node·(1 + r), this is n·ln 2 + ln node + ln(1 + r). */
  public static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    long place = bits - (FIRST_NODE - NODE_GAP / 2);
    long n = place >> FRACTION_BITS;
    int i = (int) (place >> (FRACTION_BITS - INDEX_BITS)) & (ENTRIES - 1);
    double node = Double.longBitsToDouble(FIRST_NODE + i * NODE_GAP);
    double r = (Double.longBitsToDouble(bits - (n << FRACTION_BITS)) - node) * RECIPROCALS[i];
    double square = r * r;
    double series = r * (1 / 3.0) - 0.5 + square * (r * 0.2 - 0.25 - square * (1 / 6.0));
    double doublings = (int) n;
    return (doublings * LN_2_HEAD + LOGS[i]) + (r + (doublings * LN_2_TAIL + square * series));
  }

  /** Of a positive base. The error grows with the logarithm of the result. */
  public static double pow(double base, double exponent) {
    return exp(exponent * log(base));
  }
}
