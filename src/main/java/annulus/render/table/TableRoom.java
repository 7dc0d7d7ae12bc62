package annulus.render.table;

import annulus.document.PageLayout;
import annulus.render.font.Face;

/**
 * What a table is fitted to. Lengths are in points.
 *
 * @param upright the width of the text on an upright page; likewise {@code landscape}
 * @param size of its type, where there is room
 * @param shrinks false if a stylesheet has fixed that size
 * @param padding that a stylesheet sets inside each cell, on both sides together, in ems
 */
public record TableRoom(
    double upright,
    double landscape,
    Face.Family family,
    double size,
    boolean shrinks,
    double padding) {
  public static TableRoom of(PageLayout layout) {
    return new TableRoom(
        layout.text(false).width(),
        layout.text(true).width(),
        layout.font() == PageLayout.Font.ARIAL ? Face.Family.SANS : Face.Family.SERIF,
        layout.tableSize(),
        true,
        0);
  }

  public double width(boolean turned) {
    return turned ? landscape : upright;
  }
}
