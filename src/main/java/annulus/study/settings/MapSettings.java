package annulus.study.settings;

import static annulus.input.sections.GroupingReader.BY;
import static annulus.input.sections.GroupingReader.GROUPS;

import annulus.input.StudyFiles;
import annulus.input.data.GeoJson;
import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.science.geography.MapFrame;
import annulus.science.geography.Outline;
import annulus.science.geography.Position;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Settings;
import annulus.study.TableName;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code map} section.
 *
 * @param ofLengths whether the positions are those of {@code lengths}, and not of the specimens
 * @param coast as much of it as the frame shows
 */
public record MapSettings(
    boolean ofLengths, Grouping grouping, MapFrame frame, List<Outline> coast, boolean hasCoastline)
    implements Settings {
  private static final int MOST_DRAWN_POINTS = 300_000;
  private static final Setting<Node> COASTLINE =
      Setting.optional("coastline", Type.TEXT.unread(), "", "A GeoJSON file of the coast.");

  public static final Section SECTION =
      Section.of("map", "A map of capture positions.", MapSettings::read, COASTLINE, BY, GROUPS);

  private static Settings read(Fields fields, Reading reading) {
    Node node = fields.node();
    boolean ofLengths =
        reading.has("lengths")
            && !(reading.has("specimens") && reading.specimens(node).dataset().has(Role.LATITUDE))
            && (!reading.has("specimens")
                || reading.table(TableName.LENGTHS, node).dataset().has(Role.LATITUDE));
    TableName table = ofLengths ? TableName.LENGTHS : TableName.SPECIMENS;
    reading.need(table, node, Role.LATITUDE, Role.LONGITUDE);
    List<Position> positions =
        reading.table(table, node).dataset().animals(SECTION.name()).stream()
            .flatMap(row -> row.position().stream())
            .distinct()
            .toList();
    MapFrame frame =
        MapFrame.holding(positions.isEmpty() ? List.of(new Position(0, 0)) : positions).padded();
    return new MapSettings(
        ofLengths,
        reading.groups(table, fields),
        frame,
        fields.optional(COASTLINE, file -> coast(file, reading.files(), frame)).orElse(List.of()),
        fields.has(COASTLINE));
  }

  private static List<Outline> coast(Node file, StudyFiles files, MapFrame frame) {
    List<Outline> coast = new ArrayList<>();
    int[] points = {0};
    GeoJson.read(
        files.label(file.text()),
        files.read(file.text(), file.place(), GeoJson.MOST_BYTES),
        outline -> {
          for (Outline part : frame.clip(outline)) {
            coast.add(part);
            points[0] += part.points().size();
          }
          if (points[0] > MOST_DRAWN_POINTS) {
            throw file.problem(
                "the map would draw more than the limit of "
                    + MOST_DRAWN_POINTS
                    + " points of this coast",
                "Use a coarser coastline.");
          }
        });
    return List.copyOf(coast);
  }
}
