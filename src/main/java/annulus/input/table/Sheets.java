package annulus.input.table;

import annulus.problem.InputException;
import java.io.IOException;
import java.util.List;

/** Lists the sheets of a workbook, for when the study does not say which to read. */
public final class Sheets {
  private Sheets() {}

  /** The visible ones first; none for a text file. */
  public static List<String> of(TableSource source) {
    boolean zipped = EncodedText.startsWith(source.bytes(), 'P', 'K', 3, 4);
    if (!zipped && !EncodedText.startsWith(source.bytes(), 0xD0, 0xCF, 0x11, 0xE0)) {
      return List.of();
    }
    try (Workbook book = zipped ? XlsxWorkbook.open(source) : XlsWorkbook.open(source)) {
      return book.sheets();
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Workbook.damaged(source.name());
    }
  }
}
