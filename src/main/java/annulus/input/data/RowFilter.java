package annulus.input.data;

import annulus.input.table.Cell;
import annulus.input.table.TableColumn;
import annulus.input.table.TableSource;
import annulus.input.values.ColumnReader;
import annulus.input.values.ValueReader;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problem;
import annulus.problem.Problems;
import annulus.problem.Suggestions;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the rows that a {@code where} describes: those that meet all its conditions. */
final class RowFilter {
  private static final int SUGGESTED = 200;
  private static final Type<Node> VALUES = Type.TEXT.list().unread();
  private static final Setting<Node> MIN =
      Setting.optional("min", Type.TEXT.unread(), "", "The least number or date.");
  private static final Setting<Node> MAX =
      Setting.optional("max", Type.TEXT.unread(), "", "The greatest.");
  private static final Setting<Node> NOT = Setting.optional("not", VALUES, "", "Any other value.");
  private static final List<String> BOUNDS = List.of(MIN.key(), MAX.key(), NOT.key());
  private static final Type<Node> RANGE = Type.map(MIN, MAX, NOT);

  static final Type<Node> CONDITIONS =
      Type.either(node -> node, VALUES, RANGE)
          .byName()
          .described("[conditions](data.md#conditions)");

  private final RoleTable table;
  private final List<Node.Entry> conditions;
  private final List<Unmatched> unmatched = new ArrayList<>();
  private final List<Remark> remarks = new ArrayList<>();

  /** A value that the study lists and no cell of the column has. */
  private record Unmatched(Node value, TableColumn column) {
    Remark remark() {
      return Remark.warning(
          "data.remark.unmatched", Text.of(column.header()), Text.of(value.text()));
    }

    Problem problem() {
      List<String> present =
          column.distinct().stream()
              .filter(cell -> !cell.isBlank())
              .limit(SUGGESTED)
              .map(Cell::brief)
              .toList();
      return new Problem(
          value.place(),
          "no row has \"" + value.text() + "\" in the column \"" + column.header() + "\"",
          Suggestions.remedy(value.text(), present));
    }
  }

  RowFilter(Node where, RoleTable table) {
    this.table = table;
    // Ranges go last, so that they judge no cell of a row that another condition has ruled out.
    conditions =
        where.mapping().members().stream()
            .sorted(Comparator.comparing(entry -> entry.value().isMapping()))
            .toList();
  }

  /** Those of the candidate rows that meet every condition. */
  BitSet among(BitSet candidates) {
    BitSet rows = (BitSet) candidates.clone();
    Problems.checkEach(
        conditions, entry -> rows.and(rowsMatching(column(entry), entry.value(), rows)));
    return rows;
  }

  /** The same for the {@code where} at this place, which must keep some row. */
  BitSet keep(BitSet candidates, Place place) {
    BitSet kept = among(candidates);
    if (kept.isEmpty()) {
      throw unmatched.isEmpty()
          ? new InputException(
              place, "no row meets all of these conditions", "Loosen or remove one.")
          : new InputException(unmatched.stream().map(Unmatched::problem).toList());
    }
    return kept;
  }

  /** What must be said of the columns that the conditions rest on, and of unmatched values. */
  List<Remark> remarks() {
    return Stream.concat(remarks.stream(), unmatched.stream().map(Unmatched::remark)).toList();
  }

  /** The conditions as a report shows them. */
  Text describe() {
    return Text.join(
        Text.of("; "),
        conditions.stream().map(entry -> describe(Text.of(entry.key()), entry.value())).toList());
  }

  private static Text describe(Text header, Node condition) {
    if (!condition.isMapping()) {
      return Text.join(header, Text.of(" = " + values(condition)));
    }
    List<Text> parts = new ArrayList<>();
    for (Node.Entry bound : condition.mapping().members()) {
      String sign = List.of(" ≥ ", " ≤ ", " ≠ ").get(BOUNDS.indexOf(bound.key()));
      parts.add(Text.join(header, Text.of(sign + values(bound.value()))));
    }
    return Text.join(Text.of("; "), parts);
  }

