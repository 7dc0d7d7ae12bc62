package annulus.report;

import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;

/** One of the parts into which too much for one table or figure is cut. */
public record Part<T>(List<T> items, int index, int count) {
  /** The items in order, in as few parts as hold at most {@code most} each. */
  public static <T> List<Part<T>> of(List<T> items, int most) {
    int count = (items.size() + most - 1) / most;
    List<Part<T>> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(
          new Part<>(items.subList(i * most, Math.min(items.size(), (i + 1) * most)), i, count));
    }
    return parts;
  }

  /** The first part keeps the plain id, so that a reference to it always holds. */
  public static String id(String id, int index) {
    return index == 0 ? id : id + "-" + (index + 1);
  }

  public String id(String id) {
    return id(id, index);
  }

  public Text caption(Text caption) {
    return count == 1
        ? caption
        : Text.msg("common.part", caption, Text.count(index + 1), Text.count(count));
  }
}
