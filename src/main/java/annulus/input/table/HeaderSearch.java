package annulus.input.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the header of a table under any titles and notes. */
final class HeaderSearch {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,4}([.,]\\d++)?\\+?");

  private static final int SCORED_ROWS = 12;

  private HeaderSearch() {}

  /** A header, and how many of the wanted columns it names. */
  record Match(Header header, int found) {}

  /**
   * The header that names the most wanted columns; with none wanted or found, the row that looks
   * most like one. Absent if the grid is empty or lacks the stated row.
   *
   * @param score how much a row's cells look like the headers that are sought
   */
  static Optional<Match> in(
      Grid grid, List<String> wanted, OptionalInt statedRow, ToIntFunction<List<String>> score) {
    List<Line> lines = grid.lines();
    int[] rows =
        statedRow.isPresent()
            ? IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).number() == statedRow.getAsInt())
                .toArray()
            : IntStream.range(0, Math.min(lines.size(), Limits.HEADER_DEPTH)).toArray();
    if (rows.length == 0) {
      return Optional.empty();
    }
    // The likeliest row goes first, so that a legend above the table does not pass for its header.
    int likeliest = fuller(lines, rows, likeliest(lines, rows), score);
    Match best = match(Header.at(lines, likeliest), wanted);
    for (int i = 0; i < rows.length && best.found < wanted.size(); i++) {
      best = better(best, match(Header.at(lines, rows[i]), wanted));
    }
    for (int i = 0; i < rows.length && best.found < wanted.size(); i++) {
      for (int upper = Math.max(0, rows[i] - 1); upper <= rows[i]; upper++) {
        if (upper + 1 < lines.size() && continuesHeader(lines.get(upper), lines.get(upper + 1))) {
          Match both = match(Header.across(lines, upper), wanted);
          best =
              both.found == wanted.size() || both.found > best.found + 1
                  ? better(best, both)
                  : best;
        }
      }
    }
    best = best.found < wanted.size() ? best : leftmost(lines, rows, best, wanted);
    return Optional.of(withRowBelow(lines, best, wanted, score));
  }

  /** In a key, the word "Age" often spans a row of the ages themselves. */
  private static Match withRowBelow(
      List<Line> lines, Match found, List<String> wanted, ToIntFunction<List<String>> score) {
    int upper = found.header.first();
    if (upper + 1 >= lines.size() || filled(lines.get(upper)) >= filled(lines.get(upper + 1))) {
      return found;
    }
    Cell above = lines.get(upper).cell(0);
    Cell below = lines.get(upper + 1).cell(0);
    Match both = match(Header.across(lines, upper), wanted);
    return (below.isBlank()
                || below.equals(above)
                || (above.isBlank() && !below.startsWithFigure()))
            && both.found >= found.found
            && score.applyAsInt(both.header.names()) > score.applyAsInt(found.header.names())
        ? both
        : found;
  }

  /** A table beside the first may start higher up the sheet, and is still the second. */
  private static Match leftmost(List<Line> lines, int[] rows, Match found, List<String> wanted) {
    List<String> names = wanted.isEmpty() ? widestRun(found.header) : wanted;
    Match best = found;
    int from = Span.of(found.header, names).from();
    for (int i = 0; i < rows.length && names.size() > 1 && from > names.size(); i++) {
      Match other = match(Header.at(lines, rows[i]), names);
      if (other.found == names.size() && Span.of(other.header, names).to() < from) {
        best = new Match(other.header, wanted.size());
        from = Span.of(other.header, names).from();
      }
    }
    return best;
  }

  private static List<String> widestRun(Header header) {
    return Span.runs(header.names()).stream()
        .map(run -> header.names().subList(run.from(), run.to()))
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  /**
   * A header with numbers in it or beside it shows only by its words, and by outgrowing a title.
   */
  private static int fuller(
      List<Line> lines, int[] rows, int likeliest, ToIntFunction<List<String>> score) {
    return IntStream.concat(
            IntStream.of(likeliest),
            IntStream.of(rows)
                .limit(SCORED_ROWS)
                .filter(row -> filled(lines.get(row)) > filled(lines.get(likeliest)) + 1))
        .mapToObj(row -> Map.entry(row, score.applyAsInt(Header.at(lines, row).names())))
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  private static Match match(Header header, List<String> wanted) {
    return new Match(
        header, (int) wanted.stream().filter(name -> !header.find(name).isEmpty()).count());
  }

  private static Match better(Match first, Match second) {
    return second.found > first.found ? second : first;
  }

  /** A second row of names fills gaps in the first, or at least holds no numbers. */
  private static boolean continuesHeader(Line upper, Line lower) {
    return !lower.afterGap()
        && (!hasNumber(lower) || filled(lower) < lower.width() || filled(upper) < filled(lower));
  }

  /** The fullest row without numbers that has numbers close below it. */
  private static int likeliest(List<Line> lines, int[] rows) {
    int best = rows[0];
    long most = 0;
    for (int row : rows) {
      Line line = lines.get(row);
      boolean heads =
          !hasNumber(line)
              && !line.cell(0).text().startsWith("# ")
              && (row == rows[0]
                  || !Header.isUnits(line)
                  || hasNumber(lines.get(row - 1))
                  || filled(line) > most)
              && lines.subList(row + 1, Math.min(lines.size(), row + 4)).stream()
                  .anyMatch(HeaderSearch::hasNumber);
      if (heads && filled(line) > most) {
        best = row;
        most = filled(line);
      } else if (most > 1 && hasNumber(line) && 2 * filled(line) > most) {
        break;
      }
    }
    return best;
  }

  private static boolean hasNumber(Line line) {
    return line.cells().stream()
        .anyMatch(cell -> cell.isStoredNumber() || NUMBER.matcher(cell.text()).matches());
  }

  private static long filled(Line line) {
    return line.cells().stream().filter(cell -> !cell.isBlank()).count();
  }
}
