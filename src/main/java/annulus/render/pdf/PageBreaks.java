package annulus.render.pdf;

import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import java.util.ArrayList;
import java.util.List;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Puts the blocks of the XHTML in the order of the {@link Pagination}, with its page breaks. */
final class PageBreaks {
  private PageBreaks() {}

  /**
   * Measures the renderer's document and rearranges it, ready for the final layout.
   *
   * @param continued the word for a table that goes on from the page before
   */
  static void arrange(PdfBoxRenderer renderer, PdfImages images, String continued) {
    BlockMeasurer measurer = new BlockMeasurer(renderer);
    List<MeasuredBlock> blocks = measurer.blocks();
    if (blocks.isEmpty()) {
      return;
    }
    Node body = measurer.elements(0).get(0).getParentNode();
    for (int i = 0; i < blocks.size(); i++) {
      measurer.elements(i).forEach(body::removeChild);
    }
    List<Element> ordered = new ArrayList<>();
    for (List<Pagination.Piece> page : Pagination.of(blocks, measurer.heights())) {
      int first = ordered.size();
      for (Pagination.Piece piece : page) {
        List<Element> elements = measurer.elements(piece.block());
        boolean cut = piece.from().isPresent() || piece.to().isPresent();
        if (cut && blocks.get(piece.block()).kind() == MeasuredBlock.Kind.TABLE) {
          ordered.add(TablePieces.of(elements.get(0), piece, continued));
        } else if (piece.shrunk() > 0 && !blocks.get(piece.block()).kind().floats()) {
          ordered.addAll(elements);
          restyle(
              ordered,
              ordered.size() - elements.size(),
              measurer.tightened(piece.block(), piece.shrunk()));
        } else if (piece.shrunk() > 0) {
          ordered.add(
              images.shrunk(elements.get(0), blocks.get(piece.block()).image() - piece.shrunk()));
        } else if (piece.from().isEmpty()) {
          ordered.addAll(elements);
        }
      }
      // Running text passes to the next page by itself.
      Pagination.Piece top = page.get(0);
      if (first > 0 && (top.from().isEmpty() || blocks.get(top.block()).kind().floats())) {
        restyle(ordered, first - 1, "margin-bottom:0;page-break-after:auto");
        restyle(ordered, first, "margin-top:0;page-break-before:always");
      }
    }
    // A last margin that passed the foot of its page would bring a blank one.
    restyle(ordered, ordered.size() - 1, "margin-bottom:0");
    ordered.forEach(body::appendChild);
  }

  /** The layout remembers the style of each element that it has met, so it is given a copy. */
  private static void restyle(List<Element> elements, int index, String style) {
    Element copy = (Element) elements.get(index).cloneNode(true);
    String own = copy.getAttribute("style");
    copy.setAttribute("style", own.isEmpty() ? style : own + ";" + style);
    elements.set(index, copy);
  }
}
