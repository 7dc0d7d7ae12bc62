package annulus.report.periodicity;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.periodicity.Edges;
import annulus.analysis.periodicity.PeriodicityResult;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.numeric.Summary;
import annulus.report.Calendar;
import annulus.report.FigureSeries;
import annulus.report.Means;
import annulus.study.Edge;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edge types and marginal increments by month, as in Figure 5 of Corsso et al. (2020). */
final class MarginFigure {
  private static final double HALF_BAR = 0.42;

  /** The rows of sample sizes stand this far above and below the bars, in percent. */
  private static final double SIZES_OFFSET = 5;

  private static final double[] MONTHS = IntStream.rangeClosed(1, 12).asDoubleStream().toArray();

  private MarginFigure() {}

  static String id(Outcome<PeriodicityResult> outcome) {
    return GroupSeasons.id("margins-by-month", outcome);
  }

  /** For an outcome that has increments, edges or both. */
  static Figure of(Results results, Outcome<PeriodicityResult> outcome) {
    PeriodicityResult result = outcome.result();
    Optional<Means> ratios =
        result
            .increments()
            .map(found -> found.months().parts())
            .map(
                parts ->
                    new Means(MONTHS, i -> Optional.ofNullable(parts.get(i + 1)), Summary::se));
    Optional<Figure.Panel> bars =
        result.edges().map(edges -> bars(edges, outcome.values().under("edge"), ratios));
    Figure.Panel panel = bars.orElseGet(() -> alone(ratios.orElseThrow()));
    String kind = bars.isEmpty() ? "ratios" : ratios.isEmpty() ? "edges" : "both";
    boolean gaps =
        Stream.concat(
                result.increments().map(found -> found.months().parts().size()).stream(),
                result.edges().map(edges -> edges.months().size()).stream())
            .anyMatch(sampled -> sampled < MONTHS.length);
    Text caption =
        Text.sentences(
            Text.msg("periodicity.figure." + kind), Text.msgIf(gaps, "periodicity.figure.gaps"));
    return new FigureSeries(id(outcome), GroupSeasons.about(results, outcome, caption), alt(result))
        .wide(List.of(panel), 0.42);
  }

  private static Text alt(PeriodicityResult result) {
    return result.verdict() == PeriodicityResult.Verdict.SHOWN
        ? Text.msg("periodicity.figure.alt")
        : Text.msg("periodicity.verdict." + result.verdict().id());
  }

  private static Figure.Panel alone(Means ratios) {
    List<Layer> layers = new ArrayList<>(List.of(ratios.line(Pen.of(0))));
    layers.addAll(ratios.marks(Pen.of(0)));
    layers.addAll(ratios.sizesAbove());
    Axis y = Axis.of(Text.msg("periodicity.ratio")).between(0, 1.15 * top(ratios));
    return new Figure.Panel(Text.empty(), months(), y, layers);
  }

  private static Figure.Panel bars(Edges edges, Values values, Optional<Means> ratios) {
    int[] months = edges.months().keySet().stream().mapToInt(month -> month).toArray();
    double[] x = IntStream.of(months).asDoubleStream().toArray();
    List<Layer> layers = new ArrayList<>();
    double[] bottom = new double[x.length];
    for (Edge type : edges.types()) {
      double[] top = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        top[i] = bottom[i] + values.get(months[i] + "." + Edges.key(type)).orElseThrow();
      }
      layers.add(new Layer.Bars(moved(x, -HALF_BAR), moved(x, HALF_BAR), bottom, top, pen(type)));
      bottom = top;
    }
    List<Text> sizes = IntStream.of(months).mapToObj(month -> values.count(month + ".n")).toList();
    layers.add(new Layer.Labels(x, moved(new double[x.length], 100 + SIZES_OFFSET), sizes, false));

    double floor = ratios.isPresent() ? -2 * SIZES_OFFSET : 0;
    double ceiling = 100 + 2 * SIZES_OFFSET;
    ratios.ifPresent(
        means -> {
          Pen pen = Pen.of(0).named(Text.msg("periodicity.mir"));
          layers.add(means.sizesAt(-SIZES_OFFSET));
          layers.add(new Layer.OnRight(means.line(pen)));
          means.marks(pen).forEach(mark -> layers.add(new Layer.OnRight(mark)));
        });
    return new Figure.Panel(
        Text.empty(),
        months(),
        quartered(Text.msg("periodicity.edges"), 100).between(floor, ceiling),
        layers,
        ratios.map(
            means ->
                quartered(Text.msg("periodicity.ratio"), top(means))
                    .between(floor / 100 * top(means), ceiling / 100 * top(means))));
  }

  /** Light and dark alternate up a bar, so that the types part in greyscale too. */
  private static Pen pen(Edge type) {
    int series =
        switch (type) {
          case NARROW_TRANSLUCENT, TRANSLUCENT -> 6;
          case BROAD_TRANSLUCENT -> 1;
          case NARROW_OPAQUE -> 2;
          case BROAD_OPAQUE, OPAQUE -> 0;
        };
    return Pen.of(series).named(Text.msg("periodicity.type." + Edges.key(type)));
  }

  /** A height above every interval that divides into four round steps. */
  private static double top(Means ratios) {
    double highest = Math.max(ratios.highest(), 0.1);
    double step = 4 * StrictMath.pow(10, Numbers.exponent(highest / 4)) / 2;
    return step * Math.ceil(highest / step);
  }

  /** Both vertical axes have their ticks at the same heights, and none beside the sample sizes. */
  private static Axis quartered(Text label, double top) {
    int decimals = Numbers.decimalsOf(top / 4);
    return Axis.of(label)
        .withTicks(
            IntStream.rangeClosed(0, 4)
                .mapToObj(i -> new Axis.Tick(top * i / 4, Text.fixed(top * i / 4, decimals)))
                .toList());
  }

  private static Axis months() {
    return Axis.of(Text.msg("common.month"))
        .between(0.4, 12.6)
        .withTicks(
            IntStream.rangeClosed(1, 12)
                .mapToObj(month -> new Axis.Tick(month, Calendar.shortMonth(month)))
                .toList());
  }

  private static double[] moved(double[] values, double by) {
    return Arrays.stream(values).map(value -> value + by).toArray();
  }
}
