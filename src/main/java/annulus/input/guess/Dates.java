package annulus.input.guess;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import annulus.input.values.CaptureDate;
import annulus.input.values.CellValue;
import annulus.input.values.DateOrder;
import annulus.input.values.DateReader;
import annulus.input.values.ValueReader;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells dates from other values, and finds the order of those that fit more than one. */
final class Dates {
  private static final int TRIED = 200;
  private static final Pattern DAY_FIRST = Pattern.compile("\\b(dd?|jj) ?mm? ?(yy|aa)");
  private static final Pattern MONTH_FIRST = Pattern.compile("\\bmm? ?dd? ?(yy|aa)");

  /** Everywhere that these words are written, the day comes first. */
  private static final Pattern NOT_ENGLISH =
      Pattern.compile(
          ".*\\b(fecha|data|talla|sexo|sexe|edad|idade|peso|poids|comprimento|longitud|longueur"
              + "|taille|classe|clase)\\b.*");

  private Dates() {}

  /** Whether most of its values are dates. Bare numbers count only under a header that says so. */
  static boolean holdsDates(Profile column) {
    List<Cell> cells = cells(column).stream().limit(TRIED).toList();
    return (column.says(Term.DATE) || !column.isNumeric())
        && Stream.of(DateOrder.values())
            .anyMatch(order -> 2 * read(cells, Optional.of(order)).size() > cells.size());
  }

  static List<Cell> cells(Profile column) {
    return column.levels().stream().map(Profile.Level::cell).toList();
  }

  static List<Profile.Level> refused(Profile column, Optional<DateOrder> order) {
    DateReader reader = new DateReader(cells(column), order);
    return column.levels().stream()
        .filter(level -> reader.read(level.cell()) instanceof CellValue.Refused)
        .toList();
  }

  static List<CaptureDate> read(List<Cell> cells, Optional<DateOrder> order) {
    DateReader reader = new DateReader(cells, order);
    return cells.stream().flatMap(cell -> reader.read(cell).value().stream()).toList();
  }

  /** Each row's date as a number of days, or NaN. */
  static IntToDoubleFunction days(Profile column, Optional<DateOrder> order) {
    ValueReader<Double> reader = new DateReader(cells(column), order).asDays();
    IntFunction<Double> days =
        column.column().mapped(cell -> reader.read(cell).value().orElse(Double.NaN));
    return row -> column.key(row) < 0 ? Double.NaN : days.apply(row);
  }

  /** Whether they read as well with the day first as with the month first, and differently. */
  static boolean needOrder(List<Cell> cells) {
    int unsaid = read(cells, Optional.empty()).size();
    return Stream.of(DateOrder.DMY, DateOrder.MDY)
        .allMatch(order -> read(cells, Optional.of(order)).size() > unsaid);
  }

  /** The order that a header states, as in "Date (dd/mm/yyyy)". */
  static Optional<DateOrder> stated(String header) {
    String words = Words.bare(header);
    if (DAY_FIRST.matcher(words).find()) {
      return Optional.of(DateOrder.DMY);
    }
    return MONTH_FIRST.matcher(words).find() ? Optional.of(DateOrder.MDY) : Optional.empty();
  }

  /**
   * The likelier order: the one that spreads the samples over the months, as the first of each
   * month does, or else that of the headers' language.
   */
  static Optional<DateOrder> likelier(List<Cell> cells, List<String> headers) {
    long dayFirst = months(cells, DateOrder.DMY);
    long monthFirst = months(cells, DateOrder.MDY);
    if (Math.max(dayFirst, monthFirst) >= 3 * Math.min(dayFirst, monthFirst)) {
      return Optional.of(dayFirst > monthFirst ? DateOrder.DMY : DateOrder.MDY);
    }
    return headers.stream().map(Words::bare).anyMatch(NOT_ENGLISH.asMatchPredicate())
        ? Optional.of(DateOrder.DMY)
        : Optional.empty();
  }

  private static long months(List<Cell> cells, DateOrder order) {
    return read(cells, Optional.of(order)).stream().map(CaptureDate::month).distinct().count();
  }
}
