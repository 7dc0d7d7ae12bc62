package annulus.study.settings;

import annulus.input.sections.Reading;
import annulus.input.yaml.Fields;
import annulus.study.Grouping;
import annulus.study.Role;

/** The data of the length methods: {@code lengths} when the study has them, else the specimens. */
final class MeasuredData {
  private MeasuredData() {}

  /** Reports each of these columns that the data lack. */
  static void need(Fields section, Reading reading, Role... roles) {
    if (areSpecimens(reading)) {
      reading.needSpecimens(section.node(), roles);
    } else {
      reading.needLengths(section.node(), roles);
    }
  }

  static Grouping groups(Fields section, Reading reading) {
    return areSpecimens(reading) ? reading.specimenGroups(section) : reading.lengthGroups(section);
  }

  private static boolean areSpecimens(Reading reading) {
    return reading.has("specimens") && !reading.has("lengths");
  }
}
