package annulus.study.settings;

import static annulus.input.sections.GroupingReader.BY;
import static annulus.input.sections.GroupingReader.GROUPS;
import static annulus.study.settings.CommonSettings.BIN;
import static annulus.study.settings.CommonSettings.START;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.Place;
import annulus.science.lengths.AgeComposition;
import annulus.science.lengths.CatchCurveMethod;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The {@code catch_curve} section.
 *
 * @param methods the first that gives a Z is the one that later steps use
 * @param ages absent leaves the descending limb to the data
 * @param grouping of the aged specimens, or that of the age composition
 * @param converted present when the length-converted curve is among the methods
 */
public record CatchCurveSettings(
    List<CatchCurveMethod> methods,
    Optional<Span> ages,
    Grouping grouping,
    Optional<Converted> converted)
    implements Settings {
  private static final Setting<List<CatchCurveMethod>> METHODS =
      Setting.optional(
          "methods",
          Type.choice("catch-curve method", CatchCurveMethod.class)
              .distinctList()
              .then(CatchCurveSettings::atLeastOne),
          "The first three; also `length_converted` if it has a setting, and only that without ages",
          "The first that gives a Z feeds `demography.fishing`; `chapman_robson` is the soundest.");
  private static final Setting<Span> AGES =
      Setting.optional(
          "ages",
          Span.rising(Type.whole(0, AgeComposition.OLDEST), "[3, 11]"),
          "From the largest catch (Chapman-Robson: a year later) to the oldest",
          "The ages of the descending limb.");
  private static final Setting<Span> LENGTHS =
      Setting.optional(
          "lengths",
          Span.rising(Type.NON_NEGATIVE, "[450, 700]"),
          "From the class after the highest point to 95% of L∞",
          "The lengths that `length_converted` uses.");
  private static final List<Setting<?>> CONVERTED_KEYS = List.of(LENGTHS, BIN, START);

  public static final Section SECTION =
      Section.of(
          "catch_curve",
          "Total mortality.",
          CatchCurveSettings::read,
          METHODS,
          AGES,
          LENGTHS,
          BIN,
          START,
          BY,
          GROUPS);

  /**
   * The classes of the length-converted curve.
   *
   * @param lengths absent leaves the descending limb to the data
   * @param grouping of the measured animals
   * @param place of the section, for classes that turn out too many
   */
  public record Converted(
      OptionalDouble bin,
      OptionalDouble start,
      Optional<Span> lengths,
      Grouping grouping,
      Place place) {}

  private static Settings read(Fields fields, Reading reading) {
    List<CatchCurveMethod> methods = fields.optional(METHODS).orElse(usualMethods(fields, reading));
    boolean converted = methods.contains(CatchCurveMethod.LENGTH_CONVERTED);
    boolean byAge = methods.size() > (converted ? 1 : 0);
    if (fields.sound()) {
      refuseIdle(fields, byAge ? List.of() : List.of(AGES), "regression");
      refuseIdle(fields, converted ? List.of() : CONVERTED_KEYS, "length_converted");
    }
    return new CatchCurveSettings(
        methods,
        fields.optional(AGES),
        byAge ? ageGroups(fields, reading) : Grouping.POOLED,
        converted ? Optional.of(converted(fields, reading)) : Optional.empty());
  }

  private static List<CatchCurveMethod> atLeastOne(Node node, List<CatchCurveMethod> methods) {
    if (methods.isEmpty()) {
      throw node.problem("methods is empty", "Name at least one, or remove it.");
    }
    return methods;
  }

  /** Those by age; and the length-converted curve when it has settings, or there are no ages. */
  private static List<CatchCurveMethod> usualMethods(Fields fields, Reading reading) {
    if (reading.has("lengths") && !reading.has("specimens") && !reading.has("age_composition")) {
      return List.of(CatchCurveMethod.LENGTH_CONVERTED);
    }
    return CONVERTED_KEYS.stream().anyMatch(fields::has)
        ? List.of(CatchCurveMethod.values())
        : List.of(
            CatchCurveMethod.REGRESSION,
            CatchCurveMethod.WEIGHTED_REGRESSION,
            CatchCurveMethod.CHAPMAN_ROBSON);
  }

  private static void refuseIdle(Fields fields, List<Setting<?>> settings, String method) {
    for (Setting<?> setting : settings) {
      if (fields.has(setting)) {
        fields.report(
            setting,
            "no method of this catch curve uses " + setting.key(),
            "Remove it, or list " + method + " under \"methods\".");
      }
    }
  }

  private static Grouping ageGroups(Fields fields, Reading reading) {
    if (reading.has("age_composition")) {
      return measuredGroups(fields, reading);
    }
    reading.needSpecimens(fields.node(), Role.AGE);
    return reading.specimenGroups(fields);
  }

  /** With an age composition its groups carry over, and {@code groups} may narrow them. */
  private static Grouping measuredGroups(Fields fields, Reading reading) {
    Optional<Grouping> composition =
        reading.earlier(AgeCompositionSettings.class).map(AgeCompositionSettings::grouping);
    if (composition.isEmpty()) {
      return reading.groups(reading.measured(), fields);
    }
    Grouping inherited = composition.get();
    if (fields.has(BY)
        && !reading.groups(reading.measured(), fields).column().equals(inherited.column())) {
      fields.report(
          BY,
          "the catch curve takes its groups from age_composition",
          "Move \"by\" to age_composition.");
    }
    Type<Group> group = Type.choice("group of age_composition", inherited.groups(), Group::id);
    List<Group> kept = fields.optional(GROUPS, group.list()::read).orElse(inherited.groups());
    return new Grouping(
        inherited.groups().stream().filter(kept::contains).toList(), inherited.column());
  }

  private static Converted converted(Fields fields, Reading reading) {
    reading.need(reading.measured(), fields.node(), Role.LENGTH);
    if (!CurvesSettings.hasCurves(reading)) {
      fields.report(
          METHODS, "a length-converted catch curve needs a growth curve", CurvesSettings.ADD_CURVE);
    }
    return new Converted(
        fields.number(BIN),
        fields.number(START),
        fields.optional(LENGTHS),
        measuredGroups(fields, reading),
        fields.node().place());
  }
}
