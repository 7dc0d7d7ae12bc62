package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.bayes.BayesResult;
import annulus.analysis.bayes.GroupPosteriors;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.numeric.Histogram;
import annulus.numeric.Parallel;
import annulus.numeric.sampling.SamplerRun;
import annulus.report.AnimalPoints;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.report.Part;
import annulus.report.Spaced;
import annulus.report.growth.GrowthAxes;
import annulus.report.growth.GrowthNames;
import annulus.science.bayes.Draws;
import annulus.science.bayes.PosteriorFit;
import annulus.science.bayes.Predictions;
import annulus.science.growth.AgedSample;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.study.KeyPart;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One population's posterior curves, marginals, traces and predicted lengths. */
record PosteriorFigures(Results results, Outcome<BayesResult> outcome) {
  static final String CURVES = "bayes-curves";

  private static final int GROUPS_A_FIGURE = 3;
  private static final int TRACE_POINTS = 150;
  private static final int TRACED_CHAINS = 4;
  private static final int PRIOR_POINTS = 60;
  private static final int MOST_HISTOGRAMS = 6;

  /** A row a model, and a column a group. */
  List<Figure> curves() {
    List<AgedSample> samples =
        outcome.result().groups().stream().map(GroupPosteriors::sample).toList();
    Axis age = GrowthAxes.ageAxis(samples);
    Axis length = GrowthAxes.lengthAxis(samples, outcome.variant().length());
    List<Fit> fits = Fit.byModel(outcome).stream().flatMap(List::stream).toList();
    List<Figure.Panel> panels =
        Parallel.map(fits, fit -> new Figure.Panel(fit.title(), age, length, curve(fit)));
    int columns = samples.size() == 2 || samples.size() == 4 || fits.size() == 4 ? 2 : 3;
    return series(CURVES, Text.msg("bayes.curves.caption"), BayesProse.findings(outcome))
        .inColumns(panels, columns, columns == 2 ? 0.72 : 0.95);
  }

  private static List<Layer> curve(Fit fit) {
    AgedSample sample = fit.group().sample();
    Predictions.Bands bands =
        Predictions.bands(fit.posterior().draws(), GrowthAxes.ages(sample, fit.kind()));
    Pen pen = Pen.of(fit.group().group().series());
    return List.of(
        AnimalPoints.of(fit.group().animals(), Pen.grey()),
        new Layer.Band(bands.ages(), bands.lo95(), bands.hi95(), pen),
        new Layer.Band(bands.ages(), bands.lo80(), bands.hi80(), pen),
        new Layer.Line(bands.ages(), bands.median(), pen, true));
  }

  /** A figure a model: the marginals, with each group's traces beside them if chains were run. */
  List<Figure> marginals() {
    List<Figure> figures = new ArrayList<>();
    for (List<Fit> model : Fit.byModel(outcome)) {
      String id = "bayes-marginals-" + model.get(0).posterior().name();
      for (Part<Fit> part : Part.of(model, GROUPS_A_FIGURE)) {
        figures.addAll(
            marginals(part.index() == 0 ? id : id + "-groups" + (part.index() + 1), part.items()));
      }
    }
    return figures;
  }

  private List<Figure> marginals(String id, List<Fit> fits) {
    Fit any = fits.get(0);
    boolean traced = any.run() instanceof SamplerRun.Chains;
    List<Figure.Panel> panels = new ArrayList<>();
    for (Parameter unknown : Fit.unknowns(fits)) {
      // Lengths at different reference ages are different quantities, and never share a panel.
      for (OptionalDouble age : fits.stream().map(fit -> fit.ageOf(unknown)).distinct().toList()) {
        panels.add(
            marginal(
                fits.stream().filter(fit -> fit.ageOf(unknown).equals(age)).toList(), unknown));
        for (Fit fit : fits) {
          if (fit.run() instanceof SamplerRun.Chains chains) {
            panels.add(
                fit.ageOf(unknown).equals(age) ? trace(fit, chains, unknown) : Figure.Panel.gap());
          }
        }
      }
    }
    Text caption =
        Text.msg(traced ? "bayes.traces.caption" : "bayes.marginals.caption", any.modelLabel());
    List<Text> alt =
        fits.stream()
            .map(
                fit -> Text.msg("bayes.marginals.alt", fit.groupName(), BayesProse.parameters(fit)))
            .toList();
    int columns = traced ? 1 + fits.size() : panels.size() == 4 ? 2 : 3;
    return series(id, caption, Text.sentences(alt))
        .inColumns(panels, columns, columns == 2 ? 0.45 : columns == 3 ? 0.68 : 0.75);
  }

