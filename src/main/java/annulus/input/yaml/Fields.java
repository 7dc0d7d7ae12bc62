package annulus.input.yaml;

import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.problem.Suggestions;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The settings of one map. A bad value does not stop the reading: it is noted, the default stands
 * in for it, and {@link Node#fields} throws everything noted at the end.
 */
public final class Fields {
  private final Node.Mapping mapping;
  private final List<String> keys;
  private final Problems problems = new Problems();

  private Fields(Node.Mapping mapping, List<String> keys) {
    this.mapping = mapping;
    this.keys = keys;
  }

  static <T> T read(Node.Mapping mapping, List<Setting<?>> settings, Function<Fields, T> read) {
    List<String> keys = settings.stream().map(Setting::key).toList();
    Fields fields = new Fields(mapping, keys);
    fields.unknown().forEach(fields::refuse);
    Optional<T> value = fields.problems.attempt(() -> read.apply(fields));
    fields.problems.throwIfAny();
    return value.orElseThrow();
  }

  private Stream<Node.Entry> unknown() {
    return mapping.members().stream().filter(entry -> !keys.contains(entry.key()));
  }

  private void refuse(Node.Entry entry) {
    String key = entry.key();
    String remedy = Suggestions.remedy(key, keys);
    if (entry.value() instanceof Node.Nothing && Suggestions.closest(key, keys).isEmpty()) {
      if (key.contains(":")) {
        remedy = "Put a space after the colon.";
      } else if (key.matches("\\d+")) {
        remedy = "Write decimals with a point: inside {…} a comma starts a new setting.";
      } else if (key.contains(" ")) {
        remedy = "Inside {…} a comma starts a new setting: put text that holds one in quotes.";
      }
    }
    problems.add(entry.place(), mapping.name() + " has no setting \"" + key + "\"", remedy);
  }

  /** The whole map, for a problem that belongs to no one key. */
  public Node.Mapping node() {
    return mapping;
  }

  /** The setting's value as written, unless it is absent or {@code null}. */
  public Optional<Node> node(Setting<?> setting) {
    if (!keys.contains(setting.key())) {
      throw new IllegalArgumentException(
          setting.key() + " is not among the settings of " + mapping.name());
    }
    return mapping.given(setting.key());
  }

  public boolean has(Setting<?> setting) {
    return node(setting).isPresent();
  }

  /** The place of the setting's value, or of the map when it is absent. */
  public Place place(Setting<?> setting) {
    return node(setting).orElse(mapping).place();
  }

  /**
   * The value of a setting that has a default, or of a required one, whose example may stand in.
   */
  public <T> T get(Setting<T> setting) {
    if (setting.presence() == Setting.Presence.OPTIONAL) {
      throw new IllegalArgumentException(setting.key() + " has no default");
    } else if (setting.presence() == Setting.Presence.REQUIRED) {
      noteIfMissing(setting);
    }
    return optional(setting).orElseGet(() -> setting.type().read(standIn(setting)));
  }

  /** The setting's default or example, as if the user had written it. */
  private Node standIn(Setting<?> setting) {
    String text = setting.whenAbsent();
    Function<String, Node> word = item -> new Node.Scalar(setting.key(), item, mapping.place());
    if (!text.startsWith("[")) {
      return word.apply(text);
    }
    Stream<String> items = Stream.of(text.substring(1, text.length() - 1).split(", ", -1));
    return new Node.Sequence(setting.key(), items.map(word).toList(), mapping.place());
  }

  public <T> Optional<T> optional(Setting<T> setting) {
    return optional(setting, value -> value);
  }

  /** The value, taken further by what only the caller knows, such as the data. */
  public <T, U> Optional<U> optional(Setting<T> setting, Function<T, U> then) {
    return node(setting).flatMap(node -> attempt(() -> then.apply(setting.type().read(node))));
  }

  public OptionalDouble number(Setting<Double> setting) {
    return optional(setting, OptionalDouble::of).orElse(OptionalDouble.empty());
  }

  public OptionalInt whole(Setting<Integer> setting) {
    return optional(setting, OptionalInt::of).orElse(OptionalInt.empty());
  }

  /** Empty when the setting is absent. */
  public <T> List<T> list(Setting<List<T>> setting) {
    return optional(setting).orElse(List.of());
  }

  /**
   * Reads a required setting for which nothing may stand in, since more is checked or opened by it.
   * Ask for all of them first and call {@code get} last: it ends the reading if the value was
   * missing or bad.
   */
  public <T> Supplier<T> required(Setting<T> setting) {
    return required(setting, value -> value);
  }

  public <T, U> Supplier<U> required(Setting<T> setting, Function<T, U> then) {
    noteIfMissing(setting);
    Optional<U> value = optional(setting, then);
    return () -> value.orElseThrow(InputException::alreadyReported);
  }

  private void noteIfMissing(Setting<?> setting) {
    String key = setting.key();
    boolean misspelt =
        unknown()
            .anyMatch(entry -> Suggestions.closest(entry.key(), keys).equals(Optional.of(key)));
    if (!has(setting) && !misspelt) {
      problems.add(
          mapping.place(),
          mapping.name() + " needs \"" + key + "\"",
          "Add it, as in \"" + key + ": " + setting.whenAbsent() + "\".");
    }
  }

  /** Notes a problem at the setting's value, and goes on. */
  public void report(Setting<?> setting, String message, String remedy) {
    problems.add(place(setting), message, remedy);
  }

  /** A problem of the whole map, to throw. */
  public InputException problem(String message, String remedy) {
    return mapping.problem(message, remedy);
  }

  /** Runs a check or a piece of reading that spans several keys, and notes its problems. */
  public <T> Optional<T> attempt(Supplier<T> reading) {
    return problems.attempt(reading);
  }

  /** Whether all is well so far; a check across keys would otherwise judge stand-in defaults. */
  public boolean sound() {
    return problems.isEmpty();
  }
}
