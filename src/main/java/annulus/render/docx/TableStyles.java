package annulus.render.docx;

import annulus.render.drawing.Xml;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The paragraph styles of tables whose type is smaller than {@code Table Text}. Each is named for
 * its size, so it means the same in any thesis that two studies are pasted into.
 */
final class TableStyles {
  private static final String BASE = "TableText";

  private final double usual;
  private final SortedSet<Long> halfPoints = new TreeSet<>();

  TableStyles(double usual) {
    this.usual = usual;
  }

  /** The id of the style for type of so many points. */
  String of(double size) {
    if (size == usual) {
      return BASE;
    }
    long halves = (long) Math.floor(2 * size);
    halfPoints.add(halves);
    return BASE + halves;
  }

  /** The styles part, with each style that was asked for and that its template does not define. */
  String addedTo(String styles) {
    StringBuilder added = new StringBuilder();
    for (long halves : halfPoints) {
      String id = "w:styleId=\"" + BASE + halves + "\"";
      if (!styles.contains(id)) {
        added
            .append("  <w:style w:type=\"paragraph\" w:customStyle=\"1\" " + id + ">")
            .append(Ooxml.value("name", "Table Text " + Xml.length(halves / 2.0) + " pt"))
            .append(Ooxml.value("basedOn", BASE))
            .append("<w:qFormat/><w:rPr>" + Ooxml.value("sz", halves) + "</w:rPr></w:style>\n");
      }
    }
    return styles.replace("</w:styles>", added + "</w:styles>");
  }
}
