package annulus.input.layout;

import annulus.input.table.Cell;
import annulus.input.table.MissingValues;
import annulus.input.table.TableColumn;
import annulus.input.values.Codes;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells rows apart by the cells of one column or several, as a join and a long table must. */
public final class RowKeys {
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");

  /** R writes the id 100000 as 1e+05. */
  private static final Pattern EXPONENT = Pattern.compile("\\d(\\.\\d{1,15})?e\\+\\d\\d");

  private RowKeys() {}

  /**
   * Each row's key, or nothing if one of its cells is missing. Letter case is passed over, and so
   * are the zeros that a spreadsheet drops from 007 and from 7.0.
   */
  public static IntFunction<String> of(List<TableColumn> columns) {
    List<IntFunction<String>> parts =
        columns.stream().map(column -> column.mapped(RowKeys::key)).toList();
    return parts.size() == 1 ? parts.get(0) : row -> joined(parts, row);
  }

  /** The cells of a row as one, with a space between them; blank if all are. */
  public static Cell cell(List<TableColumn> columns, int row) {
    return Cell.of(
        columns.stream().map(column -> column.cell(row).text()).collect(Collectors.joining(" ")));
  }

  private static String joined(List<IntFunction<String>> parts, int row) {
    StringBuilder key = new StringBuilder();
    for (IntFunction<String> part : parts) {
      String own = part.apply(row);
      if (own.isEmpty()) {
        return "";
      }
      key.append(own).append('\t');
    }
    return key.toString();
  }

  private static String key(Cell cell) {
    if (MissingValues.includes(cell)) {
      return "";
    }
    String key = Codes.key(cell.text());
    if (key.contains("e+") && EXPONENT.matcher(key).matches()) {
      return new BigDecimal(key).stripTrailingZeros().toPlainString();
    }
    return key.startsWith("0") ? LEADING_ZEROS.matcher(key).replaceFirst("") : key;
  }
}
