package annulus.report;

import annulus.document.Block;
import annulus.text.Run;
import annulus.text.Style;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Takes out of the chapters' sentences what only points to a table or figure that was left out:
 * "(Table 3)", and a sentence or clause that opens with it. Any other mention says "not shown".
 */
record Omissions(Wording wording) {
  /** The address of the link that stands for such a table or figure until it is taken out. */
  static final String GONE = "gone";

  /** Where a pattern is matched, each character of a mention is a NUL. */
  private static final Pattern POINTER =
      Pattern.compile(
          String.join(
              "|",
              " ?\\(\\x00+(?:(?:[,;]| and| e| y) \\x00+)*\\)",
              "[,;] \\x00+(?=\\))",
              "(?<=\\()\\x00+[,;] ",
              "; (?:l?a )?\\x00.*?(?=\\.(?: \\p{Lu}| \\x00|$))",
              "(?:^|(?<=\\. ))(?:(?:See|Ver|Veja|Véase) )?(?:(?:A|La|a|la) )?\\x00.*?\\.(?: (?=\\p{Lu}|\\x00)|$)"));

  List<Block> tidied(List<Block> blocks) {
    return Block.rewritten(
        blocks,
        block ->
            block instanceof Block.Paragraph one
                ? tidied(one.text()).map(Block.Paragraph::new)
                : Optional.of(block));
  }

  /** Absent when nothing is left of it. */
  private Optional<Text> tidied(Text text) {
    List<Run> runs = wording.runs(text);
    StringBuilder line = new StringBuilder();
    runs.forEach(
        run ->
            line.append(
                run.link().equals(GONE) ? "\0".repeat(run.content().length()) : run.content()));
    BitSet cut = new BitSet();
    POINTER.matcher(line).results().forEach(found -> cut.set(found.start(), found.end()));
    if (cut.isEmpty()) {
      return Optional.of(text);
    }
    List<Text> parts = new ArrayList<>();
    int at = 0;
    for (Run run : runs) {
      StringBuilder left = new StringBuilder();
      for (int i = 0; i < run.content().length(); i++) {
        left.append(cut.get(at++) ? "" : run.content().charAt(i));
      }
      if (!left.isEmpty()) {
        parts.add(like(run, left.toString()));
      }
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(new Text.Joined(parts));
  }

  static Text like(Run run, String content) {
    Text text = run.tex() ? new Text.Tex(content) : Text.of(content);
    for (Style style : run.styles()) {
      text = new Text.Styled(style, text);
    }
    return new Text.Link(run.link().equals(GONE) ? "" : run.link(), text);
  }
}
