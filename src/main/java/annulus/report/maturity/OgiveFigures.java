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
import annulus.report.Labels;
import annulus.report.Parts;
import annulus.report.Shown;
import annulus.science.maturity.MaturityCounts;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The ogives over the shares observed: a panel for each group, with its scenarios overlaid. */
final class OgiveFigures {
  private static final int PANELS_A_FIGURE = 9;
  private static final int STEPS = 160;

  private OgiveFigures() {}

  static List<Figure> of(Ogives ogives) {
    List<Figure.Panel> panels = new ArrayList<>();
    for (List<Outcome<MaturityResult>> population :
        Shown.sharing(ogives.outcomes(), Variant::population)) {
      List<Group> groups = Shown.groups(population, ogives::groups);
      for (Group group : groups) {
        if (!group.isAll()
            || groups.size() == 1
            || ogives.fitted(population.get(0)).contains(group)) {
          panels.add(panel(ogives, population, group));
        }
      }
    }

    List<Text> findings =
        Shown.findings(
            ogives.results(), ogives.outcomes(), one -> ogives.finding(one).stream().toList());
    Text caption =
        Text.sentences(
            List.of(
                Text.msg("maturity.figure." + ogives.basis().id()),
                Text.msg(findings.isEmpty() ? "maturity.finding.none" : "maturity.figure.fit")));
    List<List<Figure.Panel>> parts = Parts.of(panels, PANELS_A_FIGURE);
    return IntStream.range(0, parts.size())
        .mapToObj(
            part ->
                Figure.of(
                    Parts.id("maturity-ogives-" + ogives.basis().id(), part),
                    Parts.caption(caption, part, parts.size()),
                    findings.isEmpty() ? caption : Text.sentences(findings),
                    parts.get(part)))
        .toList();
  }

  private static Figure.Panel panel(
      Ogives ogives, List<Outcome<MaturityResult>> population, Group group) {
    Variant base = population.get(0).variant();
    double[] x = range(population, ogives.basis());
    List<Layer> layers = new ArrayList<>(List.of(new Layer.Guide(50, 0)));
    for (int i = 0; i < population.size(); i++) {
      Outcome<MaturityResult> outcome = population.get(i);
      Pen pen =
          population.size() == 1
              ? Pen.of(group.series())
              : Pen.of(i).named(Labels.scenario(outcome.variant()));
      outcome.result().by(ogives.basis()).stream()
          .filter(staged -> staged.group().equals(group))
          .forEach(staged -> layers.addAll(layers(staged, x, pen, population.size() == 1)));
    }
    return new Figure.Panel(
        Labels.about(ogives.results(), base, Labels.group(group)),
        Axis.of(ogives.axis(population.get(0))),
        Axis.of(Text.msg("maturity.axis")).between(-4, 104),
        layers);
  }

  /** Every panel of a population spans all its animals, so that the groups compare. */
  private static double[] range(List<Outcome<MaturityResult>> population, Basis basis) {
    List<MaturityCounts> counts =
        population.stream()
            .flatMap(one -> one.result().by(basis).stream())
            .map(Staged::counts)
            .toList();
    double from = Sample.of(counts, one -> one.x(0)).min();
    double to = Sample.of(counts, one -> one.x(one.size() - 1)).max();
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(i -> from + (to - from) * i / STEPS)
        .toArray();
  }

  private static List<Layer> layers(Staged staged, double[] x, Pen pen, boolean solid) {
    List<Layer> layers = new ArrayList<>();
    staged
        .estimate()
        .map(OgiveEstimate::fit)
        .ifPresent(
            fit -> {
              DoubleFunction<double[]> percent =
                  errors -> Arrays.stream(x).map(at -> 100 * fit.shareAt(at, errors)).toArray();
              Pen unnamed = pen.named(Text.empty());
              layers.add(
                  new Layer.Band(
                      x, percent.apply(-Normal.Z95), percent.apply(Normal.Z95), unnamed));
              layers.add(new Layer.Line(x, percent.apply(0), pen, solid));
            });
    layers.add(
        new Layer.Points(
            staged.observed().stream().mapToDouble(Observed::x).toArray(),
            staged.observed().stream().mapToDouble(one -> 100 * one.share()).toArray(),
            pen));
    return layers;
  }
}
