package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.growth.GrowthResult;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.numeric.Parallel;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.science.growth.Curve;
import annulus.science.growth.GrowthProfile;
import annulus.science.growth.Parameter;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The pairs of L∞ and k that each group's animals allow, under its best model. */
final class ProfileFigure {
  private static final int STEPS_A_SLICE = 5;

  private ProfileFigure() {}

  /** None unless some group's best model estimates both. */
  static List<Figure> of(Results results, Outcome<GrowthResult> outcome) {
    List<FitRow> best = FitRow.best(outcome);
    List<List<GrowthProfile.Slice>> regions =
        Parallel.map(best, row -> row.model().fit().orElseThrow().profile().region());
    List<FitRow> drawn = new ArrayList<>();
    List<Figure.Panel> panels = new ArrayList<>();
    List<Text> alt = new ArrayList<>();
    for (int i = 0; i < best.size(); i++) {
      FitRow row = best.get(i);
      if (regions.get(i).size() > 1) {
        drawn.add(row);
        panels.add(panel(row, smoothed(regions.get(i))));
        alt.add(
            Text.msg(
                "growth.profile.alt",
                row.groupName(),
                GrowthNames.withUnit(Parameter.LINF, row.unit()),
                row.bound(Parameter.LINF),
                GrowthNames.withUnit(Parameter.K, row.unit()),
                row.bound(Parameter.K)));
      }
    }
    boolean cut = IntStream.range(0, best.size()).anyMatch(i -> isCut(best.get(i), regions.get(i)));
    Text caption =
        Text.sentences(
            Text.msg("growth.profile.caption", CurveFigures.chosen(drawn)),
            Text.msgIf(cut, "growth.profile.cut"));
    FigureSeries series = new FigureSeries("growth-profile", caption, Text.sentences(alt));
    return CurveFigures.figures(results, outcome, series, panels);
  }

  /** Whether the region goes on above the last slice. */
  private static boolean isCut(FitRow row, List<GrowthProfile.Slice> region) {
    return region.size() > 1
        && row.values().get("linf.profile_hi").orElse(Double.POSITIVE_INFINITY)
            > 1.001 * region.get(region.size() - 1).linf();
  }

  /** The ridge is nearly straight in logarithms, so slices are filled in on that scale. */
  private static List<GrowthProfile.Slice> smoothed(List<GrowthProfile.Slice> region) {
    List<GrowthProfile.Slice> slices = new ArrayList<>(region.subList(0, 1));
    for (int i = 1; i < region.size(); i++) {
      GrowthProfile.Slice from = region.get(i - 1);
      GrowthProfile.Slice to = region.get(i);
      for (int step = 1; step <= STEPS_A_SLICE; step++) {
        double share = (double) step / STEPS_A_SLICE;
        slices.add(
            new GrowthProfile.Slice(
                between(from.linf(), to.linf(), share),
                between(from.k(), to.k(), share),
                between(from.lo(), to.lo(), share),
                between(from.hi(), to.hi(), share)));
      }
    }
    return slices;
  }

  private static double between(double from, double to, double share) {
    return from > 0 && to > 0
        ? from * StrictMath.pow(to / from, share)
        : from + share * (to - from);
  }

  private static Figure.Panel panel(FitRow row, List<GrowthProfile.Slice> region) {
    int size = region.size();
    double[] linfs = region.stream().mapToDouble(GrowthProfile.Slice::linf).toArray();
    double[] edgeK =
        IntStream.range(0, 2 * size)
            .mapToDouble(i -> i < size ? region.get(size - 1 - i).lo() : region.get(i - size).hi())
            .toArray();
    double[] edgeLinf =
        IntStream.range(0, 2 * size)
            .mapToDouble(i -> linfs[i < size ? size - 1 - i : i - size])
            .toArray();
    Curve curve = row.model().fit().orElseThrow().curve();
    double[] ridge = region.stream().mapToDouble(GrowthProfile.Slice::k).toArray();
    return new Figure.Panel(
        Labels.group(row.group().group(), row.outcome().result().groups()),
        Axis.of(GrowthNames.withUnit(Parameter.K, row.unit())),
        Axis.of(GrowthNames.withUnit(Parameter.LINF, row.unit())),
        new Layer.Area(edgeK, edgeLinf, row.pen()),
        new Layer.Line(edgeK, edgeLinf, row.pen(), true),
        new Layer.Line(ridge, linfs, Pen.grey(), true),
        Layer.Points.at(curve.value(Parameter.K), curve.value(Parameter.LINF), Pen.of(0)));
  }
}
