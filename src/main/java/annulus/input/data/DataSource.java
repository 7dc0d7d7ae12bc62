package annulus.input.data;

import annulus.input.table.Cell;
import annulus.input.table.TableColumn;
import annulus.input.table.Words;
import annulus.input.values.CellValue;
import annulus.input.values.Codes;
import annulus.input.values.ValueReader;
import annulus.input.yaml.Node;
import annulus.study.Column;
import annulus.study.Dataset;
import annulus.study.Read;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A data file that has been read: its dataset, and any other column that a section names.
 *
 * @param hint a sentence to add to the remedy for a role that is lacking, led by a space; or
 *     nothing
 */
public record DataSource(Dataset dataset, RoleTable table, AnimalReader reader, String hint) {

  /** The column with this header, as numbers. */
  public Column<Double> numbers(Node header) {
    TableColumn column = column(header);
    return read(column, "value", table.codes(column), table.numbers(column));
  }

  /** The column with this header, as band counts; in a long table, the counts of this reader. */
  public Column<Read> reads(Node header) {
    if (table.names().has(Role.READ)) {
      List<Column<Read>> readers = dataset.columns().reads();
      String wanted = Words.packed(header.text());
      Optional<Column<Read>> own =
          readers.stream().filter(one -> Words.packed(one.header()).equals(wanted)).findFirst();
      if (own.isPresent() || table.frame().find(TableSettings.name(header)).isEmpty()) {
        return own.orElseGet(() -> header.choice("reader", readers, Column::header));
      }
    }
    TableColumn column = column(header);
    Role role = table.roleOf(column).orElse(Role.READS);
    return read(column, "read", table.notation().codes(role), table.counts(column, role));
  }

  /** The column with this header, as text. Spellings that differ only in case take the first. */
  public Column<String> labels(Node header) {
    TableColumn column = column(header);
    List<Cell> present = table.codes(column).present(column);
    if (column.distinct().contains(Cell.of("NA"))
        && present.stream().anyMatch(cell -> cell.text().matches("[A-Z]{2}"))) {
      dataset.remark(Remark.warning("data.remark.na_group", Text.of(column.header())));
    }
    Map<String, String> spellings = new HashMap<>();
    UnaryOperator<String> first =
        text -> spellings.computeIfAbsent(text.toLowerCase(Locale.ROOT), unused -> text);
    return read(
        column, "value", table.codes(column), cell -> CellValue.of(first.apply(cell.text())));
  }

  /** Whether this is the header of the {@code sex} column. */
  public boolean isSex(Node header) {
    return table.columns(Role.SEX).contains(column(header));
  }

  private TableColumn column(Node header) {
    return table.frame().column(TableSettings.name(header));
  }

  private <T> Column<T> read(TableColumn column, String noun, Codes codes, ValueReader<T> kind) {
    int before = reader.cells().remarks().size();
    Column<T> values = reader.gathered(reader.cells().read(column, noun, codes, kind), column);
    reader.cells().remarks().stream().skip(before).forEach(dataset::remark);
    return values;
  }
}
