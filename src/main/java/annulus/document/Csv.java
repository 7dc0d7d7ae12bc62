package annulus.document;

import annulus.text.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** A table for programs: commas between fields and points in numbers, whatever the language. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}\\p{C}]*[-=+@＝＋－＠]");

  private final StringBuilder out = new StringBuilder();
  private boolean started;

  public Csv(List<String> heads) {
    heads.forEach(this::text);
    endRow();
  }

  /** Text that a spreadsheet will not run, quoted for whichever separator its reader splits on. */
  public static String field(String text) {
    boolean word = !text.isEmpty() && Character.isLetterOrDigit(text.charAt(0));
    String inert = !word && FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    boolean quoted = false;
    for (int i = 0; i < inert.length(); i++) {
      char c = inert.charAt(i);
      quoted |= c == ',' || c == ';' || c == '"' || c < ' ';
    }
    return quoted ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }

  public Csv text(String text) {
    return add(text.isEmpty() ? "" : field(text));
  }

  /** In full; a number that does not exist is blank. */
  public Csv number(double value) {
    return add(Double.isFinite(value) ? Numbers.stored(value) : "");
  }

  public Csv number(OptionalDouble value) {
    return number(value.orElse(Double.NaN));
  }

  /** A whole number of units of its last decimal, which is many times faster than rounding. */
  public Csv scaled(long units, int decimals) {
    add(units < 0 ? "-" : "");
    int start = out.length();
    out.append(Math.abs(units));
    while (out.length() - start <= decimals) {
      out.insert(start, '0');
    }
    if (decimals > 0) {
      out.insert(out.length() - decimals, '.');
    }
    return this;
  }

  public void endRow() {
    out.append('\n');
    started = false;
  }

  /** UTF-8. Only a file with accents has the byte-order mark that Excel needs for them. */
  public byte[] bytes() {
    byte[] plain = out.toString().getBytes(StandardCharsets.UTF_8);
    return plain.length == out.length() ? plain : ("\ufeff" + out).getBytes(StandardCharsets.UTF_8);
  }

  private Csv add(String field) {
    if (started) {
      out.append(',');
    }
    out.append(field);
    started = true;
    return this;
  }
}
