package annulus.study.settings;

import annulus.input.sections.GroupingReader;
import annulus.input.sections.Reading;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.Grouping;
import java.util.List;

/** The settings and types that several sections share. */
final class CommonSettings {
  static final Setting<Double> BIN =
      Setting.optional("bin", Type.POSITIVE, "From the data", "The width of a length class.");
  static final Setting<Double> START =
      Setting.optional(
          "start", Type.NON_NEGATIVE, "From the data", "The first class's lower limit.");

  static final Type<Integer> RESAMPLES = noneOr(20, 100_000, "resamples");

  /** For a section that pools all animals unless it is asked not to. */
  static final Setting<Node> ALSO_BY =
      Setting.optional(
          "by", Type.HEADER, "", "A column, such as the sex, whose groups are also shown apart.");

  private CommonSettings() {}

  /** The groups that a section with {@link #ALSO_BY} shows apart. */
  static Grouping alsoBy(Fields fields, Reading reading) {
    Grouping asked =
        fields.has(ALSO_BY) || fields.has(GroupingReader.GROUPS)
            ? reading.specimenGroups(fields)
            : Grouping.POOLED;
    return new Grouping(
        asked.groups().stream().filter(one -> !one.isAll()).toList(), asked.column());
  }

  /** How many times to repeat something for an interval, or 0 for no interval. */
  static Type<Integer> noneOr(int fewest, int most, String noun) {
    return Type.whole(0, most)
        .described("0, or " + fewest + " to " + most)
        .then(
            (node, count) -> {
              if (count > 0 && count < fewest) {
                throw node.problem(
                    count + " " + noun + " are too few for an interval",
                    "Give " + fewest + " or more, or 0 for none.");
              }
              return count;
            });
  }

  /** The ages at which to give lengths, in order. */
  static Type<List<Double>> ages(int most) {
    return Type.between(0, 1000)
        .list()
        .described("up to " + most + " ages")
        .then(
            (node, listed) -> {
              List<Double> ages = listed.stream().distinct().sorted().toList();
              if (ages.size() > most) {
                throw node.problem(
                    node.name() + " has more than the limit of " + most + " ages", "List fewer.");
              }
              return ages;
            });
  }
}
