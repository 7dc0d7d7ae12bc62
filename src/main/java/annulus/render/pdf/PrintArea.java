package annulus.render.pdf;

import annulus.document.PageLayout;
import annulus.render.table.TableRoom;
import com.openhtmltopdf.css.style.CalculatedStyle;
import com.openhtmltopdf.layout.Layer;
import com.openhtmltopdf.layout.LayoutContext;
import com.openhtmltopdf.pdfboxout.PdfBoxFontContext;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.render.PageBox;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * The room that the stylesheet in force leaves for figures and tables. A study's own stylesheet may
 * set other margins, paper and type than the document's layout.
 */
record PrintArea(PageLayout.Area text, double fontSize, TableRoom tables) {
  private static final Pattern SIZE = Pattern.compile("font-size:([\\d.]+)pt");

  /** The cells' padding in the shipped stylesheet, in ems. Every table has room for this much. */
  private static final double PADDING = 0.32;

  static PrintArea of(PageLayout layout) {
    return new PrintArea(layout.text(false), layout.fontSize(), TableRoom.of(layout));
  }

  /** As the renderer's stylesheet has it; {@code this} itself, if they agree. */
  PrintArea styled(PdfBoxRenderer renderer) {
    LayoutContext context = renderer.getSharedContext().newLayoutContextInstance();
    context.setFontContext(new PdfBoxFontContext());
    PageLayout.Area upright = page(renderer, context, null);
    double landscape = page(renderer, context, "landscape").width();
    TableRoom room =
        new TableRoom(upright.width(), landscape, tables.family(), tables.size(), true, 0);
    Optional<Element> cell = firstCell(renderer.getDocument());
    if (cell.isPresent()) {
      room = typed(room, cell.get(), renderer, context);
    }
    boolean same =
        Math.abs(upright.width() - text.width()) < 0.15
            && Math.abs(upright.height() - text.height()) < 1
            && Math.abs(landscape - tables.landscape()) < 0.15
            && room.family() == tables.family()
            && room.shrinks()
            && room.padding() == 0;
    return same ? this : new PrintArea(upright, fontSize, room);
  }

  private static PageLayout.Area page(
      PdfBoxRenderer renderer, LayoutContext context, @Nullable String name) {
    context.setPageName(name);
    double width = Double.MAX_VALUE;
    double height = Double.MAX_VALUE;
    for (String side : List.of("left", "right")) {
      PageBox page = Layer.createPageBox(context, side);
      width = Math.min(width, page.getContentWidth(context));
      height = Math.min(height, page.getContentHeight(context));
    }
    NodeList bodies = renderer.getDocument().getElementsByTagName("body");
    if (bodies.item(0) instanceof Element body) {
      CalculatedStyle style = renderer.getSharedContext().getStyle(body);
      int whole = (int) width;
      width -= style.getMarginBorderPadding(context, whole, CalculatedStyle.LEFT);
      width -= style.getMarginBorderPadding(context, whole, CalculatedStyle.RIGHT);
    }
    return new PageLayout.Area(
        width / renderer.getDotsPerPoint(), height / renderer.getDotsPerPoint());
  }

  private static Optional<Element> firstCell(org.w3c.dom.Document page) {
    return page.getElementsByTagName("tbody").item(0) instanceof Element rows
            && rows.getElementsByTagName("td").item(0) instanceof Element cell
        ? Optional.of(cell)
        : Optional.empty();
  }

  private static TableRoom typed(
      TableRoom room, Element cell, PdfBoxRenderer renderer, LayoutContext context) {
    CalculatedStyle style = renderer.getSharedContext().getStyle(cell);
    double dots = style.getFont(context).size;
    double size = dots / renderer.getDotsPerPoint();
    Element table = (Element) cell.getParentNode().getParentNode().getParentNode();
    Matcher asked = SIZE.matcher(table.getAttribute("style"));
    boolean obeyed = asked.find() && Math.abs(Double.parseDouble(asked.group(1)) - size) < 0.1;
    double padding =
        (style.getMarginBorderPadding(context, 0, CalculatedStyle.LEFT)
                + style.getMarginBorderPadding(context, 0, CalculatedStyle.RIGHT))
            / dots;
    return new TableRoom(
        room.upright(),
        room.landscape(),
        PdfFonts.family(style.getFont(context).families),
        obeyed ? room.size() : size,
        obeyed,
        padding > PADDING ? padding : 0);
  }
}
