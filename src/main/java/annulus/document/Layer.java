package annulus.document;

import annulus.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Marks of one kind in a panel. Arrays run in parallel; a NaN is a gap. */
public sealed interface Layer {

  /** Markers, smaller and lighter the more there are. */
  record Points(double[] x, double[] y, Pen pen, Animals animals) implements Layer {
    public Points(double[] x, double[] y, Pen pen) {
      this(x, y, pen, Animals.NONE);
    }

    public static Points at(double x, double y, Pen pen) {
      return new Points(new double[] {x}, new double[] {y}, pen);
    }

    /** One for each item. */
    public static <T> Points of(
        List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y, Pen pen) {
      return new Points(
          items.stream().mapToDouble(x).toArray(), items.stream().mapToDouble(y).toArray(), pen);
    }
  }

  /** A line through the points, dashed by its series unless it is {@code solid}. */
  record Line(double[] x, double[] y, Pen pen, boolean solid) implements Layer {
    public Line(double[] x, double[] y, Pen pen) {
      this(x, y, pen, false);
    }

    /** A function, drawn through its values at {@code x}. */
    public static Line of(double[] x, DoubleUnaryOperator y, Pen pen) {
      return new Line(x, Arrays.stream(x).map(y).toArray(), pen);
    }

    public Line undashed() {
      return new Line(x, y, pen, true);
    }
  }

  /** A translucent band; where two overlap it is darker. */
  record Band(double[] x, double[] low, double[] high, Pen pen) implements Layer {}

  /** Vertical intervals with caps. */
  record Whiskers(double[] x, double[] low, double[] high, Pen pen) implements Layer {}

  /** Thin arrows from (x, y) to (toX, toY). They have no entry in the legend. */
  record Arrows(double[] x, double[] y, double[] toX, double[] toY, Pen pen) implements Layer {}

  /** Filled rectangles: histograms, and stacked or sideways bars. */
  record Bars(double[] left, double[] right, double[] bottom, double[] top, Pen pen)
      implements Layer {

    /** Bars of one width that stand on zero. */
    public static Bars upright(double[] left, double width, double[] height, Pen pen) {
      double[] right = Arrays.stream(left).map(x -> x + width).toArray();
      return new Bars(left, right, new double[left.length], height, pen);
    }
  }

  /** A closed, lightly filled outline: a region or a coast. It does not widen the axes. */
  record Area(double[] x, double[] y, Pen pen) implements Layer {}

  /** Small text, centred on each point or just above it. */
  record Labels(double[] x, double[] y, List<Text> labels, boolean above) implements Layer {}

  /**
   * A thin reference line across the panel, y = intercept + slope × x. It does not widen the axes.
   */
  record Guide(double intercept, double slope) implements Layer {}

  /** A dashed vertical line across the panel. */
  record Marker(double x, Pen pen) implements Layer {}

  /**
   * A heat map with a labelled colour scale; {@code z[i][j]} is centred on {@code x[i]}, {@code
   * y[j]}.
   */
  record Surface(double[] x, double[] y, double[][] z, Text scale) implements Layer {}

  /** A layer read against the panel's second vertical axis. */
  record OnRight(Layer layer) implements Layer {}
}
