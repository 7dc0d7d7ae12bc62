package annulus.input;

import annulus.input.yaml.Node;
import annulus.input.yaml.Type;
import annulus.study.Tolerance;

/** Reads an allowance: {@code 0.5} or {@code 5%}. */
public final class ToleranceReader {
  public static final Type<Tolerance> TYPE =
      Type.TEXT.described("a number or a percentage").readBy(ToleranceReader::read);

  private ToleranceReader() {}

  private static Tolerance read(Node node) {
    String text = node.text();
    boolean relative = text.endsWith("%");
    String size = relative ? text.substring(0, text.length() - 1) : text;
    return new Tolerance(new Node.Scalar(node.name(), size, node.place()).nonNegative(), relative);
  }
}
