package annulus.study.settings;

import static annulus.input.sections.GroupingReader.GROUPS;
import static annulus.study.settings.CommonSettings.ALSO_BY;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.Dataset;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Settings;
import java.util.List;
import java.util.OptionalInt;

/**
 * The {@code periodicity} section.
 *
 * @param minAge the youngest age used, for increments and edges alike; 0 uses unaged animals too
 * @param apart the groups that are also analysed on their own
 */
public record PeriodicitySettings(double minAge, List<AgeGroup> ageGroups, Grouping apart)
    implements Settings {
  private static final Setting<Double> MIN_AGE =
      Setting.of("min_age", Type.NON_NEGATIVE, "0", "The youngest final age that is used.");
  private static final Setting<List<AgeGroup>> AGE_GROUPS =
      Setting.optional(
          "age_groups",
          AgeGroupsReader.TYPE,
          "",
          "For the marginal increment by quarter. Plain numbers, as in `[1, 6, 11]`, are lower limits.");

  public static final Section SECTION =
      Section.of(
          "periodicity",
          "Marginal increments and edge types through the year.",
          PeriodicitySettings::read,
          MIN_AGE,
          AGE_GROUPS,
          ALSO_BY,
          GROUPS);

  /** Whether the columns give the marginal increment ratio, or the radii that it is made from. */
  public static boolean measuresIncrements(Dataset data) {
    boolean bands =
        data.columns().bandRadii().size() > 1
            || (data.has(Role.LAST_BAND) && data.has(Role.PREVIOUS_BAND));
    return data.has(Role.MIR) || (data.has(Role.RADIUS) && bands);
  }

  /**
   * Whole years of age, both ends included.
   *
   * @param to absent when the group has no upper end
   */
  public record AgeGroup(int from, OptionalInt to) {

    public boolean holds(double age) {
      return age >= from && (to.isEmpty() || age < to.getAsInt() + 1);
    }

    /** Its part of a result key: {@code 0_5} or {@code 11_plus}. */
    public String id() {
      return from + "_" + (to.isPresent() ? Integer.toString(to.getAsInt()) : "plus");
    }
  }

  private static Settings read(Fields fields, Reading reading) {
    Node node = fields.node();
    reading.needSpecimens(node, Role.MONTH);
    double minAge = fields.get(MIN_AGE);
    List<AgeGroup> groups = fields.list(AGE_GROUPS);
    if (minAge > 0 || !groups.isEmpty()) {
      reading.needSpecimens(node, Role.AGE);
    }
    Dataset data = reading.specimens(node).dataset();
    boolean increments = measuresIncrements(data);
    if (!increments && !data.has(Role.EDGE)) {
      throw node.problem(
          "periodicity needs edge types or marginal increments",
          "Under the columns of specimens name edge; or mir; or radius with last_band and"
              + " previous_band; or radius with band_radii.");
    } else if (!increments && !groups.isEmpty()) {
      fields.report(
          AGE_GROUPS,
          "age_groups divides the marginal increments, and the specimens have none",
          "Name the mir column, or the radii that give it, or remove age_groups.");
    }
    return new PeriodicitySettings(minAge, groups, CommonSettings.alsoBy(fields, reading));
  }
}