  private static Figure.Panel marginal(List<Fit> fits, Parameter unknown) {
    List<Layer> layers = new ArrayList<>();
    List<Histogram> histograms = new ArrayList<>();
    for (Fit fit : fits) {
      for (Histogram bins : Histogram.of(fit.posterior().draws().of(unknown)).stream().toList()) {
        histograms.add(bins);
        layers.addAll(histogram(bins, fit.group().group()));
      }
    }
    double from = histograms.stream().mapToDouble(Histogram::from).min().orElse(0);
    double to = histograms.stream().mapToDouble(Histogram::to).max().orElse(1);
    double[] x = Spaced.between(from, to, PRIOR_POINTS);
    Pen pen = Pen.grey().named(Text.msg("bayes.prior"));
    fits.stream()
        .flatMap(fit -> fit.marginal(unknown).stream())
        .map(PosteriorFit.Marginal::prior)
        .distinct()
        .forEach(prior -> layers.add(Layer.Line.of(x, prior::density, pen)));
    OptionalDouble age = fits.get(0).ageOf(unknown);
    return new Figure.Panel(
        age.isPresent() ? Text.capital(GrowthNames.atAge(age.getAsDouble())) : Text.empty(),
        Axis.of(fits.get(0).head(unknown)),
        densityAxis(),
        layers);
  }

  private static Figure.Panel trace(Fit fit, SamplerRun.Chains run, Parameter unknown) {
    Draws draws = fit.posterior().draws().thinned(TRACE_POINTS * run.chains());
    double[] values = draws.of(unknown);
    int length = values.length / run.chains();
    double step = (double) (run.iterations() - run.burnIn()) / length;
    double[] thousands =
        IntStream.range(0, length).mapToDouble(n -> (run.burnIn() + n * step) / 1000).toArray();
    List<Layer> layers = new ArrayList<>();
    for (int c = 0; c < Math.min(TRACED_CHAINS, run.chains()); c++) {
      double[] chain = Arrays.copyOfRange(values, c * length, (c + 1) * length);
      layers.add(new Layer.Line(thousands, chain, Pen.of(c), true));
    }
    return new Figure.Panel(
        fit.groupName(),
        Axis.of(Text.msg("bayes.traces.axis")),
        Axis.of(fit.head(unknown)),
        layers);
  }

  /** Under the first model, which is taken for the author's main one, at ages evenly picked. */
  List<Figure> predicted() {
    List<Fit> model = Fit.byModel(outcome).get(0);
    List<Fit> fits =
        model.stream()
            .filter(fit -> model.size() == 1 || !fit.group().group().isAll())
            .limit(5)
            .toList();
    List<Double> ages = outcome.result().ages();
    int count = Math.min(MOST_HISTOGRAMS, ages.size());
    List<Figure.Panel> panels = new ArrayList<>();
    List<Text> alt = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      int at = n * (ages.size() - 1) / Math.max(1, count - 1);
      Text title = Text.msg("bayes.predicted.title", Text.exact(ages.get(at)));
      List<Layer> layers = new ArrayList<>();
      for (Fit fit : fits) {
        fit.posterior()
            .lengths()
            .get(at)
            .histogram()
            .ifPresent(found -> layers.addAll(histogram(found, fit.group().group())));
        Text interval = fit.interval("predicted_at." + KeyPart.of(ages.get(at)));
        alt.add(Text.msg("bayes.predicted.alt", title, fit.groupLabel(), interval, fit.unit()));
      }
      if (!layers.isEmpty()) {
        panels.add(
            new Figure.Panel(
                title, Axis.of(Labels.length(outcome.variant().length())), densityAxis(), layers));
      }
    }
    Text caption = Text.msg("bayes.predicted.caption", model.get(0).modelLabel());
    int columns = panels.size() == 4 ? 2 : 3;
    return series("bayes-predicted", caption, Text.sentences(alt))
        .inColumns(panels, columns, columns == 2 ? 0.5 : 0.75);
  }

  /** An outline over a translucent fill, so that groups show through each other. */
  private static List<Layer> histogram(Histogram bins, Group group) {
    int corners = 2 * bins.counts().length + 2;
    double[] x = new double[corners];
    double[] y = new double[corners];
    Arrays.setAll(x, i -> bins.from() + bins.width() * Math.floorDiv(i, 2));
    Arrays.setAll(y, i -> i == 0 || i == corners - 1 ? 0 : bins.density((i - 1) / 2));
    return List.of(
        new Layer.Band(x, new double[corners], y, Pen.of(group.series())),
        new Layer.Line(x, y, Labels.pen(group)));
  }

  private static Axis densityAxis() {
    return Axis.of(Text.msg("bayes.density")).startingAt(0);
  }

  private FigureSeries series(String id, Text caption, Text alt) {
    return new FigureSeries(id, caption, alt).about(results, outcome);
  }
}
