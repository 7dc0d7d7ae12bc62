package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.bayes.BayesResult;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Passage;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.numeric.Sample;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.bayes.SideBySide.Line;
import annulus.science.bayes.Draws;
import annulus.science.bayes.SchnuteShape;
import annulus.science.growth.Parameter;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What Schnute's model says of the shape of growth: its regions, and Doño's Table 4. */
record SchnuteShapes(Shown<BayesResult> shown) {
  private static final String REGIONS = "bayes-regions";
  private static final String PLANE = "bayes-plane";
  private static final int MOST_POINTS = 1000;

  /** The least reach of the b axis each way, at which every region shows. */
  private static final double LEAST_B = 3;

  /** Nothing without a Schnute posterior. */
  void write(Passage section) {
    List<Figure> figures = new ArrayList<>();
    for (Outcome<BayesResult> outcome : shown) {
      List<Fit> fits =
          Fit.all(outcome).stream().filter(fit -> fit.posterior().regions().isPresent()).toList();
      if (!fits.isEmpty()) {
        Text findings = Text.sentences(fits.stream().map(fit -> finding(fit, fits)).toList());
        section.paragraph(Labels.about(shown.results(), outcome, findings));
        List<Figure.Panel> panels = fits.stream().map(fit -> plane(fit, name(fit, fits))).toList();
        Text caption = Text.msg("bayes.plane.caption", Text.count(MOST_POINTS), Text.ref(REGIONS));
        FigureSeries series = new FigureSeries(PLANE, caption, findings);
        figures.addAll(series.about(shown.results(), outcome).inColumns(panels, 2, 0.85));
      }
    }
    section.add(regions()).add(landmarks()).add(figures);
  }

  /** The group, and the model too if Schnute's was fitted more than once. */
  private static Text name(Fit fit, List<Fit> all) {
    return all.stream().allMatch(other -> other.posterior().name().equals(fit.posterior().name()))
        ? fit.groupName()
        : fit.title();
  }

  private static Text finding(Fit fit, List<Fit> all) {
    int region = fit.posterior().regions().orElseThrow().likeliest();
    return Text.msg(
        "bayes.regions.finding",
        name(fit, all),
        Text.count(region),
        Text.msg("bayes.region." + region),
        probability(fit, region),
        fit.values().fixed("y_inf.share", 2));
  }

  private static Text probability(Fit fit, int region) {
    return fit.values().fixed("region." + region, 2);
  }

  private List<Table> regions() {
    List<Line> lines = new ArrayList<>();
    for (int i = 1; i <= SchnuteShape.REGIONS; i++) {
      int region = i;
      List<Text> stub =
          List.of(Text.count(region), Text.capital(Text.msg("bayes.region." + region)));
      lines.add(new Line(stub, fit -> List.of(probability(fit, region))));
    }
    List<Table.Column> heads =
        List.of(
            Table.Column.centred(Text.msg("bayes.region")),
            Table.Column.text(Text.msg("bayes.shape")));
    return new SideBySide(shown, heads, Table.Column.number(Text.empty()))
        .tables(
            REGIONS,
            Text.msg("bayes.regions.caption"),
            List.of(),
            model -> model.get(0).posterior().regions().isPresent() ? lines : List.of());
  }

  private List<Table> landmarks() {
    return new SideBySide(
            shown,
            List.of(Table.Column.text(Text.msg("common.parameter"))),
            Table.Column.number(Text.msg("common.median")),
            Table.Column.centred(Text.msg("bayes.cri")),
            Table.Column.number(Text.msg("bayes.share")))
        .tables(
            "bayes-landmarks",
            Text.msg("bayes.landmarks.caption"),
            List.of(Text.msg("bayes.landmarks.note")),
            model ->
                model.get(0).posterior().regions().stream()
                    .flatMap(regions -> regions.landmarks().stream())
                    .map(located -> line(located.landmark(), model.get(0).unit()))
                    .toList());
  }

  private static Line line(SchnuteShape.Landmark landmark, Text lengthUnit) {
    String id = landmark.id();
    return new Line(
        Labels.withUnit(
            Text.msg("bayes.symbol." + id),
            landmark.isAge() ? Text.msg("common.years") : lengthUnit),
        fit ->
            List.of(
                fit.number(id, "median"), fit.limits(id), fit.values().fixed(id + ".share", 2)));
  }

  private static Figure.Panel plane(Fit fit, Text title) {
    Draws draws = fit.posterior().draws().thinned(MOST_POINTS);
    double[] a = draws.of(Parameter.A);
    double[] b = draws.of(Parameter.B);
    double slope = fit.posterior().regions().orElseThrow().slope();
    double top = 1.25 * Math.max(LEAST_B, new Sample(b).quantile(0.995));
    double bottom = 1.25 * Math.min(-LEAST_B, new Sample(b).quantile(0.005));
    double right = Math.max(1.25 * new Sample(a).quantile(0.995), -Math.abs(slope) * bottom);
    double left =
        Math.min(
            Math.min(1.25 * new Sample(a).quantile(0.005), -Math.abs(slope) * top), -right / 2);
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Points(a, b, Pen.of(fit.group().group().series())));
    layers.add(border(left, 0, right, 0));
    layers.add(border(0, bottom, 0, top));
    layers.add(border(Math.min(0, slope), 1, right, 1));
    layers.add(border(slope * bottom, bottom, slope * top, top));
    if (slope < 0) {
      // Region 4 is too small for a label.
      List<Text> labels =
          Stream.of(1, 2, 3, 5, 6, 7, 8)
              .map(n -> Labels.withUnit(Text.bold(Text.count(n)), probability(fit, n)))
              .toList();
      double[] x = {
        0.82 * right,
        0.6 * right,
        0.47 * slope * top,
        0.7 * left,
        0.55 * left,
        0.47 * slope * bottom,
        0.82 * right
      };
      double[] y = {
        0.5, 0.7 * top, 0.92 * top, 0.2 * top, 0.6 * bottom, 0.93 * bottom, 0.25 * bottom
      };

      layers.add(new Layer.Labels(x, y, labels, false));
    }
    return new Figure.Panel(
        title,
        Axis.of(fit.head(Parameter.A)).between(left, right),
        Axis.of(fit.head(Parameter.B)).between(bottom, top),
        layers);
  }

  private static Layer border(double fromA, double fromB, double toA, double toB) {
    return new Layer.Line(new double[] {fromA, toA}, new double[] {fromB, toB}, Pen.grey(), true);
  }
}
