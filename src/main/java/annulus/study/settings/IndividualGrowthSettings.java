package annulus.study.settings;

import static annulus.input.sections.GroupingReader.BY;
import static annulus.input.sections.GroupingReader.GROUPS;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.science.ageing.BackCalculation;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Settings;

/** The {@code individual_growth} section. */
public record IndividualGrowthSettings(BackCalculation method, Grouping grouping)
    implements Settings {
  private static final Setting<BackCalculation> FROM =
      Setting.of(
          "from",
          Type.choice("back-calculation method", BackCalculation.class),
          "fraser_lee",
          "The back-calculation that gives the lengths. `fraser_lee_birth` needs `birth_length`.");

  public static final Section SECTION =
      Section.of(
          "individual_growth",
          "Each animal's own growth curve, from its back-calculated lengths.",
          IndividualGrowthSettings::read,
          FROM,
          BY,
          GROUPS);

  private static Settings read(Fields fields, Reading reading) {
    reading.needSpecimens(fields.node(), Role.LENGTH, Role.RADIUS, Role.BAND_RADII);
    BackCalculation method = fields.get(FROM);
    if (method == BackCalculation.FRASER_LEE_BIRTH && !reading.has("birth_length")) {
      fields.report(
          FROM,
          "fraser_lee_birth needs the length at birth",
          "Add \"birth_length:\" at the top of the study.");
    }
    return new IndividualGrowthSettings(method, reading.specimenGroups(fields));
  }
}
