package annulus.study.settings;

import static annulus.input.sections.GroupingReader.BY;
import static annulus.input.sections.GroupingReader.GROUPS;

import annulus.input.data.HeaderUnits;
import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.Dataset;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The {@code maturity} section.
 *
 * @param bootstrap the number of resamples, or 0 for none
 * @param on what the ogives run over: any of length, age and weight
 * @param weightUnit empty when it is not known
 */
public record MaturitySettings(int bootstrap, Grouping grouping, List<Role> on, String weightUnit)
    implements Settings {
  private static final Setting<Integer> BOOTSTRAP =
      Setting.of("bootstrap", CommonSettings.RESAMPLES, "1000", "Resamples of the animals.");
  private static final Setting<List<Role>> ON =
      Setting.optional(
          "on",
          Type.choice("measure", List.of(Role.LENGTH, Role.AGE, Role.WEIGHT), Role::id)
              .distinctList(),
          "Length and age, or else weight",
          "What the ogives run over.");
  private static final Setting<String> WEIGHT_UNIT =
      Setting.optional("weight_unit", Type.TEXT, "From the header", "Such as `g`, for the report.");

  public static final Section SECTION =
      Section.of(
          "maturity",
          "Maturity ogives.",
          MaturitySettings::read,
          BOOTSTRAP,
          ON,
          WEIGHT_UNIT,
          BY,
          GROUPS);

  private static Settings read(Fields fields, Reading reading) {
    reading.needSpecimens(fields.node(), Role.MATURE);
    int resamples = fields.get(BOOTSTRAP);
    Dataset data = reading.specimens(fields.node()).dataset();
    List<Role> on = fields.list(ON);
    reading.needSpecimens(fields.node(ON).orElse(fields.node()), on.toArray(Role[]::new));
    if (on.isEmpty()) {
      boolean onlyWeighed =
          data.has(Role.WEIGHT)
              && Stream.of(Role.LENGTH, Role.AGE, Role.READS).noneMatch(data::has);
      on = onlyWeighed ? List.of(Role.WEIGHT) : List.of(Role.LENGTH, Role.AGE);
      if (!onlyWeighed && !data.has(Role.LENGTH)) {
        reading.needSpecimens(fields.node(), Role.AGE);
      }
    }
    Optional<String> headed =
        Optional.ofNullable(data.columns().numbers().get(Role.WEIGHT))
            .flatMap(weights -> HeaderUnits.of(weights.header()));
    return new MaturitySettings(
        resamples,
        reading.specimenGroups(fields),
        on,
        fields.optional(WEIGHT_UNIT).or(() -> headed).orElse(""));
  }
}
