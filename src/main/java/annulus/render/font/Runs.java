package annulus.render.font;

import annulus.document.tex.PlainMaths;
import annulus.document.tex.TexParser;
import annulus.text.Run;
import annulus.text.Style;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The runs of a text as they are set. */
public final class Runs {
  private Runs() {}

  /** A simple formula, such as a symbol, becomes ordinary text: it matches its line, and copies. */
  public static List<Run> of(Text text, Wording wording) {
    List<Run> runs = new ArrayList<>();
    for (Run run : wording.runs(text)) {
      Optional<Text> plain =
          run.tex() ? PlainMaths.of(TexParser.parse(run.content())) : Optional.empty();
      if (plain.isPresent()) {
        runs.addAll(wording.runs(within(run, plain.get())));
      } else {
        runs.add(run);
      }
    }
    return runs;
  }

  private static Text within(Run run, Text formula) {
    Text text = formula;
    for (Style style : run.styles()) {
      text = style == Style.ITALIC ? text : new Text.Styled(style, text);
    }
    return new Text.Link(run.link(), text);
  }
}
