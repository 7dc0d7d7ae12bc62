package annulus.render.drawing;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.render.FigureFormat;
import annulus.render.Format;
import annulus.render.Renderer;
import annulus.render.Samples;
import annulus.render.figure.Drawings;
import annulus.text.Language;
import annulus.text.Wording;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class GraphicTest {
  private static final Wording ENGLISH = new Wording(Language.EN);

  @Test
  void svgKeepsUsersTextAsText() throws Exception {
    Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(Drawings.draw(Samples.layers(), ENGLISH).svg()));
    assertEquals(0, svg.getElementsByTagName("script").getLength());
    assertEquals(
        Samples.HOSTILE.replace('\u0007', ' '),
        svg.getElementsByTagName("title").item(0).getTextContent());
    assertContains(svg.getDocumentElement().getTextContent(), "(b) <script>");
  }

  @Test
  void pngHasSixHundredDotsAnInchAndSaysSo() throws IOException {
    byte[] png =
        Renderer.render(
                Samples.document(Language.EN, Samples.curves()),
                Set.of(Format.JSON),
                Set.of(FigureFormat.PNG),
                Optional.empty())
            .get("figures/curves.png");
    assertEquals(2008, ImageIO.read(new ByteArrayInputStream(png)).getWidth());
    int resolution = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4;
    assertEquals(23_622, ByteBuffer.wrap(png).getInt(resolution));
  }

  /** PDFBox's own rasteriser is the second opinion. */
  @Test
  void pdfAndPngShowTheSamePicture() throws IOException {
    Graphic graphic = Drawings.draw(Samples.layers(), ENGLISH);
    BufferedImage ours = ImageIO.read(new ByteArrayInputStream(graphic.png(144)));
    try (PDDocument pdf = Loader.loadPDF(graphic.pdf())) {
      BufferedImage theirs = new PDFRenderer(pdf).renderImageWithDPI(0, 144);
      int inked = 0;
      int different = 0;
      for (int x = 0; x < theirs.getWidth(); x++) {
        for (int y = 0; y < theirs.getHeight(); y++) {
          int red = (ours.getRGB(x, y) >> 16) & 0xff;
          inked += red < 200 ? 1 : 0;
          different += Math.abs(red - ((theirs.getRGB(x, y) >> 16) & 0xff)) > 64 ? 1 : 0;
        }
      }
      assertTrue(different < inked / 50, different + " of " + inked + " dots differ");
    }
  }
}
