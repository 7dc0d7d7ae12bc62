package annulus.input.values;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** What a cell turns out to hold. */
public sealed interface Meaning<T> {

  /** A value, or plainly none. */
  record Plain<T>(Optional<T> value) implements Meaning<T> {}

  /** A value or none, got in a way that the report must tell. */
  record Noted<T>(Optional<T> value, CellNote oddity) implements Meaning<T> {}

  /**
   * Something that only the user can settle.
   *
   * @param fault completes a sentence that starts with the value: "is not a number"
   * @param general whether it is true of the whole column, so that saying it once is enough
   */
  record Refused<T>(String fault, String remedy, boolean general) implements Meaning<T> {
    @Override
    public Optional<T> value() {
      return Optional.empty();
    }
  }

  Optional<T> value();

  static <T> Meaning<T> of(T value) {
    return new Plain<>(Optional.of(value));
  }

  static <T> Meaning<T> of(T value, CellNote oddity) {
    return new Noted<>(Optional.of(value), oddity);
  }

  static <T> Meaning<T> none() {
    return new Plain<>(Optional.empty());
  }

  static <T> Meaning<T> none(CellNote oddity) {
    return new Noted<>(Optional.empty(), oddity);
  }

  static <T> Meaning<T> refused(String fault, String remedy) {
    return new Refused<>(fault, remedy, false);
  }

  /** The meaning of the value in turn. An oddity of either step is kept. */
  default <R> Meaning<R> then(Function<T, Meaning<R>> next) {
    if (this instanceof Refused<T> refused) {
      return new Refused<>(refused.fault, refused.remedy, refused.general);
    }
    Meaning<R> result = value().map(next).orElseGet(Meaning::none);
    return this instanceof Noted<T> noted && result instanceof Plain
        ? new Noted<>(result.value(), noted.oddity)
        : result;
  }

  /** The same, with a value that fails the test left out as impossible. */
  default Meaning<T> possibleIf(Predicate<T> test) {
    return then(value -> test.test(value) ? of(value) : none(CellNote.IMPOSSIBLE));
  }
}
