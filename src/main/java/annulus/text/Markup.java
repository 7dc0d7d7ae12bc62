package annulus.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The markup of the message bundles: <code>{0}</code> for an argument, {@code *italic*}, {@code
 * **bold**}, <code>_{subscript}</code>, <code>^{superscript}</code>, {@code `code`}, {@code $TeX$},
 * {@code [@key; @key]} for a citation in brackets and {@code @[key]} for one in the sentence.
 * {@code [[Advice]]} is for the author alone, and takes the space before it. <code>{one|many}
 * </code> is a noun that agrees with the number before it.
 */
final class Markup {
  private static final String NESTED = "((?:[^{}]|\\{\\d+\\})+)";
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "\\{(\\d+)\\}",
              "\\*\\*(.+?)\\*\\*",
              "\\*([^*]+)\\*",
              "_\\{" + NESTED + "\\}",
              "\\^\\{" + NESTED + "\\}",
              "`([^`]+)`",
              "\\$([^$]+)\\$",
              "\\[@([^\\]]+)\\]",
              "@\\[([^\\]]+)\\]",
              "( ?\\[\\[.+?)\\]\\](?!\\])",
              "\\{(\\p{L}+\\|\\p{L}+)\\}"));

  private final String source;

  /** Each makes its part of the message from the arguments. */
  private final List<Function<List<Text>, Text>> parts = new ArrayList<>();

  Markup(String source) {
    this.source = source;
    Matcher token = TOKEN.matcher(source);
    int done = 0;
    while (token.find()) {
      parts.add(fixed(Text.of(source.substring(done, token.start()))));
      parts.add(meaning(token));
      done = token.end();
    }
    parts.add(fixed(Text.of(source.substring(done))));
  }

  Text with(List<Text> arguments) {
    List<Text> texts = new ArrayList<>(parts.size());
    for (int i = 0; i < parts.size(); i++) {
      texts.add(parts.get(i).apply(arguments));
    }
    return new Text.Joined(texts);
  }

  private Function<List<Text>, Text> meaning(Matcher token) {
    int kind = 1;
    while (token.group(kind) == null) {
      kind++;
    }
    String inner = token.group(kind);
    return switch (kind) {
      case 1 -> argument(Integer.parseInt(inner));
      case 2 -> styled(Style.BOLD, inner);
      case 3 -> styled(Style.ITALIC, inner);
      case 4 -> styled(Style.SUBSCRIPT, inner);
      case 5 -> styled(Style.SUPERSCRIPT, inner);
      case 6 -> styled(Style.CODE, inner);
      case 7 -> fixed(new Text.Tex(inner));
      case 10 -> around(inner.replaceFirst("\\[\\[", ""), Text.Advice::new);
      case 11 ->
          fixed(
              new Text.Counted(
                  inner.substring(0, inner.indexOf('|')), inner.substring(inner.indexOf('|') + 1)));
      default -> fixed(new Text.Citation(List.of(inner.split(";\\s*@", -1)), kind == 9));
    };
  }

  private Function<List<Text>, Text> argument(int index) {
    return arguments -> {
      if (index >= arguments.size()) {
        throw new IllegalStateException("no argument " + index + " for the message: " + source);
      }
      return arguments.get(index);
    };
  }

  private static Function<List<Text>, Text> fixed(Text text) {
    return arguments -> text;
  }

  private static Function<List<Text>, Text> styled(Style style, String inner) {
    return around(inner, content -> new Text.Styled(style, content));
  }

  private static Function<List<Text>, Text> around(String inner, UnaryOperator<Text> wrap) {
    Markup content = new Markup(inner);
    return arguments -> wrap.apply(content.with(arguments));
  }
}
