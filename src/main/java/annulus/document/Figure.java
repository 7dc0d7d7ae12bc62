package annulus.document;

import annulus.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * A chart of one or more panels, as data. One column of panels is 85 mm wide unless it is {@code
 * wide}; anything else is 170 mm. One legend serves all panels.
 *
 * @param alt states the finding for a reader who cannot see the chart
 * @param columns how many panels stand side by side
 * @param aspect a panel's height over its width
 */
public record Figure(
    String id, Text caption, Text alt, List<Panel> panels, int columns, boolean wide, double aspect)
    implements Captioned {

  /** Panels of the usual shape: one alone at 85 mm, or up to three abreast at 170 mm. */
  public static Figure of(String id, Text caption, Text alt, List<Panel> panels) {
    int columns = panels.size() == 4 ? 2 : Math.max(1, Math.min(3, panels.size()));
    return new Figure(id, caption, alt, panels, columns, columns > 1, columns == 3 ? 0.95 : 0.8);
  }

  /**
   * One plot.
   *
   * @param title set above it, after the "(a)" that writers add when there are several; or empty
   * @param layers drawn in order; none leaves a gap in the grid of panels
   * @param right a second vertical axis, for {@link Layer.OnRight} layers
   */
  public record Panel(Text title, Axis x, Axis y, List<Layer> layers, Optional<Axis> right) {
    public Panel(Text title, Axis x, Axis y, List<Layer> layers) {
      this(title, x, y, layers, Optional.empty());
    }

    public Panel(Text title, Axis x, Axis y, Layer... layers) {
      this(title, x, y, List.of(layers));
    }

    public static Panel gap() {
      return new Panel(Text.empty(), Axis.of(Text.empty()), Axis.of(Text.empty()));
    }
  }

  /** Whether it takes the whole width of a page. */
  public boolean fillsWidth() {
    return wide || columns > 1;
  }

  @Override
  public Figure renamed(String id, Text caption) {
    return new Figure(id, caption, alt, panels, columns, wide, aspect);
  }
}
