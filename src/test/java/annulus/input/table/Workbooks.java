package annulus.input.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Makes small workbooks. */
public final class Workbooks {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Workbooks() {}

  /**
   * An xlsx workbook whose style 1 is a date.
   *
   * @param sheets names and the XML of their rows, in turn
   */
  public static byte[] xlsx(boolean from1904, String... sheets) {
    return zip(parts(from1904, sheets));
  }

  /** The parts of that workbook by name, for a test to alter. */
  public static Map<String, String> parts(boolean from1904, String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder(link("s", "styles", "styles.xml"));
    for (int i = 0; i < sheets.length; i += 2) {
      list.append("<sheet name='" + sheets[i] + "' r:id='r" + i + "'/>");
      links.append(link("r" + i, "worksheet", "worksheets/" + i + ".xml"));
      parts.put(
          "xl/worksheets/" + i + ".xml",
          "<worksheet><sheetData>" + sheets[i + 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "_rels/.rels",
        "<Relationships>" + link("w", "officeDocument", "xl/workbook.xml") + "</Relationships>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='"
            + RELATIONS
            + "'><workbookPr date1904='"
            + from1904
            + "'/><sheets>"
            + list
            + "</sheets></workbook>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
    return parts;
  }

  /** Rows of cells between commas: a number, @day, =FORMULA>result, or else text. */
  public static String rows(String csv) {
    return csv.lines()
        .map(
            line ->
                Stream.of(line.split(",", -1))
                    .map(Workbooks::cell)
                    .collect(Collectors.joining("", "<row>", "</row>")))
        .collect(Collectors.joining());
  }

  /** An xls workbook of one sheet: numbers, @days, =FORMULAS left uncomputed, or text. */
  public static byte[] xls(String csv) {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      var sheet = book.createSheet("Fish");
      var date = book.createCellStyle();
      date.setDataFormat((short) 14);
      for (String line : csv.lines().toList()) {
        var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        for (String text : line.split(",", -1)) {
          var cell = row.createCell(row.getPhysicalNumberOfCells());
          if (text.matches("@?[\\d.]+")) {
            cell.setCellValue(Double.parseDouble(text.replace("@", "")));
            cell.setCellStyle(text.startsWith("@") ? date : null);
          } else if (text.startsWith("=")) {
            cell.setCellFormula(text.substring(1));
          } else {
            cell.setCellValue(text);
          }
        }
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      book.write(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String cell(String text) {
    if (text.matches("[\\d.]+")) {
      return "<c><v>" + text + "</v></c>";
    } else if (text.startsWith("@")) {
      return "<c s='1'><v>" + text.substring(1) + "</v></c>";
    } else if (text.startsWith("=")) {
      return "<c><f>" + text.substring(1).replace(">", "</f><v>") + "</v></c>";
    }
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id='"
        + id
        + "' Type='"
        + RELATIONS
        + "/"
        + type
        + "' Target='"
        + target
        + "'/>";
  }
}
