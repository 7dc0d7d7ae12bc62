package annulus.input.data;

import annulus.input.layout.Across;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Tells the header of a block of counts from the titles above it, by the kinds that it may hold.
 */
record HeaderScore(List<Across> kinds) implements ToIntFunction<List<String>> {
  static final HeaderScore NONE = new HeaderScore(List.of());

  /** No more for many than for two, since a row of counts also looks like ages. */
  @Override
  public int applyAsInt(List<String> headers) {
    return kinds.stream()
        .mapToInt(kind -> Math.min(2, kind.values(headers).size()))
        .max()
        .orElse(0);
  }
}
