package annulus.render.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.PageLayout;
import annulus.input.StudyFiles;
import annulus.render.Format;
import annulus.render.Printed;
import annulus.render.Renderer;
import annulus.report.Report;
import annulus.report.ReportBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every shipped study on paper: as it ships, and at a thesis's margins and type by both routes. */
class ShippedPdfTest {
  private static final double FOUR_CM = 40 * PageLayout.MILLIMETRE;
  private static final PageLayout.Margins WIDE =
      new PageLayout.Margins(FOUR_CM, FOUR_CM, FOUR_CM, FOUR_CM);

  @ParameterizedTest
  @MethodSource("annulus.ShippedStudiesTest#studies")
  void isArchivalAndWholeAndFull(Path shipped, @TempDir Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(shipped)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(shipped.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    Results results =
        Studies.run(
            folder,
            Files.readString(shipped.resolve("study.yaml"))
                + "\nappendix: {style: abnt, margins: 4cm, font_size: 12}\n");
    Report report =
        ReportBuilder.build(results, new StudyFiles(folder.resolve("study.yaml")), List.of());
    Document document = report.document();
    Document appendix = report.appendix().orElseThrow();
    Studies.write(folder, "wide/custom.css", "@page { margin: 4cm } body { font-size: 12pt }");

    Map<String, byte[]> files = Printed.files(document, Format.PDF, Format.LATEX);
    byte[] restyled =
        Renderer.render(document, Set.of(Format.PDF), Set.of(), Optional.of(folder.resolve("wide")))
            .get("report.pdf");
    byte[] bound =
        Renderer.appendix(appendix, Set.of(Format.PDF), Optional.empty()).get("appendix.pdf");
    Assertions.assertAll(
        () ->
            assertLaidOut(
                "as shipped", document, files.get("report.pdf"), document.layout().margins()),
        () -> assertLaidOut("restyled", document, restyled, WIDE),
        () -> assertLaidOut("appendix", appendix, bound, WIDE),
        () -> {
          for (String name : files.keySet()) {
            if (name.endsWith(".pdf")) {
              VeraPdf.assertArchival(name, files.get(name));
            }
          }
        });
  }

  private static void assertLaidOut(
      String form, Document document, byte[] pdf, PageLayout.Margins margins) throws IOException {
    PdfPages pages = new PdfPages(pdf, margins);
    pages.assertHolds(document);
    assertEquals(List.of(), pages.emptyPages(), form);
    assertEquals(
        document.all(Figure.class).stream()
            .map(figure -> document.wording().plain(figure.alt()))
            .toList(),
        pages.tagged("Figure"));
  }
}
