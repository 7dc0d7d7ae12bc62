package annulus.input.table;

import annulus.problem.InputException;
import annulus.problem.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/** A workbook of Excel 97 to 2003. */
final class XlsWorkbook implements Workbook {
  private final String name;
  private final HSSFWorkbook book;
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private final Map<Short, Boolean> dateFormats = new HashMap<>();

  private XlsWorkbook(String name, HSSFWorkbook book) {
    this.name = name;
    this.book = book;
    IntStream.range(0, book.getNumberOfSheets())
        .boxed()
        .sorted(Comparator.comparing(i -> book.isSheetHidden(i) || book.isSheetVeryHidden(i)))
        .forEach(i -> sheets.put(Words.tidy(book.getSheetName(i)), book.getSheetAt(i)));
  }

  static Workbook open(TableSource source) throws IOException {
    Place place = Place.of(source.name());
    if (source.bytes().length > Limits.LEGACY_WORKBOOK_BYTES) {
      throw new InputException(
          place,
          "an xls workbook may have at most "
              + Limits.LEGACY_WORKBOOK_BYTES / Limits.MEGABYTE
              + " MB",
          "Save it as an xlsx workbook or as CSV, which may be larger.");
    }
    try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(source.bytes()))) {
      HSSFWorkbook book = new HSSFWorkbook(parts, false);
      if (hasLostTexts(book)) {
        throw Workbook.damaged(source.name());
      }
      return new XlsWorkbook(source.name(), book);
    } catch (EncryptedDocumentException e) {
      throw new InputException(
          place, "the workbook is protected by a password", "Save a copy without the password.");
    } catch (OldFileFormatException e) {
      throw new InputException(
          place,
          "the workbook is in the format of Excel 95 or older",
          "Open it in a spreadsheet and save it as an xlsx workbook or as CSV.");
    }
  }

  /** The library gives an empty text for each one that a table of texts, cut short, has lost. */
  private static boolean hasLostTexts(HSSFWorkbook book) {
    return book.getInternalWorkbook().findFirstRecordBySid(SSTRecord.sid) instanceof SSTRecord texts
        && texts.getNumUniqueStrings() > 1
        && IntStream.of(1, 2)
            .allMatch(
                back -> texts.getString(texts.getNumUniqueStrings() - back).getCharCount() == 0);
  }

  @Override
  public List<String> sheets() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public Grid read(String sheetName, int rows) {
    Sheet sheet = Objects.requireNonNull(sheets.get(sheetName));
    Grid.Builder grid = new Grid.Builder(new Origin(name, Optional.of(sheetName)), rows);
    BitSet uncomputed = XlsResults.uncomputedColumns(book, sheet);
    int expected = 0;
    for (Iterator<Row> all = sheet.iterator(); all.hasNext() && !grid.isFull(); ) {
      Row row = all.next();
      if (row.getRowNum() > expected) {
        grid.skip();
      }
      expected = row.getRowNum() + 1;
      grid.add(
          expected,
          IntStream.range(0, row.getLastCellNum())
              .mapToObj(i -> cell(row, i, uncomputed.get(i)))
              .toList());
    }
    return MergedCells.fillDown(
        grid.build(Optional.empty()),
        sheet.getMergedRegions().stream()
            .map(
                at ->
                    new MergedCells(at.getFirstRow() + 1, at.getLastRow() + 1, at.getFirstColumn()))
            .toList());
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  private Cell cell(Row row, int column, boolean uncomputed) {
    var cell = row.getCell(column);
    if (cell == null) {
      return Cell.BLANK;
    }
    boolean formula = cell.getCellType() == CellType.FORMULA;
    if (formula && uncomputed) {
      return Formulas.uncomputed(formula(row, column));
    }
    return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case STRING -> Cell.of(cell.getStringCellValue());
      case BOOLEAN -> Cell.of(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
      case ERROR -> Cell.of(FormulaError.forInt(cell.getErrorCellValue()).getString());
      case NUMERIC ->
          StoredNumbers.cell(
              cell.getNumericCellValue(),
              formula
                  ? Formulas.kind(formula(row, column), row.getRowNum() + 1, column)
                  : Cell.Kind.NUMBER,
              isDate(cell.getCellStyle()),
              book.getInternalWorkbook().isUsing1904DateWindowing());
      default -> Cell.BLANK;
    };
  }

  private static String formula(Row row, int column) {
    try {
      return row.getCell(column).getCellFormula();
    } catch (RuntimeException e) {
      // The library cannot spell every formula, but the stored result is still good.
      return "";
    }
  }

  private boolean isDate(CellStyle style) {
    return dateFormats.computeIfAbsent(
        style.getDataFormat(),
        id ->
            StoredNumbers.isDateFormat(id, null)
                || StoredNumbers.isDateFormat(
                    id, id < 164 && id > 22 ? null : style.getDataFormatString()));
  }
}
