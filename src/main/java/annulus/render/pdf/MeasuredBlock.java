package annulus.render.pdf;

import java.util.List;

/**
 * A block of the report as measured in one endless column. Lengths are in points.
 *
 * @param above its margin, which collapses with its neighbour's; likewise {@code below}
 * @param opensPage whether the stylesheet asks for a new page before it
 * @param image the height of its drawing or picture, which may be made smaller; or zero
 * @param tightening how much shorter a long paragraph may be made. One that only just fails to fit
 *     might fit after all, and leave the next page short of the lines that were reckoned on
 * @param cuts where it may pass to another page, from the top down
 */
record MeasuredBlock(
    Kind kind,
    boolean landscape,
    boolean opensPage,
    double above,
    double height,
    double below,
    double image,
    double tightening,
    List<Cut> cuts) {
  /** Tables and figures float: what follows may pass them, unless it is of their own kind. */
  enum Kind {
    CHAPTER,
    HEADING,
    TEXT,
    TABLE,
    FIGURE;

    boolean floats() {
      return this == TABLE || this == FIGURE;
    }

    boolean heads() {
      return this == CHAPTER || this == HEADING;
    }
  }

  /**
   * A place to cut.
   *
   * @param at how far it lies below the top
   * @param row in a table, the index of the row that follows
   * @param repeated the height of what the next page repeats: the caption and heads of a table
   * @param merit higher for a place that reads better, such as between two groups of rows; negative
   *     between a formula and the words that introduce it
   */
  record Cut(double at, int row, double repeated, int merit) {}
}
