package annulus.report;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.document.Block;
import annulus.document.Document;
import annulus.document.Figure;
import annulus.input.StudyFiles;
import annulus.problem.InputException;
import annulus.render.Format;
import annulus.render.Printed;
import annulus.render.Renderer;
import annulus.render.pdf.PdfPages;
import annulus.render.pdf.VeraPdf;
import annulus.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The appendix of a small study with one stray animal, from its settings to its files. */
class AppendixTest {
  @TempDir Path folder;

  private Report report(String yaml) {
    StringBuilder animals = new StringBuilder("length,age\n");
    Random random = new Random(4);
    for (int i = 0; i < 60; i++) {
      double length = 400 * (1 - StrictMath.exp(-0.03 * (i % 8 + 5))) + 6 * random.nextGaussian();
      length *= i == 20 ? 3 : 1;
      animals.append(Math.round(length) + "," + i % 8 + "\n");
    }
    Results results =
        Studies.run(
            folder,
            """
            title: Skates
            species: Raja sp.
            length: {unit: cm}
            specimens: {file: a.csv, columns: {length: length, age: age}}
            growth: {models: [vb]}
            """
                + yaml,
            "a.csv",
            animals.toString());
    return ReportBuilder.build(results, new StudyFiles(folder.resolve("study.yaml")), List.of());
  }

  private Document appendix(String yaml) {
    return report(yaml).appendix().orElseThrow();
  }

  private static Map<String, byte[]> files(Document appendix, Format... formats) {
    return Renderer.appendix(appendix, Set.of(formats), Optional.empty());
  }

  private static String pdfText(Document appendix) throws IOException {
    PDFTextStripper reader = new PDFTextStripper();
    reader.setSortByPosition(true);
    try (PDDocument pdf = Loader.loadPDF(files(appendix, Format.PDF).get("appendix.pdf"))) {
      return reader.getText(pdf).replaceAll("[\\s\u00a0]+", " ");
    }
  }

  @Test
  void isWrittenOnlyIfAskedFor() {
    assertEquals(Optional.empty(), report("").appendix());
  }

  @Test
  void keepsTheCaveatsAndDropsWhatIsForTheAuthor() throws IOException {
    Report report = report("simulated: true\nappendix: {letter: C}\n");
    String text = pdfText(report.appendix().orElseThrow());
    assertContains(text, "Appendix C. Skates Note. The data of this study are simulated.");
    assertContains(text, "Table C1.");
    assertContains(text, "with the random seed");
    for (String working : List.of("Warning", "Summary", "How to cite", "SHA-256", "a.csv:")) {
      assertFalse(text.contains(working), working);
    }
    Wording advising = report.document().wording();
    Document appendix = report.appendix().orElseThrow();
    String read =
        new PdfPages(files(appendix, Format.PDF).get("appendix.pdf"), appendix.layout().margins())
            .text();
    int advised = 0;
    for (Block.Notice notice : report.document().all(Block.Notice.class)) {
      String whole = advising.plain(notice.text());
      String caveat = advising.withoutAdvice().plain(notice.text());
      if (!whole.equals(caveat) && !caveat.isBlank()) {
        advised++;
        assertContains(read, PdfPages.withoutSpaces(caveat));
        assertFalse(read.contains(PdfPages.withoutSpaces(whole)), whole);
      }
    }
    assertTrue(advised > 0);
  }

  @Test
  void abntPutsTitlesAboveAndSourcesBelow() throws IOException {
    Document appendix =
        appendix(
            """
            language: pt
            report:
              year: 2026
              captions: {growth-curves: "Curvas de Silva et al. em *Raja* sp. adultas. *n* = 60."}
            appendix:
              style: abnt
              letter: B
              first_page: 87
              sources: {growth-curves: "adaptado de @dono2015"}
            """);
    String text = pdfText(appendix);
    assertTrue(text.startsWith("87 APÊNDICE B – Skates"), text);
    assertContains(text, "Tabela B1 – Raja sp. ");
    assertContains(text, "Fonte: elaboração própria (2026).");
    assertContains(text, "DOÑO, F.; ");
    Figure curves =
        appendix.all(Figure.class).stream()
            .filter(f -> f.id().equals("growth-curves"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        List.of(
            "Curvas de Silva et al. em Raja sp. adultas",
            "Fonte: adaptado de Doño et al. (2015).",
            "Nota: n = 60."),
        Stream.concat(Stream.of(curves.caption()), appendix.notesUnder(curves).stream())
            .map(line -> appendix.wording().plain(line).replace('\u00a0', ' '))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"abnt", "apa", "journal"})
  void isArchivalInEachStyle(String style) throws Exception {
    VeraPdf.assertArchival(
        style,
        files(appendix("appendix: {style: " + style + "}\n"), Format.PDF).get("appendix.pdf"));
  }

  @Test
  void wordTakesThePageFromTheSettingsAndEverySizeFromAStyle() throws IOException {
    Document appendix =
        appendix(
            "appendix: {style: abnt, first_page: 87, margins: {left: 4cm}, font: arial, font_size: 11, line_spacing: 2}\n");
    Map<String, byte[]> parts = Printed.unzipped(files(appendix, Format.DOCX).get("appendix.docx"));
    String body = Printed.text(parts.get("word/document.xml"));
    assertContains(body, "w:top=\"1701\" w:right=\"1134\" w:bottom=\"1134\" w:left=\"2268\"");
    assertContains(body, "<w:pgNumType w:start=\"87\"/>");
    assertFalse(body.contains("<w:sz "));
    String styles = Printed.text(parts.get("word/styles.xml"));
    assertContains(styles, "w:cs=\"Arial\"/><w:sz w:val=\"22\"/><w:lang");
    assertContains(styles, "w:line=\"480\"");
    Pattern.compile("w:[pr]Style w:val=(\"\\w+\")")
        .matcher(body)
        .results()
        .forEach(used -> assertContains(styles, "w:styleId=" + used.group(1)));
  }

  @ParameterizedTest
  @CsvSource({"abnt, Table A1 – Raja", "apa, Table A1 Raja", "journal, Table A1. Raja"})
  void latexCompilesInEachStyle(String style, String caption)
      throws IOException, InterruptedException {
    Map<String, byte[]> files = new TreeMap<>();
    files(
            appendix("appendix: {first_page: 41, margins: 4cm, style: " + style + "}\n"),
            Format.LATEX)
        .forEach((path, content) -> files.put(path.replace("appendix-latex", "latex"), content));
    String text = Printed.compiled(files, "main", folder);
    assertContains(text.replaceAll("\\s+", " "), caption);
    assertTrue(text.lines().anyMatch("41"::equals), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "margins: 25 => a margin cannot be \"25\"",
        "margins: {left: 9cm} => from 1cm to 6cm",
        "style: abtn => abnt",
        "letter: b/ => letter cannot be",
        "sources: {growth-curvs: mine} => growth-curves",
        "source: by @nobody1900 => nobody1900"
      })
  void refusesABadSettingAtItsPlace(String setting, String expected) {
    String message =
        assertThrows(InputException.class, () -> report("appendix: {" + setting + "}\n"))
            .getMessage();
    assertContains(message, "study.yaml:6");
    assertContains(message, expected);
  }
}
