package annulus.analysis.data;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.numeric.Sum;
import annulus.science.geography.MapFrame;
import annulus.science.geography.Position;
import annulus.study.Group;
import annulus.study.Specimen;
import annulus.study.settings.MapSettings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Where the animals were caught.
 *
 * @param groups those to draw; {@link Group#ALL} stands for the animals of no other group
 */
public record MapResult(MapSettings settings, List<GroupPositions> groups) implements Result {
  /**
   * A group's animals.
   *
   * @param firstAt the first row at each position, with longitudes as the frame numbers them
   */
  public record GroupPositions(Group group, double animals, Map<Position, Specimen> firstAt) {}

  @Override
  public void keys(Keys keys) {
    keys.put("n", Sum.of(groups, GroupPositions::animals));
    Set<Position> all =
        groups.stream()
            .flatMap(caught -> caught.firstAt.keySet().stream())
            .collect(Collectors.toSet());
    keys.put("positions", all.size());
    if (!all.isEmpty()) {
      MapFrame extent = MapFrame.holding(all);
      keys.put("south", extent.south());
      keys.put("north", extent.north());
      keys.put("west", extent.west());
      keys.put("east", extent.east() > 180 ? extent.east() - 360 : extent.east());
    }
  }
}
