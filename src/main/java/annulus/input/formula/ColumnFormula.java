package annulus.input.formula;

import annulus.naming.Keyword;
import annulus.science.formula.Formula;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A rule that makes a column of a table from its others. Its values may be numbers or text. */
public sealed interface ColumnFormula {
  /** The columns that it uses, from left to right. */
  Stream<Header> headers();

  /** A column, and the span of the formula that names it. */
  record Header(String name, int offset, int length) implements ColumnFormula {
    @Override
    public Stream<Header> headers() {
      return Stream.of(this);
    }
  }

  /** Words in quotation marks. */
  record Literal(String text) implements ColumnFormula {
    @Override
    public Stream<Header> headers() {
      return Stream.empty();
    }
  }

  /**
   * Arithmetic on the values of other rules.
   *
   * @param operands by the name that each has in the arithmetic
   */
  record Arithmetic(Formula formula, Map<String, ColumnFormula> operands) implements ColumnFormula {
    @Override
    public Stream<Header> headers() {
      return operands.values().stream().flatMap(ColumnFormula::headers);
    }
  }

  /** A function, or a sign that compares or combines. */
  record Call(Operation operation, List<ColumnFormula> arguments) implements ColumnFormula {
    @Override
    public Stream<Header> headers() {
      return arguments.stream().flatMap(ColumnFormula::headers);
    }
  }

  /** What a {@link Call} does, with a pattern of its use if it is written as a function. */
  enum Operation implements Keyword {
    FIRST("first(a, b)"),
    IF("if(condition, value if so, value if not)"),
    MISSING("missing(a)"),
    NOT("not(condition)"),
    YEAR("year(date)"),
    MONTH("month(date)"),
    ROUND("round(a)"),
    FLOOR("floor(a)"),
    ABS("abs(a)"),
    AND(""),
    OR(""),
    EQUAL(""),
    UNEQUAL(""),
    LESS(""),
    AT_MOST(""),
    MORE(""),
    AT_LEAST("");

    final String usage;

    Operation(String usage) {
      this.usage = usage;
    }

    boolean takes(int arguments) {
      return this == FIRST ? arguments > 1 : arguments == (this == IF ? 3 : 1);
    }

    /** Whether its value is true or false. */
    boolean isCondition() {
      return this == MISSING || this == NOT || usage.isEmpty();
    }
  }
}
