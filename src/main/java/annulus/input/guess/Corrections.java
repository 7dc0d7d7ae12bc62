package annulus.input.guess;

import annulus.input.values.DateOrder;
import annulus.study.LengthScale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the user says in place of a guess. Everything else is guessed again around it.
 *
 * @param tables by the label of each table's first sheet
 * @param leftOut the labels of the sheets and files not to use
 * @param analyses whether each of these sections is to run
 */
public record Corrections(
    Map<String, OfTable> tables,
    Set<String> leftOut,
    Optional<LengthScale.Unit> unit,
    Map<String, Boolean> analyses) {
  public static final Corrections NONE =
      new Corrections(Map.of(), Set.of(), Optional.empty(), Map.of());

  /**
   * The corrections to one table.
   *
   * @param uses by the column's name
   * @param codes by the column's name, what each of its codes means
   */
  public record OfTable(
      Optional<Shape> shape,
      Map<String, Use> uses,
      Map<String, Map<String, String>> codes,
      Optional<DateOrder> dateOrder) {
    public static final OfTable NONE =
        new OfTable(Optional.empty(), Map.of(), Map.of(), Optional.empty());
  }

  OfTable of(String table) {
    return tables.getOrDefault(table, OfTable.NONE);
  }
}
