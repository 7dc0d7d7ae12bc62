package annulus.render.figure;

import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.PageLayout;
import annulus.render.drawing.Graphic;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The drawings that only the web page needs: the figure of its first screen, and each wide figure
 * laid out again for a phone, where shrinking it would leave its lettering too small to read.
 */
public final class ScreenFigures {
  private static final String PHONE = "phone/";
  private static final FigureSize PHONE_SIZE = new FigureSize(PageLayout.FULL_WIDTH / 2, 4000);
  private static final FigureSize COVER_SIZE = new FigureSize(335, 335);

  /** More panels than this go two abreast, or the figure would be many screens long. */
  private static final int MOST_STACKED = 6;

  private final Map<String, Graphic> drawn;

  ScreenFigures(Document document, DrawingCache cache) {
    List<Figure> cover = document.cover().figure().stream().toList();
    Stream<Figure> wide =
        Stream.concat(
            cover.stream(), document.all(Figure.class).stream().filter(Figure::fillsWidth));
    drawn =
        cache.draw(
            Stream.concat(cover.stream(), wide.map(ScreenFigures::stacked)).toList(),
            document.wording(),
            figure -> figure.id().startsWith(PHONE) ? PHONE_SIZE : COVER_SIZE);
  }

  /** Each by its path among the figures, without the extension. */
  public Map<String, Graphic> all() {
    return drawn;
  }

  /** The path of a figure's layout for a phone. */
  public static String phoneId(String id) {
    return PHONE + id;
  }

  private static Figure stacked(Figure figure) {
    List<Figure.Panel> panels =
        figure.panels().stream().filter(panel -> !panel.layers().isEmpty()).toList();
    int columns = panels.size() > MOST_STACKED && figure.columns() > 1 ? 2 : 1;
    double least = columns == 2 ? 0.8 : Math.min(0.7, 1.5 * figure.aspect());
    double aspect =
        columns == 1 && figure.columns() > 1
            ? Math.min(0.7, figure.aspect())
            : Math.max(least, figure.aspect());
    return new Figure(
        phoneId(figure.id()), figure.caption(), figure.alt(), panels, columns, false, aspect);
  }
}
