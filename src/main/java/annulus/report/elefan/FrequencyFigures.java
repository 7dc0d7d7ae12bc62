package annulus.report.elefan;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.elefan.ElefanResult;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.numeric.Sample;
import annulus.report.Calendar;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.report.Part;
import annulus.report.lengths.SidewaysBars;
import annulus.science.elefan.CohortGrowth;
import annulus.science.elefan.RestructuredSample;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The restructured frequencies under the cohorts' curves. */
record FrequencyFigures(Results results, Outcome<ElefanResult> outcome) {
  /** More samples than this across a page are too thin to read. */
  private static final int MOST_SAMPLES = 120;

  private static final int PANELS_A_PAGE = 3;
  private static final int CURVE_POINTS = 400;
  private static final int MOST_TICKS = 12;

  List<Figure> all() {
    List<ElefanResult.GroupFit> groups =
        outcome.result().groups().stream().filter(fit -> fit.series().asp() > 0).toList();
    return Part.of(groups, PANELS_A_PAGE).stream().map(this::figure).toList();
  }

  private Figure figure(Part<ElefanResult.GroupFit> part) {
    List<ElefanResult.GroupFit> groups = part.items();
    boolean cut = groups.stream().anyMatch(fit -> fit.series().samples().size() > MOST_SAMPLES);
    List<ElefanResult.GroupFit> fitted =
        groups.stream().filter(outcome.result().fitted()::contains).toList();
    Text caption =
        Text.sentences(
            Text.msg("elefan.figure.frequencies"),
            Text.msgIf(cut, "elefan.figure.cut", Text.count(MOST_SAMPLES)));
    Text alt =
        fitted.isEmpty()
            ? Text.msg("elefan.finding.none")
            : Text.msg("elefan.alt.frequencies", ElefanChapter.estimates(outcome, fitted));
    return new FigureSeries(part.id("elefan-frequencies"), caption, alt)
        .about(results, outcome)
        .wide(groups.stream().map(this::frequencies).toList(), groups.size() == 1 ? 0.5 : 0.36);
  }

  private Figure.Panel frequencies(ElefanResult.GroupFit fit) {
    List<RestructuredSample> samples = fit.series().samples().stream().limit(MOST_SAMPLES).toList();
    double[] limits = fit.series().limits();
    double gap = usualGap(samples);
    double from = samples.get(0).time() - gap;
    double to = samples.get(samples.size() - 1).time() + gap;
    SidewaysBars peaks = new SidewaysBars();
    SidewaysBars troughs = new SidewaysBars();
    for (RestructuredSample sample : samples) {
      double largest = Arrays.stream(sample.scores()).map(Math::abs).max().orElse(0);
      for (int c = 0; c < sample.scores().length && largest > 0; c++) {
        double score = sample.scores()[c];
        (score > 0 ? peaks : troughs)
            .add(sample.time(), 0.5 * gap * score / largest, limits[c], limits[c + 1]);
      }
    }
    List<Layer> layers = new ArrayList<>();
    layers.add(troughs.layer(Pen.grey().named(Text.msg("elefan.legend.trough"))));
    layers.add(peaks.layer(Pen.of(3).named(Text.msg("elefan.legend.peak"))));
    fit.sequence().surface().ifPresent(surface -> layers.add(cohorts(surface.best(), from, to)));
    return new Figure.Panel(
        Labels.group(fit.group(), outcome.result().groups()),
        Axis.of(Text.msg("elefan.axis.date")).between(from, to).withTicks(dates(from, to)),
        Axis.of(Labels.length(outcome.variant().length()))
            .between(limits[0], limits[limits.length - 1]),
        layers);
  }

  private static double usualGap(List<RestructuredSample> samples) {
    return samples.size() < 2
        ? 1.0 / 12
        : new Sample(
                IntStream.range(1, samples.size())
                    .mapToDouble(i -> samples.get(i).time() - samples.get(i - 1).time())
                    .toArray())
            .median();
  }

  /** Every cohort as one line, with a gap between one and the next. */
  private static Layer cohorts(CohortGrowth growth, double from, double to) {
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder lengths = DoubleStream.builder();
    double lifespan = growth.lifespan();
    for (double born : growth.starts(from, to)) {
      double start = Math.max(from, born);
      double end = Math.min(to, born + lifespan);
      int steps =
          (int) Math.ceil((end - start) * Math.max(24, CURVE_POINTS / (to - from) / lifespan));
      for (int step = 0; step <= steps && start < end; step++) {
        double time = start + (end - start) * (step + 1e-6) / (steps + 2e-6);
        times.add(time);
        lengths.add(growth.length(born, time));
      }
      times.add(Double.NaN);
      lengths.add(Double.NaN);
    }
    return new Layer.Line(times.build().toArray(), lengths.build().toArray(), Pen.of(0), true);
  }

  /**
   * Years for a long series; months, with the year at the first and at each January, for a short.
   */
  private static List<Axis.Tick> dates(double from, double to) {
    double wanted = 12 * (to - from) / MOST_TICKS;
    int every =
        IntStream.of(1, 2, 3, 6)
            .filter(months -> months >= 1.5 * wanted)
            .findFirst()
            .orElse(12 * (int) Math.ceil(wanted / 12));
    List<Axis.Tick> ticks = new ArrayList<>();
    for (int month = every * (int) Math.ceil(12 * from / every); month <= 12 * to; month += every) {
      Text year = Calendar.years(month / 12, month / 12);
      Text name = Calendar.shortMonth(month % 12 + 1);
      boolean dated = ticks.isEmpty() || month % 12 == 0;
      ticks.add(
          new Axis.Tick(
              month / 12.0,
              every >= 12 ? year : dated ? Text.join(name, Text.of(" "), year) : name));
    }
    return ticks;
  }
}
