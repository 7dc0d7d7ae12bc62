package annulus.input.layout;

import annulus.input.formula.ColumnFormula;
import annulus.input.formula.ColumnFormula.Operation;
import annulus.input.table.Cell;
import annulus.input.table.MissingValues;
import annulus.input.table.TableColumn;
import annulus.input.table.TableColumn.Spot;
import annulus.input.values.CaptureDate;
import annulus.input.values.CellValue;
import annulus.input.values.Codes;
import annulus.input.values.DateOrder;
import annulus.input.values.DateReader;
import annulus.input.values.DecimalMark;
import annulus.input.values.NumberReader;
import annulus.study.Remark;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Works out a formula of {@code derive} for every row. A cell that the formula cannot use is handed
 * on in place of the result, so that it is an error only if its row is analysed.
 */
public final class Derivation {
  private static final int BATCH = 4096;
  private static final Cell TRUE = Cell.of("true");
  private static final Cell FALSE = Cell.of("false");

  /** The reader of its role reports it as impossible. */
  private static final Cell NOT_FINITE = new Cell(Cell.Kind.NUMBER, "Infinity");

  /** How the table's cells are written, as far as the study says, and how many more it may have. */
  public record Writing(
      Codes missing,
      Optional<DecimalMark> decimal,
      Optional<DateOrder> order,
      Allowance allowance) {}

  /** A cell as a number; if it is none, {@code instead} is the result of any arithmetic on it. */
  private record Operand(double number, Optional<Cell> instead) {}

  private final Frame frame;
  private final String header;
  private final Writing writing;
  private final List<Remark> remarks = new ArrayList<>();

  private Derivation(Frame frame, String header, Writing writing) {
    this.frame = frame;
    this.header = header;
    this.writing = writing;
  }

  /** The new column. */
  public static Field of(Frame frame, String header, ColumnFormula formula, Writing writing) {
    return Field.made(
        header,
        () -> {
          Derivation derivation = new Derivation(frame, header, writing);
          TableColumn column = derivation.column(formula);
          return column.under(
              TableColumn.Heading.made(column.heading().file(), header).noting(derivation.remarks));
        });
  }

  private TableColumn column(ColumnFormula formula) {
    if (formula instanceof ColumnFormula.Header named) {
      return frame.column(named.name());
    } else if (formula instanceof ColumnFormula.Literal literal) {
      Cell cell = Cell.of(literal.text());
      return frame.made(header, row -> cell, frame::spot);
    } else if (formula instanceof ColumnFormula.Arithmetic arithmetic) {
      return arithmetic(arithmetic);
    }
    ColumnFormula.Call call = (ColumnFormula.Call) formula;
    List<TableColumn> all = call.arguments().stream().map(this::column).toList();
    TableColumn one = all.get(0);
    return switch (call.operation()) {
      case FIRST -> first(all);
      case IF -> chosen(all, row -> is(one, row, TRUE) ? 1 : is(one, row, FALSE) ? 2 : 0);
      case AND -> chosen(all, row -> is(one, row, TRUE) || is(all.get(1), row, FALSE) ? 1 : 0);
      case OR -> chosen(all, row -> is(one, row, FALSE) || is(all.get(1), row, TRUE) ? 1 : 0);
      case NOT -> each(one, cell -> cell.equals(TRUE) ? FALSE : cell.equals(FALSE) ? TRUE : cell);
      case MISSING -> each(one, cell -> isMissing(cell) ? TRUE : FALSE);
      case YEAR -> ofDates(one, date -> date.year() == 0 ? Cell.BLANK : Cell.of(date.year()));
      case MONTH -> ofDates(one, date -> Cell.of(date.month()));
      case ROUND -> ofNumbers(one, number -> Math.floor(number + 0.5));
      case FLOOR -> ofNumbers(one, Math::floor);
      case ABS -> ofNumbers(one, Math::abs);
      case EQUAL, UNEQUAL -> equality(call, one, all.get(1));
      case LESS, AT_MOST, MORE, AT_LEAST -> order(call.operation(), all);
    };
  }

  private TableColumn first(List<TableColumn> all) {
    List<IntFunction<Boolean>> missing =
        all.stream().map(one -> one.mapped(this::isMissing)).toList();
    return chosen(
        all,
        row -> {
          int first = 0;
          while (first + 1 < all.size() && missing.get(first).apply(row)) {
            first++;
          }
          return first;
        });
  }

  private TableColumn chosen(List<TableColumn> all, IntUnaryOperator choice) {
    return frame.made(
        header,
        row -> all.get(choice.applyAsInt(row)).cell(row),
        row -> all.get(choice.applyAsInt(row)).spot(row));
  }

  private TableColumn arithmetic(ColumnFormula.Arithmetic arithmetic) {
    List<String> names = List.copyOf(arithmetic.operands().keySet());
    List<TableColumn> columns = arithmetic.operands().values().stream().map(this::column).toList();
    List<IntFunction<Operand>> operands = columns.stream().map(this::operands).toList();
    double[] results = new double[frame.size()];
    for (int start = 0; start < results.length; start += BATCH) {
      int from = start;
      int count = Math.min(BATCH, results.length - from);
      Function<String, double[]> values =
          name -> {
            IntFunction<Operand> own = operands.get(names.indexOf(name));
            double[] numbers = new double[count];
            Arrays.setAll(numbers, i -> own.apply(from + i).number);
            return numbers;
          };
      System.arraycopy(arithmetic.formula().values(count, values), 0, results, from, count);
    }
    return writing.allowance.counted(computed(columns, operands, cells(row -> results[row])));
  }

