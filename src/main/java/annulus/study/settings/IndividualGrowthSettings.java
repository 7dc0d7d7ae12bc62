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
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The {@code individual_growth} section.
 *
 * @param method absent to take the lengths that the table has back-calculated already
 */
public record IndividualGrowthSettings(Optional<BackCalculation> method, Grouping grouping)
    implements Settings {
  private static final Setting<Optional<BackCalculation>> FROM =
      Setting.optional(
          "from",
          Type.choice(
              "source of lengths",
              Stream.concat(
                      Stream.of(BackCalculation.values()).map(Optional::of),
                      Stream.of(Optional.<BackCalculation>empty()))
                  .toList(),
              method -> method.map(BackCalculation::id).orElse(Role.BAND_LENGTHS.id())),
          "`band_lengths` if the specimens have them, else `fraser_lee`",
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
    boolean given = reading.specimens(fields.node()).dataset().has(Role.BAND_LENGTHS);
    Optional<BackCalculation> method =
        fields
            .optional(FROM)
            .orElse(given ? Optional.empty() : Optional.of(BackCalculation.FRASER_LEE));
    if (method.isPresent()) {
      reading.needSpecimens(fields.node(), Role.LENGTH, Role.RADIUS, Role.BAND_RADII);
    } else {
      reading.needSpecimens(fields.node(), Role.BAND_LENGTHS);
    }
    if (method.equals(Optional.of(BackCalculation.FRASER_LEE_BIRTH))
        && !reading.has("birth_length")) {
      fields.report(
          FROM,
          "fraser_lee_birth needs the length at birth",
          "Add \"birth_length:\" at the top of the study.");
    }
    return new IndividualGrowthSettings(method, reading.specimenGroups(fields));
  }
}
