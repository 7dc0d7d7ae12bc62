package annulus.render.html;

import annulus.document.Animals;
import annulus.document.Cover;
import annulus.render.drawing.Drawing;
import annulus.render.drawing.Mark;
import annulus.render.drawing.Xml;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Spots laid over a figure, which the stylesheet makes name their animals when they are pointed at.
 * They need no script, and stay hidden under a stylesheet that does not know them.
 */
final class PointTargets {
  /** Points within a square of this side, in points, share a spot. */
  private static final double CELL = 2.5;

  /** Beyond this many in a figure, the spots that are kept are those of its stray points. */
  private static final int MOST_SPOTS = 1500;

  private static final int NEIGHBOURHOOD = 4;
  private static final int MOST_NAMED = 3;

  /** The first few animals at one place, and how many there are. */
  private static final class Spot {
    private final double x;
    private final double y;
    private final List<Animals.Animal> named = new ArrayList<>();
    private int others;

    Spot(double x, double y) {
      this.x = x;
      this.y = y;
    }

    void add(Animals.Animal animal) {
      for (int i = 0; i < named.size(); i++) {
        if (named.get(i).row() == animal.row() && named.get(i).equals(animal)) {
          return;
        }
      }
      if (named.size() < MOST_NAMED) {
        named.add(animal);
      } else {
        others++;
      }
    }

    long cell(double side) {
      return PointTargets.cell(x, y, side);
    }
  }

  private final Map<Long, Spot> spots = new LinkedHashMap<>();
  private final Wording wording;
  private final boolean ids;

  private PointTargets(Wording wording, boolean ids) {
    this.wording = wording;
    this.ids = ids;
  }

  /** Empty for a figure that shows no animals. */
  static String of(Drawing drawing, String kind, Cover.PointLabels labels, Wording wording) {
    PointTargets targets = new PointTargets(wording, labels == Cover.PointLabels.ID);
    if (labels != Cover.PointLabels.NONE) {
      drawing.marks().forEach(targets::gather);
    }
    if (targets.spots.isEmpty()) {
      return "";
    }
    StringBuilder out =
        new StringBuilder("<span class=\"points " + kind + "\" hidden aria-hidden=\"true\">");
    for (Spot spot : targets.kept()) {
      out.append("<i style=\"--x:").append(percent(spot.x / drawing.width()));
      out.append(";--y:").append(percent(spot.y / drawing.height()));
      out.append("\" data-name=\"").append(Xml.escape(targets.name(spot))).append("\"></i>");
    }
    return out + "</span>";
  }

  private void gather(Mark mark) {
    if (mark instanceof Mark.Clipped clipped) {
      clipped.marks().forEach(this::gather);
    } else if (mark instanceof Mark.AnimalPlaces places) {
      for (int i = 0; i < places.x().length; i++) {
        double x = places.x()[i];
        double y = places.y()[i];
        Long cell = cell(x, y, CELL);
        Spot spot = spots.get(cell);
        if (spot == null) {
          spot = new Spot(x, y);
          spots.put(cell, spot);
        }
        Animals.Animal animal = places.animals().at(places.points()[i]);
        spot.add(animal);
      }
    }
  }

  private Collection<Spot> kept() {
    if (spots.size() <= MOST_SPOTS) {
      return spots.values();
    }
    Map<Long, Integer> crowd = new HashMap<>();
    double side = NEIGHBOURHOOD * CELL;
    spots
        .values()
        .forEach(
            spot -> crowd.merge(spot.cell(side), spot.named.size() + spot.others, Integer::sum));
    return spots.values().stream()
        .sorted(Comparator.comparingInt(spot -> crowd.getOrDefault(spot.cell(side), 0)))
        .limit(MOST_SPOTS)
        .toList();
  }

  private String name(Spot spot) {
    List<Text> names = new ArrayList<>();
    for (Animals.Animal animal : spot.named) {
      Text number = Text.of(Integer.toString(animal.row()));
      Text row =
          animal.file().isEmpty()
              ? number
              : Text.msg("data.row_of", number, Text.of(animal.file()));
      names.add(
          ids && !animal.id().isEmpty()
              ? Text.msg("site.point.id", Text.of(animal.id()), row)
              : Text.msg("site.point.row", row));
    }
    if (spot.others > 0) {
      names.add(Text.msg("data.more", Text.count(spot.others)));
    }
    return wording.plain(Text.list(names));
  }

  private static long cell(double x, double y, double side) {
    // A Long hashes its two halves together, so the column must not be one of them.
    return (Math.round(x / side) << 16) + Math.round(y / side);
  }

  private static String percent(double share) {
    long tenths = Math.round(1000 * share);
    return tenths / 10 + "." + tenths % 10 + "%";
  }
}
