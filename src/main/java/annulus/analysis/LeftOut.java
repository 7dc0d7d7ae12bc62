package annulus.analysis;

import annulus.study.SomeRows;
import annulus.study.Specimen;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Tells the user which animals a step could not use. */
public final class LeftOut {
  private static final int MOST_NAMED = 6;

  private LeftOut() {}

  /**
   * Warns of these animals, if there are any.
   *
   * @param key a plural message, whose {0} is the count and whose other arguments follow
   */
  public static void warn(Context context, String key, List<Specimen> animals, Text... arguments) {
    if (!animals.isEmpty()) {
      context.warn(
          Finding.note(
              Text.msg(
                  "ageing.left_out",
                  Text.plural(key, animals.size(), arguments),
                  names(animals.stream().distinct().toList(), MOST_NAMED))));
    }
  }

  /** The animals that are usable; the others are {@link #warn}ed of. */
  public static List<Specimen> unless(
      Context context,
      String key,
      List<Specimen> animals,
      Predicate<Specimen> usable,
      Text... arguments) {
    List<Specimen> kept = SomeRows.where(animals, usable);
    if (kept.size() < animals.size()) {
      warn(context, key, SomeRows.where(animals, usable.negate()), arguments);
    }
    return kept;
  }

  /** The first few, each by its id or else by its row. */
  public static Text names(List<Specimen> animals, int most) {
    List<Text> names = new ArrayList<>();
    for (Specimen animal : animals.subList(0, Math.min(most, animals.size()))) {
      names.add(
          animal
              .id()
              .map(Text::of)
              .orElseGet(() -> Text.msg("ageing.row", animal.fileRow().text())));
    }
    if (animals.size() > most) {
      names.add(Text.msg("ageing.more", Text.count(animals.size() - most)));
    }
    return Text.list(names);
  }
}
