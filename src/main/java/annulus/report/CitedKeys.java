package annulus.report;

import annulus.document.Block;
import annulus.document.Figure;
import annulus.document.Picture;
import annulus.document.Table;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds every work that some blocks cite. */
final class CitedKeys {
  private CitedKeys() {}

  static SortedSet<String> in(List<Block> blocks, List<Text> besides, Wording wording) {
    SortedSet<String> keys = new TreeSet<>();
    Wording listening =
        wording.resolving(
            citation -> {
              keys.addAll(citation.keys());
              return Text.empty();
            },
            reference -> Text.empty());
    Stream.concat(Block.walk(blocks).flatMap(CitedKeys::texts), besides.stream())
        .filter(text -> !(text instanceof Text.Figures || text instanceof Text.Plain))
        .forEach(listening::runs);
    return keys;
  }

  /** Every phrase of the block itself. */
  static Stream<Text> texts(Block block) {
    if (block instanceof Block.Section section) {
      return Stream.of(section.title());
    } else if (block instanceof Block.Paragraph paragraph) {
      return Stream.of(paragraph.text());
    } else if (block instanceof Block.Notice notice) {
      return Stream.of(notice.text());
    } else if (block instanceof Table table) {
      return Stream.of(
              Stream.of(table.caption()),
              table.notes().stream(),
              table.columns().stream()
                  .flatMap(column -> Stream.of(column.head(), column.spanner())),
              table.rows().stream().flatMap(CitedKeys::texts))
          .flatMap(texts -> texts);
    } else if (block instanceof Figure figure) {
      return Stream.concat(
          Stream.of(figure.caption(), figure.alt()),
          figure.panels().stream().map(Figure.Panel::title));
    }
    return block instanceof Picture picture ? Stream.of(picture.caption()) : Stream.empty();
  }

  private static Stream<Text> texts(Table.Row row) {
    return row instanceof Table.Cells line
        ? line.cells().stream()
        : Stream.of(((Table.PanelTitle) row).title());
  }
}
