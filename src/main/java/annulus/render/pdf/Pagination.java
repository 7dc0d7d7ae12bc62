package annulus.render.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Shares blocks among pages as a journal does. A table or figure that does not fit waits for the
 * next page while what follows fills the gap; a long table is cut between its groups of rows; and
 * no page ends with a heading. A page that this leaves too empty is filled again by looser rules.
 */
final class Pagination {
  /** The share of a page that may stay empty. */
  private static final double LARGEST_GAP = 0.2;

  /** The share of a page by which text that runs on to it may prove shorter than reckoned. */
  private static final double DOUBT = 0.06;

  /** The room on each kind of page, in points. */
  record Heights(double first, double upright, double landscape) {}

  /**
   * The block of this index, between two cuts; an absent one is its top or its foot.
   *
   * @param shrunk the points by which it is made shorter
   */
  record Piece(
      int block, Optional<MeasuredBlock.Cut> from, Optional<MeasuredBlock.Cut> to, double shrunk) {}

  private Pagination() {}

  /** What stands on each page. */
  static List<List<Piece>> of(List<MeasuredBlock> blocks, Heights heights) {
    List<Piece> waiting = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      waiting.add(new Piece(i, Optional.empty(), Optional.empty(), 0));
    }
    List<List<Piece>> pages = new ArrayList<>();
    double doubt = 0;
    while (!waiting.isEmpty()) {
      Piece first = waiting.get(0);
      doubt =
          first.from.isPresent() && !blocks.get(first.block).kind().floats() ? doubt + DOUBT : 0;
      boolean landscape = blocks.get(waiting.get(0).block).landscape();
      double height =
          landscape ? heights.landscape : pages.isEmpty() ? heights.first : heights.upright;
      PageFill page = fullest(blocks, waiting, height, LARGEST_GAP - doubt);
      pages.add(page.placed());
      waiting = page.waiting();
    }
    return pages;
  }

  private static PageFill fullest(
      List<MeasuredBlock> blocks, List<Piece> waiting, double height, double allowed) {
    PageFill best = new PageFill(blocks, waiting, height, PageFill.Rules.STRICT);
    for (PageFill.Rules rules : PageFill.Rules.LOOSER) {
      if (best.gap() > allowed && !best.waiting().isEmpty()) {
        PageFill tried = new PageFill(blocks, waiting, height, rules);
        best = tried.gap() < best.gap() - 0.02 ? tried : best;
      }
    }
    return best;
  }
}
