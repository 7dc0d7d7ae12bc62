package annulus.render.pdf;

import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.Picture;
import annulus.render.drawing.Drawing;
import annulus.render.drawing.PdfFile;
import annulus.render.drawing.PdfPainter;
import annulus.render.drawing.Xml;
import annulus.render.equation.Equations;
import annulus.render.figure.Drawings;
import annulus.render.html.Medium;
import annulus.render.html.Page;
import annulus.render.table.TableRoom;
import annulus.render.template.Html;
import com.openhtmltopdf.extend.FSObjectDrawer;
import com.openhtmltopdf.extend.FSObjectDrawerFactory;
import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Holds a place in the layout for each figure, picture and formula, and then paints it there. */
final class PdfImages implements Medium, FSObjectDrawerFactory {
  private static final String TYPE = "annulus/drawing";

  /** Left on the page for a caption, in points. */
  private static final double CAPTION = 60;

  /** A formula may stand in a list or a quotation, which is narrower by about so many points. */
  private static final double INDENT = 40;

  private final Drawings drawings;
  private final PdfFile file;
  private final PrintArea area;
  private final Set<String> formulas = new HashSet<>();
  private final List<Image> images = new ArrayList<>();
  private final IdentityHashMap<Drawing, PDFormXObject> forms = new IdentityHashMap<>();

  /**
   * Something to paint, at its own size in points.
   *
   * @param form is asked for only if it is placed
   * @param figure what it was drawn from, if it can be drawn again
   */
  private record Image(
      Supplier<PDFormXObject> form, double width, double height, Optional<Figure> figure) {}

  PdfImages(Drawings drawings, PdfFile file, PrintArea area) {
    this.drawings = drawings;
    this.file = file;
    this.area = area;
  }

  @Override
  public boolean print() {
    return true;
  }

  @Override
  public TableRoom tableRoom(Document document) {
    return area.tables();
  }

  @Override
  public List<Page.Link> downloads(Figure figure) {
    return List.of();
  }

  @Override
  public Html figure(Figure figure, String alt) {
    Image image = drawn(figure, tallest());
    return object(image, sized(image, area.text().width(), tallest()), alt);
  }

  @Override
  public Html picture(Picture picture, String alt) {
    PDFormXObject form = PdfPicture.form(picture, file);
    Image image = new Image(() -> form, picture.width(), picture.height(), Optional.empty());
    double scale = picture.printedWidth() / picture.width();
    return object(
        image,
        size(image, Math.min(scale, most(image, area.text().width(), tallest())), "pt"),
        alt);
  }

  @Override
  public Html equation(String tex, boolean display) {
    Drawing drawing = drawings.equation(tex, display).drawing();
    Image image = image(drawing, Optional.empty());
    // Computer Modern is larger than Times of the same size.
    double em = Equations.SIZE * 1.05;
    String style = size(image, 1 / em, "em");
    double widest = area.text().width() - (display ? 0 : INDENT);
    if (drawing.width() * area.fontSize() / em > widest) {
      style = size(image, most(image, widest, tallest()), "pt");
    } else if (!display) {
      style += ";vertical-align:" + Xml.length(-drawing.depth() / em) + "em";
    }
    formulas.add(drawings.spoken(tex));
    return object(image, style, drawings.spoken(tex));
  }

  /** The alternative texts of the formulas. */
  Set<String> formulas() {
    return formulas;
  }

  /** A copy of a figure's markup, with its image no taller than so many points. */
  Element shrunk(Element figure, double height) {
    Element copy = (Element) figure.cloneNode(true);
    Element object = (Element) copy.getElementsByTagName("object").item(0);
    Image before = imageOf(object);
    Image image = before.figure.map(chart -> drawn(chart, height)).orElse(before);
    images.add(image);
    object.setAttribute("name", Integer.toString(images.size() - 1));
    object.setAttribute("style", sized(image, area.text().width(), height));
    return copy;
  }

  private double tallest() {
    return area.text().height() - CAPTION;
  }

  private Image drawn(Figure figure, double height) {
    return image(drawings.within(figure, area.text(), height), Optional.of(figure));
  }

  private Image image(Drawing drawing, Optional<Figure> figure) {
    return new Image(
        () -> forms.computeIfAbsent(drawing, key -> PdfPainter.form(key, file)),
        drawing.width(),
        drawing.height(),
        figure);
  }

  private Image imageOf(Element object) {
    return images.get(Integer.parseInt(object.getAttribute("name")));
  }

  /** At its own size, or smaller to fit. */
  private static String sized(Image image, double width, double height) {
    return size(image, Math.min(1, most(image, width, height)), "pt");
  }

  private static double most(Image image, double width, double height) {
    return Math.min((width - 0.2) / image.width, height / image.height);
  }

  private static String size(Image image, double scale, String unit) {
    return ("display:inline-block;max-width:100%;width:" + Xml.length(image.width * scale) + unit)
        + (";height:" + Xml.length(image.height * scale) + unit);
  }

  private Html object(Image image, String style, String alt) {
    images.add(image);
    return new Html(
        ("<object type=\"" + TYPE + "\" name=\"" + (images.size() - 1))
            + ("\" alt=\"" + Xml.escape(alt) + "\" style=\"" + style + "\"></object>"));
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
    Image image = imageOf(element);
    return (unused, x, y, width, height, device, context, dotsPerPixel) -> {
      // A formula that its line has narrowed keeps its shape.
      double kept = Math.min(height, width * image.height / image.width + 1);
      ((PdfBoxOutputDevice) device)
          .drawPdfAsImage(
              image.form.get(),
              new Rectangle((int) x, (int) (y + (height - kept) / 2), (int) width, (int) kept),
              (float) (image.width * dotsPerPixel * 96 / 72),
              (float) (image.height * dotsPerPixel * 96 / 72));
      return null;
    };
  }
}
