package annulus.render.docx;

import annulus.document.Exif;
import annulus.document.PageLayout;
import annulus.document.Picture;
import annulus.render.drawing.Graphic;
import annulus.render.drawing.Xml;

/** Sets figures, pictures and drawn formulas in the line. */
record Images(Parts parts, PageLayout.Area text) {

  /** Word draws the SVG. The PNG is for programs that cannot, and sharp enough to print. */
  static final int FIGURE_DPI = 300;

  private static final int FORMULA_DPI = 400;

  /** Left on the page for a caption and notes, in points. */
  private static final double CAPTION = 140;

  private static final Exif.Turn UPRIGHT = new Exif.Turn(false, 0);
  private static final int QUARTER_TURN = 5_400_000;
  private static final int EMU_PER_POINT = 12_700;

  String figure(Graphic graphic, String alt) {
    return drawn(graphic, FIGURE_DPI, alt, "");
  }

  String formula(Graphic graphic, String alt) {
    return drawn(
        graphic,
        FORMULA_DPI,
        alt,
        Ooxml.value("position", -Math.round(2 * graphic.drawing().depth())));
  }

  String picture(Picture picture, String alt) {
    String blip =
        "<a:blip r:embed=\""
            + parts.image(Exif.unturned(picture.content()), picture.extension())
            + "\"/>";
    double width = picture.printedWidth();
    return inline(
        blip,
        width,
        width * picture.height() / picture.width(),
        Exif.turn(picture.content()),
        alt,
        "");
  }

  private String drawn(Graphic graphic, int dotsPerInch, String alt, String properties) {
    String blip =
        ("<a:blip r:embed=\"" + parts.image(graphic.png(dotsPerInch), "png") + "\">")
            + "<a:extLst><a:ext uri=\"{96DAC541-7B7A-43D3-8B79-37D633B846F1}\">"
            + ("<asvg:svgBlip r:embed=\"" + parts.image(graphic.svg(), "svg") + "\"/>")
            + "</a:ext></a:extLst></a:blip>";
    return inline(
        blip, graphic.drawing().width(), graphic.drawing().height(), UPRIGHT, alt, properties);
  }

  /** The width and height are as it shows. Word takes them before the turn, and the difference. */
  private String inline(
      String blip, double width, double height, Exif.Turn turn, String alt, String properties) {
    double scale =
        EMU_PER_POINT
            * Math.min(1, Math.min(text.width() / width, (text.height() - CAPTION) / height));
    long across = Math.round(scale * (turn.sideways() ? height : width));
    long down = Math.round(scale * (turn.sideways() ? width : height));
    String size = " cx=\"" + across + "\" cy=\"" + down + "\"/>";
    long side = (down - across) / 2;
    String spread =
        turn.sideways()
            ? "<wp:effectExtent l=\""
                + side
                + "\" t=\""
                + -side
                + "\" r=\""
                + side
                + "\" b=\""
                + -side
                + "\"/>"
            : "";
    String turned =
        (turn.quarters() == 0 ? "" : " rot=\"" + turn.quarters() * QUARTER_TURN + "\"")
            + (turn.mirrored() ? " flipH=\"1\"" : "");
    int id = parts.newDrawing();
    String name =
        " id=\"" + id + "\" name=\"Image " + id + "\" descr=\"" + Xml.escape(alt) + "\"/>";
    return Ooxml.element(
        properties,
        "<w:drawing><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\">"
            + ("<wp:extent" + size + spread + "<wp:docPr" + name)
            + "<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect=\"1\"/></wp:cNvGraphicFramePr>"
            + "<a:graphic><a:graphicData uri=\"http://schemas.openxmlformats.org/drawingml/2006/picture\">"
            + ("<pic:pic><pic:nvPicPr><pic:cNvPr" + name + "<pic:cNvPicPr/></pic:nvPicPr>")
            + ("<pic:blipFill>" + blip + "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>")
            + ("<pic:spPr><a:xfrm"
                + turned
                + "><a:off x=\"0\" y=\"0\"/><a:ext"
                + size
                + "</a:xfrm>")
            + "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>"
            + "</a:graphicData></a:graphic></wp:inline></w:drawing>");
  }
}
