package annulus.document.tex;

import annulus.text.Text;
import java.util.List;

/** A formula as it is read aloud, for a reader who cannot see it. */
public final class SpokenMaths {
  /** Each has a message, named by its code point. A screen reader names the other signs itself. */
  private static final String WORDED = "=+−±×⋅/<>≤≥≠≈∼∞()[]∑∏∫∣";

  private static final String BIG = "∑∏∫";

  private SpokenMaths() {}

  public static Text of(String tex) {
    return say(TexParser.parse(tex));
  }

  private static Text say(Maths maths) {
    if (maths instanceof Maths.Row row) {
      return Text.sentences(row.parts().stream().map(SpokenMaths::say).toList());
    } else if (maths instanceof Maths.Symbol symbol) {
      return sign(symbol.character());
    } else if (maths instanceof Maths.Digits) {
      return PlainMaths.of(maths).orElseThrow();
    } else if (maths instanceof Maths.Operator operator) {
      return Text.of(operator.name());
    } else if (maths instanceof Maths.Words words) {
      return Text.of(words.content().strip());
    } else if (maths instanceof Maths.Face face) {
      return PlainMaths.of(face).orElseGet(() -> say(face.content()));
    } else if (maths instanceof Maths.Fraction fraction) {
      return Text.msg(
          fraction.command().equals("binom") ? "maths.binomial" : "maths.fraction",
          say(fraction.above()),
          say(fraction.below()));
    } else if (maths instanceof Maths.Root root) {
      return root.degree()
          .map(degree -> Text.msg("maths.root", say(root.content()), say(degree)))
          .orElse(Text.msg("maths.square_root", say(root.content())));
    } else if (maths instanceof Maths.Scripts scripts) {
      return scripts(scripts);
    } else if (maths instanceof Maths.Fenced fenced) {
      return Text.sentences(
          List.of(say(fenced.open()), say(fenced.content()), say(fenced.close())));
    } else if (maths instanceof Maths.Accent accent) {
      return accent(accent);
    }
    return Text.join(
        Text.of("; "),
        ((Maths.Grid) maths).rows().stream().map(row -> say(new Maths.Row(row))).toList());
  }

  private static Text sign(String character) {
    if (character.matches("[\\p{Z}\\p{Cf}]*")) {
      return Text.empty();
    }
    return WORDED.contains(character)
        ? Text.msg("maths.sign." + Integer.toHexString(character.charAt(0)))
        : Text.of(character);
  }

  private static Text scripts(Maths.Scripts scripts) {
    boolean big = scripts.base() instanceof Maths.Symbol sign && BIG.contains(sign.character());
    Text said = say(scripts.base());
    if (scripts.below().isPresent()) {
      said = Text.msg(big ? "maths.from" : "maths.sub", said, say(scripts.below().get()));
    }
    if (scripts.above().isPresent()) {
      Maths above = scripts.above().get();
      String key = big ? "maths.to" : isSingle(above) ? "maths.power" : "maths.long_power";
      said = Text.msg(key, said, say(above));
    }
    return big ? Text.msg("maths.of", said) : said;
  }

  private static Text accent(Maths.Accent accent) {
    Text content = say(accent.content());
    return switch (accent.mark().character()) {
      case "\u0302" -> Text.msg("maths.hat", content);
      case "\u0305" -> Text.msg("maths.bar", content);
      default -> Text.join(content, Text.of(accent.mark().character()));
    };
  }

  private static boolean isSingle(Maths maths) {
    return maths instanceof Maths.Row row
        ? row.parts().size() == 1 && isSingle(row.parts().get(0))
        : maths instanceof Maths.Symbol || maths instanceof Maths.Digits;
  }
}
