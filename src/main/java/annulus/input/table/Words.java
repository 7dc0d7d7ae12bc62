package annulus.input.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes text that looks the same compare the same. */
public final class Words {
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");
  private static final Pattern RUN_TOGETHER =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=(mm|cm|kg)$)");
  private static final int FULL_WIDTH_OFFSET = 0xFEE0;

  private Words() {}

  /** Single plain spaces, composed accents, ordinary widths and nothing invisible. */
  public static String tidy(String typed) {
    if (isTidyAscii(typed)) {
      return typed;
    }
    StringBuilder out = new StringBuilder(typed.length());
    boolean space = false;
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
        space = !out.isEmpty();
      } else if (Character.getType(c) != Character.FORMAT) {
        out.append(space ? " " : "");
        out.append(c >= '！' && c <= '～' ? (char) (c - FULL_WIDTH_OFFSET) : c);
        space = false;
      }
    }
    return Normalizer.normalize(out, Normalizer.Form.NFC);
  }

  /** Tidy text in lower case, without accents, and with plain apostrophes and dashes. */
  public static String fold(String typed) {
    if (isTidyAscii(typed)) {
      return typed.toLowerCase(Locale.ROOT);
    }
    String plain = tidy(typed).replace('´', '\'').replace('’', '\'').replace('‘', '\'');
    return MARKS
        .matcher(Normalizer.normalize(plain, Normalizer.Form.NFKD))
        .replaceAll("")
        .replace('–', '-')
        .replace('—', '-')
        .replace('−', '-')
        .replace('‐', '-')
        .toLowerCase(Locale.ROOT);
  }

  /** Folded text with its punctuation turned to spaces: "Fêmea (F)" becomes "femea f". */
  public static String bare(String typed) {
    char[] letters = fold(typed).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.isLetterOrDigit(letters[i]) ? letters[i] : ' ';
    }
    return tidy(new String(letters));
  }

  /** Folded text without its spaces, which is how headers are compared. */
  public static String packed(String typed) {
    return fold(typed).replace(" ", "");
  }

  /** With a space where words are run together: "ForkLength" and "TLcm" each become two. */
  public static String spaced(String header) {
    return RUN_TOGETHER.matcher(header).replaceAll(" ");
  }

  /** The words of a list that is written with commas between them. */
  public static Set<String> set(String list) {
    return Arrays.stream(list.split(",", -1))
        .map(Words::tidy)
        .collect(Collectors.toUnmodifiableSet());
  }

  public static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  public static long letters(String text) {
    return text.chars().filter(Character::isLetter).count();
  }

  private static boolean isTidyAscii(String text) {
    char before = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || (c == ' ' && before == ' ')) {
        return false;
      }
      before = c;
    }
    return text.isEmpty() || before != ' ';
  }
}
