package annulus.render.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Shares blocks among pages as a journal does. A table or figure that does not fit waits for the
 * next page while what follows fills the gap; a long table is cut between its groups of rows; and
 * no page ends with a heading.
 */
final class Pagination {
  /** Shares of a page's height. A smaller gap is left as it is, to keep the order of reading. */
  private static final double GAP_WORTH_FILLING = 0.1;

  private static final double GAP_WORTH_A_CHAPTER = 0.26;

  /** A table that fits a page is kept whole, unless that leaves this much empty. */
  private static final double GAP_WORTH_A_CUT = 0.3;

  /** The least of a table that is left on a page, and the most given up for a better cut. */
  private static final double TABLE_PIECE = 0.17;

  /** A group of rows shorter than this is never parted. */
  private static final double SHORT_GROUP = 0.25;

  /** The least of a table that goes on to another page. */
  private static final double TABLE_TAIL = 0.1;

  private final List<MeasuredBlock> blocks;
  private final Heights heights;
  private final List<Piece> waiting = new ArrayList<>();

  /** The room on each kind of page, in points. */
  record Heights(double first, double upright, double landscape) {}

  /**
   * The block of this index, between two cuts; an absent one is its top or its foot.
   *
   * @param shrunk the points by which it is made shorter
   */
  record Piece(
      int block, Optional<MeasuredBlock.Cut> from, Optional<MeasuredBlock.Cut> to, double shrunk) {}

  private Pagination(List<MeasuredBlock> blocks, Heights heights) {
    this.blocks = blocks;
    this.heights = heights;
    for (int i = 0; i < blocks.size(); i++) {
      waiting.add(new Piece(i, Optional.empty(), Optional.empty(), 0));
    }
  }

  /** What stands on each page. */
  static List<List<Piece>> of(List<MeasuredBlock> blocks, Heights heights) {
    Pagination pagination = new Pagination(blocks, heights);
    List<List<Piece>> pages = new ArrayList<>();
    while (!pagination.waiting.isEmpty()) {
      pages.add(pagination.new Sheet(pages.isEmpty()).filled());
    }
    return pages;
  }

  private MeasuredBlock block(Piece piece) {
    return blocks.get(piece.block);
  }

  private double height(Piece piece) {
    return piece.to.map(MeasuredBlock.Cut::at).orElse(block(piece).height())
        - piece.from.map(cut -> cut.at() - cut.repeated()).orElse(0.0);
  }

  /** One page, which takes its pieces from those waiting. */
  private final class Sheet {
    private final boolean landscape = block(waiting.get(0)).landscape();
    private final double full;
    private final List<Piece> placed = new ArrayList<>();
    private final List<Piece> passed = new ArrayList<>();
    private double room;

    Sheet(boolean first) {
      full = landscape ? heights.landscape : first ? heights.first : heights.upright;
      room = full;
    }

    List<Piece> filled() {
      boolean open = true;
      while (open && passed.size() < waiting.size()) {
        open = take(waiting.get(passed.size()));
      }
      while (!waiting.isEmpty() && endsWithHeading() && !onlyHeadings()) {
        waiting.add(placed.remove(placed.size() - 1));
        waiting.sort(Comparator.comparingInt(Piece::block));
      }
      return placed;
    }

    /** Places the piece or passes over it, and tells whether the page can take more. */
    private boolean take(Piece piece) {
      MeasuredBlock block = block(piece);
      if (!placed.isEmpty() && (block.opensPage() || (block.kind().heads() && !mayOpen(block)))) {
        return false;
      }
      if (block.landscape() == landscape
          && passed.stream().noneMatch(other -> block(other).kind() == block.kind())) {
        double left = room - (placed.isEmpty() ? 0 : Math.max(last().below(), block.above()));
        double excess = Math.max(0, height(piece) - left);
        Optional<MeasuredBlock.Cut> cut =
            excess <= block.shrinkable() ? Optional.empty() : cut(piece, left);
        if (excess <= block.shrinkable() || cut.isPresent() || placed.isEmpty()) {
          waiting.remove(passed.size());
          placed.add(new Piece(piece.block, piece.from, cut, Math.min(excess, block.shrinkable())));
          room = left - height(piece);
          cut.ifPresent(at -> waiting.add(0, new Piece(piece.block, cut, Optional.empty(), 0)));
          return cut.isEmpty();
        }
      }
      passed.add(piece);
      return block.kind().floats() && room > GAP_WORTH_FILLING * full;
    }

    /** A section may begin before waiting floats only if they will all be on the next page. */
    private boolean mayOpen(MeasuredBlock heading) {
      if (passed.isEmpty()) {
        return true;
      }
      double owed = 0;
      for (Piece piece : passed) {
        owed += block(piece).landscape() ? 0 : height(piece);
      }
      boolean emptySection =
          endsWithHeading()
              && passed.get(passed.size() - 1).block > placed.get(placed.size() - 1).block;
      return owed <= full
          && !emptySection
          && (heading.kind() != MeasuredBlock.Kind.CHAPTER || room > GAP_WORTH_A_CHAPTER * full);
    }

    private Optional<MeasuredBlock.Cut> cut(Piece piece, double left) {
      MeasuredBlock block = block(piece);
      boolean table = block.kind() == MeasuredBlock.Kind.TABLE;
      if (table
          && piece.from.isEmpty()
          && block.height() <= full
          && left < GAP_WORTH_A_CUT * full) {
        return Optional.empty();
      }
      double top = piece.from.map(MeasuredBlock.Cut::at).orElse(0.0);
      double reach = top + left - piece.from.map(MeasuredBlock.Cut::repeated).orElse(0.0);
      double least = top + (table ? TABLE_PIECE * full : 0);
      double most = Math.min(reach, block.height() - (table ? TABLE_TAIL * full : 0));
      List<MeasuredBlock.Cut> possible =
          block.cuts().stream()
              .filter(cut -> cut.at() > least && cut.at() <= most)
              .filter(cut -> !table || cut.merit() > 0 || !inShortGroup(block, cut))
              .toList();
      return possible.stream()
          .filter(cut -> cut.at() >= possible.get(possible.size() - 1).at() - TABLE_PIECE * full)
          .max(
              Comparator.comparingInt(MeasuredBlock.Cut::merit)
                  .thenComparingDouble(MeasuredBlock.Cut::at));
    }

    private boolean inShortGroup(MeasuredBlock table, MeasuredBlock.Cut cut) {
      double start = 0;
      double end = table.height();
      for (MeasuredBlock.Cut other : table.cuts()) {
        if (other.merit() > 0) {
          start = other.at() < cut.at() ? other.at() : start;
          end = other.at() > cut.at() ? Math.min(end, other.at()) : end;
        }
      }
      return end - start < SHORT_GROUP * full;
    }

    private MeasuredBlock last() {
      return block(placed.get(placed.size() - 1));
    }

    private boolean endsWithHeading() {
      return last().kind().heads();
    }

    private boolean onlyHeadings() {
      return placed.stream().allMatch(piece -> block(piece).kind().heads());
    }
  }
}
