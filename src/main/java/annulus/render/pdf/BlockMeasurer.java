package annulus.render.pdf;

import annulus.render.drawing.Xml;
import com.openhtmltopdf.css.constants.CSSName;
import com.openhtmltopdf.css.style.derived.RectPropertySet;
import com.openhtmltopdf.layout.BoxBuilder;
import com.openhtmltopdf.layout.Layer;
import com.openhtmltopdf.layout.LayoutContext;
import com.openhtmltopdf.pdfboxout.PdfBoxFontContext;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.render.BlockBox;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.LineBox;
import com.openhtmltopdf.render.PageBox;
import com.openhtmltopdf.render.ViewportBox;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * The report laid out in one endless column, to measure its blocks under the stylesheet in force.
 */
final class BlockMeasurer {
  /** Kept free at the foot of a page for rounding and inner margins, in points. */
  private static final double SLACK = 7;

  /** The padding that a table gains on each side of a cut, in points. */
  private static final double CUT_PADDING = 3;

  private final LayoutContext context;
  private final double dotsPerPoint;

  /** The boxes of each block: one, or a paragraph with the formulas that it introduces. */
  private final List<List<Box>> boxesByBlock = new ArrayList<>();

  BlockMeasurer(PdfBoxRenderer renderer) {
    context = renderer.getSharedContext().newLayoutContextInstance();
    context.setFontContext(new PdfBoxFontContext());
    dotsPerPoint = renderer.getDotsPerPoint();
    for (Box body : within(laidOut(renderer), "body")) {
      // Loose text in a study's own template has no element to move, so its order must stand.
      if (body.getChildren().stream().noneMatch(box -> box.isAnonymous() && box.getHeight() > 0)) {
        body.getChildren().stream().filter(box -> !box.isAnonymous()).forEach(this::add);
      }
    }
  }

  private Box laidOut(PdfBoxRenderer renderer) {
    PageBox page = Layer.createPageBox(context, "first");
    renderer.getSharedContext().setPrint(false);
    BlockBox root = BoxBuilder.createRootBox(context, renderer.getDocument());
    root.setContainingBlock(
        new ViewportBox(
            new Rectangle(page.getContentWidth(context), page.getContentHeight(context))));
    root.layout(context);
    renderer.getSharedContext().setPrint(true);
    return root;
  }

  private void add(Box box) {
    if (!boxesByBlock.isEmpty()
        && box.getElement().getAttribute("class").equals("equation")
        && kind(boxesByBlock.get(boxesByBlock.size() - 1).get(0)) == MeasuredBlock.Kind.TEXT) {
      boxesByBlock.get(boxesByBlock.size() - 1).add(box);
    } else {
      boxesByBlock.add(new ArrayList<>(List.of(box)));
    }
  }

  List<Element> elements(int block) {
    return boxesByBlock.get(block).stream().map(Box::getElement).toList();
  }

  /** The style that makes a block of text shorter by so many points. */
  String tightened(int block, double points) {
    Box text = boxesByBlock.get(block).get(0);
    double line = text.getStyle().getLineHeight(context) / dotsPerPoint;
    return "line-height:" + Xml.length(line - points / text.getChildCount()) + "pt";
  }

  Pagination.Heights heights() {
    return new Pagination.Heights(
        room(null, "first"), room(null, "right"), room("landscape", "right"));
  }

  private double room(@Nullable String name, String side) {
    context.setPageName(name);
    return Layer.createPageBox(context, side).getContentHeight(context) / dotsPerPoint - SLACK;
  }

  List<MeasuredBlock> blocks() {
    List<MeasuredBlock> blocks = new ArrayList<>();
    boolean closed = false;
    for (List<Box> boxes : boxesByBlock) {
      Box first = boxes.get(0);
      Box last = boxes.get(boxes.size() - 1);
      blocks.add(
          new MeasuredBlock(
              kind(first),
              "landscape".equals(first.getStyle().getStringProperty(CSSName.PAGE)),
              closed || first.getStyle().isForcePageBreakBefore(),
              margins(first).top() / dotsPerPoint,
              bottom(last) - top(first),
              margins(last).bottom() / dotsPerPoint,
              image(first),
              first.getChildCount() > 4 && first.getChild(0) instanceof LineBox ? SLACK + 1 : 0,
              kind(first) == MeasuredBlock.Kind.TABLE ? rowCuts(first) : textCuts(boxes)));
      closed = last.getStyle().isForcePageBreakAfter();
    }
    return blocks;
  }

