package annulus.document.tex;

import annulus.text.Style;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Sets a simple formula, such as a symbol with a subscript, as ordinary text. */
public final class PlainMaths {
  private static final String SPACED = "=<>≤≥≠≈∼×±+−∝→";

  private PlainMaths() {}

  /** Absent if it needs more than one level of scripts, a fraction or the like. */
  public static Optional<Text> of(Maths maths) {
    return text(maths, false);
  }

  private static Optional<Text> text(Maths maths, boolean script) {
    if (maths instanceof Maths.Row row) {
      return row(row.parts(), script);
    } else if (maths instanceof Maths.Symbol symbol) {
      Text character = Text.of(symbol.character());
      return "∑∏∫∬∮".contains(symbol.character())
          ? Optional.empty()
          : Optional.of(
              symbol.character().matches("[A-Za-zα-ωϵϑϕ]") ? Text.italic(character) : character);
    } else if (maths instanceof Maths.Digits number) {
      int point = number.digits().indexOf('.');
      return Optional.of(
          point < 0
              ? Text.of(number.digits())
              : Text.join(
                  Text.of(number.digits().substring(0, point)),
                  Text.msg("report.decimal_mark"),
                  Text.of(number.digits().substring(point + 1))));
    } else if (maths instanceof Maths.Operator operator) {
      return Optional.of(Text.of(operator.name()));
    } else if (maths instanceof Maths.Words words && words.command().matches("text(rm)?")) {
      return Optional.of(Text.of(words.content()));
    } else if (maths instanceof Maths.Face face && face.command().equals("mathrm")) {
      String letters = TexWriter.canonical(face.content()).replace(" ", "");
      return letters.matches("[A-Za-z0-9]+") ? Optional.of(Text.of(letters)) : Optional.empty();
    } else if (maths instanceof Maths.Scripts scripts && !script) {
      return scripts(scripts);
    }
    return Optional.empty();
  }

  private static Optional<Text> scripts(Maths.Scripts scripts) {
    if (scripts.below().isPresent() && scripts.above().isPresent()) {
      return Optional.empty();
    }
    Style style = scripts.below().isPresent() ? Style.SUBSCRIPT : Style.SUPERSCRIPT;
    return scripts
        .below()
        .or(scripts::above)
        .flatMap(script -> text(script, true))
        .flatMap(
            script ->
                text(scripts.base(), false)
                    .map(base -> Text.join(base, new Text.Styled(style, script))));
  }

  private static Optional<Text> row(List<Maths> parts, boolean script) {
    List<Text> texts = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Optional<Text> text = text(parts.get(i), script);
      if (text.isEmpty()) {
        return Optional.empty();
      }
      texts.add(Text.of(script || i == 0 ? "" : gap(parts, i)));
      texts.add(text.get());
    }
    return Optional.of(new Text.Joined(texts));
  }

  /** The space that TeX would leave before a part. */
  private static String gap(List<Maths> parts, int at) {
    Maths before = parts.get(at - 1);
    if (isBinary(parts, at) || isBinary(parts, at - 1)) {
      return "\u00a0";
    }
    boolean named = before instanceof Maths.Operator && !parts.get(at).isOneOf("([");
    boolean naming = parts.get(at) instanceof Maths.Operator && !before.isOneOf("([/−");
    boolean listed = before.isOneOf(",;") && !(parts.get(at) instanceof Maths.Digits);
    return named || naming || listed ? " " : "";
  }

  /** Whether a sign stands between two things, unlike the minus of a negative number. */
  private static boolean isBinary(List<Maths> parts, int at) {
    return at > 0 && parts.get(at).isOneOf(SPACED) && !parts.get(at - 1).isOneOf(SPACED + "([,");
  }
}
