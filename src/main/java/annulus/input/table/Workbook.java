package annulus.input.table;

import annulus.problem.InputException;
import annulus.problem.Place;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A spreadsheet file, whose sheets are read only when they are asked for. */
sealed interface Workbook extends AutoCloseable permits XlsxWorkbook, XlsWorkbook {

  /** The names of the sheets: the visible ones in their order, then the hidden ones. */
  List<String> sheets();

  /** The first rows of a sheet, or all of them. */
  Grid read(String sheet, int rows) throws IOException;

  @Override
  void close() throws IOException;

  /** What is made of a workbook while it is open. */
  interface Reading<T> {
    T of(Workbook book) throws IOException;
  }

  /** Absent if the file is no workbook. */
  static <T> Optional<T> read(TableSource source, Reading<T> reading) {
    boolean zipped = EncodedText.startsWith(source.bytes(), 'P', 'K', 3, 4);
    if (!zipped && !EncodedText.startsWith(source.bytes(), 0xD0, 0xCF, 0x11, 0xE0)) {
      return Optional.empty();
    }
    try (Workbook book = zipped ? XlsxWorkbook.open(source) : XlsWorkbook.open(source)) {
      return Optional.of(reading.of(book));
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // Damage shows as whichever exception the zip, XML or record parser happens to meet.
      throw damaged(source.name());
    }
  }

  /** The refusal of a file that starts as a workbook does and then makes no sense. */
  static InputException damaged(String file) {
    return new InputException(
        Place.of(file),
        "the workbook is damaged, or of a kind that cannot be read",
        "Open it in a spreadsheet and save it again as an xlsx workbook or as CSV.");
  }
}
