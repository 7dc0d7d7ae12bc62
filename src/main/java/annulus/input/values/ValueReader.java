package annulus.input.values;

import annulus.input.table.Cell;
import java.util.function.Predicate;

/** Reads one kind of value from a cell that is not missing. */
@FunctionalInterface
public interface ValueReader<T> {

  CellValue<T> read(Cell cell);

  /** A reader that leaves out, as impossible, the values that fail the test. */
  default ValueReader<T> possibleIf(Predicate<T> test) {
    return cell -> read(cell).possibleIf(test);
  }
}
