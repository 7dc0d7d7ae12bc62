package annulus.input.table;

import annulus.input.table.XlsxPackage.Link;
import annulus.problem.InputException;
import annulus.problem.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * An Office Open XML workbook (ECMA-376). It is read as plain streams of XML: the light libraries
 * do not show merged cells, and the full one takes a second to start.
 */
final class XlsxWorkbook implements Workbook {
  private static final int MOST_STYLES = 100_000;
  private static final int MOST_TABLES = 100;

  private final String name;
  private final XlsxPackage parts;
  private final Map<String, String> sheetParts = new LinkedHashMap<>();
  private final List<String> sharedTexts = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private boolean from1904;

  /** Whether it was saved with its results, as every spreadsheet says in its settings. */
  private boolean computed;

  private XlsxWorkbook(String name, XlsxPackage parts) {
    this.name = name;
    this.parts = parts;
  }

  static Workbook open(TableSource source) throws IOException {
    XlsxWorkbook book = new XlsxWorkbook(source.name(), new XlsxPackage(source));
    try {
      book.readContents();
      return book;
    } catch (IOException | RuntimeException e) {
      book.close();
      throw e;
    }
  }

  static InputException tooLarge(Place place) {
    return Limits.exceeded(
        place, "the workbook unpacks to", Limits.UNPACKED_BYTES / Limits.MEGABYTE, "MB");
  }

  @Override
  public List<String> sheets() {
    return List.copyOf(sheetParts.keySet());
  }

  @Override
  public Grid read(String sheet, int rows) throws IOException {
    String part = sheetParts.getOrDefault(sheet, "");
    Origin origin = new Origin(name, Optional.of(sheet));
    XlsxSheet.Shared shared = new XlsxSheet.Shared(sharedTexts, dateStyles, from1904);
    BooleanSupplier tooLong =
        rows > Limits.ROWS ? parts.holdsMore(part, "row", Limits.ROWS) : () -> false;
    List<CellRange> totalsRows = totalsRows(part);
    BitSet uncomputed = new BitSet();
    Optional<Grid> sound =
        parts.read(
            part,
            xml -> {
              XlsxSheet cells = new XlsxSheet(xml, shared, totalsRows, new BitSet());
              Grid grid = cells.read(origin, rows, tooLong);
              uncomputed.or(cells.placeholderColumns());
              return Optional.of(grid).filter(any -> computed || uncomputed.isEmpty());
            });
    return sound.isPresent()
        ? sound.get()
        : parts.read(
            part,
            xml -> new XlsxSheet(xml, shared, totalsRows, uncomputed).read(origin, rows, tooLong));
  }

  @Override
  public void close() throws IOException {
    parts.close();
  }

  private void readContents() throws IOException {
    if (parts.unpackedBytes() > Limits.UNPACKED_BYTES) {
      throw tooLarge(Place.of(name));
    }
    if (parts.has("content.xml") || parts.has("xl/workbook.bin")) {
      throw new InputException(
          Place.of(name),
          "OpenDocument (ods) and binary (xlsb) workbooks cannot be read",
          "Save it as an xlsx workbook or as CSV.");
    }
    if (!parts.has("_rels/.rels")) {
      throw new InputException(
          Place.of(name),
          "the file is a zip archive, not a workbook",
          "Unpack it, and name the table that it holds.");
    }
    String main =
        parts.links("").stream()
            .filter(link -> link.isTo("officeDocument"))
            .findFirst()
            .orElseThrow(() -> Workbook.damaged(name))
            .part();
    List<Link> links = parts.links(main);
    if (links.isEmpty()) {
      throw Workbook.damaged(name);
    }
    readSheetList(main, links);
    for (Link link : links) {
      if (link.isTo("sharedStrings") && parts.has(link.part())) {
        readSharedTexts(link.part());
      } else if (link.isTo("styles")) {
        readStyles(link.part());
      }
    }
  }

  private List<CellRange> totalsRows(String sheetPart) throws IOException {
    List<CellRange> rows = new ArrayList<>();
    for (Link link : parts.links(sheetPart)) {
      if (link.isTo("table") && parts.has(link.part()) && rows.size() < MOST_TABLES) {
        try (XmlPart xml = parts.open(link.part())) {
          int count = xml.next() ? Integer.parseInt("0" + xml.attribute("totalsRowCount")) : 0;
          if (count > 0) {
            CellRange.of(xml.attribute("ref")).ifPresent(table -> rows.add(table.lastRows(count)));
          }
        }
      }
    }
    return rows;
  }

  private void readSheetList(String main, List<Link> links) throws IOException {
    Map<String, String> hidden = new LinkedHashMap<>();
    try (XmlPart xml = parts.open(main)) {
      while (xml.next()) {
        if (xml.name().equals("workbookPr")) {
          from1904 |= xml.attribute("date1904").matches("1|true");
        } else if (xml.name().equals("calcPr")) {
          computed =
              !xml.attribute("fullCalcOnLoad").matches("1|true")
                  && !xml.attribute("calcCompleted").matches("0|false");
        } else if (xml.name().equals("sheet")) {
          Map<String, String> list =
              xml.attribute("state").matches("hidden|veryHidden") ? hidden : sheetParts;
          links.stream()
              .filter(link -> link.id().equals(xml.attribute("id")))
              .filter(link -> link.isTo("worksheet"))
              .forEach(link -> list.put(Cell.of(xml.attribute("name")).brief(), link.part()));
        }
        if (sheetParts.size() + hidden.size() > Limits.SHEETS) {
          throw Limits.exceeded(Place.of(name), "the workbook has", Limits.SHEETS, "sheets");
        }
      }
    }
    sheetParts.putAll(hidden);
  }

  private void readSharedTexts(String part) throws IOException {
    BooleanSupplier tooMany = parts.holdsMore(part, "si", Limits.SHARED_TEXTS);
    sharedTexts.addAll(parts.read(part, xml -> texts(xml, tooMany)));
  }

  private List<String> texts(XmlPart xml, BooleanSupplier tooMany) throws IOException {
    List<String> texts = new ArrayList<>();
    long characters = 0;
    while (xml.next()) {
      if (xml.name().equals("si")) {
        String text = Words.tidy(xml.richText());
        texts.add(text);
        characters += text.length();
      }
      if (sharedTexts.size() + texts.size() > Limits.SHARED_TEXTS || tooMany.getAsBoolean()) {
        throw Limits.exceeded(
            Place.of(name), "the workbook has", Limits.SHARED_TEXTS, "different texts");
      } else if (characters > Limits.CHARACTERS / 2) {
        throw Limits.exceeded(
            Place.of(name), "the workbook's texts have", Limits.CHARACTERS / 2, "characters");
      }
    }
    return texts;
  }

  private void readStyles(String part) throws IOException {
    Map<Integer, Boolean> custom = new HashMap<>();
    try (XmlPart xml = parts.open(part)) {
      while (xml.next()) {
        if (xml.name().equals("numFmt") && custom.size() < MOST_STYLES) {
          int id = formatOf(xml);
          custom.putIfAbsent(id, StoredNumbers.isDateFormat(id, xml.attribute("formatCode")));
        } else if (xml.name().equals("cellXfs")) {
          for (int style = 0; xml.nextWithin("cellXfs"); ) {
            if (xml.name().equals("xf")) {
              int id = formatOf(xml);
              dateStyles.set(
                  style++, custom.getOrDefault(id, StoredNumbers.isDateFormat(id, null)));
            }
          }
        }
      }
    }
  }

  private static int formatOf(XmlPart xml) {
    return Integer.parseInt("0" + xml.attribute("numFmtId"));
  }
}
