package annulus.render.figure;

import annulus.document.Figure;
import annulus.render.drawing.Drawing;
import annulus.render.drawing.Mark;
import annulus.text.Wording;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Lays a figure out at its printed size: a grid of plots of one size, and the legend below. */
final class FigureLayout {

  private static final double LOWEST_PLOT = 34;
  private static final double GUTTER = 10;
  private static final double EDGE = 7;

  private final Figure figure;
  private final Lettering type;
  private final int columns;
  private final int rows;
  private final double width;
  private final double tallest;

  FigureLayout(Figure figure, Wording wording, FigureSize size) {
    this.figure = figure;
    this.type = new Lettering(wording);
    this.columns = Math.max(1, figure.columns());
    this.rows = (figure.panels().size() + columns - 1) / columns;
    this.width = size.width();
    this.tallest = size.tallest();
  }

  /** The panels that are not gaps, by their index, lettered for plots of one size. */
  private record Grid(SortedMap<Integer, PanelChart> charts, double plotWidth, double plotHeight) {}

  Drawing draw() {
    // The lettering depends on the size of the plots and the reverse; a few rounds settle both.
    double guess = Math.max(LOWEST_PLOT, width / columns - 45);
    Grid grid = refitted(refitted(grid(guess, Math.max(LOWEST_PLOT, guess * figure.aspect()))));
    for (int round = 0; round < 5 && plotWidth(grid) < grid.plotWidth; round++) {
      grid = refitted(grid);
    }
    Dashes dashes = new Dashes(figure);
    List<Mark> marks = new ArrayList<>();
    double plotWidth = plotWidth(grid);
    double y = 0;
    for (int row = 0; row < rows; row++) {
      y += inRow(grid, row, PanelChart::roomAbove);
      double x = 0;
      for (int column = 0; column < columns; column++) {
        double margin = inColumn(grid, column, PanelChart::roomLeft);
        PanelChart chart = grid.charts.get(row * columns + column);
        if (chart != null) {
          Rectangle2D area = new Rectangle2D.Double(x + margin, y, plotWidth, grid.plotHeight);
          marks.addAll(chart.draw(area, margin, width, dashes));
        }
        x += margin + plotWidth + inColumn(grid, column, PanelChart::roomRight) + GUTTER;
      }
      y += grid.plotHeight + inRow(grid, row, PanelChart::roomBelow) + (row + 1 < rows ? 4 : 0);
    }
    double centre = (inColumn(grid, 0, PanelChart::roomLeft) + width - EDGE) / 2;
    double bottom = new Legend(figure, dashes, width - 2, type).draw(centre, y, marks);
    return new Drawing(width, Math.ceil(bottom + 1), 0, List.copyOf(marks));
  }

  private Grid refitted(Grid grid) {
    double lettering = 25;
    for (int row = 0; row < rows; row++) {
      lettering +=
          inRow(grid, row, PanelChart::roomAbove) + inRow(grid, row, PanelChart::roomBelow) + 4;
    }
    double plotWidth = plotWidth(grid);
    double plotHeight = Math.min(plotWidth * figure.aspect(), (tallest - lettering) / rows);
    return grid(plotWidth, Math.max(LOWEST_PLOT, plotHeight));
  }

  private double plotWidth(Grid grid) {
    double lettering = GUTTER * (columns - 1);
    for (int column = 0; column < columns; column++) {
      double right = inColumn(grid, column, PanelChart::roomRight);
      lettering +=
          inColumn(grid, column, PanelChart::roomLeft)
              + (column + 1 < columns
                  ? right
                  : Math.max(Math.max(EDGE, right), inColumn(grid, column, PanelChart::overhang)));
    }
    return Math.max(10, (width - lettering) / columns);
  }

  private Grid grid(double plotWidth, double plotHeight) {
    List<Figure.Panel> panels = figure.panels();
    boolean several = IntStream.range(0, panels.size()).filter(this::drawn).count() > 1;
    SortedMap<Integer, PanelChart> charts = new TreeMap<>();
    for (int i = 0; i < panels.size(); i++) {
      if (drawn(i)) {
        Figure.Panel panel = panels.get(i);
        boolean sameBelow =
            drawn(i + columns) && panels.get(i + columns).x().label().equals(panel.x().label());
        boolean sameBeside =
            i % columns > 0
                && drawn(i - 1)
                && panels.get(i - 1).y().label().equals(panel.y().label());
        PanelChart.Setting setting =
            new PanelChart.Setting(
                several ? "(" + letter(charts.size()) + ")" : "", !sameBelow, !sameBeside);
        charts.put(i, new PanelChart(panel, setting, plotWidth, plotHeight, type));
      }
    }
    return new Grid(charts, plotWidth, plotHeight);
  }

  private boolean drawn(int index) {
    return index < figure.panels().size() && !figure.panels().get(index).layers().isEmpty();
  }

  /** a to z, then aa, ab and on. */
  private static String letter(int index) {
    return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('a' + index % 26);
  }

  private double inRow(Grid grid, int row, ToDoubleFunction<PanelChart> room) {
    return grid.charts.subMap(row * columns, (row + 1) * columns).values().stream()
        .mapToDouble(room)
        .max()
        .orElse(0);
  }

  private double inColumn(Grid grid, int column, ToDoubleFunction<PanelChart> room) {
    return grid.charts.entrySet().stream()
        .filter(entry -> entry.getKey() % columns == column)
        .map(Map.Entry::getValue)
        .mapToDouble(room)
        .max()
        .orElse(0);
  }
}
