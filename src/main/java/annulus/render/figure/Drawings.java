package annulus.render.figure;

import annulus.document.Document;
import annulus.document.Figure;
import annulus.render.drawing.Graphic;
import annulus.render.equation.Equations;
import annulus.text.Wording;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The figures and equations of one document, each drawn once for all formats. Thread-safe. */
public final class Drawings {
  private final Wording wording;
  private final Map<String, Graphic> figures;
  private final Map<Formula, Graphic> equations = new ConcurrentHashMap<>();

  private record Formula(String tex, boolean display) {}

  /** Draws the figures that the cache does not already hold. */
  public Drawings(Document document, DrawingCache drawingCache) {
    wording = document.wording();
    figures = drawingCache.draw(document.all(Figure.class), wording);
  }

  /** One figure, outside any document. */
  public static Graphic draw(Figure figure, Wording wording) {
    return new Graphic(new FigureLayout(figure, wording).draw(), wording.plain(figure.alt()));
  }

  public Graphic figure(Figure figure) {
    return Objects.requireNonNull(figures.get(figure.id()), figure.id());
  }

  /** A formula, to go with text of {@link Equations#SIZE} points. */
  public Graphic equation(String tex, boolean display) {
    return equations.computeIfAbsent(
        new Formula(tex, display),
        key -> new Graphic(Equations.draw(tex, display, wording.language()), tex));
  }
}
