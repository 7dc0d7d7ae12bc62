package annulus.input.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/** Finds the formulas of an xls sheet that were saved without being computed. */
final class XlsResults {
  private static final int TRIED = 5;

  private XlsResults() {}

  /**
   * The columns in which every formula stores zero or nothing, though one of the first gives more.
   * The format has no reliable mark for this, so they are tried.
   */
  static BitSet uncomputedColumns(HSSFWorkbook book, Sheet sheet) {
    BitSet withResult = new BitSet();
    BitSet uncomputed = new BitSet();
    Map<Integer, Integer> tried = new HashMap<>();
    for (Row row : sheet) {
      for (var cell : row) {
        int column = cell.getColumnIndex();
        if (cell.getCellType() != CellType.FORMULA || withResult.get(column)) {
          continue;
        }
        boolean placeholder =
            switch (cell.getCachedFormulaResultType()) {
              case NUMERIC -> cell.getNumericCellValue() == 0;
              case STRING -> cell.getStringCellValue().isEmpty();
              default -> false;
            };
        if (!placeholder) {
          withResult.set(column);
        } else if (tried.merge(column, 1, Integer::sum) <= TRIED && givesMore(book, cell)) {
          uncomputed.set(column);
        }
      }
    }
    uncomputed.andNot(withResult);
    return uncomputed;
  }

  private static boolean givesMore(HSSFWorkbook book, org.apache.poi.ss.usermodel.Cell cell) {
    try {
      CellValue value = book.getCreationHelper().createFormulaEvaluator().evaluate(cell);
      return switch (value.getCellType()) {
        case NUMERIC -> value.getNumberValue() != 0;
        case STRING -> !value.getStringValue().isEmpty();
        case BOOLEAN -> true;
        default -> false;
      };
    } catch (RuntimeException | StackOverflowError e) {
      // The library cannot compute every formula, and then the stored result stands.
      return false;
    }
  }
}
