package annulus.report.data;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.data.MapResult;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.AnimalPoints;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Counts;
import annulus.report.Labels;
import annulus.science.geography.MapFrame;
import annulus.science.geography.Outline;
import annulus.science.geography.Position;
import annulus.study.Group;
import annulus.study.Specimen;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A map of the positions of capture, for each population. */
public final class MapChapter implements Chapter {
  private static final double[] STEPS = {0.25, 0.5, 1, 2, 5, 10, 20, 30, 60};
  private static final int MOST_TICKS = 6;

  /** A map that is flatter than this takes the width of the page. */
  private static final double WIDE_BELOW = 0.6;

  @Override
  public void write(Results results, ChapterDraft chapter) {
    chapter.warn();
    for (Outcome<MapResult> outcome : results.bases(MapResult.class)) {
      if (!outcome.result().groups().isEmpty()) {
        Figure figure = figure(results, outcome);
        Text n = Counts.of(outcome.values(), "n");
        Text opening = Text.msg("map.opening", n, extent(outcome.values()), Text.ref(figure.id()));
        chapter.paragraph(Labels.about(results, outcome.variant(), opening)).add(figure);
      }
    }
  }

  private static Text extent(Values values) {
    return Text.msg(
        "map.extent",
        values.shown("south", degrees -> latitude(degrees, 2)),
        values.shown("north", degrees -> latitude(degrees, 2)),
        values.shown("west", degrees -> longitude(degrees, 2)),
        values.shown("east", degrees -> longitude(degrees, 2)));
  }

  private static Figure figure(Results results, Outcome<MapResult> outcome) {
    MapResult map = outcome.result();
    MapFrame frame = map.settings().frame();
    List<Position> land = joined(map.settings().coast(), true);
    List<Position> shore = joined(map.settings().coast(), false);
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Area(x(land), y(land), Pen.grey()));
    layers.add(new Layer.Line(x(shore), y(shore), Pen.grey(), true));
    for (MapResult.GroupPositions caught : map.groups()) {
      Set<List<Long>> taken = new HashSet<>();
      List<Position> points =
          caught.firstAt().keySet().stream().filter(at -> taken.add(frame.cell(at))).toList();
      List<Specimen> rows = points.stream().map(caught.firstAt()::get).toList();
      layers.add(
          AnimalPoints.of(rows, x(points), y(points), pen(caught.group(), map.groups().size())));
    }
    Figure.Panel panel =
        new Figure.Panel(
            Text.empty(),
            axis(Text.msg("map.longitude"), frame.west(), frame.east(), MapChapter::longitude),
            axis(Text.msg("map.latitude"), frame.south(), frame.north(), MapChapter::latitude),
            layers);
    return new Figure(
        Labels.id("capture-positions", outcome.variant()),
        Labels.about(results, outcome.variant(), Text.msg("map.caption")),
        Text.msg("map.alt", extent(outcome.values())),
        List.of(panel),
        1,
        frame.aspect() < WIDE_BELOW,
        frame.aspect());
  }

  private static Pen pen(Group group, int groups) {
    if (!group.isAll()) {
      return Labels.pen(group);
    }
    return groups == 1
        ? Pen.of(group.series())
        : Pen.of(group.series()).named(Text.msg("map.others"));
  }

  /** The rings or the open lines as one path, with gaps between them. */
  private static List<Position> joined(List<Outline> coast, boolean closed) {
    return coast.stream()
        .filter(outline -> outline.closed() == closed)
        .flatMap(
            outline ->
                Stream.concat(
                    outline.points().stream(), Stream.of(new Position(Double.NaN, Double.NaN))))
        .toList();
  }

  private static double[] x(List<Position> points) {
    return points.stream().mapToDouble(Position::longitude).toArray();
  }

  private static double[] y(List<Position> points) {
    return points.stream().mapToDouble(Position::latitude).toArray();
  }

  private static Axis axis(
      Text label, double from, double to, BiFunction<Double, Integer, Text> name) {
    double step =
        Arrays.stream(STEPS)
            .filter(one -> (to - from) / one <= MOST_TICKS)
            .findFirst()
            .orElse(STEPS[STEPS.length - 1]);
    List<Axis.Tick> ticks =
        IntStream.rangeClosed((int) Math.ceil(from / step), (int) Math.floor(to / step))
            .mapToObj(i -> new Axis.Tick(i * step, name.apply(i * step, Numbers.decimalsOf(step))))
            .toList();
    return Axis.of(label).between(from, to).withTicks(ticks);
  }

  private static Text latitude(double degrees, int decimals) {
    return angle(degrees, decimals, degrees < 0 ? "map.south" : "map.north");
  }

  private static Text longitude(double degrees, int decimals) {
    double east = Math.IEEEremainder(degrees, 360);
    return angle(east, decimals, east < 0 ? "map.west" : "map.east");
  }

  private static Text angle(double degrees, int decimals, String side) {
    Text size = Text.fixed(Math.abs(degrees), decimals);
    return degrees % 180 == 0 ? Text.join(size, Text.of("°")) : Text.msg(side, size);
  }
}
