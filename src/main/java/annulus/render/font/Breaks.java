package annulus.render.font;

import java.util.regex.Pattern;

/**
 * Where a printed line may end. The JDK's rules differ between releases, and would part "−0.84"
 * after its point.
 */
public final class Breaks {
  private static final Pattern LABEL = Pattern.compile("\\(?\\p{Lu}\\p{Ll}+ \\p{Lu}?\\d");
  private static final String RELATIONS = "=<>≤≥≈±×";

  private Breaks() {}

  /** The first place after this one where a line may end, or the end of the text. */
  public static int after(String text, int place) {
    int next = place + 1;
    while (next < text.length() && !allowed(text, next)) {
      next++;
    }
    return Math.min(next, text.length());
  }

  private static boolean allowed(String text, int place) {
    char before = text.charAt(place - 1);
    char after = text.charAt(place);
    char earlier = place > 1 ? text.charAt(place - 2) : ' ';
    if (before == ' ' || before == '\n') {
      return after != ' '
          && RELATIONS.indexOf(after) < 0
          && RELATIONS.indexOf(earlier) < 0
          && !inLabel(text, place);
    }
    return switch (before) {
      case '-', '–', '—' -> Character.isLetter(earlier) && Character.isLetter(after);
      case '/' -> Character.isLetterOrDigit(after) && inAddress(text, place);
      default -> false;
    };
  }

  /** Whether a number follows a name, as in "Table 3" or "Figure S2". */
  private static boolean inLabel(String text, int place) {
    char first = text.charAt(place);
    return (Character.isDigit(first) || Character.isUpperCase(first))
        && LABEL
            .matcher(text)
            .region(text.lastIndexOf(' ', place - 2) + 1, text.length())
            .lookingAt();
  }

  private static boolean inAddress(String text, int place) {
    return text.startsWith("http", text.lastIndexOf(' ', place) + 1);
  }
}
