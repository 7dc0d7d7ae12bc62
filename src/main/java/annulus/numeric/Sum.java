package annulus.numeric;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Plain sums, in order. The compensated sum of streams differs between releases of the JDK. */
public final class Sum {
  private Sum() {}

  public static double of(double[] values) {
    return of(values, value -> value);
  }

  public static double of(double[] values, DoubleUnaryOperator term) {
    double sum = 0;
    for (double value : values) {
      sum += term.applyAsDouble(value);
    }
    return sum;
  }

  public static <T> double of(Iterable<T> items, ToDoubleFunction<T> term) {
    double sum = 0;
    for (T item : items) {
      sum += term.applyAsDouble(item);
    }
    return sum;
  }

  /** Of the terms from 0 up to, not including, the count. */
  public static double over(int count, IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }
}
