package annulus.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a message leaves to its language: a counted noun agrees with its number, and quotation marks
 * are the language's own, whichever were typed.
 */
final class Grammar {
  /** The number that a noun counts, which its limits in parentheses may follow. */
  private static final Pattern LAST_NUMBER =
      Pattern.compile("(–?)(\\d+)(?:[.,](\\d+))?(?:[ \u00a0]\\([−\\d][^()]*\\))?[ \u00a0]$");

  private static final Pattern MODEL = Pattern.compile("(?<!\\p{L})[Mm]odelos? $");
  private static final Pattern SURNAME = Pattern.compile("von |\\p{Lu}\\p{Ll}");

  /** The people whose names open a message. */
  private static final String NAMES =
      "Akaike|Bayesian|Bowker|Chapman|Cortés|Dahl|Dunn|Evans|Fabens|Francis|Fraser|Gompertz|Kimura|Kruskal|Lee|Markov|Pareto|Richards|Schnute";

  /** A word with one capital that is no name or symbol; of single letters, the articles. */
  private static final Pattern COMMON_WORD =
      Pattern.compile(
          "(?!(?:" + NAMES + "|Pr|Rn)(?!\\p{L}))(?:\\p{Lu}\\p{Ll}+(?![\\p{L}\\d])|[AO] )");

  private final Language language;
  private final Map<String, String> singulars = new HashMap<>();
  private final Pattern counted;

  /**
   * Reads a language's rules.
   *
   * @param nouns those that can follow a number, as "year/years, animal/animals"
   */
  Grammar(Language language, String nouns) {
    this.language = language;
    for (String noun : nouns.split(", ", -1)) {
      String[] forms = noun.split("/", -1);
      singulars.put(forms[1], forms[0]);
    }
    String plurals = String.join("|", new TreeSet<>(singulars.keySet()));
    counted =
        Pattern.compile("(?<=\\d\\}[ \u00a0])(?:" + plurals + ")(?!\\p{L})|^(?:" + plurals + ")$");
  }

  /** A message as it was typed, with its quotation marks set and its counted nouns marked. */
  String marked(String message) {
    String marks = language.quotationMarks();
    String quoted =
        message
            .replace('“', marks.charAt(0))
            .replace('«', marks.charAt(0))
            .replace('”', marks.charAt(1))
            .replace('»', marks.charAt(1));
    return counted
        .matcher(quoted)
        .replaceAll(noun -> "{" + singulars.get(noun.group()) + "|" + noun.group() + "}");
  }

  /** A message as it was typed, without the capital that it has only for opening a sentence. */
  static String continued(String message) {
    return COMMON_WORD.matcher(message).lookingAt()
        ? Character.toLowerCase(message.charAt(0)) + message.substring(1)
        : message;
  }

  /** Whether these words end in the Portuguese and Spanish for "model". */
  static boolean endsInModel(String before) {
    return before.contains("odelo")
        && MODEL.matcher(before.substring(Math.max(0, before.length() - 10))).find();
  }

  /** What joins that word to a name: "modelo de Gompertz", but "modelo logístico". */
  static String beforeModelName(String name) {
    return SURNAME.matcher(name).lookingAt() ? "de " : "";
  }

  /** Whether a noun after these words is singular: "1 year" and "1.5 years", but "1,5 ano". */
  static boolean takesSingular(String before, Language language) {
    Matcher number = LAST_NUMBER.matcher(before);
    if (!number.find()) {
      return false;
    }
    String whole = number.group(2);
    String fraction = Objects.requireNonNullElse(number.group(3), "");
    if (language == Language.PT) {
      return whole.equals("1") || (whole.equals("0") && !fraction.matches("0*"));
    }
    return whole.equals("1") && fraction.isEmpty() && number.group(1).isEmpty();
  }
}
