package annulus.study.settings;

import static annulus.input.sections.GroupingReader.GROUPS;
import static annulus.study.settings.CommonSettings.ALSO_BY;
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
 * The {@code condition} section.
 *
 * @param bin the width of a length class; absent for a round one that suits the data
 * @param place where too many classes are reported
 * @param apart the groups that are also summarised on their own
 */
public record ConditionSettings(
    OptionalDouble bin, OptionalDouble start, Place place, Grouping apart) implements Settings {

  public static final Section SECTION =
      Section.of(
          "condition",
          "The liver's share of weight.",
          ConditionSettings::read,
          BIN,
          START,
          ALSO_BY,
          GROUPS);

  private static Settings read(Fields fields, Reading reading) {
    reading.needSpecimens(fields.node(), Role.LENGTH, Role.WEIGHT, Role.LIVER_WEIGHT);
    return new ConditionSettings(
        fields.number(BIN),
        fields.number(START),
        fields.place(BIN),
        CommonSettings.alsoBy(fields, reading));
  }
}
