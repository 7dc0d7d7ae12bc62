package annulus.report;

import annulus.document.Table;
import annulus.study.settings.ReportSettings;
import annulus.text.Numbers;
import annulus.text.Text;
import annulus.text.TextTree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Shows a table's estimates to the precision that the author asks for. */
final class Digits {
  private Digits() {}

  /** Counts, class limits and given values stay: a column changes only if it hides some digits. */
  static Table applied(Table table, ReportSettings.Precision precision) {
    BitSet estimates = new BitSet();
    for (Table.Row row : table.rows()) {
      if (row instanceof Table.Cells line) {
        for (int i = 0; i < line.cells().size(); i++) {
          Text cell = line.cells().get(i);
          if (!changed(cell, number -> isRounded(number) ? Text.empty() : number).equals(cell)) {
            estimates.set(i);
          }
        }
      }
    }
    List<Table.Row> rows =
        table.rows().stream()
            .map(row -> row instanceof Table.Cells line ? applied(line, estimates, precision) : row)
            .toList();
    return new Table(table.id(), table.caption(), table.columns(), rows, table.notes());
  }

  private static Table.Row applied(
      Table.Cells line, BitSet estimates, ReportSettings.Precision precision) {
    List<Text> cells = new ArrayList<>(line.cells());
    estimates.stream()
        .forEach(i -> cells.set(i, changed(cells.get(i), number -> shown(number, precision))));
    return new Table.Cells(cells, line.opensGroup());
  }

  private static Text shown(Text.Figures number, ReportSettings.Precision precision) {
    if (number.decimals() == 0 && !isRounded(number)) {
      return number;
    }
    return precision.significant()
        ? Text.significant(number.value(), precision.count())
        : Text.fixed(number.value(), precision.count());
  }

  private static boolean isRounded(Text.Figures number) {
    return Numbers.decimalsOf(number.value()) > number.decimals();
  }

  private static Text changed(Text text, Function<Text.Figures, Text> change) {
    return TextTree.replaced(text, Text.Figures.class, change.andThen(Optional::of));
  }
}
