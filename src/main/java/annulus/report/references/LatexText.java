package annulus.report.references;

import annulus.document.tex.TexSymbols;
import annulus.text.Style;
import annulus.text.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a BibTeX field: accents, dashes and symbols become characters, and italics are kept. */
final class LatexText {
  private static final int DEEPEST = 30;
  private static final String ACCENTS = "`'^~=u.\"rHvdck";
  private static final String COMBINING =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328";
  private static final List<String> LETTERS =
      List.of(
          ("ss ß o ø O Ø l ł L Ł ae æ AE Æ oe œ OE Œ aa å AA Å i i j j textendash – textemdash —"
                  + " textquoteright ’ textquoteleft ‘ textquotesingle ' textquotedblleft “"
                  + " textquotedblright ” textdegree ° textless < textgreater > textunderscore _"
                  + " textasciitilde ~ textbackslash \\ textbar | textregistered ® textcopyright ©"
                  + " textordfeminine ª textordmasculine º textmu µ textpm ± TeX TeX LaTeX LaTeX")
              .split(" ", -1));
  private static final Pattern COMMAND =
      Pattern.compile("\\\\(?:([A-Za-z]+) *|(.))", Pattern.DOTALL);
  private static final Pattern EXPORTERS_SIGNS = Pattern.compile("[<$&]|\\{\\\\text");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final String source;
  private int at;
  private boolean math;

  private LatexText(String source) {
    this.source = source;
  }

  static Text read(String field) {
    String source = field;
    if (EXPORTERS_SIGNS.matcher(field).find()) {
      source = withoutHtml(field);
    }
    source =
        SPACES
            .matcher(source)
            .replaceAll(" ")
            .replace("---", "—")
            .replace("--", "–")
            .replace("``", "“")
            .replace("''", "”");
    return new LatexText(Normalizer.normalize(source.strip(), Normalizer.Form.NFC)).group(0);
  }

  /** Mendeley and Crossref export italics as HTML, sometimes with the brackets spelt out. */
  private static String withoutHtml(String field) {
    return field
        .replaceAll("\\{\\\\textless\\}|\\$\\\\less\\$|\\$<\\$", "<")
        .replaceAll("\\{\\\\textgreater\\}|\\$\\\\greater\\$|\\$>\\$", ">")
        .replaceAll("(?i)<(i|em)>", "\\\\emph{")
        .replaceAll("(?i)<sub>", "\\\\textsubscript{")
        .replaceAll("(?i)<sup>", "\\\\textsuperscript{")
        .replaceAll("(?i)</(i|em|sub|sup)>", "}")
        .replaceAll("(?i)</?(scp|span|b|sc)( [^<>]*)?>", "")
        .replaceAll("(\\\\&|\\{\\\\&\\}|&)amp;", "&")
        .replaceAll("\\^\\{?\\\\circ\\b\\}?(?=\\$)", "°");
  }

  /** The field's characters, without styles. */
  static String plain(String field) {
    return characters(read(field));
  }

  static String characters(Text text) {
    if (text instanceof Text.Joined joined) {
      return joined.parts().stream().map(LatexText::characters).collect(Collectors.joining());
    } else if (text instanceof Text.Styled styled) {
      return characters(styled.content());
    }
    return text instanceof Text.Plain plain ? plain.content() : "";
  }

  /** Reads to the closing brace, which is left for the caller. */
  private Text group(int depth) {
    List<Text> parts = new ArrayList<>();
    while (at < source.length() && (depth == 0 || source.charAt(at) != '}')) {
      int start = at;
      while (at < source.length() && "\\{}_^$~".indexOf(source.charAt(at)) < 0) {
        at++;
      }
      parts.add(at > start ? Text.of(source.substring(start, at)) : item(depth));
    }
    return new Text.Joined(parts);
  }

  private Text item(int depth) {
    if (at >= source.length()) {
      return Text.empty();
    }
    if (depth < DEEPEST && source.charAt(at) == '\\') {
      Matcher command = COMMAND.matcher(source).region(at, source.length());
      if (command.lookingAt()) {
        at = command.end();
        return command(command.group(command.group(1) == null ? 2 : 1), depth + 1);
      }
    }
    String character = Character.toString(source.codePointAt(at));
    at += character.length();
    if (depth < DEEPEST && character.equals("{")) {
      Text content = group(depth + 1);
      at++;
      return content;
    } else if (depth < DEEPEST && math && "_^".contains(character)) {
      return new Text.Styled(
          character.equals("_") ? Style.SUBSCRIPT : Style.SUPERSCRIPT, item(depth + 1));
    } else if (character.equals("$") && (math || source.indexOf('$', at) >= 0)) {
      math = !math;
      return Text.empty();
    }
    return Text.of("{}".contains(character) ? "" : character.replace('~', '\u00a0'));
  }

  private Text command(String name, int depth) {
    if (name.length() == 1 && ACCENTS.contains(name)) {
      String letter = characters(item(depth));
      char mark = COMBINING.charAt(ACCENTS.indexOf(name));
      return Text.of(
          letter.isEmpty() ? name : Normalizer.normalize(letter + mark, Normalizer.Form.NFC));
    }
    return switch (name) {
      case "emph", "textit", "textsl", "mkbibemph", "mathit" -> Text.italic(item(depth));
      case "it", "em", "itshape", "sl" -> Text.italic(group(depth));
      case "textsubscript" -> new Text.Styled(Style.SUBSCRIPT, item(depth));
      case "textsuperscript" -> new Text.Styled(Style.SUPERSCRIPT, item(depth));
      case " ", "\\" -> Text.of(" ");
      default -> Text.of(symbol(name));
    };
  }

  /** An unknown command prints nothing, and the group after it prints as it stands. */
  private static String symbol(String name) {
    int letter = LETTERS.indexOf(name);
    return letter >= 0 && letter % 2 == 0
        ? LETTERS.get(letter + 1)
        : TexSymbols.character(name.replaceFirst("^(text|up)(?=.)", "")).orElse("");
  }
}
