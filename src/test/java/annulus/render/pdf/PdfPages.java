package annulus.render.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.document.Document;
import annulus.document.PageLayout;
import annulus.document.Table;
import annulus.text.Run;
import annulus.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** The letters of a PDF's pages with their places, as a reader's program finds them. */
public final class PdfPages {
  /** What rounding and a glyph's side bearing may add, in points. */
  private static final double ROUNDING = 0.6;

  private static final Pattern UNSEEN = Pattern.compile("[\\s\\p{Z}\\p{Cf}]");

  /**
   * One page.
   *
   * @param inside the letters that lie wholly within the margins, in the order of their painting
   * @param outside the others
   * @param filled the share of the text's height that lies above its lowest letter
   */
  public record Sheet(boolean landscape, String inside, String outside, double filled) {}

  private PdfPages() {}

  public static String withoutSpaces(String text) {
    return UNSEEN.matcher(text).replaceAll("");
  }

  /** Spaces are left out of the letters, since a line may end at any of them. */
  public static List<Sheet> of(byte[] pdf, PageLayout.Margins margins) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    List<TextPosition> letters = new ArrayList<>();
    PDFTextStripper reader =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition letter) {
            letters.add(letter);
          }

          @Override
          protected void endPage(PDPage page) {
            sheets.add(sheet(page.getMediaBox(), letters, margins));
            letters.clear();
          }
        };
    try (PDDocument document = Loader.loadPDF(pdf)) {
      reader.getText(document);
    }
    return sheets;
  }

  private static Sheet sheet(
      PDRectangle page, List<TextPosition> letters, PageLayout.Margins margins) {
    StringBuilder inside = new StringBuilder();
    StringBuilder outside = new StringBuilder();
    double foot = page.getHeight() - margins.bottom();
    double lowest = margins.top();
    for (TextPosition letter : letters) {
      boolean within =
          letter.getX() >= margins.left() - ROUNDING
              && letter.getEndX() <= page.getWidth() - margins.right() + ROUNDING
              && letter.getY() > margins.top()
              && letter.getY() <= foot;
      (within ? inside : outside).append(letter.getUnicode());
      lowest = within ? Math.max(lowest, letter.getY()) : lowest;
    }
    return new Sheet(
        page.getWidth() > page.getHeight(),
        withoutSpaces(inside.toString()),
        withoutSpaces(outside.toString()),
        (lowest - margins.top()) / (foot - margins.top()));
  }

  /** Finds each cell of each table, column by column in the order of its rows. */
  public static void assertHoldsEveryCell(Document document, List<Sheet> sheets) {
    String printed = sheets.stream().map(Sheet::inside).collect(Collectors.joining());
    int start = 0;
    for (Table table : document.all(Table.class)) {
      String label = shown(document, document.numbering().label(table.id()));
      String caption = shown(document, table.caption());
      Matcher heading =
          Pattern.compile(Pattern.quote(label) + "[.–]?" + Pattern.quote(caption)).matcher(printed);
      assertTrue(heading.find(start), () -> "no whole caption for " + table.id());
      start = heading.end();
      for (int c = 0; c < table.columns().size(); c++) {
        int at = start;
        for (Table.Row row : table.rows()) {
          if (row instanceof Table.Cells line) {
            String cell = shown(document, line.cells().get(c));
            at = printed.indexOf(cell, at);
            assertTrue(at >= 0, () -> table.id() + " lacks " + cell);
            at += cell.length();
          }
        }
      }
    }
  }

  /** A drawn formula has no letters. */
  private static String shown(Document document, Text text) {
    return withoutSpaces(
        annulus.render.font.Runs.of(text, document.wording()).stream()
            .filter(run -> !run.tex())
            .map(Run::content)
            .collect(Collectors.joining()));
  }

  /** Every upright page but the last is at least three quarters full. */
  public static void assertFull(List<Sheet> sheets) {
    List<String> empty = new ArrayList<>();
    for (int i = 0; i < sheets.size() - 1; i++) {
      if (!sheets.get(i).landscape() && sheets.get(i).filled() < 0.75) {
        empty.add("page " + (i + 1) + ": " + Math.round(100 * sheets.get(i).filled()) + "%");
      }
    }
    assertEquals(List.of(), empty);
  }
}
