package annulus.render.drawing;

import annulus.render.font.Face;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureTreeRoot;
import org.apache.pdfbox.pdmodel.font.PDFont;

/**
 * A PDF in the making. It embeds each font once, and holds no date or random identifier. It is
 * saved as PDF/A.
 */
public final class PdfFile implements AutoCloseable {
  private static final COSName FIGURE = COSName.getPDFName("Figure");

  private final PDDocument document = new PDDocument();
  private final Map<Face, PDFont> fonts = new LinkedHashMap<>();

  /** A drawing alone, on a page of its own size. */
  public static byte[] of(Drawing drawing, String title) {
    try (PdfFile file = new PdfFile()) {
      PDPage page = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
      file.document.addPage(page);
      try (PDPageContentStream content =
          new PDPageContentStream(
              file.document, page, PDPageContentStream.AppendMode.OVERWRITE, false)) {
        content.beginMarkedContent(FIGURE, 0);
        new PdfPainter(file, content).paint(drawing);
        content.endMarkedContent();
      }
      file.tagAsFigure(page, title);
      return file.save(title, title);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The whole structure of a file that is one drawing. */
  private void tagAsFigure(PDPage page, String alt) {
    PDStructureTreeRoot root = new PDStructureTreeRoot();
    PDStructureElement figure = new PDStructureElement(FIGURE.getName(), root);
    figure.setAlternateDescription(alt);
    figure.setPage(page);
    figure.getCOSObject().setInt(COSName.K, 0);
    root.appendKid(figure);
    page.setStructParents(0);
    COSDictionary parents = new COSDictionary();
    parents.setItem(
        COSName.NUMS, new COSArray(List.of(COSInteger.ZERO, new COSArray(List.of(figure)))));
    root.getCOSObject().setItem(COSName.PARENT_TREE, parents);
    document.getDocumentCatalog().setStructureTreeRoot(root);
  }

  public PDDocument document() {
    return document;
  }

  public PDFont font(Face face) {
    return fonts.computeIfAbsent(face, this::embed);
  }

  private PDFont embed(Face face) {
    try {
      return new PdfFont(face.typeface(), document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The finished file, whose identifier is a hash of {@code identity}. */
  public byte[] save(String title, String identity) throws IOException {
    PdfArchiving.declare(document, title);
    for (PDFont font : fonts.values()) {
      font.subset();
    }
    return PdfSaver.save(document, Arrays.copyOf(hash(identity), 16));
  }

  /** A stream of these bytes, which is compressed when the file is saved. */
  public static COSStream stream(PDDocument document, byte[] content) throws IOException {
    COSStream stream = document.getDocument().createCOSStream();
    try (OutputStream out = stream.createRawOutputStream()) {
      out.write(content);
    }
    return stream;
  }

  private static byte[] hash(String identity) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(identity.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() throws IOException {
    document.close();
  }
}
