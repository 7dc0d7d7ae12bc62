package annulus.input.yaml;

/**
 * The declaration of one key of the study file. The reader, its suggestions, the schema and the
 * settings reference all come from it.
 *
 * @param whenAbsent the default, an example or a description, as {@code presence} says
 * @param help one line of Markdown
 */
public record Setting<T>(
    String key, Type<T> type, Presence presence, String whenAbsent, String help) {

  /** What it means to leave a setting out. */
  public enum Presence {
    DEFAULTED,
    OPTIONAL,
    REQUIRED
  }

  /** One with a default, written as in a study file: {@code 5} or {@code [vb, gompertz]}. */
  public static <T> Setting<T> of(String key, Type<T> type, String fallback, String help) {
    return new Setting<>(key, type, Presence.DEFAULTED, fallback, help);
  }

  /** One with no fixed default; {@code otherwise} says what holds without it, or is empty. */
  public static <T> Setting<T> optional(String key, Type<T> type, String otherwise, String help) {
    return new Setting<>(key, type, Presence.OPTIONAL, otherwise, help);
  }

  /** One that must be given; the message for its absence shows the {@code example}. */
  public static <T> Setting<T> required(String key, Type<T> type, String example, String help) {
    return new Setting<>(key, type, Presence.REQUIRED, example, help);
  }
}
