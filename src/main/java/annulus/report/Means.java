package annulus.report;

import annulus.document.Layer;
import annulus.document.Pen;
import annulus.numeric.Summary;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/**
 * Means along an axis, each with its interval and its number of animals. A position without animals
 * is a gap, and a mean of one animal has no interval. They are all of quantities that cannot be
 * negative, so no interval reaches below zero.
 */
public final class Means {
  /** With more means than this, their sample sizes would run into each other. */
  private static final int MOST_LABELLED = 30;

  private final double[] x;
  private final double[] mean;
  private final double[] low;
  private final double[] high;
  private final List<Text> sizes = new ArrayList<>();

  /**
   * Lays out the means.
   *
   * @param at the summary at each index of {@code x}
   * @param margin half the width of a summary's interval
   */
  public Means(
      double[] x, IntFunction<Optional<Summary>> at, Function<Summary, OptionalDouble> margin) {
    this.x = x;
    mean = new double[x.length];
    low = new double[x.length];
    high = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Optional<Summary> summary = at.apply(i);
      double half = summary.map(one -> margin.apply(one).orElse(Double.NaN)).orElse(Double.NaN);
      mean[i] = summary.map(Summary::mean).orElse(Double.NaN);
      low[i] = Math.max(0, mean[i] - half);
      high[i] = mean[i] + half;
      sizes.add(summary.map(one -> Text.count(one.n())).orElse(Text.empty()));
    }
  }

  /** The means and their intervals. */
  public List<Layer> marks(Pen pen) {
    return List.of(
        new Layer.Whiskers(x, low, high, pen.named(Text.empty())), new Layer.Points(x, mean, pen));
  }

  public Layer line(Pen pen) {
    return new Layer.Line(x, mean, pen);
  }

  /** Each sample size above its interval, unless they are too many to read. */
  public List<Layer> sizesAbove() {
    return sizesAbove(Double.POSITIVE_INFINITY, 0);
  }

  /** The same, but a size whose interval passes the ceiling stands there, this far to its right. */
  public List<Layer> sizesAbove(double ceiling, double aside) {
    double[] at = new double[x.length];
    double[] tops = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      at[i] = high[i] > ceiling ? x[i] + aside : x[i];
      tops[i] = Double.isNaN(high[i]) ? mean[i] : Math.min(ceiling, high[i]);
    }
    return x.length > MOST_LABELLED ? List.of() : List.of(new Layer.Labels(at, tops, sizes, true));
  }

  /** The sample sizes in a row at one height. */
  public Layer sizesAt(double y) {
    return new Layer.Labels(x, Arrays.stream(x).map(any -> y).toArray(), sizes, false);
  }

  /** The top of the highest interval, or of the highest mean. */
  public double highest() {
    return DoubleStream.concat(Arrays.stream(high), Arrays.stream(mean))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
