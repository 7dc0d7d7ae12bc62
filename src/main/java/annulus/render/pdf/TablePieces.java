package annulus.render.pdf;

import java.util.ArrayList;
import java.util.List;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Cuts the markup of a table between rows, so that each piece has its caption and heads. */
final class TablePieces {
  private TablePieces() {}

  static boolean isPanel(Element row) {
    return row.getAttribute("class").equals("panel");
  }

  /** How well a page begins with this row: best with a panel, then with a group that is named. */
  static int merit(Element row) {
    boolean named = row.hasChildNodes() && !row.getFirstChild().getTextContent().isBlank();
    boolean group = row.getAttribute("class").equals("group");
    return isPanel(row) ? 4 : (named ? 2 : 0) + (group ? 1 : 0);
  }

  /**
   * A copy of the figure with the rows of one piece. The notes go with the last.
   *
   * @param continued follows the label of a later piece, and the title of a panel that was cut
   */
  static Element of(Element figure, Pagination.Piece piece, String continued) {
    Element copy = (Element) figure.cloneNode(false);
    boolean passedTable = false;
    for (Element child : children(figure)) {
      if (child.getTagName().equals("table")) {
        copy.appendChild(table(child, piece, continued));
        passedTable = true;
      } else if (child.getTagName().equals("figcaption") && piece.from().isPresent()) {
        Node caption = copy.appendChild(child.cloneNode(false));
        children(child).stream().limit(1).forEach(label -> caption.appendChild(label(label)));
        append(caption, continued);
        copy.removeAttribute("id");
      } else if (!passedTable || piece.to().isEmpty()) {
        copy.appendChild(child.cloneNode(true));
      }
    }
    return copy;
  }

  private static Node label(Element label) {
    Node copy = label.cloneNode(false);
    copy.setTextContent(label.getTextContent().replaceFirst("[.– ]+$", ""));
    return copy;
  }

  private static Node table(Element table, Pagination.Piece piece, String continued) {
    Node copy = table.cloneNode(false);
    for (Element part : children(table)) {
      boolean body = part.getTagName().equals("tbody");
      Node section = copy.appendChild(part.cloneNode(!body));
      if (body) {
        List<Element> rows = children(part);
        int from = piece.from().map(MeasuredBlock.Cut::row).orElse(0);
        if (!isPanel(rows.get(from))) {
          rows.subList(0, from).stream()
              .filter(TablePieces::isPanel)
              .reduce((earlier, later) -> later)
              .map(panel -> section.appendChild(panel.cloneNode(true)))
              .ifPresent(panel -> append(panel.getLastChild(), continued));
        }
        rows.subList(from, piece.to().map(MeasuredBlock.Cut::row).orElse(rows.size()))
            .forEach(row -> section.appendChild(row.cloneNode(true)));
      }
    }
    return copy;
  }

  private static void append(Node parent, String words) {
    parent.appendChild(parent.getOwnerDocument().createTextNode(" (" + words + ")"));
  }

  private static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }
}
