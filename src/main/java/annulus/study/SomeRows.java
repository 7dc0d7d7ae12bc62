package annulus.study;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Rows of one dataset, each made as it is asked for. A million landings are listed over and over,
 * whole and by group, and as objects they would keep the collector busier than the analyses.
 */
public final class SomeRows extends AbstractList<Specimen> implements RandomAccess {
  private final Dataset data;
  private final int[] indices;

  SomeRows(Dataset data, int[] indices) {
    this.data = data;
    this.indices = indices;
  }

  /** Those that pass the test, of rows that all belong to one dataset. */
  public static List<Specimen> where(List<Specimen> rows, Predicate<Specimen> test) {
    int[] kept = new int[rows.size()];
    int size = 0;
    for (int i = 0; i < kept.length; i++) {
      Specimen row = rows.get(i);
      if (test.test(row)) {
        kept[size++] = row.index();
      }
    }
    return size == kept.length ? rows : new SomeRows(rows.get(0).data(), Arrays.copyOf(kept, size));
  }

  /** The rows of one dataset, by a key; those without one are left out. */
  public static <K> Map<K, List<Specimen>> by(
      List<Specimen> rows, Function<Specimen, Optional<K>> key) {
    Map<K, IntStream.Builder> indices = new HashMap<>();
    for (Specimen row : rows) {
      Optional<K> own = key.apply(row);
      if (own.isPresent()) {
        indices.computeIfAbsent(own.get(), unused -> IntStream.builder()).add(row.index());
      }
    }
    Map<K, List<Specimen>> sorted = new HashMap<>();
    indices.forEach(
        (own, all) -> sorted.put(own, new SomeRows(rows.get(0).data(), all.build().toArray())));
    return sorted;
  }

  @Override
  public Specimen get(int position) {
    return new Specimen(data, indices[position]);
  }

  @Override
  public int size() {
    return indices.length;
  }
}
