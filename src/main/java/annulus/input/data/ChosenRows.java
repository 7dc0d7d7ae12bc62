package annulus.input.data;

import annulus.input.layout.Allowance;
import annulus.input.layout.Frame;
import annulus.input.layout.Stack;
import annulus.input.table.DataTable;
import annulus.input.table.TableSource;
import annulus.input.values.Codes;
import annulus.input.values.DecimalMark;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The rows that {@code where} keeps of a table that is not one of animals.
 *
 * @param rows in the table, from 0
 * @param condition the {@code where} in words, if there is one
 */
public record ChosenRows(int[] rows, Optional<Text> condition, List<Remark> remarks) {
  public static final Setting<Node> WHERE = Selection.WHERE;

  public static ChosenRows all(DataTable table) {
    return new ChosenRows(IntStream.range(0, table.size()).toArray(), Optional.empty(), List.of());
  }

  /** Reads the setting; in the {@code sex} column, "female" finds F and Fêmeas too. */
  public static ChosenRows read(
      Fields fields,
      DataTable table,
      Optional<TableSource.Name> sex,
      Optional<DecimalMark> decimal) {
    if (!fields.has(WHERE)) {
      return all(table);
    }
    Frame frame = Stack.of(List.of(new Stack.Part("", table)), new Allowance());
    Selection selection =
        Selection.kept(
            fields,
            new RoleTable(
                frame,
                sex.map(name -> ColumnNames.NONE.with(Role.SEX, name)).orElse(ColumnNames.NONE),
                new Notation(decimal, Optional.empty(), Codes.NONE, Map.of(), Map.of()),
                Optional.empty(),
                OptionalDouble.empty()));
    return new ChosenRows(selection.rows(), selection.condition(), selection.remarks());
  }
}
