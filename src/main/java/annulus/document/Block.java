package annulus.document;

import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A piece of a report. Writers handle every kind; chapters know no format. */
public sealed interface Block
    permits Block.Section,
        Block.Paragraph,
        Block.Notice,
        Block.Items,
        Block.Quotation,
        Block.Verbatim,
        Block.Equation,
        Block.Works,
        Captioned {

  /**
   * A heading and what stands under it. The id is its anchor: lower-case letters, digits, - and _.
   */
  record Section(String id, Text title, List<Block> blocks) implements Block {
    public Section with(List<Block> blocks) {
      return new Section(id, title, blocks);
    }
  }

  /** Running text. */
  record Paragraph(Text text) implements Block {}

  /** A warning that the reader must not miss, set off from the running text. */
  record Notice(Text text) implements Block {}

  /** A bulleted or numbered list. */
  record Items(boolean numbered, List<List<Block>> items) implements Block {
    public static Items bullets(List<Text> lines) {
      return new Items(
          false, lines.stream().map(line -> List.<Block>of(new Paragraph(line))).toList());
    }
  }

  /** A block quotation. */
  record Quotation(List<Block> blocks) implements Block {}

  /** Preformatted lines. */
  record Verbatim(String content) implements Block {}

  /** A displayed formula in TeX. Writers give it the language's decimal mark. */
  record Equation(String tex) implements Block {}

  /** The list of references. */
  record Works(List<Work> entries) implements Block {}

  /** One reference, with the anchor that its citations link to. */
  record Work(String id, Text text) {}

  /**
   * The blocks with each one changed or removed, those inside sections too. A section is changed
   * after what it holds.
   */
  static List<Block> rewritten(
      List<Block> blocks, Function<Block, Optional<? extends Block>> change) {
    List<Block> changed = new ArrayList<>();
    for (Block block : blocks) {
      change
          .apply(block instanceof Section one ? one.with(rewritten(one.blocks(), change)) : block)
          .ifPresent(changed::add);
    }
    return changed;
  }

  /** The blocks and all that they hold, in reading order. */
  static Stream<Block> walk(List<Block> blocks) {
    return blocks.stream().flatMap(block -> Stream.concat(Stream.of(block), walk(children(block))));
  }

  /** Those of one kind among the blocks and all that they hold, in reading order. */
  static <B extends Block> List<B> all(List<Block> blocks, Class<B> kind) {
    return walk(blocks).filter(kind::isInstance).map(kind::cast).toList();
  }

  private static List<Block> children(Block block) {
    if (block instanceof Section section) {
      return section.blocks();
    } else if (block instanceof Quotation quotation) {
      return quotation.blocks();
    } else if (block instanceof Items list) {
      return list.items().stream().flatMap(List::stream).toList();
    }
    return List.of();
  }
}
