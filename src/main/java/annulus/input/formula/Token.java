package annulus.input.formula;

import annulus.input.yaml.Node;
import annulus.problem.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A number, name or sign of a formula.
 *
 * @param text as it was typed
 * @param offset how many characters of the formula stand before it
 */
record Token(Kind kind, String text, int offset) {
  /** What a token can be, with the spellings that a paper or a spreadsheet has for it. */
  enum Kind {
    NUMBER("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+−]?[0-9]+)?"),
    NAME("[\\p{L}_][\\p{L}0-9_.]*"),
    POWER("\\^|\\*\\*"),
    PLUS("\\+"),
    MINUS("[-−–]"),
    TIMES("[*×·⋅]"),
    OVER("[/÷]"),
    OPEN("[(\\[{]"),
    CLOSE("[)\\]}]"),
    TEXT("\"[^\"]*\"|'[^']*'|“[^”]*”|`[^`]*`"),
    COMPARISON("[<>!=]=|<>|[<>=≤≥≠]"),
    OTHER("(?s:.)"),
    END("\\z");

    final String spelling;

    Kind(String spelling) {
      this.spelling = spelling;
    }
  }

  private static final List<Kind> KINDS = List.of(Kind.values());
  private static final Pattern NEXT =
      Pattern.compile(
          KINDS.stream()
              .map(kind -> "(" + kind.spelling + ")")
              .collect(Collectors.joining("|", "[\\s\\h]*+(?:", ")")));

  /** The tokens of a formula; the last is always {@link Kind#END}. */
  static List<Token> split(String formula) {
    List<Token> tokens = new ArrayList<>();
    Matcher match = NEXT.matcher(formula);
    while (match.find()) {
      int group = 1;
      while (match.group(group) == null) {
        group++;
      }
      tokens.add(new Token(KINDS.get(group - 1), match.group(group), match.start(group)));
    }
    return tokens;
  }

  /** Its place, where the formula stands whole on its line; else that of all of it. */
  Place placeIn(Node formula) {
    Place.Excerpt line = formula.place().excerpt().orElse(null);
    int start = line == null ? -1 : line.source().indexOf(formula.text(), line.column() - 1);
    if (line == null || start < 0) {
      return formula.place();
    }
    String file = formula.place().label().replaceFirst(":\\d+:\\d+$", "");
    return Place.inText(
        file, line.line(), start + offset + 1, Math.max(1, text.length()), line.source());
  }

  String quoted() {
    return "\"" + text + "\"";
  }
}
