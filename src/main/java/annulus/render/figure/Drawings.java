package annulus.render.figure;

import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.PageLayout;
import annulus.document.tex.SpokenMaths;
import annulus.render.drawing.Drawing;
import annulus.render.drawing.Graphic;
import annulus.render.equation.Equations;
import annulus.text.Wording;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The figures and equations of one document, each drawn once for all formats. Thread-safe. */
public final class Drawings {
  private final Wording wording;
  private final PageLayout.Area text;
  private final DrawingCache screenCache;
  private final Map<String, Graphic> figures;
  private final Map<Formula, Graphic> equations = new ConcurrentHashMap<>();

  private record Formula(String tex, boolean display) {}

  /** Draws the figures that the cache does not already hold. */
  public Drawings(Document document, DrawingCache drawingCache) {
    wording = document.wording();
    text = document.layout().text(false);
    figures =
        drawingCache.draw(
            document.all(Figure.class), wording, figure -> FigureSize.of(figure, text));
    screenCache = drawingCache.ofScreen();
  }

  /** One figure, outside any document. */
  public static Graphic draw(Figure figure, Wording wording) {
    return draw(
        figure, wording, FigureSize.of(figure, PageLayout.report(PageLayout.Paper.A4).text(false)));
  }

  static Graphic draw(Figure figure, Wording wording, FigureSize size) {
    return new Graphic(new FigureLayout(figure, wording, size).draw(), wording.plain(figure.alt()));
  }

  /**
   * The figure laid out for another text area, and then smaller until it is no taller than asked,
   * if its lettering allows that.
   */
  public Drawing within(Figure figure, PageLayout.Area area, double height) {
    FigureSize size = FigureSize.of(figure, area);
    FigureSize usual = FigureSize.of(figure, text);
    boolean same =
        Math.abs(size.width() - usual.width()) + Math.abs(size.tallest() - usual.tallest()) < 1;
    Drawing drawing =
        same ? figure(figure).drawing() : new FigureLayout(figure, wording, size).draw();
    for (int round = 0; round < 2 && drawing.height() > 1.02 * height; round++) {
      size = size.reduced(figure, height / drawing.height());
      drawing = new FigureLayout(figure, wording, size).draw();
    }
    return drawing;
  }

  public ScreenFigures forScreen(Document document) {
    return new ScreenFigures(document, screenCache);
  }

  /** A formula in words. */
  public String spoken(String tex) {
    return wording.plain(SpokenMaths.of(tex)).replaceAll(",( ,)+", ",").replaceFirst("[, ]+$", "");
  }

  public Graphic figure(Figure figure) {
    return Objects.requireNonNull(figures.get(figure.id()), figure.id());
  }

  /** A formula, to go with text of {@link Equations#SIZE} points. */
  public Graphic equation(String tex, boolean display) {
    return equations.computeIfAbsent(
        new Formula(tex, display),
        key -> new Graphic(Equations.draw(tex, display, wording.language()), spoken(tex)));
  }
}
