package annulus.input.layout;

import annulus.input.table.DataTable;
import annulus.input.table.Limits;
import annulus.input.table.TableColumn;
import annulus.input.table.TableSource;
import annulus.problem.Place;
import java.util.HashSet;
import java.util.Set;

/** Holds all the files of one table, together, to the limits of a single one. */
public final class Allowance {
  private final Set<String> files = new HashSet<>();
  private long bytes;
  private long rows;
  private long characters;
  private long values;

  /** Counts a file before it is parsed; a workbook once, however many of its sheets are read. */
  public void add(TableSource file, Place named) {
    bytes += files.add(file.name()) ? file.bytes().length : 0;
    if (bytes > TableSource.MOST_BYTES) {
      throw Limits.exceeded(
          named, "the files together hold", TableSource.MOST_BYTES / 1_000_000, "MB");
    }
  }

  public void add(DataTable table) {
    rows += table.size();
    characters += table.characters();
    Place place = table.origin().place();
    if (rows > Limits.ROWS) {
      throw Limits.exceeded(place, "with this one the files have", Limits.ROWS, "rows");
    } else if (characters > Limits.CHARACTERS) {
      throw Limits.exceeded(place, "with this one the files hold", Limits.CHARACTERS, "characters");
    }
  }

  /** Counts the column's different values, and returns it. */
  TableColumn counted(TableColumn column) {
    values += column.distinct().size();
    if (values > Limits.DIFFERENT_VALUES) {
      throw Limits.exceeded(
          column.heading().file().origin().place(),
          "the columns in use have",
          Limits.DIFFERENT_VALUES,
          "different values");
    }
    return column;
  }
}
