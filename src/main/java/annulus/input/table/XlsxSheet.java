package annulus.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * The cells of one sheet of an xlsx workbook. A formula gives the result that was saved with it.
 */
final class XlsxSheet {
  private final XmlPart xml;
  private final Shared shared;
  private final List<CellRange> totalsRows;
  private final BitSet uncomputed;
  private final BitSet withResult = new BitSet();
  private final BitSet withPlaceholder = new BitSet();
  private final Set<String> sharedTotals = new HashSet<>();

  /** What the sheets of a workbook have in common. */
  record Shared(List<String> texts, BitSet dateStyles, boolean from1904) {}

  /**
   * Creates a reader.
   *
   * @param totalsRows those that the sheet's tables declare
   * @param uncomputed the columns whose formulas have no true result
   */
  XlsxSheet(XmlPart xml, Shared shared, List<CellRange> totalsRows, BitSet uncomputed) {
    this.xml = xml;
    this.shared = shared;
    this.totalsRows = totalsRows;
    this.uncomputed = uncomputed;
  }

  /**
   * The first rows, or all; {@code tooLong} may come to know early that they are past the limit.
   */
  Grid read(Origin origin, int rows, BooleanSupplier tooLong) throws IOException {
    Grid.Builder grid = new Grid.Builder(origin, rows);
    List<MergedCells> merged = new ArrayList<>();
    int number = 0;
    while (!grid.isFull() && xml.next()) {
      if (tooLong.getAsBoolean()) {
        throw Limits.exceeded(origin.place(), "the table has", Limits.ROWS, "rows");
      } else if (xml.name().equals("row")) {
        String stated = xml.attribute("r");
        int expected = number + 1;
        number = stated.isEmpty() ? expected : Integer.parseInt(stated);
        if (number > expected) {
          grid.skip();
        }
        grid.add(number, row(origin, number));
      } else if (xml.name().equals("mergeCell")) {
        CellRange.of(xml.attribute("ref"))
            .filter(at -> at.firstColumn() < Limits.COLUMNS)
            .ifPresent(
                at -> merged.add(new MergedCells(at.firstRow(), at.lastRow(), at.firstColumn())));
        if (merged.size() > Limits.ROWS) {
          throw Limits.exceeded(origin.place(), "the sheet has", Limits.ROWS, "merged blocks");
        }
      }
    }
    return MergedCells.fillDown(grid.build(Optional.empty()), merged);
  }

  /**
   * The columns read so far in which every formula gave zero or nothing, which is what a program
   * stores when it leaves the computing to a spreadsheet.
   */
  BitSet placeholderColumns() {
    BitSet columns = (BitSet) withPlaceholder.clone();
    columns.andNot(withResult);
    return columns;
  }

  private List<Cell> row(Origin origin, int number) throws IOException {
    List<Cell> cells = new ArrayList<>();
    int column = -1;
    long characters = 0;
    while (xml.nextWithin("row")) {
      if (xml.name().equals("c")) {
        String address = xml.attribute("r");
        column = address.isEmpty() ? column + 1 : CellRange.column(address);
        if (column >= Limits.COLUMNS) {
          throw Workbook.damaged(origin.file());
        }
        Cell cell = asDeclared(cell(number, column), number, column);
        characters += cell.text().length();
        if (characters > Limits.ROW_CHARACTERS) {
          throw Workbook.damaged(origin.file());
        } else if (!cell.isBlank()) {
          while (cells.size() <= column) {
            cells.add(Cell.BLANK);
          }
          cells.set(column, cell);
        }
      }
    }
    return cells;
  }

  private Cell asDeclared(Cell cell, int row, int column) {
    for (CellRange totals : totalsRows) {
      if (totals.contains(row, column) && cell.kind() != Cell.Kind.TEXT) {
        return cell.isStoredNumber() ? new Cell(Cell.Kind.TOTAL, cell.text()) : Cell.BLANK;
      }
    }
    return cell;
  }

  private Cell cell(int row, int column) throws IOException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = null;
    String formula = null;
    Cell.Kind kind = Cell.Kind.NUMBER;
    while (xml.nextWithin("c")) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "is" -> value = xml.richText();
        case "f" -> {
          String group = xml.attribute("si");
          formula = xml.text();
          kind = kind(formula, group, row, column);
        }
        default -> {}
      }
    }
    if (formula != null) {
      if (value == null || (value.isBlank() && !type.equals("str")) || uncomputed.get(column)) {
        return Formulas.uncomputed(formula);
      }
      boolean placeholder =
          value.isBlank() || (!type.equals("s") && (value.equals("0") || value.equals("0.0")));
      (placeholder ? withPlaceholder : withResult).set(column);
    }
    if (value == null || value.isBlank()) {
      return Cell.BLANK;
    }
    return switch (type) {
      case "s" -> new Cell(Cell.Kind.TEXT, shared.texts.get(Integer.parseInt(value.strip())));
      case "b" -> Cell.of(value.strip().matches("1|true") ? "TRUE" : "FALSE");
      case "d" -> new Cell(Cell.Kind.DATE, Words.tidy(value.split("T", -1)[0]));
      case "", "n" -> number(value, style, kind);
      default -> Cell.of(value);
    };
  }

  /** A formula that was dragged across is spelled out only in the first cell of its group. */
  private Cell.Kind kind(String formula, String group, int row, int column) {
    if (formula.isEmpty()) {
      return sharedTotals.contains(group) ? Cell.Kind.TOTAL : Cell.Kind.NUMBER;
    }
    Cell.Kind kind = Formulas.kind(formula, row, column);
    if (kind == Cell.Kind.TOTAL && !group.isEmpty() && sharedTotals.size() < Limits.COLUMNS) {
      sharedTotals.add(group);
    }
    return kind;
  }

  private Cell number(String stored, String style, Cell.Kind kind) {
    boolean date = !style.isEmpty() && shared.dateStyles.get(Integer.parseInt(style));
    Optional<String> shown =
        date || shared.from1904 ? Optional.empty() : StoredNumbers.asShown(stored);
    if (shown.isPresent()) {
      return new Cell(kind, shown.get());
    }
    double value;
    try {
      value = Double.parseDouble(stored);
    } catch (NumberFormatException e) {
      return Cell.of(stored);
    }
    return StoredNumbers.cell(value, kind, date, shared.from1904);
  }
}
