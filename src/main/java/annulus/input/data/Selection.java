package annulus.input.data;

import annulus.input.table.DataTable;
import annulus.input.table.TableSource;
import annulus.input.values.DecimalMark;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.Dataset;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The rows that {@code where} keeps, and those of them that {@code exclude} takes out.
 *
 * @param rows in the table, from 0
 * @param condition the {@code where} in words, if there is one
 */
public record Selection(
    int[] rows,
    Optional<Text> condition,
    List<Dataset.Exclusion> exclusions,
    List<Remark> remarks) {
  private static final int MOST_EXCLUSIONS = 500;

  public static final Setting<Node> WHERE =
      Setting.optional("where", RowFilter.CONDITIONS, "Every row", "The rows to keep.");
  private static final Setting<Node> EXCLUDED =
      Setting.required("where", RowFilter.CONDITIONS, "{Tag: A17}", "The rows to take out.");
  private static final Setting<String> REASON =
      Setting.optional("reason", Type.TEXT, "", "Why, for the report.");

  private static Setting<List<String>> from(List<String> sections) {
    Type<List<String>> names = Type.choice("section", sections, name -> name).list();
    return Setting.optional(
        "from",
        names.readBy(list -> names.read(notEmpty(list))).described("names of sections"),
        "Every section",
        "The sections that leave them out.");
  }

  private static Type<Node> entry(List<String> sections) {
    return Type.map(EXCLUDED, REASON, from(sections));
  }

  static Setting<Node> exclude(List<String> sections) {
    return Setting.optional(
        "exclude",
        entry(sections).list().unread(),
        "",
        "Rows to take out, which the report lists.");
  }

  /**
   * Reads {@code where} for a table that is not one of animals. In the {@code sex} column, "female"
   * finds F and Fêmeas too.
   */
  public static Selection kept(
      Fields fields,
      DataTable table,
      Optional<TableSource.Name> sex,
      Optional<DecimalMark> decimal) {
    ColumnNames names =
        sex.map(name -> ColumnNames.NONE.with(Role.SEX, name)).orElse(ColumnNames.NONE);
    return kept(fields, RoleTable.of(table, names, decimal, Optional.empty()));
  }

  private static Selection kept(Fields fields, RoleTable table) {
    BitSet all = new BitSet();
    all.set(0, table.frame().size());
    RowFilter filter = fields.optional(WHERE, node -> new RowFilter(node, table)).orElse(null);
    if (filter == null) {
      return new Selection(all.stream().toArray(), Optional.empty(), List.of(), List.of());
    }
    BitSet kept =
        fields.attempt(() -> filter.keep(all, fields.place(WHERE))).orElseGet(BitSet::new);
    Optional<Text> condition = fields.sound() ? Optional.of(filter.describe()) : Optional.empty();
    return new Selection(kept.stream().toArray(), condition, List.of(), filter.remarks());
  }

  /** Reads both settings; {@code sections} are the names that a {@code from} may give. */
  static Selection read(Fields fields, RoleTable table, List<String> sections) {
    Selection chosen = kept(fields, table);
    BitSet kept = new BitSet();
    IntStream.of(chosen.rows).forEach(kept::set);
    List<Remark> remarks = new ArrayList<>(chosen.remarks);
    Type<Dataset.Exclusion> entry =
        entry(sections).fields(own -> exclusion(own, table, kept, sections, remarks));
    List<Dataset.Exclusion> exclusions =
        fields
            .optional(exclude(sections), node -> entries(node).list(entry::read))
            .orElse(List.of());
    return new Selection(chosen.rows, chosen.condition, exclusions, remarks);
  }

  /** The kept rows that some section may use. */
  int[] used() {
    BitSet unused = new BitSet();
    exclusions.stream()
        .filter(one -> one.from().isEmpty())
        .forEach(one -> unused.or(one.animals()));
    return unused.isEmpty()
        ? rows
        : IntStream.range(0, rows.length).filter(i -> !unused.get(i)).map(i -> rows[i]).toArray();
  }

  private static Node entries(Node exclude) {
    if (exclude instanceof Node.Sequence list && list.items().size() > MOST_EXCLUSIONS) {
      throw exclude.problem(
          "exclude may have at most " + MOST_EXCLUSIONS + " entries",
          "List the animals that share a reason in one: {where: {Tag: [A1, A2]}, reason: …}.");
    }
    return exclude;
  }

  private static Dataset.Exclusion exclusion(
      Fields fields, RoleTable table, BitSet kept, List<String> sections, List<Remark> remarks) {
    Supplier<Node> where = fields.required(EXCLUDED, Selection::notEmpty);
    String reason = fields.optional(REASON).orElse("");
    List<String> from = fields.list(from(sections));
    RowFilter filter = new RowFilter(where.get(), table);
    BitSet rows = filter.among(kept);
    remarks.addAll(filter.remarks());
    return new Dataset.Exclusion(reason, filter.describe(), from, positions(rows, kept));
  }

  private static Node notEmpty(Node node) {
    if ((node instanceof Node.Mapping map && map.members().isEmpty())
        || (node instanceof Node.Sequence list && list.items().isEmpty())) {
      throw node.problem(node.name() + " is empty", "Fill it in, or remove it.");
    }
    return node;
  }

  private static BitSet positions(BitSet rows, BitSet kept) {
    BitSet positions = new BitSet();
    int position = 0;
    for (int row = kept.nextSetBit(0);
        row >= 0 && row < rows.length();
        row = kept.nextSetBit(row + 1)) {
      positions.set(position++, rows.get(row));
    }
    return positions;
  }
}
