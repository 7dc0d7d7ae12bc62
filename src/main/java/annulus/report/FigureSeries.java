package annulus.report;

import annulus.analysis.Outcome;
import annulus.analysis.Result;
import annulus.analysis.Results;
import annulus.document.Figure;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A figure that goes on in further ones when its panels are too many. Without panels there is none.
 */
public record FigureSeries(String id, Text caption, Text alt) {
  private static final int PANELS_A_PAGE = 12;

  /** The most that the rows of a figure may add up to, as a share of its width. */
  private static final double TALLEST = 1.15;

  /** The one that belongs to this population and scenario. */
  public FigureSeries about(Results results, Variant variant) {
    return new FigureSeries(Labels.id(id, variant), Labels.about(results, variant, caption), alt);
  }

  /** The same, but a base is named as such when a scenario changed this analysis. */
  public FigureSeries about(Results results, Outcome<?> outcome) {
    return new FigureSeries(
        Labels.id(id, outcome.variant()), Labels.about(results, outcome, caption), alt);
  }

  /** Panels of the usual shape, as many to a figure as fit a page. */
  public List<Figure> of(List<Figure.Panel> panels) {
    return of(panels, PANELS_A_PAGE);
  }

  public List<Figure> of(List<Figure.Panel> panels, int most) {
    return Part.of(panels, most).stream()
        .map(part -> Figure.of(part.id(id), part.caption(caption), alt, part.items()))
        .toList();
  }

  /** One figure, each of whose panels takes the width of the page. */
  public Figure wide(List<Figure.Panel> panels, double aspect) {
    return new Figure(id, caption, alt, panels, 1, true, aspect);
  }

  /** Panels of this shape and up to so many abreast, in as many rows as fit a page. */
  public List<Figure> inColumns(List<Figure.Panel> panels, int columns, double aspect) {
    int across = Math.max(1, Math.min(columns, panels.size()));
    int rows = Math.max(1, (int) (TALLEST * Math.max(2, across) / aspect));
    return inColumns(panels, across, aspect, across * rows);
  }

  public List<Figure> inColumns(List<Figure.Panel> panels, int columns, double aspect, int most) {
    List<Figure> figures = new ArrayList<>();
    for (Part<Figure.Panel> part : Part.of(panels, most)) {
      figures.add(
          new Figure(
              part.id(id), part.caption(caption), alt, part.items(), columns, columns > 1, aspect));
    }
    return figures;
  }

  /** One population's figure of a panel a group, in which its scenarios stand side by side. */
  public <R extends Result> List<Figure> byScenario(
      Shown<R> population, Function<Outcome<R>, List<Figure.Panel>> draw) {
    List<Figure.Panel> panels = new ArrayList<>();
    boolean pairs = true;
    for (Outcome<R> outcome : population) {
      List<Figure.Panel> own = draw.apply(outcome);
      pairs &= own.size() == 2;
      for (Figure.Panel panel : own) {
        Text title =
            population.size() > 1 ? Labels.under(outcome.variant(), panel.title()) : panel.title();
        panels.add(new Figure.Panel(title, panel.x(), panel.y(), panel.layers()));
      }
    }
    FigureSeries series = about(population.results(), population.first().variant());
    // With two groups, as with three, each scenario keeps a row to itself.
    return pairs ? series.inColumns(panels, 2, 0.8, PANELS_A_PAGE) : series.of(panels);
  }
}
