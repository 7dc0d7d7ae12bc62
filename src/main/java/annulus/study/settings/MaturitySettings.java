package annulus.study.settings;

import static annulus.input.sections.GroupingReader.BY;
import static annulus.input.sections.GroupingReader.GROUPS;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Setting;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Settings;

/**
 * The {@code maturity} section.
 *
 * @param bootstrap the number of resamples, or 0 for none
 */
public record MaturitySettings(int bootstrap, Grouping grouping) implements Settings {
  private static final Setting<Integer> BOOTSTRAP =
      Setting.of("bootstrap", CommonSettings.RESAMPLES, "1000", "Resamples of the animals.");

  public static final Section SECTION =
      Section.of("maturity", "Maturity ogives.", MaturitySettings::read, BOOTSTRAP, BY, GROUPS);

  private static Settings read(Fields fields, Reading reading) {
    reading.needSpecimens(fields.node(), Role.MATURE);
    int resamples = fields.get(BOOTSTRAP);
    if (!reading.specimens(fields.node()).dataset().has(Role.LENGTH)) {
      reading.needSpecimens(fields.node(), Role.AGE);
    }
    return new MaturitySettings(resamples, reading.specimenGroups(fields));
  }
}
