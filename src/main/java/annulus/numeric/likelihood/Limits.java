package annulus.numeric.likelihood;

import java.util.OptionalDouble;

/** 95% profile limits. One is empty where the data give no limit on that side. */
public record Limits(OptionalDouble lo, OptionalDouble hi) {
  public static final Limits NONE = new Limits(OptionalDouble.empty(), OptionalDouble.empty());

  public boolean covers(double value) {
    return lo.orElse(value) <= value && value <= hi.orElse(value);
  }
}
