package annulus.analysis.data;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.LeftOut;
import annulus.analysis.SectionStep;
import annulus.numeric.Sum;
import annulus.science.geography.Position;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Specimen;
import annulus.study.settings.MapSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gathers the positions of capture. */
public final class MapStep extends SectionStep<MapSettings> {
  public MapStep() {
    super("map", MapSettings.class);
  }

  @Override
  protected MapResult run(MapSettings settings, Context context) {
    List<Specimen> placed =
        LeftOut.unless(
            context,
            "map.unplaced",
            settings.ofLengths() ? context.lengths() : context.specimens(),
            row -> row.position().isPresent());
    Grouping grouping = settings.grouping();
    Map<Group, List<Specimen>> byGroup =
        placed.stream()
            .collect(
                Collectors.groupingBy(
                    row -> grouping.of(row).filter(grouping.groups()::contains).orElse(Group.ALL)));
    List<MapResult.GroupPositions> groups = new ArrayList<>();
    for (Group group : grouping.groups()) {
      List<Specimen> rows = byGroup.getOrDefault(group, List.of());
      Map<Position, Specimen> firstAt = new LinkedHashMap<>();

      for (Specimen row : rows) {
        firstAt.putIfAbsent(settings.frame().place(row.position().orElseThrow()), row);
      }
      if (!rows.isEmpty()) {
        groups.add(new MapResult.GroupPositions(group, Sum.of(rows, Specimen::count), firstAt));
      }
    }
    if (!groups.isEmpty() && settings.hasCoastline() && settings.coast().isEmpty()) {
      context.warn(Finding.advice(Text.msg("map.no_coast")));
    }
    return new MapResult(settings, groups);
  }
}
