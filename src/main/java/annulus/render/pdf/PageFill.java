package annulus.render.pdf;

import annulus.render.pdf.MeasuredBlock.Cut;
import annulus.render.pdf.MeasuredBlock.Kind;
import annulus.render.pdf.Pagination.Piece;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One page, which takes its pieces from those waiting. Constants are shares of its height. */
final class PageFill {
  /** A smaller gap is left as it is, to keep the order of reading. */
  private static final double GAP_WORTH_FILLING = 0.1;

  private static final double GAP_WORTH_A_CHAPTER = 0.2;

  /** How much of its height a figure loses, at most, when no page has room for it. */
  private static final double FORCED_SHRINK = 0.8;

  /**
   * How much a page may bend to be full.
   *
   * @param shrink the share of its height that a figure may lose
   * @param wholeTable a table that fits a page is kept whole, unless that leaves this much empty
   * @param piece the least of a table that is left on a page, and the most given up for a better
   *     cut
   * @param tail the least of a table that goes on to another page
   * @param group a group of rows shorter than this is never parted
   * @param owed a section may begin before floats that will take at most so many pages
   */
  record Rules(
      double shrink, double wholeTable, double piece, double tail, double group, double owed) {
    static final Rules STRICT = new Rules(0.12, 0.3, 0.17, 0.1, 0.25, 1);

    static final List<Rules> LOOSER =
        List.of(
            new Rules(0.25, 0.3, 0.17, 0.1, 0.25, 1),
            new Rules(0.25, 0, 0.13, 0.08, 0.25, 1),
            new Rules(0.3, 0, 0.1, 0.05, 0, 1),
            new Rules(0.3, 0, 0.1, 0.05, 0, Double.MAX_VALUE),
            new Rules(0.3, 0, 0.02, 0, 0, Double.MAX_VALUE),
            new Rules(0.42, 0, 0.02, 0, 0, Double.MAX_VALUE));
  }

  private final List<MeasuredBlock> blocks;
  private final List<Piece> waiting;
  private final double full;
  private final Rules rules;
  private final boolean landscape;
  private final List<Piece> placed = new ArrayList<>();
  private final List<Piece> passed = new ArrayList<>();

  PageFill(List<MeasuredBlock> blocks, List<Piece> offered, double height, Rules rules) {
    this.blocks = blocks;
    this.waiting = new ArrayList<>(offered);
    this.full = height;
    this.rules = rules;
    this.landscape = block(offered.get(0)).landscape();
    boolean open = true;
    while (open && passed.size() < waiting.size()) {
      open = take(waiting.get(passed.size()));
    }
    while (!waiting.isEmpty() && endsWithHeading() && !onlyHeadings()) {
      waiting.add(placed.remove(placed.size() - 1));
      waiting.sort(Comparator.comparingInt(Piece::block));
    }
  }

  List<Piece> placed() {
    return placed;
  }

  /** What is left for later pages. */
  List<Piece> waiting() {
    return waiting;
  }

  /** The share of the page that stays empty. */
  double gap() {
    return room() / full;
  }

  private double room() {
    double room = full;
    for (int i = 0; i < placed.size(); i++) {
      room -= height(placed.get(i)) + (i == 0 ? 0 : between(placed.get(i - 1), placed.get(i)));
    }
    return room;
  }

  /** Places the piece or passes over it, and tells whether the page can take more. */
  private boolean take(Piece piece) {
    MeasuredBlock block = block(piece);
    if (!placed.isEmpty() && (block.opensPage() || (block.kind().heads() && !mayOpen(block)))) {
      return false;
    }
    if (block.landscape() == landscape
        && passed.stream().noneMatch(other -> block(other).kind() == block.kind())) {
      double left = room() - (placed.isEmpty() ? 0 : between(last(), piece));
      double excess = height(piece) - left;
      if (excess <= 0 || (block.image() > 0 && excess <= shrinkable(block))) {
        place(piece, Optional.empty());
        shrinkFigures(excess);
        return true;
      }
      if (piece.from().isEmpty() && excess <= block.tightening()) {
        waiting.remove(passed.size());
        placed.add(new Piece(piece.block(), piece.from(), piece.to(), excess));
        return false;
      }
      Optional<Cut> cut = cut(piece, left);
      if (cut.isPresent() || placed.isEmpty()) {
        place(piece, cut);
        cut.ifPresent(at -> waiting.add(0, new Piece(piece.block(), cut, Optional.empty(), 0)));
        return false;
      }
    }
    passed.add(piece);
    return block.kind().floats() && room() > GAP_WORTH_FILLING * full;
  }

