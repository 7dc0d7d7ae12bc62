package annulus.input.table;

import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problem;
import annulus.study.Remark;
import annulus.study.RowList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks that the rows of a text file line up with its header: a shifted value is a wrong one. */
final class RowWidths {
  private static final int REPORTED = 5;
  private static final Pattern ROW_NUMBER = Pattern.compile("\\d{1,8}");

  private RowWidths() {}

  /**
   * R writes the rows' names in a first column that the header does not name.
   *
   * @param quoted whether the header is in quotation marks, as R writes it; if not, the names must
   *     also look like the rows' numbers
   */
  static boolean hasRowNames(Grid grid, Header header, boolean quoted) {
    List<Line> body = grid.lines().subList(header.last() + 1, grid.lines().size());
    int width = header.names().size();
    Set<String> names = new HashSet<>();
    boolean spaced = grid.delimiter().filter(mark -> mark != Delimiter.COMMA).isPresent();
    boolean anyNames = quoted && spaced;
    int before = 0;
    for (Line line : body) {
      String name = line.cell(0).text();
      if (line.width() != width + 1
          || !(anyNames || ROW_NUMBER.matcher(name).matches())
          || !names.add(name)) {
        return false;
      }
      // With commas, rows such as 58,9,3 are likelier to hold a decimal comma than a row's number.
      if (!spaced && Integer.parseInt(name) != ++before) {
        return false;
      }
    }
    return grid.delimiter().isPresent()
        && body.stream().anyMatch(line -> !line.cell(width).isBlank())
        && (anyNames
            || grid.delimiter().get().isSpaced()
            || body.get(0).cell(0).text().equals("1"));
  }

  /** Refuses the rows whose values cannot be matched to columns, and remarks on doubtful ones. */
  static List<Remark> check(Grid grid, Header header, List<Line> data, List<Integer> used) {
    if (grid.delimiter().isEmpty()) {
      return List.of();
    }
    Delimiter delimiter = grid.delimiter().get();
    int width = header.names().size();
    boolean lastIsFree = !used.contains(width - 1);
    List<Problem> problems = new ArrayList<>();
    RowList doubtful = new RowList();
    for (Line line : data) {
      int found = line.width();
      if (found == width || (found < width && !delimiter.isSpaced())) {
        continue;
      }
      List<Cell> rest = line.cells().subList(Math.min(found, width - 1), found);
      // What stands past a blank column is a note or another table.
      if (found > width && rest.get(1).isBlank()) {
        if (!rest.get(0).isBlank()) {
          doubtful.add(line.number());
        }
      } else if (!(found > width && lastIsFree && isComment(rest)) && problems.size() < REPORTED) {
        problems.add(uneven(grid.origin().row(line.number()), found, width, delimiter));
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    boolean someShifted =
        doubtful.count() > 0
            && data.stream()
                .anyMatch(line -> line.width() <= width && line.cell(width - 1).isBlank());
    return someShifted
        ? List.of(Remark.warning("data.remark.extra_delimiter", doubtful.text()))
        : List.of();
  }

  /** Free text in the last column may hold the delimiter without moving anything before it. */
  private static boolean isComment(List<Cell> rest) {
    return Words.letters(rest.get(0).text()) > 2;
  }

  private static Problem uneven(Place place, int found, int width, Delimiter delimiter) {
    String remedy =
        delimiter.isSpaced()
            ? "Write NA for each missing value, and put quotation marks round values with spaces."
            : delimiter == Delimiter.COMMA
                ? "A decimal comma or a comma in a text needs quotation marks round the value:"
                    + " \"58,9\". Or save the file with semicolons or tabs between the columns."
                : "Remove the extra separator, or give the header a name for every column.";
    return new Problem(
        place, "the row has " + found + " values, but the header has " + width, remedy);
  }
}
