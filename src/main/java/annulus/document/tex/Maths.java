package annulus.document.tex;

import java.util.List;
import java.util.Optional;

/**
 * A parsed piece of TeX mathematics. It can hold only what typesets, so a formula that has been
 * parsed and written again cannot read a file or run a command.
 */
public sealed interface Maths {

  /** Parts side by side; a pair of braces. */
  record Row(List<Maths> parts) implements Maths {}

  /** A letter or a sign: how TeX writes it, and the character that it prints. */
  record Symbol(String tex, String character) implements Maths {}

  /** Digits, with a point if they have decimals. */
  record Digits(String digits) implements Maths {}

  /** A function set upright, such as exp or max. */
  record Operator(String name) implements Maths {}

  /** Ordinary words, in the face that the command ({@code text}, {@code textit}) names. */
  record Words(String command, String content) implements Maths {}

  /** Letters in the face that the command ({@code mathrm}, {@code mathbf}) names. */
  record Face(String command, Maths content) implements Maths {}

  /** A fraction, or a binomial coefficient when the command is {@code binom}. */
  record Fraction(String command, Maths above, Maths below) implements Maths {}

  /** A root; without a degree, a square root. */
  record Root(Optional<Maths> degree, Maths content) implements Maths {}

  /** A base with a subscript, a superscript or both. */
  record Scripts(Maths base, Optional<Maths> below, Optional<Maths> above) implements Maths {}

  /** Content between brackets that grow with it. An absent bracket has no character. */
  record Fenced(Symbol open, Maths content, Symbol close) implements Maths {}

  /** A hat, bar or the like; the mark's character is a combining one. */
  record Accent(Symbol mark, Maths content) implements Maths {}

  /**
   * Rows of cells: a matrix, cases or aligned equations.
   *
   * @param columns the l, c and r of an {@code array}; otherwise empty
   */
  record Grid(String environment, String columns, List<List<Maths>> rows) implements Maths {}

  /** Whether this is a symbol, and among these signs. */
  default boolean isOneOf(String signs) {
    return this instanceof Symbol symbol && signs.contains(symbol.character());
  }
}
