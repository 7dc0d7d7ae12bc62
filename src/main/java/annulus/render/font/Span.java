package annulus.render.font;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Characters that one face can draw.
 *
 * @param size in points
 * @param rise of the baseline, in points
 */
public record Span(String text, Face face, double size, double rise) {

  /**
   * The text in this face, passing to its fallback where a glyph is missing. A character that no
   * font has is spelt as its code, such as [U+9BCA], so that the loss shows.
   */
  public static List<Span> covering(String text, Face face, double size, double rise) {
    Typeface first = face.typeface();
    if (isPlain(text, first)) {
      return List.of(new Span(text, face, size, rise));
    }
    List<Span> spans = new ArrayList<>();
    StringBuilder stretch = new StringBuilder();
    Face current = face;
    for (int character : printable(text).codePoints().toArray()) {
      boolean own = first.has(character);
      boolean borrowed = !own && face.fallback().typeface().has(character);
      Face needed = borrowed ? face.fallback() : face;
      if (needed.family() != current.family() && !stretch.isEmpty()) {
        spans.add(new Span(stretch.toString(), current, size, rise));
        stretch.setLength(0);
      }
      current = needed;
      if (own || borrowed) {
        stretch.appendCodePoint(character);
      } else {
        stretch.append(code(character));
      }
    }
    if (!stretch.isEmpty()) {
      spans.add(new Span(stretch.toString(), current, size, rise));
    }
    return spans;
  }

  /** Whether there is some text, and the font draws all of it as it stands. Most cells are so. */
  private static boolean isPlain(String text, Typeface typeface) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (((c < ' ' || c > '~') && "\u00a0−–".indexOf(c) < 0) || !typeface.has(c)) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** What is written for a character that cannot be drawn. */
  public static String code(int character) {
    return "[U+" + Integer.toHexString(character).toUpperCase(Locale.ROOT) + "]";
  }

  /** Control characters become spaces, invisible ones go, and accents join their letters. */
  private static String printable(String text) {
    StringBuilder out = new StringBuilder(text.length());
    boolean marks = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int type = Character.getType(c);
      marks |= type == Character.NON_SPACING_MARK;
      if (type != Character.FORMAT) {
        out.append(type == Character.CONTROL ? ' ' : c);
      }
    }
    return marks ? Normalizer.normalize(out, Normalizer.Form.NFC) : out.toString();
  }

  public double width() {
    return face.typeface().width(text) * size;
  }

  Span saying(String other) {
    return new Span(other, face, size, rise);
  }
}
