package annulus.input.values;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** What a cell turns out to hold. */
public sealed interface CellValue<T> {

  /** A value, or plainly none. */
  record Plain<T>(Optional<T> value) implements CellValue<T> {}

  /** A value or none, got in a way that the report must tell. */
  record Noted<T>(Optional<T> value, CellNote oddity) implements CellValue<T> {}

  /**
   * Something that only the user can settle.
   *
   * @param fault completes a sentence that starts with the value: "is not a number"
   * @param general whether it is true of the whole column, so that saying it once is enough
   */
  record Refused<T>(String fault, String remedy, boolean general) implements CellValue<T> {
    @Override
    public Optional<T> value() {
      return Optional.empty();
    }
  }

  Optional<T> value();

  static <T> CellValue<T> of(T value) {
    return new Plain<>(Optional.of(value));
  }

  static <T> CellValue<T> of(T value, CellNote oddity) {
    return new Noted<>(Optional.of(value), oddity);
  }

  static <T> CellValue<T> none() {
    return new Plain<>(Optional.empty());
  }

  static <T> CellValue<T> none(CellNote oddity) {
    return new Noted<>(Optional.empty(), oddity);
  }

  static <T> CellValue<T> refused(String fault, String remedy) {
    return new Refused<>(fault, remedy, false);
  }

  /** The meaning of the value in turn. An oddity of either step is kept. */
  default <R> CellValue<R> then(Function<T, CellValue<R>> next) {
    if (this instanceof Refused<T> refused) {
      return new Refused<>(refused.fault, refused.remedy, refused.general);
    }
    CellValue<R> result = value().map(next).orElseGet(CellValue::none);
    return this instanceof Noted<T> noted && result instanceof Plain
        ? new Noted<>(result.value(), noted.oddity)
        : result;
  }

  /** The same, with a value that fails the test left out as impossible. */
  default CellValue<T> possibleIf(Predicate<T> test) {
    return then(value -> test.test(value) ? of(value) : none(CellNote.IMPOSSIBLE));
  }
}
