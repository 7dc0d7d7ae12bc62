package annulus.report.maturity;

import annulus.analysis.Outcome;
import annulus.analysis.maturity.MaturityResult;
import annulus.analysis.maturity.MaturityResult.Basis;
import annulus.analysis.maturity.MaturityResult.Observed;
import annulus.analysis.maturity.MaturityResult.Staged;
import annulus.analysis.maturity.OgiveEstimate;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.numeric.Distribution.Normal;
import annulus.numeric.Sample;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.Spaced;
import annulus.science.maturity.MaturityCounts;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/** The ogives over the shares observed: a panel for each group, with its scenarios overlaid. */
final class OgiveFigures {
  private static final int PANELS_A_FIGURE = 9;
  private static final int STEPS = 160;

  private OgiveFigures() {}

  static List<Figure> of(Ogives ogives) {
    List<Figure.Panel> panels = new ArrayList<>();
    for (Shown<MaturityResult> population : ogives.shown().populations()) {
      List<Group> groups = population.all(ogives::groups).distinct().toList();
      for (Group group : groups) {
        if (!group.isAll()
            || groups.size() == 1
            || ogives.fitted(population.first()).contains(group)) {
          panels.add(panel(ogives, population, group));
        }
      }
    }
    List<Text> findings = ogives.shown().findings(ogives::finding);
    Text caption =
        Text.sentences(
            Text.msg("maturity.figure." + ogives.basis().id()),
            Text.msg(findings.isEmpty() ? "maturity.finding.none" : "maturity.figure.fit"));
    Text alt = findings.isEmpty() ? caption : Text.sentences(findings);
    return new FigureSeries("maturity-ogives-" + ogives.basis().id(), caption, alt)
        .of(panels, PANELS_A_FIGURE);
  }

  private static Figure.Panel panel(Ogives ogives, Shown<MaturityResult> population, Group group) {
    Variant base = population.first().variant();
    double[] x = range(population, ogives.basis());
    List<Layer> layers = new ArrayList<>(List.of(new Layer.Guide(50, 0)));
    for (int i = 0; i < population.size(); i++) {
      Outcome<MaturityResult> outcome = population.outcomes().get(i);
      Pen pen =
          population.size() == 1
              ? Pen.of(group.series())
              : Pen.of(i).named(Labels.scenario(outcome.variant()));
      outcome.result().by(ogives.basis()).stream()
          .filter(staged -> staged.group().equals(group))
          .forEach(staged -> layers.addAll(layers(staged, x, pen, population.size() == 1)));
    }
    return new Figure.Panel(
        Labels.about(population.results(), base, Labels.group(group)),
        Axis.of(ogives.axis(population.first())),
        Axis.of(Text.msg("maturity.axis")).between(-4, 104),
        layers);
  }

  /** Every panel of a population spans all its animals, so that the groups compare. */
  private static double[] range(Shown<MaturityResult> population, Basis basis) {
    List<MaturityCounts> counts =
        population.all(result -> result.by(basis)).map(Staged::counts).toList();
    double from = Sample.of(counts, one -> one.x(0)).min();
    double to = Sample.of(counts, one -> one.x(one.size() - 1)).max();
    return Spaced.between(from, to, STEPS);
  }

  private static List<Layer> layers(Staged staged, double[] x, Pen pen, boolean solid) {
    Layer observed = Layer.Points.of(staged.observed(), Observed::x, one -> 100 * one.share(), pen);
    if (staged.estimate().isEmpty()) {
      return List.of(observed);
    }
    OgiveEstimate estimate = staged.estimate().get();
    DoubleFunction<double[]> percent =
        errors -> Arrays.stream(x).map(at -> 100 * estimate.fit().shareAt(at, errors)).toArray();
    Pen unnamed = pen.named(Text.empty());
    return List.of(
        new Layer.Band(x, percent.apply(-Normal.Z95), percent.apply(Normal.Z95), unnamed),
        new Layer.Line(x, percent.apply(0), pen, solid),
        observed);
  }
}
