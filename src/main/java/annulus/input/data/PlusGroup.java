package annulus.input.data;

import annulus.input.table.Cell;
import annulus.input.table.TableColumn;
import annulus.input.values.Codes;
import annulus.input.values.CountReader;
import annulus.input.values.ValueReader;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds the count of bands that stands for "this or more". */
final class PlusGroup {
  static final Setting<OptionalDouble> SETTING =
      Setting.optional(
          "plus_group",
          Type.either(
              PlusGroup::read, Type.POSITIVE, Type.choice("age", List.of("none"), id -> id)),
          "The oldest age, if it alone is written with `+`",
          "The age that stands for \"this or older\".");

  private static final List<Role> COUNTS = List.of(Role.AGE, Role.READS, Role.AGREED, Role.READ);

  private final String header;
  private final NavigableSet<Double> all = new TreeSet<>();
  private final NavigableSet<Double> withPlus = new TreeSet<>();

  private PlusGroup(RoleTable table, List<Role> roles, int[] rows) {
    List<String> headers = new ArrayList<>();
    for (Role role : roles) {
      for (TableColumn column : table.columns(role)) {
        headers.add(column.header());
        add(column, table.notation().codes(role), table.numbers(column, role), rows);
      }
    }
    header = String.join(", ", headers);
  }

  private static OptionalDouble read(Node node) {
    if (node.isNumber()) {
      return OptionalDouble.of(node.positive());
    } else if (node.text().matches("[1-9]\\d{0,3}\\+")) {
      return OptionalDouble.of(Double.parseDouble(node.text().replace("+", "")));
    } else if (node.text().equalsIgnoreCase("none")) {
      return OptionalDouble.empty();
    }
    throw node.problem(
        "plus_group cannot be \"" + node.text() + "\"", "Write an age, such as 10, or none.");
  }

  /** The plus group that the cells of these rows show; a doubt goes to {@code remarks}. */
  static OptionalDouble find(RoleTable table, int[] rows, List<Remark> remarks) {
    if (COUNTS.stream().noneMatch(role -> hasPlus(table, role))) {
      return OptionalDouble.empty();
    }
    PlusGroup ages = new PlusGroup(table, List.of(Role.AGE), rows);
    if (ages.withPlus.isEmpty()) {
      ages = new PlusGroup(table, COUNTS, rows);
    }
    if (ages.withPlus.isEmpty() || ages.all.size() < 2) {
      return OptionalDouble.empty();
    }
    double first = ages.withPlus.first();
    if (first == ages.all.last()) {
      return OptionalDouble.of(first);
    } else if (ages.all.headSet(first).size() > 2
        && 2 * first >= ages.all.last()
        && ages.withPlus.size() < 3) {
      remarks.add(Remark.warning("data.remark.some_plus", Text.of(ages.header), Text.exact(first)));
    }
    return OptionalDouble.empty();
  }

  private static boolean hasPlus(RoleTable table, Role role) {
    return table.columns(role).stream()
        .flatMap(column -> column.distinct().stream())
        .anyMatch(cell -> table.notation().codes(role).decode(cell).text().endsWith("+"));
  }

  private void add(TableColumn column, Codes codes, ValueReader<Double> reader, int[] rows) {
    BitSet present = new BitSet();
    IntStream.of(rows).forEach(row -> present.set(column.code(row)));
    for (Cell cell : present.stream().mapToObj(column.distinct()::get).toList()) {
      Optional<Double> age = codes.read(cell, reader).value();
      age.ifPresent(all::add);
      age.filter(unused -> CountReader.hasPlus(codes.decode(cell))).ifPresent(withPlus::add);
    }
  }
}
