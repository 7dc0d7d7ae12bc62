package annulus.input.yaml;

import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.problem.Suggestions;
import annulus.text.Numbers;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A value of the study file with its place. Scalars stay text until a reader asks for more, so
 * {@code 0.060} keeps its last digit and {@code no} may be a column's header. Each reading method
 * throws a located {@link InputException}.
 */
public sealed interface Node {
  Place place();

  /** What messages call this value: the key that it stands under. */
  String name();

  /** A word, number or sentence as typed. */
  record Scalar(String name, String content, Place place) implements Node {
    private static final Pattern NUMBER =
        Pattern.compile("[-+−]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][-+−]?\\d{1,2})?");
  }

  /** {@code [a, b]}, or lines that start with a dash. */
  record Sequence(String name, List<Node> items, Place place) implements Node {}

  /** Keys and their values, in the order written. Its place is that of the key it stands under. */
  record Mapping(String name, List<Entry> members, Place place) implements Node {
    public Optional<Node> get(String key) {
      return members.stream()
          .filter(entry -> entry.key().equals(key))
          .map(Entry::value)
          .findFirst();
    }

    /** The key's value, unless it is absent or {@code null}. */
    public Optional<Node> given(String key) {
      return get(key).filter(node -> !node.isNull());
    }

    public Mapping without(String... keys) {
      List<String> dropped = List.of(keys);
      return new Mapping(
          name, members.stream().filter(entry -> !dropped.contains(entry.key())).toList(), place);
    }
  }

  /** {@code null} when it is {@code written}; otherwise a key with nothing after its colon. */
  record Nothing(String name, boolean written, Place place) implements Node {}

  /** A key, the key's place and its value. */
  record Entry(String key, Place place, Node value) {
    /** The key as a value of its own, to read as a header, a number or a choice. */
    public Node keyNode() {
      return new Scalar(key, key, place);
    }

    /** A problem at the key, to throw. */
    public InputException problem(String message, String remedy) {
      return new InputException(place, message, remedy);
    }
  }

  /** A problem at this value, to throw. */
  default InputException problem(String message, String remedy) {
    return new InputException(place(), message, remedy);
  }

  default boolean isMapping() {
    return this instanceof Mapping;
  }

  /** Whether the user wrote {@code null}, which removes a setting. */
  default boolean isNull() {
    return this instanceof Nothing nothing && nothing.written();
  }

  default boolean isSequence() {
    return this instanceof Sequence;
  }

  /** Whether {@link #number} would succeed. */
  default boolean isNumber() {
    return this instanceof Scalar && Scalar.NUMBER.matcher(text()).matches();
  }

  default String text() {
    if (this instanceof Scalar scalar) {
      return scalar.content().strip();
    }
    throw this instanceof Nothing
        ? problem(name() + " has no value", "Give it one, or remove it.")
        : problem(
            name() + " takes a single value, not a " + (isMapping() ? "map" : "list"),
            "If it is text that holds a colon or brackets, put it in quotes.");
  }

  default double number() {
    String text = text();
    if (!isNumber()) {
      throw problem(
          name() + " must be a number, not \"" + text + "\"",
          text.matches("[-−]?[\\d.]+,[\\d,]+")
              ? "Write decimals with a point, and thousands with no mark."
              : "Write the number alone, such as 12 or 0.35.");
    }
    return Double.parseDouble(text.replace('−', '-'));
  }

  /** The number, if something holds of it; {@code what} completes "Give a value that is". */
  default double numberIf(boolean holds, String what) {
    if (!holds) {
      throw problem(name() + " cannot be " + text(), "Give a value that is " + what + ".");
    }
    return number();
  }

  default double positive() {
    return numberIf(number() > 0, "above 0");
  }

  default double nonNegative() {
    return numberIf(number() >= 0, "0 or more");
  }

  /** A number from {@code least} to {@code most}, both included. */
  default double between(double least, double most) {
    return numberIf(
        number() >= least && number() <= most,
        "from " + Numbers.stored(least) + " to " + Numbers.stored(most));
  }

  /** A whole number from {@code least} to {@code most}, both included. */
  default int whole(int least, int most) {
    double value = between(least, most);
    return (int) numberIf(value == Math.rint(value), "a whole number");
  }

  default boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw problem(name() + " cannot be \"" + text() + "\"", "Write true or false.");
    };
  }

  /**
   * The choice with this id, in any letter case.
   *
   * @param kind completes "no … is called", such as "growth model"
   */
  default <T> T choice(String kind, Collection<T> choices, Function<T, String> id) {
    String typed = text();
    for (T choice : choices) {
      if (id.apply(choice).equalsIgnoreCase(typed)) {
        return choice;
      }
    }
    List<String> ids = choices.stream().map(id).toList();
    throw problem("no " + kind + " is called \"" + typed + "\"", Suggestions.remedy(typed, ids));
  }

  /** The constant whose name in lower case is this value. */
  default <E extends Enum<E>> E choice(String kind, Class<E> choices) {
    return choice(kind, EnumSet.allOf(choices), choice -> choice.name().toLowerCase(Locale.ROOT));
  }

  /** Reads every item, and reports all their problems together. One value is a list of one. */
  default <T> List<T> list(Function<Node, T> read) {
    return Problems.each(this instanceof Sequence list ? list.items() : List.of(this), read);
  }

  /** Reads a map whose keys are the user's own names, and reports all problems together. */
  default <T> List<T> entries(Function<Entry, T> read) {
    return Problems.each(mapping().members(), read);
  }

  /** Reads a {@link Type#map}. An unknown key is reported with the rest of its problems. */
  default <T> T fields(Type<?> map, Function<Fields, T> read) {
    return Fields.read(mapping(), map.settings(), read);
  }

  default Mapping mapping() {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    throw this instanceof Nothing
        ? problem(
            name() + " has nothing under it",
            "Write \"" + name() + ": {}\" to take every default, or indent its settings below it.")
        : problem(
            name() + " takes settings, not " + (isSequence() ? "a list" : "\"" + text() + "\""),
            "Write them as {key: value}, or indented below it, with a space after each colon.");
  }
}