  private static String values(Node listed) {
    return String.join(", ", listed.list(one -> one instanceof Node.Nothing ? "NA" : one.text()));
  }

  /** A role's name stands for its column, unless the file has such a header too. */
  private TableColumn column(Node.Entry entry) {
    TableSource.Name header = TableSettings.name(entry.keyNode());
    return Stream.of(Role.values())
        .filter(role -> role.id().equals(entry.key()) && table.frame().find(header).isEmpty())
        .filter(role -> table.names().of(role).size() == 1)
        .findFirst()
        .flatMap(table::column)
        .orElseGet(() -> table.frame().column(header));
  }

  private BitSet rowsMatching(TableColumn column, Node condition, BitSet candidates) {
    column.requireComputed(candidates.stream());
    remarks.addAll(column.heading().remarks());
    return condition.isMapping()
        ? condition.fields(RANGE, fields -> inRange(column, fields, candidates))
        : equalTo(column, condition);
  }

  private BitSet inRange(TableColumn column, Fields fields, BitSet candidates) {
    if (RANGE.settings().stream().noneMatch(fields::has) && fields.sound()) {
      throw fields.problem("the condition is empty", "Give a value, a list, or {min: …, max: …}.");
    }
    BitSet rows = (BitSet) candidates.clone();
    fields.optional(NOT, values -> equalTo(column, values)).ifPresent(rows::andNot);
    return fields.has(MIN) || fields.has(MAX) ? within(column, fields, rows) : rows;
  }

  private BitSet equalTo(TableColumn column, Node values) {
    CellMatcher matcher = new CellMatcher(column, table);
    BitSet cells = new BitSet();
    for (Node value : values.list(one -> one)) {
      BitSet own = matcher.matching(value);
      if (own.isEmpty() && !(value instanceof Node.Nothing)) {
        unmatched.add(new Unmatched(value, column));
      }
      cells.or(own);
    }
    BitSet rows = new BitSet();
    IntStream.range(0, column.size()).filter(row -> cells.get(column.code(row))).forEach(rows::set);
    return rows;
  }

  /** Both bounds are included, and a missing value lies within none. */
  private BitSet within(TableColumn column, Fields bounds, BitSet candidates) {
    boolean dates =
        table.roleOf(column).filter(Role::isDate).isPresent()
            || Stream.of(MIN, MAX)
                .flatMap(key -> bounds.node(key).stream())
                .anyMatch(node -> !node.isNumber());
    double min =
        bounds
            .optional(MIN, node -> dates ? day(node, "-01-01") : node.number())
            .orElse(Double.NEGATIVE_INFINITY);
    double max =
        bounds
            .optional(MAX, node -> dates ? day(node, "-12-31") : node.number())
            .orElse(Double.POSITIVE_INFINITY);
    if (min > max) {
      bounds.report(MAX, "max is below min", "Swap them.");
    }
    if (!bounds.sound()) {
      return candidates;
    }
    int[] rows = candidates.stream().toArray();
    ValueReader<Double> reader = dates ? table.dates(column).asDays() : table.numbers(column);
    List<Optional<Double>> values =
        new ColumnReader(rows, new BitSet())
            .read(column, "value", table.codes(column), reader)
            .values();
    BitSet inside = new BitSet();
    for (int i = 0; i < rows.length; i++) {
      if (values.get(i).filter(value -> value >= min && value <= max).isPresent()) {
        inside.set(rows[i]);
      }
    }
    return inside;
  }

  private static double day(Node bound, String endOfYear) {
    String text = bound.text();
    return CellMatcher.isoDate(text.length() == 4 ? text + endOfYear : text)
        .map(day -> (double) day.toEpochDay())
        .orElseThrow(
            () ->
                bound.problem(
                    "\"" + text + "\" is neither a number nor a date",
                    "Write a number, or a date as year-month-day: 2005-01-31."));
  }
}
