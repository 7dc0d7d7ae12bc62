package annulus.input.sections;

import annulus.input.data.DataSource;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.Column;
import annulus.study.Dataset;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.KeyPart;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a section's {@code by} and {@code groups}. */
public final class GroupingReader {
  public static final Setting<Node> BY =
      Setting.optional("by", Type.HEADER, "The sex", "The column to group on.");
  public static final Setting<Node> GROUPS =
      Setting.optional("groups", Type.TEXT.list().unread(), "All", "The groups to keep.");

  private static final int MOST_GROUPS = 100;

  private GroupingReader() {}

  static Grouping read(Fields section, DataSource data) {
    Grouping every =
        section
            .node(BY)
            .filter(by -> !data.isSex(by))
            .map(by -> byColumn(by, data.labels(by)))
            .orElseGet(() -> bySex(data.dataset()));
    return section.node(GROUPS).map(only -> chosen(only, every)).orElse(every);
  }

  private static Grouping bySex(Dataset data) {
    return data.columns()
        .sex()
        .map(sex -> new Grouping(List.of(Group.FEMALE, Group.MALE, Group.ALL), Optional.of(sex)))
        .orElse(Grouping.POOLED);
  }

  private static Grouping byColumn(Node by, Column<String> labels) {
    List<String> names =
        labels.values().stream()
            .flatMap(Optional::stream)
            .distinct()
            .sorted(Comparator.comparing(GroupingReader::sortable))
            .toList();
    if (names.size() > MOST_GROUPS) {
      throw by.problem(
          "\"" + labels.header() + "\" would make " + names.size() + " groups",
          "Group on a column with at most " + MOST_GROUPS + " different values.");
    }
    Map<String, String> taken = new HashMap<>(Map.of(Group.ALL.id(), "all"));
    Map<String, Group> groups = new LinkedHashMap<>();
    for (String name : names) {
      String clash = taken.putIfAbsent(KeyPart.of(name), name);
      if (clash != null) {
        String both = "the groups \"" + clash + "\" and \"" + name + "\"";
        throw by.problem(
            both + " would share the result key " + KeyPart.of(name),
            "In \""
                + labels.header()
                + "\", spell them alike if they are one group, or rename one.");
      }
      groups.put(name, Group.named(name, groups.size()));
    }
    return new Grouping(
        Stream.concat(groups.values().stream(), Stream.of(Group.ALL)).toList(),
        Optional.of(labels.map(name -> Objects.requireNonNull(groups.get(name)))));
  }

  /** Site 2 comes before site 10. */
  private static String sortable(String name) {
    return Pattern.compile("\\d{1,11}")
        .matcher(KeyPart.of(name))
        .replaceAll(digits -> "0".repeat(12 - digits.group().length()) + digits.group());
  }

  private static Grouping chosen(Node only, Grouping every) {
    List<Group> groups =
        only.list(
            item ->
                new Node.Scalar(item.name(), KeyPart.of(item.text()), item.place())
                    .choice("group of these data", every.groups(), Group::id));
    if (groups.isEmpty()) {
      throw only.problem("groups is empty", "Name at least one group, or remove it.");
    }
    return new Grouping(every.groups().stream().filter(groups::contains).toList(), every.column());
  }
}