  private double image(Box box) {
    return kind(box) == MeasuredBlock.Kind.FIGURE
            && box.getElement().getElementsByTagName("object").getLength() > 0
        ? within(box, "div").stream()
            .mapToDouble(image -> bottom(image) - top(image))
            .findFirst()
            .orElse(0)
        : 0;
  }

  private static MeasuredBlock.Kind kind(Box box) {
    return switch (box.getElement().getTagName()) {
      case "h2" -> MeasuredBlock.Kind.CHAPTER;
      case "h3", "h4", "h5", "h6" -> MeasuredBlock.Kind.HEADING;
      case "figure" ->
          within(box, "table").isEmpty() ? MeasuredBlock.Kind.FIGURE : MeasuredBlock.Kind.TABLE;
      default -> MeasuredBlock.Kind.TEXT;
    };
  }

  private List<MeasuredBlock.Cut> textCuts(List<Box> boxes) {
    double top = top(boxes.get(0));
    List<MeasuredBlock.Cut> cuts = lineCuts(boxes.get(0), top);
    for (Box formula : boxes.subList(1, boxes.size())) {
      cuts.add(new MeasuredBlock.Cut(top(formula) - top, 0, SLACK, -1));
    }
    return cuts;
  }

  /**
   * Between blocks, and between lines but for the first two and the last three: to avoid a lone
   * last line, the layout carries over three.
   */
  private List<MeasuredBlock.Cut> lineCuts(Box box, double top) {
    List<MeasuredBlock.Cut> cuts = new ArrayList<>();
    int count = box.getStyle().isAvoidPageBreakInside() ? 0 : box.getChildCount();
    for (int i = 0; i < count; i++) {
      Box child = box.getChild(i);
      if (child instanceof LineBox ? i >= 2 && i <= count - 3 : i > 0) {
        cuts.add(new MeasuredBlock.Cut(child.getAbsY() / dotsPerPoint - top, 0, SLACK, 0));
      }
      if (!(child instanceof LineBox)) {
        cuts.addAll(lineCuts(child, top));
      }
    }
    return cuts;
  }

  private List<MeasuredBlock.Cut> rowCuts(Box figure) {
    Box table = within(figure, "table").get(0);
    List<Box> bodies = within(table, "tbody");
    List<Box> rows = bodies.size() == 1 ? within(bodies.get(0), "tr") : List.of();
    List<MeasuredBlock.Cut> cuts = new ArrayList<>();
    double panel = 0;
    for (int i = 0; i < rows.size() - 1; i++) {
      Element row = rows.get(i).getElement();
      boolean titles = TablePieces.isPanel(row);
      if (i > 1 && !TablePieces.isPanel(rows.get(i - 1).getElement())) {
        double heads = top(rows.get(0)) - top(table) + captionLine(figure) + 2 * CUT_PADDING;
        double at = top(rows.get(i)) - top(figure) + CUT_PADDING;
        cuts.add(
            new MeasuredBlock.Cut(at, i, heads + (titles ? 0 : panel), TablePieces.merit(row)));
      }
      panel = titles ? bottom(rows.get(i)) - top(rows.get(i)) : panel;
    }
    return cuts;
  }

  private double captionLine(Box figure) {
    double height = 0;
    for (Box caption : within(figure, "figcaption")) {
      height += (bottom(caption) - top(caption)) / Math.max(1, caption.getChildCount());
      height += margins(caption).bottom() / dotsPerPoint;
    }
    return height;
  }

  /** The boxes of this tag just inside another, or inside the wrappers that the layout adds. */
  private static List<Box> within(Box parent, String tag) {
    List<Box> found = new ArrayList<>();
    for (Box child : parent.getChildren()) {
      if (child.isAnonymous()) {
        found.addAll(within(child, tag));
      } else if (child.getElement() != null && child.getElement().getTagName().equals(tag)) {
        found.add(child);
      }
    }
    return found;
  }

  private RectPropertySet margins(Box box) {
    return box.getStyle().getMarginRect(0, context, false);
  }

  private double top(Box box) {
    return edge(box).getMinY() / dotsPerPoint;
  }

  private double bottom(Box box) {
    return edge(box).getMaxY() / dotsPerPoint;
  }

  private Rectangle edge(Box box) {
    return box.getBorderEdge(box.getAbsX(), box.getAbsY(), context);
  }
}
