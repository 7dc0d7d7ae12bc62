package annulus.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The names of a table's columns, from one row or from two that belong together.
 *
 * @param first the index of its first line among the grid's lines, as {@code last} is of its last
 * @param names one for each column; empty where a column has none
 */
record Header(
    int first,
    int last,
    List<String> names,
    List<String> qualified,
    Map<String, List<Integer>> exact,
    Map<String, List<Integer>> loose) {
  private static final Pattern BY_LETTER = Pattern.compile("column ([A-Z]{1,3})");
  private static final Set<String> UNITS =
      Words.set(
          """
          mm, cm, m, um, g, gr, kg, y, yr, yrs, year, years, ano, anos, unit, units, unidade,
          unidad, unidades, deg, degrees, graus, grados, count, counts, bands, dd mm yyyy,
          dd mm aaaa, mm dd yyyy, yyyy mm dd, dd mm yy, dd mm aa""");

  private Header(int first, int last, List<String> names, List<String> qualified) {
    this(first, last, names, qualified, new HashMap<>(), new HashMap<>());
    for (int i = 0; i < names.size(); i++) {
      index(names.get(i), i);
      if (!qualified.get(i).equals(names.get(i))) {
        index(qualified.get(i), i);
      }
    }
  }

  /** The header in the line with this index, and the row of units under it if there is one. */
  static Header at(List<Line> lines, int index) {
    List<String> names = lines.get(index).cells().stream().map(Cell::text).toList();
    if (index + 1 == lines.size() || !isUnits(lines.get(index + 1))) {
      return new Header(index, index, names, names);
    }
    List<Cell> units = lines.get(index + 1).cells();
    List<String> qualified = new ArrayList<>(names);
    for (int i = 0; i < Math.min(names.size(), units.size()); i++) {
      String unit = units.get(i).text().replaceAll("[()\\[\\]]", "");
      if (!unit.isEmpty() && !names.get(i).isEmpty() && !names.get(i).endsWith("(" + unit + ")")) {
        qualified.set(i, names.get(i) + " (" + unit + ")");
      }
    }
    return new Header(index, index + 1, names, qualified);
  }

  /** Two lines as one header: a name above may span several below, as in "Reader" over 1 and 2. */
  static Header across(List<Line> lines, int index) {
    List<Cell> upper = lines.get(index).cells();
    List<Cell> lower = lines.get(index + 1).cells();
    List<String> names = new ArrayList<>();
    List<String> qualified = new ArrayList<>();
    String spanning = "";
    for (int i = 0; i < Math.max(upper.size(), lower.size()); i++) {
      String above = i < upper.size() ? upper.get(i).text() : "";
      String below = i < lower.size() ? lower.get(i).text() : "";
      spanning = above.isEmpty() && !below.isEmpty() ? spanning : above;
      names.add(below.isEmpty() ? above : below);
      qualified.add(below.equals(above) ? above : Words.tidy(spanning + " " + below));
    }
    return new Header(index, index + 1, names, qualified);
  }

  /** A lone "m" or "y" is as likely a male or a yes as a unit. */
  static boolean isUnits(Line line) {
    List<Cell> cells = line.cells();
    return cells.stream().noneMatch(Cell::startsWithFigure)
        && cells.stream()
            .filter(cell -> cell.text().length() > 1 || cell.text().equals("g"))
            .anyMatch(cell -> UNITS.contains(Words.bare(cell.text())));
  }

  /** A column's name with the unit under it or the spanning name above it. */
  String qualified(int column) {
    return column < names.size() ? qualified.get(column) : "";
  }

  /** The columns with this name: exactly, or else but for case, accents and spaces. */
  List<Integer> find(String name) {
    List<Integer> found = exact.getOrDefault(Words.tidy(name), loose.get(Words.packed(name)));
    if (found != null) {
      return found;
    }
    Matcher lettered = BY_LETTER.matcher(name);
    return lettered.matches()
        ? IntStream.range(0, names.size())
            .filter(column -> Origin.letters(column).equals(lettered.group(1)))
            .boxed()
            .toList()
        : List.of();
  }

  /**
   * Whether this is the first row of data: the study names columns by letter, and finds numbers.
   */
  boolean isAbsent(List<String> wanted) {
    return !wanted.isEmpty()
        && wanted.stream()
            .allMatch(name -> BY_LETTER.matcher(name).matches() && !find(name).isEmpty())
        && wanted.stream()
            .anyMatch(name -> names.get(find(name).get(0)).matches("[-+]?[\\d.,]*\\d"));
  }

  /** A line to stand for an absent header, with this number. */
  Line lettered(int number) {
    return Line.of(
        number,
        false,
        IntStream.range(0, names.size())
            .mapToObj(i -> Cell.of("column " + Origin.letters(i)))
            .toList());
  }

  private void index(String name, int column) {
    if (!name.isEmpty()) {
      exact.computeIfAbsent(name, unused -> new ArrayList<>()).add(column);
      loose.computeIfAbsent(Words.packed(name), unused -> new ArrayList<>()).add(column);
    }
  }
}
