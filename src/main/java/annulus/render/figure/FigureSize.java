package annulus.render.figure;

import annulus.document.Figure;
import annulus.document.PageLayout;

/**
 * What a figure is laid out to, in points. Its lettering keeps its size whatever this is.
 *
 * @param tallest the height beyond which its plots are flattened
 */
public record FigureSize(double width, double tallest) {
  private static final double TALLEST = 205 * PageLayout.MILLIMETRE;

  /** Left on the page for a caption. */
  private static final double CAPTION = 90;

  /** Below these shares of its full width the lettering would leave the plots no room. */
  private static final double LEAST_WIDE = 0.62;

  private static final double LEAST_NARROW = 0.75;

  /** A journal's size, or as much of it as this text area has room for. */
  public static FigureSize of(Figure figure, PageLayout.Area text) {
    return new FigureSize(
        Math.max(least(figure), Math.min(full(figure), text.width())),
        Math.min(TALLEST, text.height() - CAPTION));
  }

  /** The same shape, smaller by this factor or as near to it as can be read. */
  FigureSize reduced(Figure figure, double factor) {
    double narrower = Math.max(least(figure), factor * width);
    return new FigureSize(narrower, tallest * narrower / width);
  }

  private static double full(Figure figure) {
    return figure.fillsWidth() ? PageLayout.FULL_WIDTH : PageLayout.FULL_WIDTH / 2;
  }

  private static double least(Figure figure) {
    return (figure.fillsWidth() ? LEAST_WIDE : LEAST_NARROW) * full(figure);
  }
}
