package annulus.study.settings;

import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.settings.PeriodicitySettings.AgeGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads groups of whole years of age. */
final class AgeGroupsReader {
  private static final int OLDEST = 999;
  private static final int MOST_GROUPS = 12;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,3}) *(?:\\+|[-–] *(\\d{1,3}))");
  private static final Type<Integer> AGE = Type.whole(0, OLDEST);
  private static final Setting<Integer> FROM = Setting.of("from", AGE, "0", "The youngest age.");
  private static final Setting<Integer> TO = Setting.optional("to", AGE, "", "The oldest age.");
  private static final Type<AgeGroup> MAP =
      Type.map(FROM, TO).fields(fields -> new AgeGroup(fields.get(FROM), fields.whole(TO)));

  static final Type<List<AgeGroup>> TYPE =
      Type.either(AgeGroupsReader::group, Type.TEXT, AGE.list(), MAP)
          .list()
          .readBy(AgeGroupsReader::groups)
          .described("up to " + MOST_GROUPS + " groups, as `[0-5, 6-10, 11+]`");

  private AgeGroupsReader() {}

  private static List<AgeGroup> groups(Node list) {
    boolean lowerLimits = list.list(Node::isNumber).stream().allMatch(number -> number);
    List<AgeGroup> groups = lowerLimits ? fromLowerLimits(list) : list.list(AgeGroupsReader::group);
    int next = 0;
    for (AgeGroup group : groups) {
      if (group.from() < next || group.to().orElse(OLDEST) < group.from()) {
        throw list.problem(
            "the age groups overlap or are out of order",
            "List them from young to old with both ends included, as in [0-5, 6-10, 11+].");
      }
      next = group.to().orElse(OLDEST) + 1;
    }
    if (groups.size() > MOST_GROUPS) {
      throw list.problem(
          "there are " + groups.size() + " age groups", "Give " + MOST_GROUPS + " or fewer.");
    }
    return groups;
  }

  private static List<AgeGroup> fromLowerLimits(Node list) {
    List<Integer> limits = list.list(AGE::read);
    List<AgeGroup> groups = new ArrayList<>();
    for (int i = 0; i < limits.size(); i++) {
      boolean last = i + 1 == limits.size();
      OptionalInt to = last ? OptionalInt.empty() : OptionalInt.of(limits.get(i + 1) - 1);
      groups.add(new AgeGroup(limits.get(i), to));
    }
    return groups;
  }

  private static AgeGroup group(Node node) {
    if (node.isMapping()) {
      return MAP.read(node);
    } else if (node.isNumber()) {
      return new AgeGroup(AGE.read(node), OptionalInt.of(AGE.read(node)));
    } else if (node.isSequence()) {
      List<Integer> ends = node.list(AGE::read);
      if (ends.size() == 2) {
        return new AgeGroup(ends.get(0), OptionalInt.of(ends.get(1)));
      }
    } else {
      Matcher range = RANGE.matcher(node.text());
      if (range.matches()) {
        OptionalInt to = Stream.ofNullable(range.group(2)).mapToInt(Integer::parseInt).findAny();
        return new AgeGroup(Integer.parseInt(range.group(1)), to);
      }
    }
    throw node.problem("this is not a group of ages", "Write it as 0-5, [0, 5] or 11+.");
  }
}
