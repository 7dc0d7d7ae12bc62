package annulus.render.pdf;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.document.Document;
import annulus.document.PageLayout;
import annulus.document.Table;
import annulus.render.font.Runs;
import annulus.text.Run;
import annulus.text.Text;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/**
 * What a PDF shows inside its margins, read in the order of its tags as a screen reader does. A
 * letter that passes a margin is lost. Spaces are left out, since a line may end at any of them.
 */
public final class PdfPages {
  /** What rounding may add, in points. */
  private static final double ROUNDING = 0.6;

  private static final Pattern UNSEEN = Pattern.compile("[\\s\\p{Z}\\p{Cf}]");

  private final PageLayout.Margins margins;
  private final IdentityHashMap<COSDictionary, Map<Integer, StringBuilder>> marked =
      new IdentityHashMap<>();
  private final List<String> emptyPages = new ArrayList<>();
  private final StringBuilder lost = new StringBuilder();
  private final StringBuilder text = new StringBuilder();
  private final Map<String, List<String>> tagged = new HashMap<>();

  public PdfPages(byte[] pdf, PageLayout.Margins margins) throws IOException {
    this.margins = margins;
    try (PDDocument document = Loader.loadPDF(pdf)) {
      new Letters(document.getNumberOfPages()).getText(document);
      COSDictionary root = document.getDocumentCatalog().getStructureTreeRoot().getCOSObject();
      read(root, root);
    }
  }

  public static String withoutSpaces(String text) {
    return UNSEEN.matcher(text).replaceAll("");
  }

  public String text() {
    return text.toString();
  }

  /** The text of each element with this tag; of a figure or a formula, its alternative text. */
  public List<String> tagged(String tag) {
    return tagged.getOrDefault(tag, List.of());
  }

  /** No letter passes a margin, and every cell of every table is there whole. */
  public void assertHolds(Document document) {
    assertEquals("", lost.toString(), "letters in the margins");
    Map<String, Integer> left = new HashMap<>();
    tagged("TD").forEach(cell -> left.merge(cell, 1, Integer::sum));
    for (Table table : document.all(Table.class)) {
      assertContains(text(), shown(document, table.caption()));
      for (Table.Row row : table.rows()) {
        for (Text cell : row instanceof Table.Cells line ? line.cells() : List.<Text>of()) {
          String words = shown(document, cell);
          assertTrue(
              words.isEmpty() || left.merge(words, -1, Integer::sum) >= 0,
              () -> table.id() + " lacks " + words);
        }
      }
    }
  }

  /** The upright pages, but for the last, that are left more than a quarter empty. */
  public List<String> emptyPages() {
    return emptyPages;
  }

  /** A drawn formula has no letters. */
  private static String shown(Document document, Text text) {
    return withoutSpaces(
        Runs.of(text, document.wording()).stream()
            .filter(run -> !run.tex())
            .map(Run::content)
            .collect(Collectors.joining()));
  }

  private void read(COSBase node, COSDictionary page) {
    if (node instanceof COSInteger id) {
      text.append(marked.get(page).getOrDefault(id.intValue(), new StringBuilder()));
    } else if (node instanceof COSArray parts) {
      IntStream.range(0, parts.size()).forEach(i -> read(parts.getObject(i), page));
    } else if (node instanceof COSDictionary element) {
      int start = text.length();
      read(
          element.getDictionaryObject(COSName.K, COSName.MCID),
          Objects.requireNonNullElse(element.getCOSDictionary(COSName.PG), page));
      String tag = element.getNameAsString(COSName.S, "");
      tagged
          .computeIfAbsent(tag, unused -> new ArrayList<>())
          .add(
              tag.matches("Figure|Formula")
                  ? element.getString(COSName.ALT)
                  : text.substring(start));
    }
  }

  /** Sorts each page's letters by their marks. Page numbers and running heads have none. */
  private final class Letters extends PDFTextStripper {
    private final int pages;
    private final Deque<Integer> marks = new ArrayDeque<>(List.of(-1));
    private double lowest;

    Letters(int pages) {
      this.pages = pages;
    }

    @Override
    public void beginMarkedContentSequence(COSName tag, COSDictionary properties) {
      marks.push(properties == null ? -1 : properties.getInt(COSName.MCID, -1));
    }

    @Override
    public void endMarkedContentSequence() {
      marks.pop();
    }

    @Override
    protected void startPage(PDPage page) {
      marked.put(page.getCOSObject(), new HashMap<>());
      lowest = margins.top();
    }

    @Override
    protected void processTextPosition(TextPosition letter) {
      PDRectangle page = getCurrentPage().getMediaBox();
      boolean between =
          letter.getX() >= margins.left() - ROUNDING
              && letter.getEndX() <= page.getWidth() - margins.right() + ROUNDING;
      if (marks.element() < 0) {
        lost.append(between ? "" : withoutSpaces(letter.getUnicode()));
        return;
      }
      boolean within =
          between
              && letter.getY() > margins.top()
              && letter.getY() <= page.getHeight() - margins.bottom();
      Map<Integer, StringBuilder> pieces = marked.get(getCurrentPage().getCOSObject());
      (within ? pieces.computeIfAbsent(marks.element(), id -> new StringBuilder()) : lost)
          .append(withoutSpaces(letter.getUnicode()));
      lowest = Math.max(lowest, letter.getY());
    }

    /** A drawing ends where its own origin stands. */
    @Override
    public void showForm(PDFormXObject form) throws IOException {
      float origin = getGraphicsState().getCurrentTransformationMatrix().getTranslateY();
      lowest = Math.max(lowest, getCurrentPage().getMediaBox().getHeight() - origin);
      super.showForm(form);
    }

    @Override
    protected void endPage(PDPage page) {
      PDRectangle box = page.getMediaBox();
      double filled =
          (lowest - margins.top()) / (box.getHeight() - margins.top() - margins.bottom());
      if (filled < 0.75 && box.getHeight() > box.getWidth() && getCurrentPageNo() < pages) {
        emptyPages.add("page " + getCurrentPageNo() + " is " + Math.round(100 * filled) + "% full");
      }
    }
  }
}
