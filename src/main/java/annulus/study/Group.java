package annulus.study;

import annulus.text.Text;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Animals that are analysed together.
 *
 * @param id its part of a result key
 * @param name the value in the user's column; empty for the sexes and for all
 * @param series its colour, marker and dash in every figure
 */
public record Group(String id, String name, int series) {
  public static final Group FEMALE = new Group("female", "", 2);
  public static final Group MALE = new Group("male", "", 1);
  public static final Group ALL = new Group("all", "", 0);

  /** The group with this id when no data define it, as with given curves. */
  public static Group named(String name, int position) {
    return Stream.of(FEMALE, MALE, ALL)
        .filter(group -> group.id.equals(KeyPart.of(name)))
        .findFirst()
        .orElseGet(() -> new Group(KeyPart.of(name), name, position + 1));
  }

  // A million landings are sorted by group, and a record's own two methods are slow to call.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Group same
        && id.equals(same.id)
        && name.equals(same.name)
        && series == same.series;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * id.hashCode() + name.hashCode()) + series;
  }

  public boolean isAll() {
    return equals(ALL);
  }

  /** "females", "all animals", or the user's own word. */
  public Text label() {
    return name.isEmpty()
        ? Text.msg("common.group." + id)
        : Text.msg("common.group.named", Text.of(name));
  }

  /** Whether a phrase is some group's {@link #label}. */
  public static boolean isLabel(Text text) {
    return text instanceof Text.Message message && message.key().startsWith("common.group.");
  }
}
