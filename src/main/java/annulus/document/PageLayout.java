package annulus.document;

/**
 * The page and the type of the paged formats. Lengths are in points.
 *
 * @param lineSpacing as a word processor counts it: 1 is single and 2 is double
 * @param firstPage the number that the first page bears
 */
public record PageLayout(
    Paper paper, Margins margins, Font font, double fontSize, double lineSpacing, int firstPage) {
  public static final double MILLIMETRE = 72 / 25.4;

  /** The width of the report's text, which is that of a journal's page. */
  public static final double FULL_WIDTH = 170 * MILLIMETRE;

  /** The page size. */
  public enum Paper {
    A4(210, 297),
    LETTER(215.9, 279.4);

    private final double across;
    private final double down;

    Paper(double across, double down) {
      this.across = across * MILLIMETRE;
      this.down = down * MILLIMETRE;
    }

    public Area size(boolean landscape) {
      return landscape ? new Area(down, across) : new Area(across, down);
    }
  }

  /** The widths of Times New Roman, or of Arial. */
  public enum Font {
    TIMES,
    ARIAL
  }

  /** They are the same on a landscape page. */
  public record Margins(double top, double right, double bottom, double left) {}

  /** A width and a height. */
  public record Area(double width, double height) {}

  /** The working report, whose text is as wide on either paper. */
  public static PageLayout report(Paper paper) {
    double side = (paper.across - FULL_WIDTH) / 2;
    return new PageLayout(
        paper,
        new Margins(23 * MILLIMETRE, side, 21 * MILLIMETRE, side),
        Font.TIMES,
        10.5,
        1.15,
        1);
  }

  /** What lies inside the margins. */
  public Area text(boolean landscape) {
    Area page = paper.size(landscape);
    return new Area(
        page.width - margins.left - margins.right, page.height - margins.top - margins.bottom);
  }

  /** The type of a table that has room: 9 points in the report, and 10 beside a text of 12. */
  public double tableSize() {
    return Math.floor(fontSize * 5 / 3 + 0.6) / 2;
  }
}
