package annulus.report;

import annulus.document.Block;
import annulus.document.Captioned;
import annulus.document.Figure;
import annulus.document.Numbering;
import annulus.document.Table;
import annulus.text.Run;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sees to it that a chapter's text refers to each of its tables and figures, as journals require.
 * Those that no sentence names are pointed to from the paragraph before them.
 */
final class AddedReferences {
  /** So many in a row are given as a range. */
  private static final int LEAST_RANGE = 3;

  private final Wording wording;
  private final Set<String> ids;
  private final Set<String> named;

  private AddedReferences(Wording wording, Block.Section chapter) {
    this.wording = wording;
    ids = new Numbering(chapter.blocks(), "").ids();
    named =
        Block.walk(chapter.blocks())
            .flatMap(block -> block instanceof Block.Paragraph line ? links(line) : Stream.empty())
            .collect(Collectors.toSet());
  }

  /**
   * The report, with pointers in those of its sections that are chapters.
   *
   * @param wording one that resolves references to links
   */
  static List<Block> added(List<Block> report, List<Contribution> chapters, Wording wording) {
    List<String> ids = chapters.stream().map(chapter -> chapter.section().id()).toList();
    return report.stream()
        .map(
            block ->
                block instanceof Block.Section section && ids.contains(section.id())
                    ? new AddedReferences(wording, section).within(section)
                    : block)
        .toList();
  }

  private Block.Section within(Block.Section section) {
    List<Block> blocks = new ArrayList<>();
    List<Block> passage = new ArrayList<>();
    for (Block block : section.blocks()) {
      if (block instanceof Block.Paragraph) {
        blocks.addAll(pointed(passage));
        passage.clear();
      }
      passage.add(block instanceof Block.Section inner ? within(inner) : block);
    }
    blocks.addAll(pointed(passage));
    return section.with(blocks);
  }

  /** A passage is a paragraph and what follows it, or what stands before a section's first. */
  private List<Block> pointed(List<Block> passage) {
    List<Text> mentions = new ArrayList<>(mentions(passage, Table.class));
    mentions.addAll(mentions(passage, Figure.class));
    if (mentions.isEmpty()) {
      return passage;
    }
    List<Block> blocks = new ArrayList<>(passage);
    Text see = Text.msg("report.see", Text.list(mentions));
    if (passage.get(0) instanceof Block.Paragraph opening) {
      boolean refers = links(opening).anyMatch(ids::contains);
      Text pointer = refers ? Text.msg("report.see_also", Text.list(mentions)) : see;
      blocks.set(0, new Block.Paragraph(Text.sentences(opening.text(), pointer)));
    } else {
      blocks.add(0, new Block.Paragraph(see));
    }
    return blocks;
  }

  private List<Text> mentions(List<Block> passage, Class<? extends Captioned> kind) {
    List<Text> mentions = new ArrayList<>();
    List<Text> run = new ArrayList<>();
    for (Captioned item : passage.stream().filter(kind::isInstance).map(kind::cast).toList()) {
      if (named.contains(item.id())) {
        mentions.addAll(shortened(run));
        run.clear();
      } else {
        run.add(Text.ref(item.id()));
      }
    }
    mentions.addAll(shortened(run));
    return mentions;
  }

  /** Each end keeps its whole label, which Word and LaTeX can renumber. */
  private static List<Text> shortened(List<Text> run) {
    return run.size() < LEAST_RANGE
        ? run
        : List.of(Text.msg("report.through", run.get(0), run.get(run.size() - 1)));
  }

  private Stream<String> links(Block.Paragraph paragraph) {
    return wording.runs(paragraph.text()).stream()
        .map(Run::link)
        .filter(link -> link.startsWith("#"))
        .map(link -> link.substring(1));
  }
}
