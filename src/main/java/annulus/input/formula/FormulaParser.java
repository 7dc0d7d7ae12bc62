package annulus.input.formula;

import annulus.input.formula.Token.Kind;
import annulus.input.yaml.Node;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Suggestions;
import annulus.science.formula.Formula;
import annulus.science.formula.Formula.Operator;
import annulus.science.formula.Formula.Unary;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads a formula as a paper prints it. A power binds tighter than a sign and groups from the
 * right, so {@code -2^2} is −4 and {@code 2^3^2} is 512.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | operand ["^" signed]
 * operand = number | name | [function] "(" sum ")"
 * </pre>
 */
public sealed class FormulaParser permits ColumnFormulaParser {
  static final int MOST_CHARACTERS = 1000;
  static final int MOST_LEVELS = 50;

  private static final List<Unary> FUNCTIONS =
      List.of(Unary.EXP, Unary.LN, Unary.LOG10, Unary.SQRT);
  private static final List<String> DISTRIBUTIONS =
      List.of("normal", "lognormal", "uniform", "triangular");
  private static final String SPLIT_IT =
      "Give its parts names of their own, under \"let\" or \"derive\".";
  private static final String WRITE_TIMES =
      "Write every multiplication with *, as in 0.81 * L^2.3.";
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private final List<Token> tokens;
  private final List<String> known;
  private final Function<Token, Place> places;
  private int position;
  private int level;

  FormulaParser(String text, List<String> known, Function<Token, Place> places) {
    this.places = places;
    if (text.length() > MOST_CHARACTERS) {
      throw fault(
          new Token(Kind.OTHER, text, 0),
          "the formula is longer than " + MOST_CHARACTERS + " characters",
          SPLIT_IT);
    }
    this.tokens = Token.split(text);
    this.known = known;
  }

  /** Reads a formula that may use the known names, and stops at its first fault. */
  public static Formula parse(Node node, List<String> known) {
    FormulaParser parser = new FormulaParser(node.text(), known, token -> token.placeIn(node));
    Formula formula = parser.sum();
    parser.end();
    return formula;
  }

  /** Whether a formula could use this word as a name. */
  public static boolean isName(String word) {
    return word.matches(Kind.NAME.spelling) && !word.contains(".") && function(word).isEmpty();
  }

  void end() {
    if (next().kind() != Kind.END) {
      throw stray();
    }
  }

  /** What brackets may hold. */
  Formula inner() {
    return sum();
  }

  Formula sum() {
    Formula sum = product();
    while (next().kind() == Kind.PLUS || next().kind() == Kind.MINUS) {
      Operator operator = take().kind() == Kind.PLUS ? Operator.PLUS : Operator.MINUS;
      sum = new Formula.Operation(sum, operator, product());
    }
    return sum;
  }

  private Formula product() {
    Formula product = signed();
    while (next().kind() == Kind.TIMES || next().kind() == Kind.OVER) {
      Operator operator = take().kind() == Kind.TIMES ? Operator.TIMES : Operator.OVER;
      product = new Formula.Operation(product, operator, signed());
    }
    return product;
  }

  /** Every way of nesting passes through here, so this is where depth is counted. */
  private Formula signed() {
    if (++level > MOST_LEVELS) {
      throw fault(next(), "the formula is nested more than " + MOST_LEVELS + " deep", SPLIT_IT);
    }
    Formula formula;
    if (skip(Kind.MINUS)) {
      formula = new Formula.Call(Unary.MINUS, signed());
    } else if (skip(Kind.PLUS)) {
      formula = signed();
    } else {
      Formula base = operand();
      formula = skip(Kind.POWER) ? new Formula.Operation(base, Operator.POWER, signed()) : base;
    }
    level--;
    return formula;
  }

  Formula operand() {
    return switch (next().kind()) {
      case NUMBER -> number(take());
      case NAME -> named(take());
      case OPEN -> bracketed(take());
      case OTHER, TEXT, COMPARISON -> throw stray();
      case END ->
          throw fault(
              tokens.get(Math.max(0, position - 1)),
              position == 0 ? "the formula is empty" : "the formula stops short",
              "Add the number or name that is missing.");
      default ->
          throw fault(
              next(),
              "a number or a name is missing before " + next().quoted(),
              "Add it, or remove the sign.");
    };
  }

  private Formula number(Token token) {
    double value = Double.parseDouble(token.text().replace('−', '-'));
    if (Double.isInfinite(value)) {
      throw fault(token, "the number " + token.text() + " is too large", "Check its exponent.");
    }
    return new Formula.Constant(value);
  }

  Formula named(Token name) {
    Optional<Unary> function = function(name.text());
    boolean called = next().kind() == Kind.OPEN;
    if (function.isPresent()) {
      if (!called) {
        throw fault(name, name.quoted() + " needs brackets", "Write " + name.text() + "(…).");
      }
      return new Formula.Call(function.get(), bracketed(take()));
    } else if (known.contains(name.text())) {
      return new Formula.Name(name.text());
    } else if (called) {
      throw fault(name, "no function is called " + name.quoted(), functionRemedy(name.text()));
    }
    throw fault(name, "the formula knows no name " + name.quoted(), nameRemedy(name.text()));
  }

  private Formula bracketed(Token open) {
    Formula inner = inner();
    close(open);
    return inner;
  }

  void close(Token open) {
    String wanted = String.valueOf(CLOSING.charAt(OPENING.indexOf(open.text())));
    if (next().kind() != Kind.END && next().kind() != Kind.CLOSE) {
      throw stray();
    } else if (!take().text().equals(wanted)) {
      throw fault(
          open, "this " + open.quoted() + " is never closed", "Close it with \"" + wanted + "\".");
    }
  }

  /** The next token, which cannot stand where it does. */
  InputException stray() {
    Token token = next();
    if (token.kind() == Kind.CLOSE) {
      return fault(
          token, "this " + token.quoted() + " closes nothing", "Remove it, or open its bracket.");
    } else if (token.kind().compareTo(Kind.CLOSE) < 0) {
      return fault(token, "a sign is missing before " + token.quoted(), WRITE_TIMES);
    }
    return fault(
        token,
        "a formula cannot hold " + token.quoted(),
        token.text().equals(",")
            ? "Write decimals with a point, as in 0.81."
            : "A formula is arithmetic only: numbers, names, + - * / ^, exp, ln, log10 and sqrt.");
  }

  final InputException fault(Token at, String message, String remedy) {
    return new InputException(place(at), message, remedy);
  }

  final Place place(Token token) {
    return places.apply(token);
  }

  private static String functionRemedy(String typed) {
    if (typed.equalsIgnoreCase("log")) {
      return "Write ln for the natural logarithm, or log10.";
    } else if (DISTRIBUTIONS.contains(typed)) {
      return "A distribution stands alone: name it under \"let\", and use that name here.";
    }
    return Suggestions.remedy(typed, FUNCTIONS.stream().map(Unary::id).toList());
  }

  private String nameRemedy(String typed) {
    if (typed.equals("e")) {
      return "Write exp(x) for e^x.";
    }
    return "It may use "
        + String.join(", ", known)
        + ". L is the length at age in the study's unit; define any other name under \"let\".";
  }

  static Optional<Unary> function(String name) {
    return FUNCTIONS.stream().filter(function -> function.id().equals(name)).findFirst();
  }

  Token next() {
    return tokens.get(position);
  }

  Token take() {
    return tokens.get(position++);
  }

  private boolean skip(Kind kind) {
    boolean there = next().kind() == kind;
    if (there) {
      position++;
    }
    return there;
  }
}
