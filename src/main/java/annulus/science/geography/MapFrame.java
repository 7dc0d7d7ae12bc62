package annulus.science.geography;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The window of a map, in degrees. One across the 180th meridian has an east beyond 180. */
public record MapFrame(double west, double east, double south, double north) {
  private static final double MARGIN = 0.15;
  private static final double LEAST_SPAN = 1;
  private static final double FLATTEST = 0.55;
  private static final double TALLEST = 1.2;

  /** Points nearer to each other than this share of the frame print as one. */
  private static final double RESOLUTION = 1.0 / 700;

  /** The narrowest frame that holds these positions, of which there is at least one. */
  public static MapFrame holding(Collection<Position> positions) {
    double[] longitudes =
        positions.stream().mapToDouble(at -> at.eastOf(-180).longitude()).sorted().toArray();
    double west = longitudes[0];
    double east = longitudes[longitudes.length - 1];
    for (int i = 1; i < longitudes.length; i++) {
      if (longitudes[i - 1] + 360 - longitudes[i] < east - west) {
        west = longitudes[i];
        east = longitudes[i - 1] + 360;
      }
    }
    var latitudes = positions.stream().mapToDouble(Position::latitude).summaryStatistics();
    return new MapFrame(west, east, latitudes.getMin(), latitudes.getMax());
  }

  /** With a margin all round, and widened or heightened to a shape that suits a page. */
  public MapFrame padded() {
    double width = Math.max(LEAST_SPAN, (east - west) * (1 + 2 * MARGIN));
    double height = Math.max(LEAST_SPAN, (north - south) * (1 + 2 * MARGIN));
    return sized(
        Math.max(width, height / TALLEST / longitudeScale()),
        Math.max(height, FLATTEST * width * longitudeScale()));
  }

  /** Height over width, when a mile east is as long as a mile north at the middle latitude. */
  public double aspect() {
    return (north - south) / ((east - west) * longitudeScale());
  }

  /** The position with its longitude numbered as this frame numbers them. */
  public Position place(Position position) {
    return position.eastOf((west + east) / 2 - 180);
  }

  /** What the frame shows of an outline, with no more points than can be printed. */
  public List<Outline> clip(Outline outline) {
    // The cuts fall outside the frame, where they cannot be taken for a coast.
    MapFrame outer =
        new MapFrame(
            west - width(0.05), east + width(0.05), south - height(0.05), north + height(0.05));
    List<Outline> parts = new ArrayList<>();
    for (int turn = -360; turn <= 360; turn += 360) {
      double shift = turn;
      List<Position> points =
          outline.points().stream()
              .map(at -> new Position(at.longitude() + shift, at.latitude()))
              .toList();
      // An open line that is cut as a ring would be runs along the outer frame, out of sight.
      points = cut(points, outline.closed(), at -> at.longitude() - outer.west);
      points = cut(points, outline.closed(), at -> outer.east - at.longitude());
      points = cut(points, outline.closed(), at -> at.latitude() - outer.south);
      points = thinned(cut(points, outline.closed(), at -> outer.north - at.latitude()));
      if (points.size() > (outline.closed() ? 2 : 1)) {
        parts.add(new Outline(points, outline.closed()));
      }
    }
    return parts;
  }

  /** The cell of the printed map that a position falls in. */
  public List<Long> cell(Position at) {
    return List.of(
        Math.round(at.longitude() / width(RESOLUTION)),
        Math.round(at.latitude() / height(RESOLUTION)));
  }

  private List<Position> thinned(List<Position> points) {
    List<Position> kept = new ArrayList<>();
    for (Position point : points) {
      if (kept.isEmpty() || !cell(point).equals(cell(kept.get(kept.size() - 1)))) {
        kept.add(point);
      }
    }
    return kept;
  }

  /**
   * One pass of Sutherland and Hodgman's clipping: keeps the side where {@code inside} is positive.
   */
  private static List<Position> cut(
      List<Position> points, boolean closed, ToDoubleFunction<Position> inside) {
    List<Position> kept = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Position here = points.get(i);
      Position before = points.get(i > 0 ? i - 1 : closed ? points.size() - 1 : 0);
      double from = inside.applyAsDouble(before);
      double to = inside.applyAsDouble(here);
      if ((from >= 0) != (to >= 0)) {
        double share = from / (from - to);
        kept.add(
            new Position(
                before.longitude() + share * (here.longitude() - before.longitude()),
                before.latitude() + share * (here.latitude() - before.latitude())));
      }
      if (to >= 0) {
        kept.add(here);
      }
    }
    return kept;
  }

  private MapFrame sized(double width, double height) {
    double x = (west + east) / 2;
    double y = (south + north) / 2;
    double half = Math.min(180, width / 2);
    return new MapFrame(
        x - half, x + half, Math.max(-90, y - height / 2), Math.min(90, y + height / 2));
  }

  private double width(double share) {
    return share * (east - west);
  }

  private double height(double share) {
    return share * (north - south);
  }

  /** A degree of longitude in degrees of latitude. */
  private double longitudeScale() {
    return Math.max(0.1, StrictMath.cos(StrictMath.toRadians((south + north) / 2)));
  }
}
