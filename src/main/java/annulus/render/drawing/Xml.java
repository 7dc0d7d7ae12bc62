package annulus.render.drawing;

/** Text and lengths as they are written in HTML, SVG and other XML. */
public final class Xml {
  private Xml() {}

  /** Safe between tags and in quoted attributes. Characters that XML forbids become spaces. */
  public static String escape(String text) {
    int i = 0;
    while (i < text.length() && isSafe(text.charAt(i))) {
      i++;
    }
    if (i == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length() + 8).append(text, 0, i);
    while (i < text.length()) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        default -> out.appendCodePoint(allowed(c) ? c : ' ');
      }
    }
    return out.toString();
  }

  private static boolean isSafe(char c) {
    return c != '&' && c != '<' && c != '>' && c != '"' && c != '\'' && allowed(c);
  }

  private static boolean allowed(int c) {
    return c == '\n'
        || c == '\t'
        || (c >= ' ' && c < 0x7f)
        || (c >= 0xa0 && c < 0xd800)
        || (c >= 0xe000 && c < 0xfffe)
        || c > 0xffff;
  }

  /** To two decimals, without trailing zeros. */
  public static String length(double value) {
    return hundredths(new StringBuilder(), Math.round(value * 100)).toString();
  }

  static StringBuilder hundredths(StringBuilder out, long value) {
    long size = Math.abs(value);
    if (value < 0) {
      out.append('-');
    }
    out.append(size / 100);
    int part = (int) (size % 100);
    if (part != 0) {
      out.append('.').append((char) ('0' + part / 10));
      if (part % 10 != 0) {
        out.append((char) ('0' + part % 10));
      }
    }
    return out;
  }
}
