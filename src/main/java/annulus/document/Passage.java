package annulus.document;

import annulus.text.Text;
import annulus.text.TextTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Gathers blocks in reading order: a chapter, a section of one, or its methods. */
public class Passage {
  private final List<Block> blocks = new ArrayList<>();

  public Passage add(Block block) {
    blocks.add(block);
    return this;
  }

  public Passage add(Optional<? extends Block> block) {
    block.ifPresent(blocks::add);
    return this;
  }

  public Passage add(List<? extends Block> more) {
    blocks.addAll(more);
    return this;
  }

  /** A paragraph of one message. */
  public Passage say(String key, Text... arguments) {
    return paragraph(Text.msg(key, arguments));
  }

  /** A paragraph of these sentences, unless all are empty. */
  public Passage paragraph(Text... sentences) {
    Text text = sentences.length == 1 ? sentences[0] : Text.sentences(sentences);
    return TextTree.sentences(text).isEmpty() ? this : add(new Block.Paragraph(text));
  }

  public Passage paragraphs(List<Text> texts) {
    texts.forEach(this::paragraph);
    return this;
  }

  public Passage equation(String tex) {
    return add(new Block.Equation(tex));
  }

  /** A section of what {@code content} writes, unless that is nothing. Its title is a message. */
  public Passage section(String id, String title, Consumer<Passage> content) {
    Passage inner = new Passage();
    content.accept(inner);
    return inner.isEmpty() ? this : add(new Block.Section(id, Text.msg(title), inner.blocks()));
  }

  public boolean isEmpty() {
    return blocks.isEmpty();
  }

  public List<Block> blocks() {
    return List.copyOf(blocks);
  }
}
