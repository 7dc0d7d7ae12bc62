package annulus.input.table;

import annulus.problem.InputException;
import annulus.study.Remark;
import annulus.study.RowList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the data under a header from what else people put there: notes, totals, other tables. */
final class TableBody {
  private static final int SAMPLE = 200;

  /** Of those that start with a number, as footnotes do. */
  private static final int SHORTEST_NOTE = 20;

  private static final Pattern DASHES = Pattern.compile("[-–—]*");
  private static final Pattern RULE = Pattern.compile("[-=_:*]{3,}");

  private final Origin origin;
  private final List<Line> lines;
  private final Span span;
  private final List<String> names;
  private final Cell firstName;
  private final List<Integer> used;
  private final List<Set<String>> seen = new ArrayList<>();
  private final BitSet figures = new BitSet();
  private final boolean doubleSpaced;

  /** Whether a row that opens with a short number is data whatever else it holds. */
  private final boolean textFromTheLeft;

  private final List<Line> data;
  private final RowList aside = new RowList();
  private final RowList below = new RowList();

  /** Sorts the lines under the header; {@code used} are the columns that the study reads. */
  TableBody(Grid grid, Header header, Span span, List<Integer> used) {
    this.origin = grid.origin();
    this.lines = grid.lines().subList(header.last() + 1, grid.lines().size());
    this.span = span;
    this.names = header.names().stream().map(Words::packed).toList();
    this.firstName = firstFilled(grid.lines().get(header.first()).cells());
    this.used = used;
    doubleSpaced = lines.size() > 3 && lines.stream().skip(1).allMatch(Line::afterGap);
    textFromTheLeft =
        grid.delimiter().isPresent() && span.from() == 0 && !firstName.startsWithFigure();
    names.forEach(name -> seen.add(new HashSet<>()));
    data = sort();
  }

  List<Line> data() {
    return data;
  }

  /** The number of rows under the header that hold something other than this table's data. */
  int setAside() {
    return aside.count() + below.count();
  }

  List<Remark> remarks() {
    List<Remark> remarks = new ArrayList<>();
    if (aside.count() > 0) {
      remarks.add(Remark.note("data.remark.aside", aside.text()));
    }
    if (below.count() > 0) {
      remarks.add(Remark.warning("data.remark.second_table", below.text()));
    }
    return remarks;
  }

  private List<Line> sort() {
    int[] positions = new int[lines.size()];
    int count = 0;
    BitSet notes = new BitSet();
    BitSet gaps = new BitSet();
    NavigableMap<Integer, String> labels = new TreeMap<>();
    boolean gap = false;
    boolean footer = false;
    int lastFigure = lastRowWithFigure();
    for (int position = 0; position < positions.length; position++) {
      Line line = lines.get(position);
      gap |= line.afterGap() && !doubleSpaced;
      if (!gap && below.count() == 0 && count >= SAMPLE && isPlainlyData(line)) {
        positions[count++] = position;
        continue;
      }
      List<Cell> cells = line.cells();
      if (filled(cells) == 0) {
        gap = true;
        continue;
      }
      int row = count;
      String label = SummaryRows.label(cells, span);
      boolean apart = gap || (row > 0 && notes.get(row - 1) && gaps.get(row - 1));
      footer |= apart && line.number() > lastFigure;
      if (below.count() == 0 && (isTotals(line) || repeatsHeader(line, cells))) {
        notes.set(row);
      } else if (below.count() == 0 && label.isEmpty() && isUncomputed(line)) {
        // Whatever it looks like, it may be an animal, and reading it will say what to do.
        footer = false;
      } else if (below.count() > 0 || (gap && label.isEmpty() && opensOtherTable(cells))) {
        below.add(line.number());
        continue;
      } else if (footer || isNote(cells, apart)) {
        notes.set(row);
      } else if (!label.isEmpty()) {
        labels.put(row, label);
      } else if (row < SAMPLE) {
        learn(cells);
      }
      gaps.set(row, apart && (gap || notes.get(row)));
      positions[count++] = position;
      gap = false;
    }
    List<Line> rows = Lines.picked(lines, positions, count);
    notes.or(
        SummaryRows.among(
            labels,
            row -> row + 1 == rows.size() || gaps.get(row + 1) || notes.get(row + 1),
            row -> row > 0 && filled(rows.get(row).cells()) < filled(rows.get(row - 1).cells()),
            row -> figures.get(span.from()) && !rows.get(row).cell(span.from()).isBlank()));
    return without(notes, positions, count);
  }

  /** The rows at these positions, less the notes and any bare totals at their end. */
  private List<Line> without(BitSet notes, int[] positions, int count) {
    int kept = 0;
    for (int row = 0; row < count; row++) {
      if (notes.get(row)) {
        putAside(lines.get(positions[row]));
      } else {
        positions[kept++] = positions[row];
      }
    }
    if (BareTotals.close(Lines.picked(lines, positions, kept), span)) {
      putAside(lines.get(positions[--kept]));
    }
    return Lines.picked(lines, positions, kept);
  }

  private void putAside(Line line) {
    aside.add(line.number(), firstFilled(line.cells()).brief());
  }

  /** An animal whose missing value was filled with a mean still has numbers of its own. */
  private boolean isTotals(Line line) {
    return line.has(Cell.Kind.TOTAL)
        && span.within(line.cells()).stream().anyMatch(cell -> cell.kind() == Cell.Kind.TOTAL)
        && used.stream()
            .map(line::cell)
            .filter(cell -> cell.kind() != Cell.Kind.TOTAL && cell.kind() != Cell.Kind.SUMMARY)
            .filter(cell -> cell.kind() != Cell.Kind.DATE)
            .noneMatch(cell -> cell.startsWithFigure() && Words.letters(cell.text()) == 0);
  }

