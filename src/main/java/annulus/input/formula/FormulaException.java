package annulus.input.formula;

import annulus.input.yaml.Node;
import annulus.problem.Place;
import annulus.problem.Problem;

/** A formula that cannot be read, with the span of its text that is at fault. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int offset;
  private final int length;
  private final String remedy;

  FormulaException(Token at, String message, String remedy) {
    super(message);
    this.offset = at.offset();
    this.length = Math.max(1, at.text().length());
    this.remedy = remedy;
  }

  /** How many characters of the formula stand before the fault. */
  public int offset() {
    return offset;
  }

  public int length() {
    return length;
  }

  /** The problem, at the place in the study file that the span comes to. */
  public Problem at(Place place) {
    return new Problem(place, String.valueOf(getMessage()), remedy);
  }

  /** The place of a part of a formula, where it stands whole on its line; else of all of it. */
  public static Place within(Node node, int offset, int length) {
    Place.Excerpt excerpt = node.place().excerpt().orElse(null);
    int start = excerpt == null ? -1 : excerpt.source().indexOf(node.text(), excerpt.column() - 1);
    if (excerpt == null || start < 0) {
      return node.place();
    }
    String file = node.place().label().replaceFirst(":\\d+:\\d+$", "");
    return Place.inText(file, excerpt.line(), start + offset + 1, length, excerpt.source());
  }
}
