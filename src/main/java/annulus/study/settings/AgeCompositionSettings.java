package annulus.study.settings;

import static annulus.input.sections.GroupingReader.BY;
import static annulus.input.sections.GroupingReader.GROUPS;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.science.lengths.AgeComposition;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Settings;
import java.util.OptionalInt;

/**
 * The {@code age_composition} section.
 *
 * @param plusAge the age from which the inverse method puts animals in the plus group
 * @param grouping of the measured animals
 */
public record AgeCompositionSettings(Method method, OptionalInt plusAge, Grouping grouping)
    implements Settings {
  private static final Setting<Method> METHOD =
      Setting.of(
          "method",
          Type.choice("method", Method.class),
          "key",
          "By the age-length key, or the inverse of the curve.");
  private static final Setting<Integer> PLUS_AGE =
      Setting.optional(
          "plus_age",
          Type.whole(1, AgeComposition.OLDEST),
          "",
          "For `inverse`: the age from which animals join the plus group.");

  public static final Section SECTION =
      Section.of(
          "age_composition",
          "Ages of the measured animals.",
          AgeCompositionSettings::read,
          METHOD,
          PLUS_AGE,
          BY,
          GROUPS);

  /** How lengths become ages. */
  public enum Method {
    KEY,
    INVERSE
  }

  private static Settings read(Fields fields, Reading reading) {
    reading.need(reading.measured(), fields.node(), Role.LENGTH);
    Method method = fields.get(METHOD);
    if (fields.sound()) {
      check(method, fields, reading);
    }
    return new AgeCompositionSettings(
        method, fields.whole(PLUS_AGE), reading.groups(reading.measured(), fields));
  }

  private static void check(Method method, Fields fields, Reading reading) {
    if (method == Method.INVERSE) {
      if (!CurvesSettings.hasCurves(reading)) {
        fields.report(METHOD, "the inverse method needs a growth curve", CurvesSettings.ADD_CURVE);
      }
      return;
    }
    if (fields.has(PLUS_AGE)) {
      fields.report(
          PLUS_AGE,
          "plus_age belongs to the inverse method",
          "Remove it, or add \"method: inverse\".");
    }
    if (!reading.has("specimens")) {
      fields.report(
          METHOD,
          "an age-length key needs aged specimens, and the study has none",
          "Add \"specimens:\", or age the lengths by a growth curve with \"method: inverse\".");
    } else if (!reading.has("age_key")) {
      reading.needSpecimens(fields.node(), Role.LENGTH, Role.AGE);
    }
  }
}