  private boolean isUncomputed(Line line) {
    return line.has(Cell.Kind.UNCOMPUTED)
        && used.stream().anyMatch(column -> line.cell(column).kind() == Cell.Kind.UNCOMPUTED);
  }

  /** Past this row and a gap there are only notes and keys to codes, however short their words. */
  private int lastRowWithFigure() {
    for (int i = lines.size() - 1; i >= 0; i--) {
      List<Cell> cells = lines.get(i).cells();
      if (span.within(cells).stream().anyMatch(Cell::startsWithFigure)) {
        return lines.get(i).number();
      }
    }
    return Integer.MAX_VALUE;
  }

  /** A short cut for long tables: a row that starts with a tag or a number, and has a value. */
  private boolean isPlainlyData(Line line) {
    if (textFromTheLeft && line.opensWithDigit(SHORTEST_NOTE)) {
      return true;
    }
    Cell first = line.cell(span.from());
    if (!Words.hasDigit(first.text())
        || first.text().length() >= SHORTEST_NOTE
        || !Character.isLetterOrDigit(first.text().charAt(0))
        || (first.text().equals(firstName.text()) && first.kind() == firstName.kind())
        || line.has(Cell.Kind.SUMMARY)
        || line.has(Cell.Kind.TOTAL)
        || (span.from() > 0 && !line.cell(span.from() - 1).isBlank())) {
      return false;
    }
    boolean figure = first.startsWithFigure();
    for (int i = 0; i < used.size() && !figure; i++) {
      figure = line.cell(used.get(i)).startsWithFigure();
    }
    return figure;
  }

  private void learn(List<Cell> cells) {
    for (int i = span.from(); i < Math.min(span.to(), cells.size()); i++) {
      if (cells.get(i).startsWithFigure()) {
        figures.set(i);
      } else if (!cells.get(i).isBlank()) {
        seen.get(i).add(cells.get(i).text());
      }
    }
  }

  /** Files joined end to end repeat their header, which is harmless while the order holds. */
  private boolean repeatsHeader(Line line, List<Cell> cells) {
    if (hasFigureInUse(cells) && !firstFilled(cells).equals(firstName)) {
      return false;
    }
    List<String> keys = cells.stream().map(cell -> Words.packed(cell.text())).toList();
    if (!used.stream()
            .allMatch(i -> span.within(keys).contains(names.get(i)) || names.get(i).isEmpty())
        || used.stream().allMatch(i -> names.get(i).isEmpty())) {
      return false;
    }
    if (!used.stream().allMatch(i -> i < keys.size() && keys.get(i).equals(names.get(i)))) {
      throw new InputException(
          origin.row(line.number()),
          "the header is repeated here with its columns in other places",
          "Put the columns of both parts in the same order, or move this part to its own file.");
    }
    return true;
  }

  /** After a gap, a row of new words over the columns that held numbers is a new header. */
  private boolean opensOtherTable(List<Cell> cells) {
    List<Cell> within = span.within(cells);
    return filled(cells) > 1
        && within.stream().noneMatch(Cell::startsWithFigure)
        && !repeatsValue(cells)
        && !isProse(firstFilled(cells))
        && used.stream()
            .filter(i -> figures.get(i) && i < cells.size())
            .anyMatch(
                i ->
                    Words.letters(cells.get(i).text()) > 0 && !MissingValues.includes(cells.get(i)))
        && lines.get(lines.size() - 1).cells().stream().anyMatch(Cell::startsWithFigure);
  }

  private boolean isNote(List<Cell> cells, boolean apart) {
    Cell first = firstFilled(cells);
    if (first.startsWithFigure() && (first.text().length() < SHORTEST_NOTE || filled(cells) > 1)) {
      return false;
    }
    String text = first.text();
    if (span.within(cells).stream().allMatch(cell -> DASHES.matcher(cell.text()).matches())) {
      return true;
    } else if (text.startsWith("# ") || text.startsWith("```") || RULE.matcher(text).matches()) {
      return !hasFigureInUse(cells) || (text.startsWith("# ") && Words.letters(text) > 2);
    }
    if ((hasFigureInUse(cells) && filled(cells) > 1)
        || repeatsValue(cells)
        || Words.letters(text) < 3) {
      return false;
    }
    int width = span.to() - span.from();
    return apart
        ? !Words.hasDigit(text) || isProse(first)
        : (isProse(first) && 2 * filled(cells) <= width)
            || (filled(cells) == 1 && width > 2 && !Words.hasDigit(text));
  }

  private static boolean isProse(Cell cell) {
    String text = cell.text();
    return text.contains(":")
        || text.startsWith("*")
        || (text.contains(" ") && Words.letters(text) >= 10);
  }

  private boolean hasFigureInUse(List<Cell> cells) {
    for (int column : used) {
      if (column < cells.size() && cells.get(column).startsWithFigure()) {
        return true;
      }
    }
    return false;
  }

  private boolean repeatsValue(List<Cell> cells) {
    return IntStream.range(span.from(), Math.min(span.to(), cells.size()))
        .anyMatch(i -> seen.get(i).contains(cells.get(i).text()));
  }

  private int filled(List<Cell> cells) {
    int filled = 0;
    for (Cell cell : span.within(cells)) {
      filled += cell.isBlank() ? 0 : 1;
    }
    return filled;
  }

  private Cell firstFilled(List<Cell> cells) {
    for (Cell cell : span.within(cells)) {
      if (!cell.isBlank()) {
        return cell;
      }
    }
    return Cell.BLANK;
  }
}
