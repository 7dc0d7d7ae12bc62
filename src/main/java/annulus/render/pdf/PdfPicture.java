package annulus.render.pdf;

import annulus.document.Exif;
import annulus.document.Picture;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.render.drawing.PdfFile;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.util.Matrix;

/** An author's picture as an object that a page can place, one point to a pixel and upright. */
final class PdfPicture {
  private static final String CMYK = "/org/apache/pdfbox/resources/icc/CGATS001Compat-v2-micro.icc";

  /** Up to so many pixels, PDFBox chooses a PNG's form by what the machine's zlib makes of each. */
  private static final int TINY = 50 * 50;

  private PdfPicture() {}

  static PDFormXObject form(Picture picture, PdfFile file) {
    PDAppearanceStream form = new PDAppearanceStream(file.document());
    form.setResources(new PDResources());
    form.setBBox(new PDRectangle((float) picture.width(), (float) picture.height()));
    try (PDPageContentStream content = new PDPageContentStream(file.document(), form)) {
      content.drawImage(image(picture, file.document()), placement(picture));
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          Place.of(picture.id() + "." + picture.extension()),
          "this image cannot be read",
          "Save it again as PNG or JPEG.");
    }
    return form;
  }

  private static PDImageXObject image(Picture picture, PDDocument document) throws IOException {
    byte[] content = Exif.unturned(picture.content());
    if (picture.extension().equals("png") && (long) picture.width() * picture.height() <= TINY) {
      return LosslessFactory.createFromImage(document, enlarged(content));
    }
    PDImageXObject image = PDImageXObject.createFromByteArray(document, content, picture.id());
    COSStream entries = image.getCOSObject();
    if (COSName.DEVICECMYK.equals(entries.getCOSName(COSName.COLORSPACE))) {
      // PDF/A allows a printer's inks only with a profile that says what they are.
      try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(CMYK))) {
        COSStream profile = PdfFile.stream(document, in.readAllBytes());
        profile.setInt(COSName.N, 4);
        entries.setItem(COSName.COLORSPACE, new COSArray(List.of(COSName.ICCBASED, profile)));
      }
    }
    return image;
  }

  /** With each pixel repeated until there are more than {@link #TINY}. */
  private static BufferedImage enlarged(byte[] png) throws IOException {
    BufferedImage small =
        ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
    int times = TINY / (small.getWidth() * small.getHeight()) + 1;
    WritableRaster large =
        small
            .getRaster()
            .createCompatibleWritableRaster(times * small.getWidth(), small.getHeight());
    for (int y = 0; y < large.getHeight(); y++) {
      for (int x = 0; x < large.getWidth(); x++) {
        large.setDataElements(x, y, small.getRaster().getDataElements(x / times, y, null));
      }
    }
    return new BufferedImage(small.getColorModel(), large, false, null);
  }

  /** An image fills the unit square, which is mirrored and turned about its centre. */
  private static Matrix placement(Picture picture) {
    Exif.Turn turn = Exif.turn(picture.content());
    AffineTransform at = AffineTransform.getScaleInstance(picture.width(), picture.height());
    at.translate(0.5, 0.5);
    at.quadrantRotate(-turn.quarters());
    at.scale(turn.mirrored() ? -1 : 1, 1);
    at.translate(-0.5, -0.5);
    return new Matrix(at);
  }
}
