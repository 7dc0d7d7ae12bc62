package annulus.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The markup of the message bundles: <code>{0}</code> for an argument, {@code *italic*}, {@code
 * **bold**}, <code>_{subscript}</code>, <code>^{superscript}</code>, {@code `code`}, {@code $TeX$},
 * {@code [@key; @key]} for a citation in brackets and {@code @[key]} for one in the sentence.
 * {@code [[Advice]]} is for the author alone, and takes the space before it. <code>{one|many}
 * </code> is a noun that agrees with the number before it.
 */
record Markup(String source) {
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

  Text with(List<Text> arguments) {
    List<Text> parts = new ArrayList<>();
    Matcher token = TOKEN.matcher(source);
    int done = 0;
    while (token.find()) {
      parts.add(Text.of(source.substring(done, token.start())));
      parts.add(meaning(token, arguments));
      done = token.end();
    }
    parts.add(Text.of(source.substring(done)));
    return new Text.Joined(parts);
  }

  private Text meaning(Matcher token, List<Text> arguments) {
    int kind = 1;
    while (token.group(kind) == null) {
      kind++;
    }
    String inner = token.group(kind);
    return switch (kind) {
      case 1 -> argument(Integer.parseInt(inner), arguments);
      case 2 -> styled(Style.BOLD, inner, arguments);
      case 3 -> styled(Style.ITALIC, inner, arguments);
      case 4 -> styled(Style.SUBSCRIPT, inner, arguments);
      case 5 -> styled(Style.SUPERSCRIPT, inner, arguments);
      case 6 -> styled(Style.CODE, inner, arguments);
      case 7 -> new Text.Tex(inner);
      case 10 -> new Text.Advice(new Markup(inner.replaceFirst("\\[\\[", "")).with(arguments));
      case 11 ->
          new Text.Counted(
              inner.substring(0, inner.indexOf('|')), inner.substring(inner.indexOf('|') + 1));
      default -> new Text.Citation(List.of(inner.split(";\\s*@", -1)), kind == 9);
    };
  }

  private Text argument(int index, List<Text> arguments) {
    if (index >= arguments.size()) {
      throw new IllegalStateException("no argument " + index + " for the message: " + source);
    }
    return arguments.get(index);
  }

  private static Text styled(Style style, String inner, List<Text> arguments) {
    return new Text.Styled(style, new Markup(inner).with(arguments));
  }
}
