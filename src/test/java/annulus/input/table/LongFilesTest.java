package annulus.input.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.problem.InputException;
import annulus.problem.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import org.junit.jupiter.api.Test;

/** The short cuts for long files give what the general readers give. */
class LongFilesTest {
  private static final List<String> CELLS =
      List.of(
          "1", "2.5", "", " ", "a b", " a", "a ", "a  b", "Fêmea", "\"x,y\"", "\"é \"", "\"\"",
          "!");
  private static final String SHEET =
      "\uFEFF<?xml version='1.0'?>\n<x:s xmlns:x='u' xmlns:r='v'><x:row r=\"1\" x:t='a&amp;lt;b' >"
          + "<c/><c t='é'><v>1 &lt; 2</v>\n</c></x:row></x:s>\n";

  /** UTF-16 goes through the full parser. */
  @Test
  void splitsTextAsTheParserDoes() throws IOException {
    Random random = new Random(1);
    for (int sample = 0; sample < 300; sample++) {
      StringBuilder text = new StringBuilder(sample % 2 == 0 ? "\uFEFF" : "");
      String end = List.of("\n", "\r\n", "\r").get(sample % 3);
      for (int row = 0; row < (sample == 0 ? 3000 : 8); row++) {
        text.append(row > 0 ? end : "");
        text.append(
            random
                .ints(random.nextInt(4), 0, CELLS.size())
                .mapToObj(CELLS::get)
                .collect(Collectors.joining(",")));
      }
      assertEquals(
          split(text.toString(), StandardCharsets.UTF_16LE),
          split(text.toString(), StandardCharsets.UTF_8));
    }
  }

  @Test
  void readsPlainXmlAsTheParserDoes() throws IOException {
    String longer = SHEET.replace("<c/>", "<c r='A1'><v>12.5</v></c>".repeat(60_000));
    for (String xml : List.of(SHEET, longer)) {
      assertEquals(events(new AnyXml(stream(xml))), events(new PlainXml(stream(xml))));
    }
  }

  @Test
  void leavesWhatIsUnusualOrCutShortToTheParser() {
    Stream.concat(
            Stream.of(
                    "<!-- c -->", "<![CDATA[1]]>", "&#49;", "&x;", "</c>", "<c>", "<c r=1/>", "\0")
                .map(odd -> SHEET.replace("<c/>", odd)),
            IntStream.range(0, SHEET.length() - 1).mapToObj(end -> SHEET.substring(0, end)))
        .forEach(
            xml ->
                assertThrows(PlainXml.Unusual.class, () -> events(new PlainXml(stream(xml))), xml));
  }

  @Test
  void readsALongSheetThatIsUnusualAtItsEnd() {
    String rows = Workbooks.rows("id,L\n" + "7,30.5\n".repeat(30_000));
    for (String last : List.of("41", "&#52;1")) {
      DataTable table =
          table(
              Workbooks.xlsx(
                  false, "a", rows + "<row><c><v>8</v></c><c><v>" + last + "</v></c></row>"));
      assertEquals(30_001, table.size());
      assertEquals(
          List.of("30.5", "41"), table.column(1).distinct().stream().map(Cell::text).toList());
    }
  }

  @Test
  void showsAStoredNumberAsItsValueIsShown() {
    Random random = new Random(2);
    int shown = 0;
    for (int i = 0; i < 100_000; i++) {
      String stored =
          random
              .ints(1 + random.nextInt(21), 0, 12)
              .mapToObj(c -> "01234567890.".substring(c, c + 1))
              .collect(Collectors.joining());
      Optional<String> text = StoredNumbers.asShown(stored);
      if (text.isPresent()) {
        shown++;
        assertEquals(
            StoredNumbers.cell(Double.parseDouble(stored), Cell.Kind.NUMBER, false, false).text(),
            text.get(),
            stored);
      }
    }
    assertTrue(shown > 50_000);
  }

  @Test
  void takesAsManyDifferentValuesAsTheLimitAndNoMore() {
    int rows = Limits.DIFFERENT_VALUES / 2;
    StringBuilder text = new StringBuilder("id,L,sex\n");
    IntStream.range(0, rows).forEach(i -> text.append(i).append(',').append(i).append(",F\n"));
    DataTable table = table(text.toString().getBytes(StandardCharsets.UTF_8));
    assertEquals(rows, table.column(0).distinct().size());
    assertEquals("" + (rows - 1), table.column(1).cell(rows - 1).text());
    Studies.assertContains(
        assertThrows(InputException.class, () -> table.column(2)).getMessage(),
        "more than 1300000 different values");
  }

  @Test
  void findsBareTotalsUnderALongTable() {
    String rows = "id,L\n" + "1,30\n1,31\n".repeat(3000);
    assertEquals(6000, table((rows + "6000,183000").getBytes(StandardCharsets.UTF_8)).size());
    assertEquals(6000, table((rows + "1,30.5").getBytes(StandardCharsets.UTF_8)).size());
    assertEquals(6001, table((rows + "1,30").getBytes(StandardCharsets.UTF_8)).size());
  }

  private static DataTable table(byte[] file) {
    return TableReader.read(
        TableSource.of("fish", file),
        Stream.of("id", "L").map(name -> new TableSource.Name(name, Place.of("study"))).toList());
  }

  private static List<String> split(String text, Charset charset) throws IOException {
    return new DelimitedFile(
            new Origin("fish", Optional.empty()),
            new EncodedText(text.getBytes(charset), charset, false))
        .split(Delimiter.COMMA, Integer.MAX_VALUE).lines().stream()
            .map(line -> line.number() + " " + line.afterGap() + line.cells() + line.length())
            .toList();
  }

  private static InputStream stream(String xml) {
    return new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
  }

  private static String events(XmlEvents xml) throws IOException {
    StringBuilder told = new StringBuilder();
    for (int event = xml.next(); event != XMLStreamConstants.END_DOCUMENT; event = xml.next()) {
      told.append(
          switch (event) {
            case XMLStreamConstants.START_ELEMENT ->
                "[" + xml.name() + " " + xml.attribute("r") + " " + xml.attribute("t") + ":";
            case XMLStreamConstants.END_ELEMENT -> ":" + xml.name() + "]";
            default -> xml.text();
          });
    }
    return told.toString();
  }
}
