package annulus.render;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.document.Block;
import annulus.document.Document;
import annulus.document.Exif;
import annulus.document.Picture;
import annulus.render.pdf.VeraPdf;
import annulus.report.SampleReport;
import annulus.text.Language;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A photograph shows upright on paper, whichever way its camera stored it. */
class OrientationTest {
  @TempDir Path folder;

  private Document document() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int tag = 1; tag <= 8; tag++) {
      ByteOrder order = tag % 3 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      Files.write(folder.resolve("p" + tag + ".jpg"), Photographs.jpeg(tag, order));
      text.append("![A vertebra.](p" + tag + ".jpg){width=25mm}\n\n");
    }
    List<Picture> pictures = SampleReport.build(folder, "", text.toString()).all(Picture.class);
    return Samples.document(Language.EN, pictures.toArray(Block[]::new));
  }

  @Test
  void inThePdf() throws Exception {
    byte[] pdf = Printed.files(document(), Format.PDF).get("report.pdf");
    assertUpright(pdf);
    VeraPdf.assertArchival("photographs", pdf);
  }

  @Test
  void inLatex() throws IOException, InterruptedException {
    Printed.compiled(Printed.files(document(), Format.LATEX), "main", folder);
    assertUpright(Files.readAllBytes(folder.resolve("latex/main.pdf")));
  }

  @Test
  void wordTurnsEachOnceAndNotByItsTag() throws IOException {
    Map<String, byte[]> parts =
        Printed.unzipped(Printed.files(document(), Format.DOCX).get("report.docx"));
    assertEquals(
        List.of(
            "",
            " flipH=\"1\"",
            " rot=\"10800000\"",
            " rot=\"10800000\" flipH=\"1\"",
            " rot=\"16200000\" flipH=\"1\"",
            " rot=\"5400000\"",
            " rot=\"5400000\" flipH=\"1\"",
            " rot=\"16200000\""),
        Pattern.compile("<a:xfrm(.*?)>")
            .matcher(Printed.text(parts.get("word/document.xml")))
            .results()
            .map(found -> found.group(1))
            .toList());
    assertEquals(new Exif.Turn(false, 0), Exif.turn(parts.get("word/media/image6.jpg")));
  }

  @Test
  void aFileCutShortAnywhereIsNoFault() throws IOException {
    byte[] whole = Photographs.jpeg(6, ByteOrder.BIG_ENDIAN);
    for (int length = 0; length < 60; length++) {
      assertEquals(length >= 52 ? 1 : 0, Exif.turn(Arrays.copyOf(whole, length)).quarters());
    }
  }

  /** Reads down the pages: eight times, red then blue in a row, with green under both. */
  private static void assertUpright(byte[] pdf) throws IOException {
    List<String> bands = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      for (int page = 0; page < document.getNumberOfPages(); page++) {
        BufferedImage image = new PDFRenderer(document).renderImage(page);
        for (int y = 0; y < image.getHeight(); y++) {
          String band = colours(image, y);
          if (!band.isEmpty() && (bands.isEmpty() || !bands.get(bands.size() - 1).equals(band))) {
            bands.add(band);
          }
        }
      }
    }
    assertEquals("RB G ".repeat(8).strip(), String.join(" ", bands));
  }

  /** The stretches of pure colour in a row, if they are as wide together as a photograph. */
  private static String colours(BufferedImage image, int y) {
    StringBuilder dots = new StringBuilder();
    for (int x = 0; x < image.getWidth(); x++) {
      dots.append(
          Map.of(0xc00000, "R", 0x00c000, "G", 0x0000c0, "B")
              .getOrDefault(image.getRGB(x, y) & 0xc0c0c0, ""));
    }
    return dots.length() < 60 ? "" : dots.toString().replaceAll("(.)\\1+", "$1");
  }
}