  private void place(Piece piece, Optional<Cut> to) {
    waiting.remove(passed.size());
    placed.add(new Piece(piece.block(), piece.from(), to, 0));
  }

  /** What the page's figures and this one can still give up together. */
  private double shrinkable(MeasuredBlock figure) {
    if (onlyHeadings()) {
      return FORCED_SHRINK * figure.image();
    }
    double points = rules.shrink * figure.image();
    for (Piece piece : placed) {
      points += rules.shrink * block(piece).image() - piece.shrunk();
    }
    return points;
  }

  /** Each loses the same share of its height. */
  private void shrinkFigures(double excess) {
    if (excess > 0) {
      double images =
          placed.stream().mapToDouble(piece -> block(piece).image()).reduce(0, Double::sum);
      double lost = placed.stream().mapToDouble(Piece::shrunk).reduce(excess, Double::sum);
      placed.replaceAll(
          piece ->
              new Piece(
                  piece.block(), piece.from(), piece.to(), lost * block(piece).image() / images));
    }
  }

  private boolean mayOpen(MeasuredBlock heading) {
    if (passed.isEmpty()) {
      return true;
    }
    double owed = 0;
    for (Piece piece : passed) {
      owed += block(piece).landscape() ? 0 : height(piece);
    }
    boolean emptySection =
        endsWithHeading() && passed.get(passed.size() - 1).block() > last().block();
    return owed / full <= rules.owed
        && !emptySection
        && (heading.kind() != Kind.CHAPTER || room() > GAP_WORTH_A_CHAPTER * full);
  }

  private Optional<Cut> cut(Piece piece, double left) {
    MeasuredBlock block = block(piece);
    boolean table = block.kind() == Kind.TABLE;
    if (table
        && piece.from().isEmpty()
        && block.height() <= full
        && left < rules.wholeTable * full) {
      return Optional.empty();
    }
    double top = piece.from().map(Cut::at).orElse(0.0);
    double reach = top + left - piece.from().map(Cut::repeated).orElse(0.0);
    List<Cut> fitting =
        block.cuts().stream().filter(cut -> cut.at() > top && cut.at() <= reach).toList();
    if (!table) {
      // Text that begins on a page runs on to the last place that fits.
      boolean begins =
          fitting.stream().anyMatch(cut -> cut.merit() >= 0 || !rules.equals(Rules.STRICT));
      return begins ? Optional.of(fitting.get(fitting.size() - 1)) : Optional.empty();
    }
    List<Cut> good = fitting.stream().filter(cut -> readsWell(block, top, cut)).toList();
    // What has a page to itself and still does not fit must be cut somewhere.
    List<Cut> possible = good.isEmpty() && placed.isEmpty() ? fitting : good;
    double slack = rules.piece * full;
    return possible.stream()
        .filter(cut -> cut.at() >= possible.get(possible.size() - 1).at() - slack)
        .max(Comparator.comparingInt(Cut::merit).thenComparingDouble(Cut::at));
  }

  private boolean readsWell(MeasuredBlock table, double top, Cut cut) {
    return cut.at() > top + rules.piece * full
        && cut.at() <= table.height() - rules.tail * full
        && (cut.merit() > 0 || groupHeight(table, cut) >= rules.group * full);
  }

  /** Of the group of rows that this cut would part. */
  private static double groupHeight(MeasuredBlock table, Cut cut) {
    double start = 0;
    double end = table.height();
    for (Cut other : table.cuts()) {
      if (other.merit() > 0) {
        start = other.at() < cut.at() ? other.at() : start;
        end = other.at() > cut.at() ? Math.min(end, other.at()) : end;
      }
    }
    return end - start;
  }

  private MeasuredBlock block(Piece piece) {
    return blocks.get(piece.block());
  }

  private double height(Piece piece) {
    return piece.to().map(Cut::at).orElse(block(piece).height())
        - piece.from().map(cut -> cut.at() - cut.repeated()).orElse(0.0)
        - piece.shrunk();
  }

  private double between(Piece upper, Piece lower) {
    return Math.max(block(upper).below(), block(lower).above());
  }

  private Piece last() {
    return placed.get(placed.size() - 1);
  }

  private boolean endsWithHeading() {
    return block(last()).kind().heads();
  }

  private boolean onlyHeadings() {
    return placed.stream().allMatch(piece -> block(piece).kind().heads());
  }
}
