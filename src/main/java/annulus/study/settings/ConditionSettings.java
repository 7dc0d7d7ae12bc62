package annulus.study.settings;

import static annulus.study.settings.CommonSettings.BIN;
import static annulus.study.settings.CommonSettings.START;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.problem.Place;
import annulus.study.Role;
import annulus.study.Settings;
import java.util.OptionalDouble;

/**
 * The {@code condition} section.
 *
 * @param bin the width of a length class; absent for a round one that suits the data
 * @param place where too many classes are reported
 */
public record ConditionSettings(OptionalDouble bin, OptionalDouble start, Place place)
    implements Settings {

  public static final Section SECTION =
      Section.of("condition", "The liver's share of weight.", ConditionSettings::read, BIN, START);

  private static Settings read(Fields fields, Reading reading) {
    reading.needSpecimens(fields.node(), Role.LENGTH, Role.WEIGHT, Role.LIVER_WEIGHT);
    return new ConditionSettings(fields.number(BIN), fields.number(START), fields.place(BIN));
  }
}
