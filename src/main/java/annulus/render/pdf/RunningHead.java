package annulus.render.pdf;

import annulus.render.font.Face;
import annulus.render.font.Typeface;
import org.w3c.dom.Element;

/** Shortens the title at the head of each page to the room that the margins leave it. */
final class RunningHead {
  /** As in the shipped stylesheet, in points. */
  private static final double SIZE = 8.5;

  private static final double GAP = 12;

  private RunningHead() {}

  /** The stamp shares its line. */
  static void fit(Element html, double width, String stamp) {
    double room =
        width - GAP - SIZE * new Face(Face.Family.SANS, true, false).typeface().width(stamp);
    Typeface type = Face.regular(Face.Family.SERIF).typeface();
    if (html.getElementsByTagName("div").item(0) instanceof Element head
        && head.getAttribute("class").equals("running")) {
      String title = head.getTextContent();
      while (SIZE * type.width(title) > room && title.contains(" ")) {
        title = title.substring(0, title.lastIndexOf(' ')) + "…";
        head.setTextContent(title);
      }
    }
  }
}
