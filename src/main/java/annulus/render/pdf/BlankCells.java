package annulus.render.pdf;

import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Joins the blank cells that stand side by side in a row. Most cells of an age-length key are
 * blank, and each would be styled, laid out twice and tagged.
 */
final class BlankCells {
  private BlankCells() {}

  static void join(org.w3c.dom.Document page) {
    join(page.getDocumentElement());
  }

  private static void join(Node parent) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (!node.getNodeName().equals("td")) {
        join(node);
      } else if (isBlank(node)) {
        int span = 1;
        for (; isBlank(node.getNextSibling()); span++) {
          parent.removeChild(node.getNextSibling());
        }
        if (span > 1) {
          ((Element) node).setAttribute("colspan", Integer.toString(span));
        }
      }
    }
  }

  private static boolean isBlank(@Nullable Node node) {
    return node instanceof Element cell && !cell.hasChildNodes() && !cell.hasAttribute("colspan");
  }
}
