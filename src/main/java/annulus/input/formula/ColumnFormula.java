package annulus.input.formula;

import annulus.input.table.TableSource;
import annulus.naming.Keyword;
import annulus.science.formula.Formula;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A rule that makes a column of a table from its others. Its values may be numbers or text. */
public sealed interface ColumnFormula {
  /** The columns that it uses, from left to right. */
  default Stream<TableSource.Name> headers() {
    if (this instanceof Header header) {
      return Stream.of(header.name);
    } else if (this instanceof Arithmetic arithmetic) {
      return arithmetic.operands.values().stream().flatMap(ColumnFormula::headers);
    }
    return this instanceof Call call
        ? call.arguments.stream().flatMap(ColumnFormula::headers)
        : Stream.empty();
  }

  /** A column. */
  record Header(TableSource.Name name) implements ColumnFormula {}

  /** Words in quotation marks. */
  record Literal(String text) implements ColumnFormula {}

  /**
   * Arithmetic on the values of other rules.
   *
   * @param operands by the name that each has in the arithmetic
   */
  record Arithmetic(Formula formula, Map<String, ColumnFormula> operands)
      implements ColumnFormula {}

  /** A function, or a sign that compares or combines. */
  record Call(Operation operation, List<ColumnFormula> arguments) implements ColumnFormula {}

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
