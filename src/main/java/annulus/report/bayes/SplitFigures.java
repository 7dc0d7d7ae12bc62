package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.bayes.BayesResult;
import annulus.document.Figure;
import annulus.report.Labels;
import annulus.report.Parts;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Sets one population's panels in as many figures as fit their pages.
 *
 * @param about leads a caption by whom it is about
 */
record SplitFigures(Variant variant, UnaryOperator<Text> about) {
  /** For the figures of one outcome. */
  SplitFigures(Results results, Outcome<BayesResult> outcome) {
    this(outcome.variant(), caption -> Labels.about(results, outcome, caption));
  }

  /** The most that the rows of a figure may add up to, as a share of its width. */
  private static final double TALLEST = 1.15;

  List<Figure> of(
      String id, Text caption, Text alt, List<Figure.Panel> panels, int columns, double aspect) {
    int across = Math.max(1, Math.min(columns, panels.size()));
    int rows = Math.max(1, (int) (TALLEST * Math.max(2, across) / aspect));
    List<List<Figure.Panel>> parts = Parts.of(panels, across * rows);
    return IntStream.range(0, parts.size())
        .mapToObj(
            part ->
                new Figure(
                    Parts.id(Labels.id(id, variant), part),
                    about.apply(Parts.caption(caption, part, parts.size())),
                    alt,
                    parts.get(part),
                    across,
                    across > 1,
                    aspect))
        .toList();
  }
}
