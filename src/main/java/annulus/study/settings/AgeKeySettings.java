package annulus.study.settings;

import static annulus.input.sections.GroupingReader.BY;
import static annulus.input.sections.GroupingReader.GROUPS;
import static annulus.study.settings.CommonSettings.BIN;
import static annulus.study.settings.CommonSettings.START;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.problem.Place;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Settings;
import java.util.OptionalDouble;

/**
 * The {@code age_key} section.
 *
 * @param place where the width of the classes is, or would be, set
 */
public record AgeKeySettings(
    OptionalDouble bin, OptionalDouble start, Grouping grouping, Place place) implements Settings {

  public static final Section SECTION =
      Section.of("age_key", "The length-age key.", AgeKeySettings::read, BIN, START, BY, GROUPS);

  private static Settings read(Fields fields, Reading reading) {
    reading.needSpecimens(fields.node(), Role.LENGTH, Role.AGE);
    return new AgeKeySettings(
        fields.number(BIN),
        fields.number(START),
        reading.specimenGroups(fields),
        fields.place(BIN));
  }
}
