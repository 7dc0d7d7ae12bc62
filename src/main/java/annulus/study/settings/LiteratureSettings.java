package annulus.study.settings;

import annulus.naming.Keyword;
import annulus.study.Group;
import annulus.study.Remark;
import annulus.study.Settings;
import annulus.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The {@code literature} table: growth curves that other studies have published.
 *
 * @param otherHeads the headers of the columns that are shown as they were typed
 * @param selection the sentence on which rows were kept, if not all were asked for
 * @param remarks what was assumed or passed over in reading the file
 */
public record LiteratureSettings(
    List<Entry> entries, List<String> otherHeads, Optional<Text> selection, List<Remark> remarks)
    implements Settings {
  /**
   * One row of the table. Text that the row does not give is empty.
   *
   * @param row its number in the file
   * @param others one cell for each of the other heads
   */
  public record Entry(
      int row,
      String reference,
      String species,
      Optional<Group> sex,
      String model,
      String measure,
      Map<Quantity, Double> numbers,
      List<String> others) {
    public OptionalDouble get(Quantity quantity) {
      Double number = numbers.get(quantity);
      return number == null ? OptionalDouble.empty() : OptionalDouble.of(number);
    }
  }

  /** The numbers of a row. Lengths are in the study's unit. */
  public enum Quantity implements Keyword {
    LINF,
    K,
    T0,
    L0,
    N,
    MAX_AGE,
    SHORTEST,
    LONGEST
  }
}
