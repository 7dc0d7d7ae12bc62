package annulus.input.values;

import annulus.input.table.Cell;
import annulus.input.table.MissingValues;
import annulus.input.table.TableColumn;
import annulus.input.table.Words;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The user's own codes for one column.
 *
 * @param meanings what each code stands for, by its {@link #key}; a blank cell means missing
 */
public record Codes(Map<String, Cell> meanings) {
  public static final Codes NONE = new Codes(Map.of());

  private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,15}[.,]\\d{1,15}");
  private static final Pattern TRAILING_ZEROS = Pattern.compile("\\.?0*$");

  /** Codes match in any letter case, and -9 matches -9.0. */
  public static String key(String code) {
    String folded = Words.fold(code);
    return DECIMAL.matcher(folded).matches()
        ? TRAILING_ZEROS.matcher(folded.replace(',', '.')).replaceFirst("")
        : folded;
  }

  public boolean has(Cell cell) {
    return !meanings.isEmpty() && meanings.containsKey(key(cell.text()));
  }

  /** What the cell stands for, or the cell itself. */
  public Cell decode(Cell cell) {
    return meanings.isEmpty() ? cell : meanings.getOrDefault(key(cell.text()), cell);
  }

  /** Whether it stands for no value, by these codes or by the usual marks. */
  public boolean isMissing(Cell cell) {
    return MissingValues.includes(decode(cell));
  }

  /** The cell's meaning: by these codes first, then by the usual marks for a missing value. */
  public <T> CellValue<T> read(Cell typed, ValueReader<T> reader) {
    Cell cell = decode(typed);
    if (cell.lacksResult()) {
      return new CellValue.Refused<>(
          cell.whyNoResult(), cell.howToCompute(), cell.kind() == Cell.Kind.UNCOMPUTED);
    } else if (MissingValues.isSpreadsheetError(cell)) {
      return CellValue.none(CellNote.SPREADSHEET_ERROR);
    }
    return MissingValues.includes(cell) ? CellValue.none() : reader.read(cell);
  }

  /** The different cells of a column that hold something, once they are decoded. */
  public List<Cell> present(TableColumn column) {
    return column.distinct().stream()
        .map(this::decode)
        .filter(cell -> !MissingValues.includes(cell))
        .toList();
  }
}
