package annulus.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Runs in the making, in which neighbours of one look are merged. Here a set of styles is a number,
 * with one bit for each.
 */
final class RunList {
  private static final List<Style> STYLES = List.of(Style.values());
  private static final List<Set<Style>> SETS =
      IntStream.range(0, 1 << STYLES.size()).mapToObj(RunList::set).toList();

  private final List<Run> runs = new ArrayList<>(2);
  private final StringBuilder open = new StringBuilder();
  private Set<Style> styles = SETS.get(0);
  private String link = "";

  private static Set<Style> set(int bits) {
    Set<Style> set = EnumSet.noneOf(Style.class);
    for (Style style : STYLES) {
      if ((bits >> STYLES.indexOf(style) & 1) == 1) {
        set.add(style);
      }
    }
    return Collections.unmodifiableSet(set);
  }

  /** Italics within italics are upright, as typographers set them. */
  static int with(int styles, Style style) {
    int bit = 1 << STYLES.indexOf(style);
    return style == Style.ITALIC ? styles ^ bit : styles | bit;
  }

  void add(String content, int bits, String address) {
    add(content, SETS.get(bits), address);
  }

  void addTex(String source, int bits, String address) {
    add(new Run(source, SETS.get(bits), address, true));
  }

  void add(Run run) {
    if (run.tex()) {
      finished().add(run);
    } else {
      add(run.content(), run.styles(), run.link());
    }
  }

  private void add(String content, Set<Style> set, String address) {
    if (!content.isEmpty()) {
      if (!set.equals(styles) || !address.equals(link)) {
        finished();
        styles = set;
        link = address;
      }
      open.append(content);
    }
  }

  /** The content of the last run, or nothing. */
  String last() {
    return open.isEmpty() && !runs.isEmpty()
        ? runs.get(runs.size() - 1).content()
        : open.toString();
  }

  /** The runs so far, with the last one closed. */
  List<Run> finished() {
    if (!open.isEmpty()) {
      runs.add(new Run(open.toString(), styles, link, false));
      open.setLength(0);
    }
    return runs;
  }
}
