package annulus.analysis.lengths;

import annulus.analysis.Context;
import annulus.analysis.ageing.FinalAges;
import annulus.analysis.growth.AgeKeyResult;
import annulus.analysis.growth.AgedAnimals;
import annulus.numeric.Sample;
import annulus.science.lengths.AgeLengthKey;
import annulus.science.lengths.LengthClasses;
import annulus.study.Column;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The age-length keys by the id of their group, on classes that they share. */
record AgeKeys(Map<String, AgeLengthKey> byGroup) {
  /** Those of {@code age_key}; without that section, keys in its default classes. */
  static AgeKeys of(Grouping measured, Context context) {
    Map<String, AgeLengthKey> keys = new TreeMap<>();
    Optional<AgeKeyResult> section = context.result(AgeKeyResult.class);
    if (section.isPresent()) {
      section.get().groups().forEach(one -> keys.put(one.group().id(), one.key()));
      return new AgeKeys(keys);
    }
    List<AgedAnimals> aged = AgedAnimals.withPlusGroup(context, ofSpecimens(measured, context));
    double[] lengths = aged.stream().flatMapToDouble(one -> Arrays.stream(one.lengths())).toArray();
    if (lengths.length > 0) {
      Sample range = new Sample(lengths);
      LengthClasses classes =
          LengthClasses.covering(
              range.min(), range.max(), OptionalDouble.empty(), OptionalDouble.empty());
      aged.forEach(
          one -> keys.put(one.group().id(), AgeLengthKey.of(classes, one.lengths(), one.ages())));
    }
    return new AgeKeys(keys);
  }

  /** The completed years from which the aged animals are pooled in a plus group. */
  static OptionalInt plusAge(Context context) {
    return FinalAges.plusAge(context).stream().mapToInt(AgeLengthKey::completedYears).findFirst();
  }

  /** Of the groups of {@code lengths}, only the sexes can be told among the specimens. */
  private static Grouping ofSpecimens(Grouping measured, Context context) {
    Optional<Column<Group>> column =
        context.lengthData().isEmpty()
            ? measured.column()
            : context.specimenData().flatMap(data -> data.columns().sex());
    Stream<Group> own =
        measured.groups().stream()
            .filter(
                group ->
                    column.isPresent()
                        && (context.lengthData().isEmpty() || group.name().isEmpty()));
    return new Grouping(Stream.concat(own, Stream.of(Group.ALL)).distinct().toList(), column);
  }

  /** The group's own, or else that of all animals; a warning says when it is not its own. */
  Optional<AgeLengthKey> find(Group group, Context context) {
    Optional<AgeLengthKey> own = Optional.ofNullable(byGroup.get(group.id()));
    Optional<AgeLengthKey> used = own.or(() -> Optional.ofNullable(byGroup.get(Group.ALL.id())));
    if (own.isEmpty()) {
      context.warn(
          Text.msg(
              used.isPresent()
                  ? "age_composition.warning.pooled_key"
                  : "age_composition.warning.no_key",
              group.label()));
    }
    return used;
  }

  OptionalDouble bin() {
    return byGroup.values().stream().mapToDouble(key -> key.classes().bin()).findFirst();
  }
}
