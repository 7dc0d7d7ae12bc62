package annulus.input.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes users' words into a study file so that they are read back as they are. */
final class YamlText {
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:null)$)\\p{L}[\\p{L}\\d_ .()/-]*+(?<! )");
  private static final int WIDTH = 92;

  private YamlText() {}

  static String quoted(String text) {
    return PLAIN.matcher(text).matches() ? text : "'" + text.replace("'", "''") + "'";
  }

  static String list(List<String> texts) {
    return texts.stream().map(YamlText::quoted).collect(Collectors.joining(", ", "[", "]"));
  }

  /** A map on one line, whose values the function writes. */
  static <T> String map(Map<String, T> entries, Function<T, String> value) {
    return entries.entrySet().stream()
        .map(entry -> quoted(entry.getKey()) + ": " + value.apply(entry.getValue()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  static String oneOrList(List<String> texts) {
    return texts.size() == 1 ? quoted(texts.get(0)) : list(texts);
  }

  /** A comment, broken into lines. */
  static List<String> comment(String text) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && line.length() + word.length() > WIDTH) {
        lines.add("#" + line);
        line.setLength(0);
      }
      line.append(' ').append(word);
    }
    lines.add("#" + line);
    return lines;
  }
}
