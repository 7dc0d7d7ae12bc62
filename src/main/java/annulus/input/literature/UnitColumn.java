package annulus.input.literature;

import annulus.input.table.Cell;
import annulus.input.table.MissingValues;
import annulus.input.table.TableColumn;
import annulus.input.table.Words;
import annulus.problem.InputException;
import annulus.study.LengthScale;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the column of a literature table that gives each row's unit, whatever its header. */
final class UnitColumn {
  static final Pattern NOT_YEARLY =
      Pattern.compile("\\b(d|days?|dias?|weeks?|semanas?|months?|mes(es)?)\\b");

  private static final String MEASURE = "(?: (?:tl|fl|sl|pcl|dw|ct|cf|cp|lt|lh))?";
  private static final Map<LengthScale.Unit, Pattern> SPELLINGS =
      Map.of(
          LengthScale.Unit.MM, Pattern.compile("(mm|mill?imet(er|re|ro)s?)" + MEASURE),
          LengthScale.Unit.CM, Pattern.compile("(cm|centimet(er|re|ro)s?)" + MEASURE),
          LengthScale.Unit.M, Pattern.compile("(m|met(er|re|ro)s?)" + MEASURE));
  private static final Pattern UNIT_WORD = Pattern.compile("\\b(units?|unites?|unidade?s?|uom)\\b");
  private static final Pattern LENGTH_WORD =
      Pattern.compile("\\b(size|length|len|l ?inf|l|comprimento|tamanho|longitud|talla)\\b");

  private UnitColumn() {}

  static Optional<LengthScale.Unit> unit(Cell cell) {
    String words = Words.bare(cell.brief());
    return SPELLINGS.entrySet().stream()
        .filter(unit -> unit.getValue().matcher(words).matches())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The one of these columns that is headed as a unit of length, or that holds such units. */
  static Optional<TableColumn> among(List<TableColumn> columns) {
    List<TableColumn> found = columns.stream().filter(UnitColumn::givesLengthUnits).toList();
    for (TableColumn other : found) {
      TableColumn first = found.get(0);
      if (IntStream.range(0, other.size())
          .filter(row -> !MissingValues.includes(other.cell(row)))
          .anyMatch(row -> !unit(other.cell(row)).equals(unit(first.cell(row))))) {
        throw new InputException(
            other.headerPlace(),
            "\"" + first.header() + "\" and \"" + other.header() + "\" give different units",
            "Name the one that holds for the lengths, as in \"columns: {unit: Header}\".");
      }
    }
    return found.stream().findFirst();
  }

  /** Refuses a row whose unit of time, in this column, is not the year. */
  static void requireYears(TableColumn column, int[] rows) {
    if (!UNIT_WORD.matcher(words(column)).find()) {
      return;
    }
    for (int row : rows) {
      if (NOT_YEARLY.matcher(Words.bare(column.cell(row).brief())).find()) {
        throw new InputException(
            column.place(row),
            "this row counts time in " + column.cell(row).quoted() + ", and not in years",
            "Convert its k and its ages, since every age and rate of a study is in years.");
      }
    }
  }

  private static boolean givesLengthUnits(TableColumn column) {
    String header = words(column);
    if (UNIT_WORD.matcher(header).find() && LENGTH_WORD.matcher(header).find()) {
      return true;
    }
    List<Cell> cells = column.distinct().stream().filter(c -> !MissingValues.includes(c)).toList();
    // An M alone is as likely a male or a method.
    return cells.stream().anyMatch(cell -> cell.text().length() > 1 && unit(cell).isPresent())
        && (UNIT_WORD.matcher(header).find()
            || cells.stream().allMatch(cell -> unit(cell).isPresent()));
  }

  private static String words(TableColumn column) {
    return Words.bare(Words.spaced(Cell.of(column.header()).brief()));
  }
}
