package annulus.input.data;

import static annulus.Studies.assertContains;
import static annulus.input.table.Workbooks.rows;
import static annulus.input.table.Workbooks.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.input.table.Workbooks;
import annulus.study.Dataset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Totals, formulas, part names and dates, as different programs save them. */
class SavedWorkbooksTest {
  private static final String COLUMNS = "columns: {length: TL, age: Age}";
  private static final String SIX = "TL,Age\n20,1\n31,2\n40,3\n47,4\n52,5\n55,7\n";

  private DataFiles files;

  @BeforeEach
  void open(@TempDir Path folder) {
    files = new DataFiles(folder);
  }

  private static Map<String, String> parts(String sheet) {
    return Workbooks.parts(false, "Fish", sheet);
  }

  private static byte[] withSettings(String sheet, String settings) {
    Map<String, String> parts = parts(sheet);
    parts.replaceAll((name, xml) -> xml.replace("</sheets>", "</sheets>" + settings));
    return zip(parts);
  }

  private String read(byte[] book) {
    return DataFiles.shown(files.specimens(book, COLUMNS));
  }

  @Test
  void setsAsideTheTotalsRowThatATableDeclares() {
    Map<String, String> parts = parts(rows("TL,Age\n20,1\n30,2\n=OWN()>99,=OWN()>\n40,3"));
    parts.put(
        "xl/worksheets/_rels/0.xml.rels",
        "<Relationships><Relationship Id='t' Type='x/table' Target='../t.xml'/></Relationships>");
    parts.put("xl/t.xml", "<table ref='A1:B4' totalsRowCount='1'/>");
    Dataset fish = files.specimens(zip(parts), COLUMNS);
    assertEquals("20 1; 30 2; 40 3", DataFiles.shown(fish));
    assertContains(DataFiles.remarks(fish), "not read as data: row 4");
  }

  @Test
  void setsAsideSubtotalsAmidTheDataAndKeepsAnAnimalWithAFilledInMean() {
    String cells =
        """
        TL,Age
        20,1
        30,2
        =AVERAGE(A2:A3)>25,=AVERAGE(B2:B3)>1.5
        =AVERAGE(A2:A3)>25,2
        40,3
        =AVERAGE(Fish[TL])>30,=MAX(Fish[Age])>3""";
    assertEquals("20 1; 30 2; 25 2; 40 3", read(zip(parts(rows(cells)))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"245,22 | 6", "40.83,3.67 | 6", "6,22 | 6", ",22 | 6", "41,4 | 7", "40.83,3 | 7"})
  void knowsATotalsRowInATextFileByItsArithmetic(String last, int animals) {
    assertEquals(animals, files.specimens(SIX + last, COLUMNS).size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c><f>Z1</f><v>0</v></c>",
        "<c><f>Z1</f></c>",
        "<c t='str'><f>Z1</f></c>",
        "<c t='str'><f>Z1</f><v></v></c>"
      })
  void refusesAFormulaThatWasNeverComputed(String cell) {
    String sheet = rows("TL,Age") + "<row><c><v>20</v></c>" + cell + "</row>";
    String refusal = files.refusal(withSettings(sheet, "<calcPr fullCalcOnLoad='1'/>"), COLUMNS);
    assertContains(refusal, "cell B2");
    assertContains(refusal, "Open the workbook in a spreadsheet and save it");
  }

  @Test
  void takesAComputedZeroAsZero() {
    assertEquals("20 0", read(withSettings(rows("TL,Age\n20,=Z1>0"), "<calcPr calcId='1'/>")));
    assertEquals(
        "20 0; 30 1",
        read(withSettings(rows("TL,Age\n20,=Z1>0\n30,=Z2>1"), "<calcPr fullCalcOnLoad='1'/>")));
    assertEquals("20 0", read(Workbooks.xls("TL,Age\n20,=A2-20")));
  }

  @Test
  void refusesUncomputedFormulasWhereverTheyAreUsed() {
    assertContains(files.refusal(Workbooks.xls("TL,Age\n20,=A2/10"), COLUMNS), "cell B2");
    assertContains(
        files.refusal(zip(parts(rows(SIX + "\n=SUM(Raw!A1:B1)>,=Raw!C1>"))), COLUMNS), "cell A9");
    assertContains(
        files.refusal(
            zip(parts(rows("TL,Age,Area\n20,1,N\n30,2,=Z1>"))), COLUMNS + ", where: {Area: N}"),
        "cell C3");
  }

  @Test
  void findsPartsHoweverTheirNamesAreSpelled() {
    Map<String, String> parts = new LinkedHashMap<>();
    parts(rows("TL,Age\n20,1"))
        .forEach(
            (name, xml) ->
                parts.put(
                    name.toUpperCase(Locale.ROOT).replace('/', '\\').replace("0.XML", "a b.XML"),
                    xml.replace(" Target=", " TargetMode='Internal' Target=")
                        .replace("worksheets/0.xml", "/xl/./Worksheets/a%20b.xml")));
    assertEquals("20 1", read(zip(parts)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 14, 22, 27, 34, 35, 36, 45, 58, 71, 81})
  void countsDaysFrom1904UnderAnyFormat(int format) {
    Map<String, String> parts = Workbooks.parts(true, "Fish", rows("TL,Date\n50,@36921"));
    parts.replaceAll((name, xml) -> xml.replace("numFmtId='14'", "numFmtId='" + format + "'"));
    assertEquals(
        "50 2005-01-31",
        DataFiles.shown(files.specimens(zip(parts), "columns: {length: TL, date: Date}")));
  }
}
