package annulus.report;

import annulus.document.Block;
import annulus.document.Captioned;
import annulus.document.Table;
import annulus.text.Text;
import annulus.text.TextTree;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Moves the chapters' tables, figures and sections off the ids that the author has chosen. So a
 * text stays valid when a later release adds something under one of its ids.
 */
record Renaming(Set<String> authors) {
  private static final String SUFFIX = "-annulus";

  Contribution of(Contribution chapter) {
    return new Contribution(
        section(chapter.section()),
        texts(chapter.summary()),
        blocks(chapter.methods()),
        chapter.headlines(),
        chapter.attachments(),
        chapter.step());
  }

  private String id(String id) {
    return authors.contains(id) ? id + SUFFIX : id;
  }

  private Block.Section section(Block.Section section) {
    return new Block.Section(id(section.id()), section.title(), blocks(section.blocks()));
  }

  private List<Block> blocks(List<Block> blocks) {
    return blocks.stream().map(this::block).toList();
  }

  private Block block(Block block) {
    if (block instanceof Block.Section section) {
      return section(section);
    } else if (block instanceof Table table) {
      return new Table(
          id(table.id()),
          text(table.caption()),
          table.columns(),
          table.rows(),
          texts(table.notes()));
    } else if (block instanceof Captioned item) {
      return item.renamed(id(item.id()), text(item.caption()));
    } else if (block instanceof Block.Paragraph paragraph) {
      return new Block.Paragraph(text(paragraph.text()));
    } else if (block instanceof Block.Items list) {
      return new Block.Items(list.numbered(), list.items().stream().map(this::blocks).toList());
    }
    return block instanceof Block.Notice notice ? new Block.Notice(text(notice.text())) : block;
  }

  private List<Text> texts(List<Text> texts) {
    return texts.stream().map(this::text).toList();
  }

  private Text text(Text text) {
    return TextTree.replaced(text, Text.class, this::mention);
  }

  private Optional<Text> mention(Text text) {
    if (text instanceof Text.Tied tied) {
      return Optional.of(
          new Text.Tied(tied.ids().stream().map(this::id).toList(), text(tied.content())));
    }
    return text instanceof Text.Reference reference
        ? Optional.of(Text.ref(id(reference.id())))
        : Optional.empty();
  }
}
