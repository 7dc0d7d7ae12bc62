package annulus.input.formula;

import annulus.input.formula.ColumnFormula.Operation;
import annulus.input.formula.Token.Kind;
import annulus.input.table.TableSource.Name;
import annulus.input.yaml.Node;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.science.formula.Formula;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a formula of {@code derive}: arithmetic whose operands may be columns, text and conditions.
 *
 * <pre>
 * either     = both {"or" both}
 * both       = comparison {"and" comparison}
 * comparison = sum [("=" | "!=" | "&lt;" | "&lt;=" | "&gt;" | "&gt;=") sum]
 * operand    = number | header | text | function "(" either {"," either} ")" | "(" either ")"
 * </pre>
 */
public final class ColumnFormulaParser extends FormulaParser {
  private static final String COLUMN = "column";
  private static final String QUOTE_IT =
      "Write a header with spaces or signs as column(\"Fork length (mm)\").";
  private static final List<Operation> FUNCTIONS =
      Stream.of(Operation.values()).filter(one -> !one.usage.isEmpty()).toList();

  /** What is not arithmetic. Within the arithmetic each is named by its position here. */
  private final List<ColumnFormula> operands = new ArrayList<>();

  private ColumnFormulaParser(String text, Function<Token, Place> places) {
    super(text, List.of(), places);
  }

  /** Reads the formula, whatever columns it names, and stops at its first fault. */
  public static ColumnFormula parse(Node node) {
    return new ColumnFormulaParser(node.text(), token -> token.placeIn(node)).formula();
  }

  /** The same for one that stands in place of a header. */
  public static ColumnFormula parse(Name name) {
    return new ColumnFormulaParser(name.text(), token -> name.place()).formula();
  }

  private ColumnFormula formula() {
    ColumnFormula formula = either();
    end();
    return formula;
  }

  private ColumnFormula either() {
    return chain(Operation.OR, () -> chain(Operation.AND, this::comparison));
  }

  private ColumnFormula chain(Operation word, Supplier<ColumnFormula> part) {
    ColumnFormula formula = part.get();
    while (next().text().equalsIgnoreCase(word.id())) {
      Token at = take();
      formula =
          new ColumnFormula.Call(word, List.of(condition(formula, at), condition(part.get(), at)));
    }
    return formula;
  }

  private ColumnFormula comparison() {
    ColumnFormula left = whole(sum());
    if (next().kind() != Kind.COMPARISON) {
      return left;
    }
    Operation sign =
        switch (take().text()) {
          case "=", "==" -> Operation.EQUAL;
          case "<" -> Operation.LESS;
          case ">" -> Operation.MORE;
          case "<=", "≤" -> Operation.AT_MOST;
          case ">=", "≥" -> Operation.AT_LEAST;
          default -> Operation.UNEQUAL;
        };
    return new ColumnFormula.Call(sign, List.of(left, whole(sum())));
  }

  @Override
  Formula inner() {
    return operand(either());
  }

  @Override
  Formula operand() {
    if (next().kind() != Kind.TEXT) {
      return super.operand();
    }
    Token text = take();
    return operand(
        text.text().startsWith("`")
            ? header(text, unquoted(text))
            : new ColumnFormula.Literal(unquoted(text)));
  }

  private Formula operand(ColumnFormula formula) {
    operands.add(formula);
    return new Formula.Name(String.valueOf(operands.size() - 1));
  }

  @Override
  Formula named(Token name) {
    if (next().kind() != Kind.OPEN) {
      return operand(
          name.text().equals("NA") ? new ColumnFormula.Literal("") : header(name, name.text()));
    } else if (function(name.text()).isPresent()) {
      return super.named(name);
    } else if (name.text().equalsIgnoreCase(COLUMN)) {
      Token open = take();
      if (next().kind() != Kind.TEXT) {
        throw fault(next(), "column needs a header in quotation marks", QUOTE_IT);
      }
      Token header = take();
      close(open);
      return operand(header(header, unquoted(header)));
    }
    return operand(call(name));
  }

  private ColumnFormula call(Token name) {
    Operation function =
        FUNCTIONS.stream()
            .filter(one -> one.id().equalsIgnoreCase(name.text()))
            .findFirst()
            .orElseThrow(() -> unknownFunction(name));
    Token open = take();
    List<ColumnFormula> arguments = new ArrayList<>(List.of(either()));
    while (next().text().equals(",") || next().text().equals(";")) {
      take();
      arguments.add(either());
    }
    close(open);
    if (!function.takes(arguments.size())) {
      throw fault(
          name,
          name.quoted() + " has the wrong number of parts",
          "Write " + function.usage + ", and decimals with a point.");
    } else if (function == Operation.IF || function == Operation.NOT) {
      arguments.set(0, condition(arguments.get(0), name));
    }
    return new ColumnFormula.Call(function, List.copyOf(arguments));
  }

  private InputException unknownFunction(Token name) {
    String known = FUNCTIONS.stream().map(Operation::id).collect(Collectors.joining(", "));
    return fault(
        name,
        "no function is called " + name.quoted(),
        "The functions are " + known + ", exp, ln, log10 and sqrt. " + QUOTE_IT);
  }

  private ColumnFormula condition(ColumnFormula formula, Token needing) {
    if (formula instanceof ColumnFormula.Call call && call.operation().isCondition()) {
      return formula;
    }
    throw fault(
        needing,
        needing.quoted() + " needs a condition",
        "Compare two values, as in Type = \"FL\" or Stage >= 3.");
  }

  /** In quotation marks a header is only words, on which there is no arithmetic. */
  private ColumnFormula whole(Formula arithmetic) {
    Map<String, ColumnFormula> used = new LinkedHashMap<>();
    arithmetic.names().forEach(name -> used.put(name, operands.get(Integer.parseInt(name))));
    if (arithmetic instanceof Formula.Name name) {
      return operands.get(Integer.parseInt(name.name()));
    } else if (used.values().stream().anyMatch(ColumnFormula.Literal.class::isInstance)) {
      throw fault(
          new Token(Kind.OTHER, " ".repeat(next().offset()), 0),
          "words in quotation marks cannot be added or multiplied",
          QUOTE_IT);
    }
    return new ColumnFormula.Arithmetic(arithmetic, used);
  }

  @Override
  InputException stray() {
    Token token = next();
    if (token.kind() == Kind.CLOSE || token.text().equals(",")) {
      return super.stray();
    }
    return fault(
        token,
        "the formula cannot go on with " + token.quoted(),
        QUOTE_IT + " Write * for each multiplication, and join conditions with \"and\" or \"or\".");
  }

  private ColumnFormula header(Token at, String name) {
    return new ColumnFormula.Header(new Name(name, place(at)));
  }

  private static String unquoted(Token text) {
    return text.text().substring(1, text.text().length() - 1);
  }
}
