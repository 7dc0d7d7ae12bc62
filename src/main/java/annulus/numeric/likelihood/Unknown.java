package annulus.numeric.likelihood;

/** A parameter of a likelihood, with the values that it may take. */
public record Unknown(String name, Scale scale, double lower, double upper) {

  /** How a search moves an unknown. */
  public enum Scale {
    /** As it stands. It may come to rest on a bound. */
    PLAIN,
    /** In its logarithm, so that it never reaches zero. */
    LOG,
    /** As a share of a cycle: x and x + 1 are the same. Values are not reduced to one cycle. */
    CYCLE
  }

  public static Unknown free(String name) {
    return between(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Above zero, and never zero itself. */
  public static Unknown positive(String name) {
    return new Unknown(name, Scale.LOG, 0, Double.POSITIVE_INFINITY);
  }

  /** With the bounds included; either may be infinite. */
  public static Unknown between(String name, double lower, double upper) {
    return new Unknown(name, Scale.PLAIN, lower, upper);
  }

  public static Unknown cyclic(String name) {
    return new Unknown(name, Scale.CYCLE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Kept at one value. It keeps its place in the arrays, and counts as no parameter. */
  public static Unknown held(String name, double value) {
    return between(name, value, value);
  }

  /** With bounds that take in the other's too. */
  public Unknown or(Unknown other) {
    return new Unknown(name, scale, Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  public boolean isHeld() {
    return lower == upper;
  }

  public boolean isBound(double value) {
    return scale == Scale.PLAIN && (value <= lower || value >= upper);
  }

  double coordinate(double value) {
    return scale == Scale.LOG ? StrictMath.log(value) : value;
  }

  double value(double coordinate) {
    return scale == Scale.LOG ? StrictMath.exp(coordinate) : coordinate;
  }

  /** The derivative of the value by its coordinate. */
  double stretch(double value) {
    return scale == Scale.LOG ? value : 1;
  }

  /** The nearest coordinate that lies this far inside the bounds. */
  double within(double coordinate, double margin) {
    return scale == Scale.PLAIN
        ? Math.max(lower + margin, Math.min(upper - margin, coordinate))
        : coordinate;
  }
}
