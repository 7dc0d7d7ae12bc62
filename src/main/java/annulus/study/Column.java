package annulus.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A column of a data file, read as one kind of value: one entry for each animal of its dataset. */
public record Column<T>(String header, List<Optional<T>> values) {
  public Optional<T> of(Specimen animal) {
    return values.get(animal.index());
  }

  public <R> Column<R> map(Function<T, R> change) {
    return flatMap(value -> Optional.of(change.apply(value)));
  }

  /** Equal values share one result, which keeps a long column small. */
  public <R> Column<R> flatMap(Function<T, Optional<R>> change) {
    Map<Optional<T>, Optional<R>> shared = new HashMap<>();
    Function<Optional<T>, Optional<R>> changed = value -> value.flatMap(change);
    return new Column<>(
        header, values.stream().map(v -> shared.computeIfAbsent(v, changed)).toList());
  }

  /** A column of the values that a rule gives for each position. */
  public static <T> Column<T> of(String header, int size, IntFunction<Optional<T>> value) {
    return new Column<>(header, IntStream.range(0, size).mapToObj(value).toList());
  }
}
