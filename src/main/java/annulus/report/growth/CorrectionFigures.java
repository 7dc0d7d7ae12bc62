package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.growth.GroupGrowth;
import annulus.analysis.growth.GrowthResult;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.AnimalPoints;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.report.Spaced;
import annulus.science.growth.AgeReads;
import annulus.science.growth.AgedSample;
import annulus.science.growth.CorrectedLengths;
import annulus.science.growth.Parameter;
import annulus.science.growth.Selection;
import annulus.study.settings.Corrections;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One outcome's corrected curves over the uncorrected, and what they were corrected for. */
final class CorrectionFigures {
  private static final int POINTS = 240;

  /** The matrix of reading error has no more rows than this. */
  private static final int MOST_COUNTS = 60;

  private final Results results;
  private final Outcome<GrowthResult> outcome;
  private final List<GroupGrowth> groups;
  private final Corrections corrections;

  CorrectionFigures(Results results, Outcome<GrowthResult> outcome) {
    this.results = results;
    this.outcome = outcome;
    groups = outcome.result().groups();
    corrections = outcome.result().settings().corrections();
  }

  /** A base's residuals stand with its curves, so only a scenario has them here. */
  List<Figure> all(Text findings) {
    List<Figure> figures = new ArrayList<>(curves(findings));
    if (corrections.sampling().isPresent()) {
      figures.addAll(selection());
    }
    if (corrections.readingError().isPresent()) {
      figures.addAll(reading());
    }
    if (!outcome.variant().isBase()) {
      figures.addAll(new CurveFigures(results, outcome).residuals());
    }
    return figures;
  }

  private List<Figure> curves(Text findings) {
    List<AgedSample> samples = groups.stream().map(GroupGrowth::sample).toList();
    List<FitRow> rows = FitRow.best(outcome);
    List<Figure.Panel> panels = new ArrayList<>();
    for (FitRow row : rows) {
      GroupGrowth group = row.group();
      double[] ages = GrowthAxes.ages(group.sample(), row.model().kind());
      List<Layer> layers = new ArrayList<>(List.of(AnimalPoints.of(group.animals(), Pen.grey())));
      Pen plain = Pen.of(2).named(Text.msg("corrections.uncorrected"));
      row.model()
          .uncorrected()
          .fit()
          .ifPresent(fit -> layers.add(Layer.Line.of(ages, fit.curve()::lengthAt, plain)));
      Pen corrected = Pen.of(0).named(Text.msg("corrections.corrected"));
      layers.add(CurveFigures.line(row.model(), group.sample(), corrected).undashed());
      panels.add(
          new Figure.Panel(
              Labels.group(group.group(), groups),
              GrowthAxes.ageAxis(samples),
              GrowthAxes.lengthAxis(samples, outcome.variant().length()),
              layers));
    }
    Text caption = Text.msg("corrections.curves.caption", CurveFigures.chosen(rows));
    return figures(
        "growth-corrected-curves",
        caption,
        findings.equals(Text.empty()) ? caption : findings,
        panels);
  }

  /** One panel, unless the groups were aged in different shares. */
  private List<Figure> selection() {
    boolean alike =
        groups.stream()
            .allMatch(
                group ->
                    Arrays.equals(selectionOf(group).steps(), selectionOf(groups.get(0)).steps()));
    Axis lengths =
        GrowthAxes.lengthAxis(
            groups.stream().map(GroupGrowth::sample).toList(), outcome.variant().length());
    double reach = lengths.to().orElseThrow();
    List<Figure.Panel> panels = new ArrayList<>();
    for (GroupGrowth group : alike ? groups.subList(0, 1) : groups) {
      Selection selection = selectionOf(group);
      double[] x =
          DoubleStream.concat(
                  Arrays.stream(Spaced.between(0, reach, POINTS)),
                  Arrays.stream(selection.edges())
                      .flatMap(edge -> DoubleStream.of(Math.nextDown(edge), edge)))
              .filter(length -> length > 0 && length <= reach)
              .sorted()
              .toArray();
      Pen pen = Pen.of(alike ? 0 : group.group().series());
      panels.add(
          new Figure.Panel(
              alike ? Text.empty() : Labels.group(group.group()),
              lengths,
              Axis.of(Text.msg("corrections.selection.axis")).between(-0.02, 1.04),
              Layer.Line.of(x, length -> StrictMath.exp(selection.logChance(length)), pen)
                  .undashed()));
    }
    boolean stratified = CorrectionProse.of(outcome).isStratified();
    Text caption =
        Text.msg(stratified ? "corrections.selection.stratified" : "corrections.selection.caption");
    return figures("growth-sampling", caption, CorrectionProse.of(outcome).sentence(), panels);
  }

  private static Selection selectionOf(GroupGrowth group) {
    return ((CorrectedLengths) group.lengths()).selection();
  }

  /** One panel where the error is given, and otherwise one for each group's estimate. */
  private List<Figure> reading() {
    boolean given = corrections.givenCv().isPresent();
    int highest =
        groups.stream()
            .mapToInt(group -> ((CorrectedLengths) group.lengths()).highestRead())
            .max()
            .orElseThrow();
    int step = highest / MOST_COUNTS + 1;
    double[] counts =
        IntStream.rangeClosed(0, Math.max(2, highest / step)).mapToDouble(i -> i * step).toArray();
    List<Figure.Panel> panels = new ArrayList<>();
    List<Text> cvs = new ArrayList<>();
    for (FitRow row : FitRow.best(outcome).stream().limit(given ? 1 : groups.size()).toList()) {
      double cv = row.values().get(Parameter.READING_CV.id()).orElseThrow();
      double[][] percent = new double[counts.length][counts.length];
      for (int truth = 0; truth < counts.length; truth++) {
        for (int read = 0; read < counts.length; read++) {
          percent[truth][read] = 100 * AgeReads.chance(read * step, truth * step, cv);
        }
      }
      Text share = Text.join(row.values().significant(Parameter.READING_CV.id(), 3), Text.of("%"));
      cvs.add(given || groups.size() == 1 ? share : Labels.withUnit(share, row.groupLabel()));
      panels.add(
          new Figure.Panel(
              given ? Text.empty() : Labels.group(row.group().group(), groups),
              Axis.of(Text.msg("corrections.reading.truth")).wholeNumbers(),
              Axis.of(Text.msg("corrections.reading.read")).wholeNumbers(),
              new Layer.Surface(counts, counts, percent, Text.msg("corrections.reading.scale"))));
    }
    Text caption = Text.msg("corrections.reading.caption", Text.list(cvs));
    return figures(
        "growth-reading-error",
        caption,
        Text.msg("corrections.reading.alt", Text.list(cvs)),
        panels);
  }

  private List<Figure> figures(String id, Text caption, Text alt, List<Figure.Panel> panels) {
    return CurveFigures.figures(results, outcome, new FigureSeries(id, caption, alt), panels);
  }
}
