package annulus.input.data;

import annulus.input.layout.Across;
import annulus.input.layout.Matrix;
import annulus.input.table.Cell;
import annulus.input.table.TableColumn;
import annulus.input.values.ColumnReader;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.study.Column;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.study.TableName;
import annulus.text.Text;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An age-length key: counts under ages, or under length classes when the ages run down. */
final class KeyLayout implements TableLayout {
  @Override
  public String id() {
    return "key";
  }

  @Override
  public List<Across> across(ColumnNames names) {
    if (!names.has(Role.AGE)) {
      return List.of(Across.AGES);
    }
    return names.has(Role.LENGTH) ? List.of() : List.of(Across.LENGTHS);
  }

  @Override
  public RoleTable spread(RoleTable table, TableName name, Place layout) {
    CountBlock block =
        CountBlock.find(table, across(table.names()), layout, () -> lacking(table, layout));
    boolean totalled = table.names().of(Role.COUNT).size() == 1;
    if (!holdsShares(block, totalled)) {
      return block.spread((row, cell) -> cell);
    } else if (!totalled) {
      throw new InputException(
          table.frame().place(),
          "each row of this key adds up to 1 or to 100, so it holds shares and not animals",
          "Name the column with the number aged in each row, as in \"columns: {count: N}\".");
    }
    TableColumn totals = table.column(Role.COUNT).orElseThrow();
    Column<Double> aged =
        new ColumnReader(block.rows().toArray(), new BitSet())
            .read(totals, "count", table.codes(totals), table.numbers(totals, Role.COUNT));
    Map<Integer, Double> scale = new HashMap<>();
    for (int row : block.rows().toArray()) {
      scale.put(row, aged.values().get(scale.size()).orElse(0.0) / sum(block, row));
    }
    return block
        .spread((row, cell) -> animals(cell, scale.getOrDefault(row, 0.0)))
        .noting(Remark.note("data.remark.shares", Text.of(totals.header())));
  }

  /** A share has no thousands, so either mark is its decimal one. */
  private static Cell animals(Cell share, double scale) {
    if (!share.text().matches("\\d*[.,]?\\d+([eE]-\\d+)?")) {
      return share;
    }
    double animals = Double.parseDouble(share.text().replace(',', '.')) * scale;
    return Cell.of(Double.isFinite(animals) ? Math.rint(animals) : 0);
  }

  /** Rows of one animal each also add up to 1, so whole numbers need the totals to say so. */
  private static boolean holdsShares(CountBlock block, boolean totalled) {
    boolean whole =
        block
            .rows()
            .allMatch(row -> Arrays.stream(block.counts(row)).allMatch(n -> n == Math.rint(n)));
    return Matrix.areShares(block.rows().mapToDouble(row -> sum(block, row)), totalled || !whole);
  }

  private static double sum(CountBlock block, int row) {
    double sum = 0;
    for (double count : block.counts(row)) {
      sum += count;
    }
    return sum;
  }

  private static InputException lacking(RoleTable table, Place layout) {
    if (table.names().has(Role.AGE) && table.names().has(Role.LENGTH)) {
      return new InputException(
          layout,
          "a key has its ages or its lengths across the header, yet the study names a column for each",
          "Remove one from \"columns\". If each row has an age, a length and a count, remove \"layout\".");
    }
    return new InputException(
        table.frame().place(),
        "no columns are headed with "
            + (table.names().has(Role.AGE) ? "length classes" : "ages")
            + ", as this key needs",
        "Head them with plain numbers, or set \"header_row\". If each row is an animal, remove \"layout\".");
  }
}
