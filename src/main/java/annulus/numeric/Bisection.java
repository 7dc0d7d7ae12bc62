package annulus.numeric;

import java.util.function.DoublePredicate;

/** Finds where a condition ceases to hold, be it at a root or at a step. */
public final class Bisection {
  private Bisection() {}

  /**
   * The last point at which it holds, to within the span halved so many times.
   *
   * @param span to a point where it does not hold; negative if that is the lower
   */
  public static double last(double from, double span, int halvings, DoublePredicate holds) {
    double at = from;
    double step = span;
    for (int i = 0; i < halvings; i++) {
      step /= 2;
      at += holds.test(at + step) ? step : 0;
    }
    return at;
  }
}
