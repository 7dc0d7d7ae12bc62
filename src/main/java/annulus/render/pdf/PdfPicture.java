package annulus.render.pdf;

import annulus.document.Exif;
import annulus.document.Picture;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.render.drawing.PdfFile;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.util.Matrix;

/** An author's picture as an object that a page can place, one point to a pixel and upright. */
final class PdfPicture {
  private PdfPicture() {}

  static PDFormXObject form(Picture picture, PdfFile file) {
    PDAppearanceStream form = new PDAppearanceStream(file.document());
    form.setResources(new PDResources());
    form.setBBox(new PDRectangle((float) picture.width(), (float) picture.height()));
    try (PDPageContentStream content = new PDPageContentStream(file.document(), form)) {
      content.drawImage(
          PDImageXObject.createFromByteArray(
              file.document(), Exif.unturned(picture.content()), picture.id()),
          placement(picture));
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          Place.of(picture.id() + "." + picture.extension()),
          "this image cannot be read",
          "Save it again as PNG or JPEG.");
    }
    return form;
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
