package annulus.render.html;

import static annulus.render.drawing.Xml.length;

import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.Picture;
import annulus.render.drawing.Drawing;
import annulus.render.drawing.Svg;
import annulus.render.drawing.Xml;
import annulus.render.equation.Equations;
import annulus.render.figure.Drawings;
import annulus.render.template.Html;
import annulus.render.template.Templates;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes a study's web page. Figures are files beside it; formulas are part of it. */
public final class WebPage implements Medium {
  private static final String TEMPLATE = "report.ftlh";

  /** Pixels to a point. A screen is read from further off than paper. */
  private static final double WIDE_ZOOM = 1.62;

  private static final double NARROW_ZOOM = 1.85;

  private final Drawings drawings;
  private final List<String> extensions;
  private final Svg formulas = new Svg("G");

  private WebPage(Drawings drawings, List<String> extensions) {
    this.drawings = drawings;
    this.extensions = extensions;
  }

  /** The page, which offers each figure with these extensions, and its fonts. */
  public static Map<String, byte[]> write(
      Document document, Drawings drawings, Templates templates, List<String> extensions) {
    WebPage web = new WebPage(drawings, extensions);
    String page = templates.fill(TEMPLATE, Pages.of(document, web));
    StringBuilder html =
        new StringBuilder(
            templates.overridden() ? Confinement.of(page, TEMPLATE, templates) : page);
    String glyphs = web.formulas.definitions();
    if (!glyphs.isEmpty()) {
      int end = html.lastIndexOf("</body>");
      html.insert(
          end < 0 ? html.length() : end,
          "<svg width=\"0\" height=\"0\" style=\"position:absolute\" aria-hidden=\"true\">"
              + glyphs
              + "</svg>\n");
    }
    Map<String, byte[]> files = new TreeMap<>(WebFonts.files());
    files.put("index.html", html.toString().getBytes(StandardCharsets.UTF_8));
    return files;
  }

  @Override
  public boolean print() {
    return false;
  }

  @Override
  public Html figure(Figure figure, String alt) {
    Drawing drawing = drawings.figure(figure).drawing();
    double zoom = figure.fillsWidth() ? WIDE_ZOOM : NARROW_ZOOM;
    return image(
        SiteFiles.figure(figure, "svg"), alt, drawing.width() * zoom, drawing.height() * zoom);
  }

  @Override
  public Html picture(Picture picture, String alt) {
    double width = picture.printedWidth() * WIDE_ZOOM;
    return image(
        SiteFiles.figure(picture, picture.extension()),
        alt,
        width,
        width * picture.height() / picture.width());
  }

  private static Html image(String path, String alt, double width, double height) {
    return new Html(
        "<img src=\""
            + path
            + "\" alt=\""
            + Xml.escape(alt)
            + "\""
            + (" width=\"" + Math.round(width) + "\" height=\"" + Math.round(height) + "\">"));
  }

  @Override
  public Html equation(String tex, boolean display) {
    Drawing drawing = drawings.equation(tex, display).drawing();
    String drop = display ? "" : ";vertical-align:" + ems(-drawing.depth());
    return new Html(
        "<svg class=\"math\" role=\"img\" aria-label=\""
            + Xml.escape(tex)
            + "\""
            + (" viewBox=\"0 0 " + length(drawing.width()) + " " + length(drawing.height()) + "\"")
            + (" style=\"width:" + ems(drawing.width()) + drop + "\">")
            + formulas.marks(drawing).strip()
            + "</svg>");
  }

  private static String ems(double points) {
    return length(points / Equations.SIZE) + "em";
  }

  @Override
  public List<Page.Link> downloads(Figure figure) {
    return extensions.stream()
        .map(
            extension ->
                new Page.Link(
                    SiteFiles.figure(figure, extension), extension.toUpperCase(Locale.ROOT)))
        .toList();
  }
}
