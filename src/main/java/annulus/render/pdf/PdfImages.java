package annulus.render.pdf;

import annulus.document.Figure;
import annulus.document.Picture;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.render.drawing.Drawing;
import annulus.render.drawing.PdfFile;
import annulus.render.drawing.PdfPainter;
import annulus.render.drawing.Xml;
import annulus.render.equation.Equations;
import annulus.render.figure.Drawings;
import annulus.render.html.Medium;
import annulus.render.html.Page;
import annulus.render.table.TableFit;
import annulus.render.template.Html;
import com.openhtmltopdf.extend.FSObjectDrawer;
import com.openhtmltopdf.extend.FSObjectDrawerFactory;
import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Holds a place in the layout for each figure, picture and formula, and then paints it there. */
final class PdfImages implements Medium, FSObjectDrawerFactory {
  private static final String TYPE = "annulus/drawing";

  private static final Pattern SIZE = Pattern.compile("width:([\\d.]+)pt;height:([\\d.]+)pt");

  /** In points, leaving room for a caption on the shorter paper. */
  private static final double TALLEST = 590;

  private final Drawings drawings;
  private final PdfFile file;
  private final List<Image> images = new ArrayList<>();
  private final IdentityHashMap<Drawing, PDFormXObject> forms = new IdentityHashMap<>();

  private record Image(PDFormXObject form, double width, double height) {}

  PdfImages(Drawings drawings, PdfFile file) {
    this.drawings = drawings;
    this.file = file;
  }

  @Override
  public boolean print() {
    return true;
  }

  @Override
  public List<Page.Link> downloads(Figure figure) {
    return List.of();
  }

  @Override
  public Html figure(Figure figure, String alt) {
    return fitted(image(drawings.figure(figure).drawing()), 1, alt);
  }

  @Override
  public Html picture(Picture picture, String alt) {
    PDAppearanceStream form = new PDAppearanceStream(file.document());
    form.setResources(new PDResources());
    form.setBBox(new PDRectangle((float) picture.width(), (float) picture.height()));
    try (PDPageContentStream content = new PDPageContentStream(file.document(), form)) {
      content.drawImage(
          PDImageXObject.createFromByteArray(file.document(), picture.content(), picture.id()),
          0,
          0);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          Place.of(picture.id() + "." + picture.extension()),
          "this image cannot be read",
          "Save it again as PNG or JPEG.");
    }
    return fitted(
        new Image(form, picture.width(), picture.height()),
        picture.printedWidth() / picture.width(),
        alt);
  }

  @Override
  public Html equation(String tex, boolean display) {
    Drawing drawing = drawings.equation(tex, display).drawing();
    if (display || drawing.width() > TableFit.UPRIGHT_WIDTH * 0.9) {
      return fitted(image(drawing), 1, tex);
    }
    // Computer Modern is larger than Times of the same size.
    double em = Equations.SIZE * 1.05;
    String drop = ";vertical-align:" + Xml.length(-drawing.depth() / em) + "em";
    return object(image(drawing), 1 / em, "em", drop, tex);
  }

  private Image image(Drawing drawing) {
    return new Image(
        forms.computeIfAbsent(drawing, key -> PdfPainter.form(key, file)),
        drawing.width(),
        drawing.height());
  }

  private Html fitted(Image image, double scale, String alt) {
    double most = Math.min((TableFit.UPRIGHT_WIDTH - 0.1) / image.width, TALLEST / image.height);
    return object(image, Math.min(scale, most), "pt", "", alt);
  }

  private Html object(Image image, double scale, String unit, String style, String alt) {
    images.add(image);
    return new Html(
        ("<object type=\""
                + TYPE
                + "\" name=\""
                + (images.size() - 1)
                + "\" title=\""
                + Xml.escape(alt)
                + "\"")
            + (" style=\"display:inline-block;"
                + size(image.width * scale, image.height * scale, unit))
            + (style + "\"></object>"));
  }

  /** A copy of a figure's markup, with its image shorter by so many points. */
  static Element shrunk(Element figure, double points) {
    Element copy = (Element) figure.cloneNode(true);
    Element image = (Element) copy.getElementsByTagName("object").item(0);
    Matcher size = SIZE.matcher(image.getAttribute("style"));
    if (size.find()) {
      double height = Double.parseDouble(size.group(2));
      double width = Double.parseDouble(size.group(1)) * (height - points) / height;
      image.setAttribute("style", size.replaceFirst(size(width, height - points, "pt")));
    }
    return copy;
  }

  private static String size(double width, double height, String unit) {
    return "width:" + Xml.length(width) + unit + ";height:" + Xml.length(height) + unit;
  }

  @Override
  public boolean isReplacedObject(Element element) {
    return element.getAttribute("type").equals(TYPE);
  }

  @Override
  public @Nullable FSObjectDrawer createDrawer(Element element) {
    if (!isReplacedObject(element)) {
      return null;
    }
    Image image = images.get(Integer.parseInt(element.getAttribute("name")));
    return (unused, x, y, width, height, device, context, dotsPerPixel) -> {
      ((PdfBoxOutputDevice) device)
          .drawPdfAsImage(
              image.form,
              new Rectangle((int) x, (int) y, (int) width, (int) height),
              (float) (image.width * dotsPerPixel * 96 / 72),
              (float) (image.height * dotsPerPixel * 96 / 72));
      return null;
    };
  }
}
