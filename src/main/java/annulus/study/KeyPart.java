package annulus.study;

import annulus.text.Numbers;
import java.text.Normalizer;
import java.util.Locale;

/** Turns names and numbers from the data into parts of result keys. */
public final class KeyPart {
  private KeyPart() {}

  /** Letters in lower case; whatever is not a letter or a digit becomes an underscore. */
  public static String of(String text) {
    StringBuilder part = new StringBuilder();
    Normalizer.normalize(text.strip(), Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .forEach(c -> part.appendCodePoint(Character.isLetterOrDigit(c) ? c : '_'));
    return part.toString();
  }

  /** 71 is {@code 71}, and 2.5 is {@code 2_5}. */
  public static String of(double number) {
    return of(Numbers.fixed(number, Numbers.decimalsOf(number)));
  }

  /** Whether a key or an id fits a pattern, in which {@code *} stands for any characters. */
  public static boolean fits(String pattern, String key) {
    String[] parts = pattern.split("\\*", -1);
    if (parts.length == 1 || !key.startsWith(parts[0])) {
      return key.equals(pattern);
    }
    int from = parts[0].length();
    for (int i = 1; i < parts.length - 1; i++) {
      int at = key.indexOf(parts[i], from);
      if (at < 0) {
        return false;
      }
      from = at + parts[i].length();
    }
    return key.substring(from).endsWith(parts[parts.length - 1]);
  }
}
