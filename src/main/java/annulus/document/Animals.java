package annulus.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which animal each point of a layer is. Figures compare it whole, and never look inside it. */
public final class Animals {
  /** For points that are not animals, such as means or draws. */
  public static final Animals NONE = new Animals(List.of());

  /**
   * One animal.
   *
   * @param file empty unless its table is made from several files or sheets
   * @param id empty when it has none
   */
  public record Animal(String file, int row, String id) {}

  private final List<Animal> all;

  public Animals(List<Animal> all) {
    this.all = all;
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public Animal at(int point) {
    return all.get(point);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Animals same && all.equals(same.all);
  }

  @Override
  public int hashCode() {
    return all.size();
  }
}
