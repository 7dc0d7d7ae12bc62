package annulus.input.data;

import annulus.input.layout.Allowance;
import annulus.input.layout.Frame;
import annulus.input.layout.Stack;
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
import java.util.OptionalDouble;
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
    ColumnNames names =
        counted
            ? ColumnNames.NONE.with(Role.COUNT, new TableSource.Name("", file.origin().place()))
            : ColumnNames.NONE;
    Frame frame = Stack.of(List.of(new Stack.Part("", file)), new Allowance());
    ValueReader<?> reader =
        new RoleTable(frame, names, Notation.UNSAID, length, OptionalDouble.empty())
            .reader(column, role);
    List<CellValue<?>> meanings = new ArrayList<>();
    List<Cell> refused = new ArrayList<>();
    String objection = "";
    boolean general = false;
    for (Cell cell : column.distinct()) {
      CellValue<?> meaning = Codes.NONE.read(cell, reader);
      meanings.add(meaning);
      if (meaning instanceof CellValue.Refused<?> refusal) {
        objection =
            refused.isEmpty()
                ? cell.quoted() + " " + refusal.fault() + ". " + refusal.remedy()
                : objection;
        general |= refusal.general();
        refused.add(cell);
      }
    }
    List<CellValue<?>> rows =
        IntStream.range(0, column.size())
            .<CellValue<?>>mapToObj(row -> meanings.get(column.code(row)))
            .toList();
    return new TrialReading(
        (int) rows.stream().filter(row -> row.value().isPresent()).count(),
        refused,
        (int) rows.stream().filter(CellValue.Refused.class::isInstance).count(),
        objection,
        general);
  }
}
