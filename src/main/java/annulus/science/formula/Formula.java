package annulus.science.formula;

import annulus.naming.Keyword;
import annulus.numeric.QuickMath;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Arithmetic on numbers and names, and nothing else. It is worked out for many ages at once, so
 * that walking the tree costs little beside the arithmetic.
 */
public sealed interface Formula {
  /**
   * The formula at each of {@code count} points, in a new array. Where the arithmetic has no
   * answer, the value is not finite.
   *
   * @param names the values of a name at those points
   */
  double[] values(int count, Function<String, double[]> names);

  /**
   * As {@link #values}, but only to be read: it may be a name's own array, or one value for all.
   */
  default double[] operand(int count, Function<String, double[]> names) {
    return values(count, names);
  }

  /** The names that the formula uses, from left to right. */
  Stream<String> names();

  /** A number. */
  record Constant(double value) implements Formula {
    @Override
    public double[] values(int count, Function<String, double[]> names) {
      double[] values = new double[count];
      Arrays.fill(values, value);
      return values;
    }

    @Override
    public double[] operand(int count, Function<String, double[]> names) {
      return new double[] {value};
    }

    @Override
    public Stream<String> names() {
      return Stream.empty();
    }
  }

  /** A name, such as {@code L}. */
  record Name(String name) implements Formula {
    @Override
    public double[] values(int count, Function<String, double[]> names) {
      return Arrays.copyOf(names.apply(name), count);
    }

    @Override
    public double[] operand(int count, Function<String, double[]> names) {
      return names.apply(name);
    }

    @Override
    public Stream<String> names() {
      return Stream.of(name);
    }
  }

  /** A function of one argument, or a change of sign. */
  record Call(Unary function, Formula argument) implements Formula {
    @Override
    public double[] values(int count, Function<String, double[]> names) {
      double[] values = argument.values(count, names);
      for (int i = 0; i < count; i++) {
        values[i] = function.of(values[i]);
      }
      return values;
    }

    @Override
    public Stream<String> names() {
      return argument.names();
    }
  }

  /** Two formulas and the sign between them. */
  record Operation(Formula left, Operator operator, Formula right) implements Formula {
    @Override
    public double[] values(int count, Function<String, double[]> names) {
      double[] a = left.operand(count, names);
      double[] b = right.operand(count, names);
      double[] values = isWorkedOut(left) ? a : isWorkedOut(right) ? b : new double[count];
      operator.apply(a, b, values);
      return values;
    }

    /** Whether its operand is a new array, which may then take the result. */
    private static boolean isWorkedOut(Formula part) {
      return part instanceof Operation || part instanceof Call;
    }

    @Override
    public Stream<String> names() {
      return Stream.concat(left.names(), right.names());
    }
  }

  /** The operations on one number. */
  enum Unary implements Keyword {
    MINUS,
    EXP,
    LN,
    LOG10,
    SQRT;

    double of(double x) {
      return switch (this) {
        case MINUS -> -x;
        case EXP -> QuickMath.exp(x);
        case LN -> QuickMath.log(x);
        case LOG10 -> StrictMath.log10(x);
        case SQRT -> Math.sqrt(x);
      };
    }
  }

  /** The operations on two numbers. */
  enum Operator {
    PLUS,
    MINUS,
    TIMES,
    OVER,
    POWER;

    void apply(double[] left, double[] right, double[] results) {
      for (int i = 0; i < results.length; i++) {
        double a = left[i < left.length ? i : 0];
        double b = right[i < right.length ? i : 0];
        results[i] =
            switch (this) {
              case PLUS -> a + b;
              case MINUS -> a - b;
              case TIMES -> a * b;
              case OVER -> a / b;
              case POWER -> power(a, b);
            };
      }
    }

    /** Whole powers stay exact; the others take the way that is several times quicker. */
    private static double power(double base, double exponent) {
      return base > 0 && exponent != (int) exponent
          ? QuickMath.pow(base, exponent)
          : StrictMath.pow(base, exponent);
    }
  }
}
