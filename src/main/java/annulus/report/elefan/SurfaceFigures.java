package annulus.report.elefan;

import annulus.analysis.Outcome;
import annulus.analysis.elefan.ElefanResult;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.growth.GrowthNames;
import annulus.science.elefan.ResponseSurface;
import annulus.science.growth.Parameter;
import annulus.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The response surfaces; with L∞ or k fixed, the index of fit along the other. */
final class SurfaceFigures {
  private static final double[] LOG_TICKS = {0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10};

  private SurfaceFigures() {}

  static List<Figure> of(Shown<ElefanResult> population) {
    Text estimates = ElefanChapter.estimates(population.first(), searched(population.first()));
    Text caption = Text.msg("elefan.figure.surface");
    return new FigureSeries("elefan-surface", caption, Text.msg("elefan.alt.surface", estimates))
        .byScenario(population, one -> searched(one).stream().map(fit -> panel(one, fit)).toList());
  }

  private static List<ElefanResult.GroupFit> searched(Outcome<ElefanResult> outcome) {
    return outcome.result().fitted().stream()
        .filter(fit -> fit.surface().grid().cells() > 1)
        .toList();
  }

  private static Figure.Panel panel(Outcome<ElefanResult> outcome, ElefanResult.GroupFit fit) {
    ResponseSurface surface = fit.surface();
    double[] linfs = surface.grid().linfs();
    boolean logged = outcome.result().settings().ks().isEmpty();
    DoubleUnaryOperator scale = logged ? StrictMath::log10 : k -> k;
    double[] ks = Arrays.stream(surface.grid().ks()).map(scale).toArray();
    double[][] rn = new double[linfs.length][ks.length];
    for (int i = 0; i < linfs.length; i++) {
      for (int j = 0; j < ks.length; j++) {
        rn[i][j] = surface.rn(i, j);
      }
    }
    Text unit = Labels.unit(outcome);
    Axis linf = Axis.of(GrowthNames.withUnit(Parameter.LINF, unit));
    Axis k =
        Axis.of(GrowthNames.withUnit(Parameter.K, unit)).withTicks(logged ? logTicks() : List.of());
    Text index = Text.msg("elefan.symbol.rn");
    Text title = Labels.group(fit.group(), outcome.result().groups());
    Pen pen = Pen.of(2).named(Text.msg("elefan.legend.best"));
    double bestLinf = surface.best().linf();
    double bestK = scale.applyAsDouble(surface.best().k());
    if (linfs.length == 1) {
      Layer best = Layer.Points.at(bestK, surface.rn(), pen);
      return new Figure.Panel(title, k, Axis.of(index), new Layer.Line(ks, rn[0], Pen.of(0)), best);
    } else if (ks.length == 1) {
      Layer scan =
          new Layer.Line(linfs, Arrays.stream(rn).mapToDouble(row -> row[0]).toArray(), Pen.of(0));
      Layer best = Layer.Points.at(bestLinf, surface.rn(), pen);
      return new Figure.Panel(title, linf, Axis.of(index), scan, best);
    }
    Layer best = Layer.Points.at(bestLinf, bestK, pen);
    return new Figure.Panel(title, linf, k, new Layer.Surface(linfs, ks, rn, index), best);
  }

  private static List<Axis.Tick> logTicks() {
    return Arrays.stream(LOG_TICKS)
        .mapToObj(k -> new Axis.Tick(StrictMath.log10(k), Text.exact(k)))
        .toList();
  }
}
