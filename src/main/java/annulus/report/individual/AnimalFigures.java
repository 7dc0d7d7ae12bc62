package annulus.report.individual;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.ageing.BandLengths.AtBand;
import annulus.analysis.individual.GroupCurves;
import annulus.analysis.individual.GroupCurves.Animal;
import annulus.analysis.individual.IndividualGrowthResult;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.numeric.Sample;
import annulus.numeric.Summary;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.report.Spaced;
import annulus.science.growth.Curve;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The animals' own curves, and their early lengths against their ages at capture. */
final class AnimalFigures {
  private static final int MOST_CURVES = 500;
  private static final int STEPS = 16;
  private static final int EARLY_BANDS = 4;

  private AnimalFigures() {}

  static List<Figure> curves(Results results, Outcome<IndividualGrowthResult> base) {
    boolean thinned =
        base.result().groups().stream().anyMatch(one -> one.growth().curves().size() > MOST_CURVES);
    Text caption =
        Text.sentences(
            Text.msg("individual_growth.figure"),
            Text.msgIf(thinned, "profiled.thinned", Text.count(MOST_CURVES)));
    Axis age = Axis.of(Text.msg("common.age")).startingAt(0);
    return new FigureSeries("individual-curves", caption, IndividualGrowthChapter.findings(base))
        .about(results, base.variant())
        .of(panels(base, one -> one.growth().fit().isIdentified(), age, AnimalFigures::curves));
  }

  static List<Figure> lee(Results results, Outcome<IndividualGrowthResult> base) {
    Text caption = Text.msg("individual_growth.lee.figure");
    Axis age = Axis.of(Text.msg("individual_growth.lee.axis")).wholeNumbers();
    return new FigureSeries("lees-phenomenon", caption, IndividualGrowthChapter.leeFindings(base))
        .about(results, base.variant())
        .of(panels(base, one -> one.lee().isPresent(), age, AnimalFigures::earlyLengths));
  }

  private static List<Figure.Panel> panels(
      Outcome<IndividualGrowthResult> outcome,
      Predicate<GroupCurves> drawn,
      Axis x,
      Function<GroupCurves, List<Layer>> layers) {
    Axis y = Axis.of(Labels.length(outcome.variant().length())).startingAt(0);
    List<GroupCurves> groups = IndividualGrowthChapter.groups(outcome);
    return groups.stream()
        .filter(drawn)
        .map(one -> new Figure.Panel(Labels.group(one.group(), groups), x, y, layers.apply(one)))
        .toList();
  }

  /** Each runs to the animal's last band, and all are one line with gaps. */
  private static List<Layer> curves(GroupCurves group) {
    DoubleStream.Builder ages = DoubleStream.builder();
    DoubleStream.Builder lengths = DoubleStream.builder();
    for (int i : Spaced.positions(group.animals(), MOST_CURVES)) {
      Curve curve = group.growth().curves().get(i);
      for (double age : ages(group.animals().get(i).lastBandAge(), STEPS)) {
        ages.add(age);
        lengths.add(curve.lengthAt(age));
      }
      ages.add(Double.NaN);
      lengths.add(Double.NaN);
    }
    Curve median = group.growth().fit().curve(OptionalDouble.empty()).orElseThrow();
    double[] all = ages(Sample.of(group.animals(), Animal::lastBandAge).max(), 4 * STEPS);
    Pen each = Pen.grey().named(Text.msg("individual_growth.legend.animals"));
    Pen typical = Pen.of(0).named(Text.msg("individual_growth.legend.median"));
    return List.of(
        new Layer.Line(ages.build().toArray(), lengths.build().toArray(), each, true),
        Layer.Line.of(all, median::lengthAt, typical).undashed());
  }

  /** Closer together in youth, where a curve bends most. */
  private static double[] ages(double last, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> last * i * (i + steps) / (2.0 * steps * steps))
        .toArray();
  }

  private static List<Layer> earlyLengths(GroupCurves group) {
    List<Layer> layers = new ArrayList<>();
    for (int band = 1; band <= EARLY_BANDS; band++) {
      List<AtBand> byAge = new ArrayList<>();
      for (Animal animal : group.animals()) {
        for (AtBand at : animal.bands().lengths()) {
          if (at.band() == band) {
            byAge.add(new AtBand((int) animal.age(), at.value()));
          }
        }
      }
      SortedMap<Integer, Summary> means = Summary.byClass(byAge, AtBand::band, AtBand::value);
      if (!means.isEmpty()) {
        double[] x = means.keySet().stream().mapToDouble(age -> age).toArray();
        double[] y = means.values().stream().mapToDouble(Summary::mean).toArray();
        Pen pen = Pen.of(band - 1).named(Text.msg("individual_growth.lee.band", Text.count(band)));
        layers.addAll(List.of(new Layer.Line(x, y, pen), new Layer.Points(x, y, pen)));
      }
    }
    return layers;
  }
}
