package annulus.input.data;

import annulus.input.table.Cell;
import annulus.input.table.DataTable;
import annulus.input.table.TableColumn;
import annulus.input.table.TableSource;
import annulus.input.values.CellValue;
import annulus.input.values.Codes;
import annulus.input.values.ValueReader;
import annulus.study.LengthScale;
import annulus.study.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How a column would read in a role, under a study that says nothing more about it.
 *
 * @param values the number of rows that give a value
 * @param refused the different cells that would be refused
 * @param objection the first refusal and its remedy, or empty
 * @param general whether a refusal is of the whole column, so that a setting must settle it
 */
public record TrialReading(
    int values, List<Cell> refused, int refusedRows, String objection, boolean general) {
  /** Tries the column; {@code counted} says whether its rows are classes with counts. */
  public static TrialReading of(
      TableColumn column, Role role, Optional<LengthScale> length, boolean counted) {
    DataTable file = column.heading().file();
    TableSource.Name any = new TableSource.Name("", file.origin().place());
    ColumnNames names = counted ? ColumnNames.NONE.with(Role.COUNT, any) : ColumnNames.NONE;
    ValueReader<?> reader =
        RoleTable.of(file, names, Optional.empty(), length).reader(column, role);
    int[] rows = new int[column.distinct().size()];
    IntStream.range(0, column.size()).forEach(row -> rows[column.code(row)]++);
    List<Cell> refused = new ArrayList<>();
    int values = 0;
    int refusedRows = 0;
    String objection = "";
    boolean general = false;
    for (int code = 0; code < rows.length; code++) {
      Cell cell = column.distinct().get(code);
      CellValue<?> meaning = Codes.NONE.read(cell, reader);
      values += meaning.value().isPresent() ? rows[code] : 0;
      if (meaning instanceof CellValue.Refused<?> refusal) {
        if (refused.isEmpty()) {
          objection = cell.quoted() + " " + refusal.fault() + ". " + refusal.remedy();
        }
        general |= refusal.general();
        refused.add(cell);
        refusedRows += rows[code];
      }
    }
    return new TrialReading(values, refused, refusedRows, objection, general);
  }
}
