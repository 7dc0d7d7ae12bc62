package annulus.render.pdf;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.document.Block;
import annulus.document.Document;
import annulus.document.Layer;
import annulus.document.PageLayout;
import annulus.render.Format;
import annulus.render.Printed;
import annulus.render.Renderer;
import annulus.render.Samples;
import annulus.text.Language;
import annulus.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdfReportTest {
  private static PDDocument pdf(Document document) throws IOException {
    return Loader.loadPDF(Printed.files(document, Format.PDF).get("report.pdf"));
  }

  /** The lines of each page's body, from the top. Fails if any letter passes the side margins. */
  private static List<List<String>> pages(PDDocument pdf) throws IOException {
    double margin = 19.5 * 72 / 25.4;
    PDFTextStripper reader =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition letter) {
            boolean inside =
                letter.getX() > margin && letter.getEndX() < letter.getPageWidth() - margin;
            assertTrue(inside || letter.getUnicode().isBlank(), () -> letter + " is in the margin");
            if (letter.getY() > margin && letter.getY() < letter.getPageHeight() - 45) {
              super.processTextPosition(letter);
            }
          }
        };
    reader.setSortByPosition(true);
    List<List<String>> pages = new ArrayList<>();
    for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
      reader.setStartPage(page);
      reader.setEndPage(page);
      pages.add(reader.getText(pdf).lines().map(String::strip).toList());
    }
    return pages;
  }

  @Test
  void holdsEveryCellAndGlyphInEmbeddedFonts() throws IOException {
    try (PDDocument pdf = pdf(Samples.everything())) {
      String text = pages(pdf).stream().flatMap(List::stream).collect(Collectors.joining(" "));
      Set<String> words = new HashSet<>(List.of(text.split(" ", -1)));
      IntStream.range(0, 70)
          .forEach(c -> assertTrue(words.contains("" + (5000 + c)), "column " + c));
      IntStream.rangeClosed(1, 70).forEach(r -> assertTrue(words.contains(r + "003"), "row " + r));
      List.of("♀", "⩽", "[U+9BCA]", "<script>", "Table 4 (continued)")
          .forEach(part -> assertContains(text, part));
      assertEquals(
          "Summary", pdf.getDocumentCatalog().getDocumentOutline().getFirstChild().getTitle());
      for (PDPage page : pdf.getPages()) {
        for (COSName font : page.getResources().getFontNames()) {
          assertTrue(page.getResources().getFont(font).isEmbedded());
        }
      }
    }
  }

  @Test
  void isTaggedAndArchival() throws Exception {
    Document document = Samples.everything();
    byte[] pdf = Printed.files(document, Format.PDF).get("report.pdf");
    VeraPdf.assertArchival("every kind of block", pdf);
    PdfPages pages = new PdfPages(pdf, document.layout().margins());
    assertEquals("It rises.", pages.tagged("Figure").get(0));
    assertEquals(
        "k sub f equals the fraction 1 over 2, end of fraction, g", pages.tagged("Formula").get(0));
    assertEquals(
        List.of("Table1.Estimatesofthegrowthparameters.", "Figure1.Afigure."),
        pages.tagged("Caption").subList(0, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "4 => @page { margin: 4cm } td, th { font-size: 12pt; padding: 2pt 6pt }",
        "2 => @page { size: A5; margin: 2cm } @page landscape { size: A5 landscape }",
        "3 => @page { size: letter; margin: 3cm } html { font-family: Arial, sans-serif }",
        "6 => @page { margin: 6cm } body { font-size: 14pt }",
        "3 => @page { margin: 3cm } body { margin: 0 1cm } table { font-size: 11pt !important }"
      })
  void nothingIsClippedUnderAStudysOwnStylesheet(int centimetres, String css, @TempDir Path folder)
      throws IOException {
    Studies.write(folder, "custom.css", css);
    Document document = Samples.everything();
    byte[] pdf =
        Renderer.render(document, Set.of(Format.PDF), Set.of(), Optional.of(folder))
            .get("report.pdf");
    double margin = 10 * centimetres * PageLayout.MILLIMETRE;
    new PdfPages(pdf, new PageLayout.Margins(margin, margin, margin, margin)).assertHolds(document);
  }

  @Test
  void aLineNeverEndsInsideASymbolOrANumber() throws IOException {
    List<Text> clauses = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      clauses.add(
          Text.join(Text.of("i".repeat(1 + i % 11) + " ("), Samples.LINF, Text.of(" = −0.84), ")));
    }
    try (PDDocument pdf =
        pdf(Samples.document(Language.EN, new Block.Paragraph(new Text.Joined(clauses))))) {
      List<String> lines =
          pages(pdf).get(0).stream().filter(line -> line.contains("0.84")).toList();
      assertTrue(lines.size() > 10);
      lines.forEach(line -> assertTrue(line.endsWith("i") || line.endsWith("0.84),"), line));
    }
  }

  @Property(seed = "8", tries = 6)
  void pagesAreFullAndNothingIsPartedFromItsHeading(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Block> sections = new ArrayList<>();
    for (int s = 0; s < 8; s++) {
      List<Block> blocks = new ArrayList<>();
      for (int b = 0; b < 3; b++) {
        String id = "b" + s + b;
        blocks.add(
            switch (random.nextInt(4)) {
              case 0 -> Samples.grid(id, 2 + random.nextInt(60), 2);
              case 1 -> Samples.figure(id, new Layer.Guide(0, 1));
              default ->
                  new Block.Paragraph(Text.of("Words go on. ".repeat(1 + random.nextInt(90))));
            });
      }
      sections.add(new Block.Section("s" + s, Text.of("Heading"), blocks));
    }
    try (PDDocument pdf = pdf(Samples.document(Language.EN, sections.toArray(Block[]::new)))) {
      List<List<String>> pages = pages(pdf);
      for (List<String> page : pages) {
        String last = page.get(page.size() - 1);
        assertFalse(last.matches("Heading|Table .*|H0 H1"), () -> "a page ends with " + last);
        assertFalse(
            page.get(0).matches("\\d{4,} \\d+|H0 H1|Figure .*"),
            () -> "a page opens with " + page.get(0));
        assertTrue(page.size() > 15 || page.equals(pages.get(pages.size() - 1)), page::toString);
      }
    }
  }
}
