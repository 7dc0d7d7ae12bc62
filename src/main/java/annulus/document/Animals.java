package annulus.document;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which animal each point of a layer is: its row in the data file, and its id if it has one. */
public final class Animals {
  /** For points that are not animals, such as means or draws. */
  public static final Animals NONE = new Animals(new int[0], List.of());

  private final int[] rows;
  private final List<String> ids;

  /** An animal without an id has an empty one. */
  public Animals(int[] rows, List<String> ids) {
    this.rows = rows;
    this.ids = ids;
  }

  public boolean isEmpty() {
    return rows.length == 0;
  }

  public int row(int point) {
    return rows[point];
  }

  public String id(int point) {
    return ids.get(point);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Animals same && Arrays.equals(rows, same.rows) && ids.equals(same.ids);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rows);
  }
}
