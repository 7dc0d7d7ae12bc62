package annulus.report;

import annulus.document.Block;
import annulus.document.Captioned;
import annulus.document.Table;
import annulus.problem.Problems;
import annulus.problem.Suggestions;
import annulus.study.KeyPart;
import annulus.study.Located;
import annulus.study.settings.ReportSettings;
import annulus.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Applies the {@code report} section to the chapters: captions, digits, choice and order. */
final class Arrangement {
  private final ReportSettings settings;
  private final Problems problems;
  private final List<Captioned> items;

  Arrangement(ReportSettings settings, List<Block> chapters, Problems problems) {
    this.settings = settings;
    this.problems = problems;
    this.items = Block.all(chapters, Captioned.class);
  }

  /** The chapters with the author's captions and digits. */
  List<Block> restyled(List<Block> chapters, Function<Located<String>, Text> markdown) {
    Map<String, Captioned> changed = new HashMap<>();
    for (ReportSettings.Precision precision : settings.precisions()) {
      for (Captioned table : matching(precision.tables(), true, false)) {
        changed.put(table.id(), Digits.applied((Table) table, precision));
      }
    }
    for (ReportSettings.Caption caption : settings.captions()) {
      Text words = problems.attempt(() -> markdown.apply(caption.markdown())).orElse(Text.empty());
      for (Captioned item : matching(caption.id(), true, true)) {
        changed.put(item.id(), changed.getOrDefault(item.id(), item).renamed(item.id(), words));
      }
    }
    return replace(chapters, item -> Optional.of(changed.getOrDefault(item.id(), item)));
  }

  /** The chapters without what is left out or what the author's text has taken, in order. */
  List<Block> chosen(List<Block> chapters, Set<String> placed) {
    Set<String> gone = new HashSet<>(placed);
    settings.omit().forEach(id -> matching(id, true, true).forEach(item -> gone.add(item.id())));
    List<Block> kept =
        replace(chapters, item -> Optional.of(item).filter(i -> !gone.contains(i.id())));
    return ordered(ordered(kept, settings.tables(), true), settings.figures(), false);
  }

  /** What stands in the text for a table or figure that was left out. */
  Text leftOut(String id) {
    Captioned item =
        items.stream()
            .filter(one -> one.id().equals(id))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("no table or figure is called " + id));
    return Text.msg(item instanceof Table ? "report.table_not_shown" : "report.figure_not_shown");
  }

  /**
   * Each stays in its chapter if the order asked for allows that. Otherwise they are gathered after
   * the chapters, as in a manuscript.
   */
  private List<Block> ordered(
      List<Block> chapters, Optional<List<Located<String>>> asked, boolean tables) {
    if (asked.isEmpty()) {
      return chapters;
    }
    Map<String, Captioned> present = new HashMap<>();
    Map<String, Integer> chapterOf = new HashMap<>();
    for (int i = 0; i < chapters.size(); i++) {
      for (Captioned item : Block.all(chapters.subList(i, i + 1), Captioned.class)) {
        present.put(item.id(), item);
        chapterOf.put(item.id(), i);
      }
    }
    List<String> ids =
        asked.get().stream()
            .flatMap(id -> matching(id, tables, !tables).stream())
            .map(Captioned::id)
            .distinct()
            .filter(present::containsKey)
            .toList();
    List<Integer> homes = ids.stream().map(chapterOf::get).toList();
    boolean stay = homes.equals(homes.stream().sorted().toList());
    Deque<Captioned> next = new ArrayDeque<>(ids.stream().map(present::get).toList());
    List<Block> blocks =
        replace(
            chapters,
            item ->
                (item instanceof Table) != tables
                    ? Optional.of(item)
                    : stay && ids.contains(item.id())
                        ? Optional.of(next.remove())
                        : Optional.empty());
    if (!stay) {
      Text title = Text.msg(tables ? "report.tables" : "report.figures");
      blocks.add(new Block.Section(tables ? "tables" : "figures", title, List.copyOf(next)));
    }
    return blocks;
  }

  List<Captioned> matching(Located<String> pattern, boolean tables, boolean figures) {
    List<Captioned> among =
        items.stream().filter(item -> item instanceof Table ? tables : figures).toList();
    List<Captioned> found =
        among.stream().filter(item -> KeyPart.fits(pattern.value(), item.id())).toList();
    if (found.isEmpty() && !pattern.value().equals("*")) {
      String kind = !figures ? "table" : tables ? "table or figure" : "figure";
      problems.add(
          pattern.place(),
          "no " + kind + " is called \"" + pattern.value() + "\"",
          Suggestions.remedy(pattern.value(), among.stream().map(Captioned::id).toList()));
    }
    return found;
  }

  /** Replaces or removes each table and figure; a subsection that this empties goes too. */
  static List<Block> replace(List<Block> blocks, Function<Captioned, Optional<Captioned>> change) {
    return Block.rewritten(
        blocks, block -> block instanceof Captioned item ? change.apply(item) : unlessEmpty(block));
  }

  /** The block, unless it is a section that holds nothing. */
  static Optional<Block> unlessEmpty(Block block) {
    return Optional.of(block)
        .filter(one -> !(one instanceof Block.Section section && section.blocks().isEmpty()));
  }
}
