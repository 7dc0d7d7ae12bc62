package annulus.render.figure;

import annulus.document.Layer;
import java.util.List;

/**
 * The range of values that layers cover along one axis.
 *
 * @param flushLow whether the marks at the low end should touch the axis, as bars and tiles do
 */
record Extent(double low, double high, boolean flushLow, boolean flushHigh) {
  private static final Extent NONE =
      new Extent(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false, false);

  static Extent across(List<Layer> layers) {
    return layers.stream().map(Extent::across).reduce(NONE, Extent::and);
  }

  static Extent upwards(List<Layer> layers) {
    return layers.stream().map(Extent::upwards).reduce(NONE, Extent::and);
  }

  private static Extent across(Layer layer) {
    if (layer instanceof Layer.Points points) {
      return of(points.x());
    } else if (layer instanceof Layer.Line line) {
      return of(line.x()).flush();
    } else if (layer instanceof Layer.Band band) {
      return of(band.x()).flush();
    } else if (layer instanceof Layer.Whiskers whiskers) {
      return of(whiskers.x());
    } else if (layer instanceof Layer.Arrows arrows) {
      return of(arrows.x(), arrows.toX());
    } else if (layer instanceof Layer.Bars bars) {
      return of(bars.left(), bars.right());
    } else if (layer instanceof Layer.Labels labels) {
      return of(labels.x());
    } else if (layer instanceof Layer.Marker marker) {
      return of(new double[] {marker.x()});
    } else if (layer instanceof Layer.Surface surface) {
      return of(HeatMap.edges(surface.x())).flush();
    }
    return layer instanceof Layer.OnRight right ? across(right.layer()) : NONE;
  }

  private static Extent upwards(Layer layer) {
    if (layer instanceof Layer.Points points) {
      return of(points.y());
    } else if (layer instanceof Layer.Line line) {
      return of(line.y());
    } else if (layer instanceof Layer.Band band) {
      return of(band.low(), band.high());
    } else if (layer instanceof Layer.Whiskers whiskers) {
      return of(whiskers.low(), whiskers.high());
    } else if (layer instanceof Layer.Arrows arrows) {
      return of(arrows.y(), arrows.toY());
    } else if (layer instanceof Layer.Bars bars) {
      Extent both = of(bars.bottom(), bars.top());
      return new Extent(both.low, both.high, both.low == 0, false);
    } else if (layer instanceof Layer.Labels labels) {
      return of(labels.y());
    }
    return layer instanceof Layer.Surface surface ? of(HeatMap.edges(surface.y())).flush() : NONE;
  }

  static Extent of(double[]... arrays) {
    double low = NONE.low;
    double high = NONE.high;
    for (double[] values : arrays) {
      for (double value : values) {
        if (Double.isFinite(value)) {
          low = Math.min(low, value);
          high = Math.max(high, value);
        }
      }
    }
    return new Extent(low, high, false, false);
  }

  boolean isEmpty() {
    return low > high;
  }

  Extent flush() {
    return new Extent(low, high, true, true);
  }

  /** Ends that differ only by rounding are one end, which is flush if it is so in both. */
  private Extent and(Extent other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    double from = Math.min(low, other.low);
    double to = Math.max(high, other.high);
    double slack = 1e-9 * (to - from);
    return new Extent(
        from,
        to,
        (flushLow || low > from + slack) && (other.flushLow || other.low > from + slack),
        (flushHigh || high < to - slack) && (other.flushHigh || other.high < to - slack));
  }
}
