package annulus.input.values;

import annulus.input.table.Cell;
import annulus.study.Role;
import java.util.List;

/** Words the remedy for a code that a column's reader does not know. */
public final class Categories {
  private static final int MOST_SHOWN = 10;

  private Categories() {}

  /**
   * The same reader, whose remedy lists all the unknown codes of this column. It suggests a meaning
   * for none of them, since a suggestion would be copied as it stands.
   *
   * @param reader whose refusals have, as their remedy, what a code may stand for
   * @param cells the different cells of the column
   */
  public static <T> ValueReader<T> asking(ValueReader<T> reader, Role role, List<Cell> cells) {
    List<String> unknown =
        cells.stream()
            .filter(cell -> reader.read(cell) instanceof CellValue.Refused)
            .map(Categories::key)
            .distinct()
            .limit(MOST_SHOWN + 1)
            .sorted()
            .toList();
    return cell -> {
      CellValue<T> meaning = reader.read(cell);
      if (!(meaning instanceof CellValue.Refused<T> refused)) {
        return meaning;
      }
      boolean few = unknown.size() <= MOST_SHOWN && unknown.contains(key(cell));
      String codes = String.join(": …, ", few ? unknown : List.of(key(cell))) + ": …";
      return CellValue.refused(
          refused.fault(),
          (few ? "Say what it means: write" : "Check that this is the right column. If so, write")
              + (" \"codes: {" + role.id() + ": {" + codes + "}}\", and for each … put ")
              + (refused.remedy() + "."));
    };
  }

  public static String key(Cell cell) {
    return cell.text().matches("[\\p{L}\\d .]{1,40}") ? cell.text() : cell.quoted();
  }
}