  /** The results of the rows in which every operand is a number. */
  private TableColumn computed(
      List<TableColumn> columns, List<IntFunction<Operand>> operands, IntFunction<Cell> result) {
    IntUnaryOperator blamed =
        row -> {
          int found = -1;
          for (int i = 0; i < operands.size(); i++) {
            Optional<Cell> instead = operands.get(i).apply(row).instead;
            if (instead.isPresent() && (found < 0 || !instead.get().isBlank())) {
              found = i;
            }
          }
          return found;
        };
    IntFunction<Cell> cells =
        row -> {
          int operand = blamed.applyAsInt(row);
          return operand < 0
              ? result.apply(row)
              : operands.get(operand).apply(row).instead.orElseThrow();
        };
    IntFunction<Spot> spots = row -> columns.get(Math.max(0, blamed.applyAsInt(row))).spot(row);
    return frame.made(header, cells, columns.isEmpty() ? frame::spot : spots);
  }

  private TableColumn order(Operation sign, List<TableColumn> both) {
    List<IntFunction<Operand>> operands = both.stream().map(this::operands).toList();
    return computed(
        both,
        operands,
        row -> {
          double a = operands.get(0).apply(row).number;
          double b = operands.get(1).apply(row).number;
          boolean holds =
              a < b
                  ? sign == Operation.LESS || sign == Operation.AT_MOST
                  : a > b
                      ? sign == Operation.MORE || sign == Operation.AT_LEAST
                      : sign == Operation.AT_MOST || sign == Operation.AT_LEAST;
          return holds ? TRUE : FALSE;
        });
  }

  /** Cells are equal as codes are: in any letter case, and 1 to 1.0. A blank equals no value. */
  private TableColumn equality(ColumnFormula.Call call, TableColumn left, TableColumn right) {
    IntFunction<String> a = left.mapped(cell -> Codes.key(cell.text()));
    IntFunction<String> b = right.mapped(cell -> Codes.key(cell.text()));
    IntPredicate equal = row -> a.apply(row).equals(b.apply(row));
    if (call.arguments().get(1) instanceof ColumnFormula.Literal literal
        && !literal.text().isEmpty()
        && IntStream.range(0, frame.size()).noneMatch(equal)) {
      Text sought = Text.of(literal.text());
      remarks.add(
          Remark.warning(
              "data.remark.never_equal", Text.of(header), sought, Text.of(left.header())));
    }
    boolean wanted = call.operation() == Operation.EQUAL;
    IntFunction<Cell> truth = row -> equal.test(row) == wanted ? TRUE : FALSE;
    return frame.made(
        header,
        row -> left.cell(row).lacksResult() ? left.cell(row) : truth.apply(row),
        left::spot);
  }

  private TableColumn ofNumbers(TableColumn column, DoubleUnaryOperator change) {
    IntFunction<Operand> operands = operands(column);
    IntFunction<Cell> results = cells(row -> change.applyAsDouble(operands.apply(row).number));
    return computed(List.of(column), List.of(operands), results);
  }

  private TableColumn ofDates(TableColumn column, Function<CaptureDate, Cell> part) {
    DateReader reader = new DateReader(writing.missing.present(column), writing.order);
    return each(
        column,
        cell -> {
          CellValue<CaptureDate> date = writing.missing.read(cell, reader);
          return date.value().map(part).orElseGet(() -> instead(cell, date));
        });
  }

  private TableColumn each(TableColumn column, Function<Cell, Cell> change) {
    return frame.made(header, column.mapped(change), column::spot);
  }

  private IntFunction<Operand> operands(TableColumn column) {
    NumberReader reader = NumberReader.of(column, writing.missing, writing.decimal, Set.of());
    return column.mapped(
        cell -> {
          CellValue<Double> number = writing.missing.read(cell, reader);
          return number.value().isPresent()
              ? new Operand(number.value().get(), Optional.empty())
              : new Operand(Double.NaN, Optional.of(instead(cell, number)));
        });
  }

  /** What is handed on for a cell that gives no value. */
  private static Cell instead(Cell cell, CellValue<?> meaning) {
    if (cell.lacksResult() || MissingValues.isSpreadsheetError(cell)) {
      return cell;
    }
    return meaning instanceof CellValue.Refused
        ? new Cell(Cell.Kind.UNUSABLE, cell.text())
        : Cell.BLANK;
  }

  private boolean isMissing(Cell cell) {
    return writing.missing.isMissing(cell) || MissingValues.isSpreadsheetError(cell);
  }

  private static boolean is(TableColumn condition, int row, Cell truth) {
    return condition.cell(row).equals(truth);
  }

  /** Equal results share one cell. */
  private static IntFunction<Cell> cells(IntToDoubleFunction result) {
    Map<Double, Cell> known = new HashMap<>();
    return row -> known.computeIfAbsent(result.applyAsDouble(row), Derivation::cell);
  }

  private static Cell cell(double number) {
    return Double.isFinite(number) ? Cell.of(number) : NOT_FINITE;
  }
}
