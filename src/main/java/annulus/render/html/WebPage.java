package annulus.render.html;

import static annulus.render.drawing.Xml.length;

import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.Picture;
import annulus.render.drawing.Drawing;
import annulus.render.drawing.Graphic;
import annulus.render.drawing.Svg;
import annulus.render.drawing.Xml;
import annulus.render.equation.Equations;
import annulus.render.figure.Drawings;
import annulus.render.figure.ScreenFigures;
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

  /** Up to this width of the screen, a wide figure takes its layout for a phone. */
  private static final String PHONE = "screen and (max-width: 40rem)";

  private final Document document;
  private final Drawings drawings;
  private final Map<String, Graphic> ofScreen;
  private final List<String> extensions;
  private final Svg formulas = new Svg("G");

  private WebPage(Document document, Drawings drawings, List<String> extensions) {
    this.document = document;
    this.drawings = drawings;
    this.ofScreen = drawings.forScreen(document).all();
    this.extensions = extensions;
  }

  /** The page, which offers each figure with these extensions, and its fonts. */
  public static Map<String, byte[]> write(
      Document document, Drawings drawings, Templates templates, List<String> extensions) {
    WebPage web = new WebPage(document, drawings, extensions);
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
    web.ofScreen.forEach((id, graphic) -> files.put("figures/" + id + ".svg", graphic.svg()));
    files.put("index.html", html.toString().getBytes(StandardCharsets.UTF_8));
    return files;
  }

  @Override
  public boolean print() {
    return false;
  }

  @Override
  public Html figure(Figure figure, String alt) {
    Graphic own = ofScreen.get(figure.id());
    Drawing drawing = (own == null ? drawings.figure(figure) : own).drawing();
    double zoom = figure.fillsWidth() ? WIDE_ZOOM : NARROW_ZOOM;
    String image =
        image(SiteFiles.figure(figure, "svg"), alt, drawing.width() * zoom, drawing.height() * zoom)
            .markup();
    String phoneId = ScreenFigures.phoneId(figure.id());
    Graphic phone = ofScreen.get(phoneId);
    if (phone == null) {
      return new Html("<span class=\"plot\">" + image + targets(drawing, "always") + "</span>");
    }
    Drawing small = phone.drawing();
    return new Html(
        ("<span class=\"plot\"><picture><source media=\""
                + PHONE
                + "\" srcset=\"figures/"
                + phoneId
                + ".svg\"")
            + (size(small.width() * NARROW_ZOOM, small.height() * NARROW_ZOOM)
                + ">"
                + image
                + "</picture>")
            + (targets(drawing, "desk") + targets(small, "phone") + "</span>"));
  }

  private String targets(Drawing drawing, String kind) {
    return PointTargets.of(drawing, kind, document.cover().pointLabels(), document.wording());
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
        "<img src=\"" + path + "\" alt=\"" + Xml.escape(alt) + "\"" + size(width, height) + ">");
  }

  private static String size(double width, double height) {
    return " width=\"" + Math.round(width) + "\" height=\"" + Math.round(height) + "\"";
  }

  @Override
  public Html equation(String tex, boolean display) {
    Drawing drawing = drawings.equation(tex, display).drawing();
    String drop = display ? "" : ";vertical-align:" + ems(-drawing.depth());
    return new Html(
        "<svg class=\"math\" role=\"img\" aria-label=\""
            + Xml.escape(drawings.spoken(tex))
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
