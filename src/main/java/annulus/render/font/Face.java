package annulus.render.font;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One of the fonts in the jar. Nothing is ever set in a font of the machine. */
public record Face(Family family, boolean bold, boolean italic) {

  /** Every span that is measured asks for its font, so its path is put together only once. */
  private static final Map<Face, Typeface> LOADED = new ConcurrentHashMap<>();

  /** Liberation has the widths of Times, Arial and Courier; DejaVu has the signs that it lacks. */
  public enum Family {
    SERIF,
    SANS,
    MONO,
    SYMBOLS
  }

  public static Face regular(Family family) {
    return new Face(family, false, false);
  }

  public Typeface typeface() {
    Typeface known = LOADED.get(this);
    return known != null ? known : LOADED.computeIfAbsent(this, face -> Typeface.at(resource()));
  }

  /** The face that stands in where this one has no glyph. */
  public Face fallback() {
    return new Face(Family.SYMBOLS, bold, italic);
  }

  /** The CSS that declares this face as "Annulus Serif" or "Annulus Sans", at an address. */
  public String webRule(String address) {
    // Times is small for its size, beside the faces that it stands in for.
    return (family == Family.SERIF
            ? "@font-face{font-family:'Annulus Serif';size-adjust:108%;"
            : "@font-face{font-family:'Annulus Sans';")
        + (bold ? "font-weight:bold;" : "")
        + (italic ? "font-style:italic;" : "")
        + ("src:url(" + address + ")}");
  }

  private String resource() {
    String weight = bold ? "Bold" : "";
    if (family == Family.SYMBOLS) {
      String style = weight + (italic ? "Oblique" : "");
      return "/net/sf/jasperreports/fonts/dejavu/DejaVuSans"
          + (style.isEmpty() ? "" : "-" + style)
          + ".ttf";
    }
    String style = weight + (italic ? "Italic" : "");
    return "/com/mpobjects/jasperreports/fonts/liberation/Liberation"
        + (family == Family.SERIF ? "Serif-" : family == Family.SANS ? "Sans-" : "Mono-")
        + (style.isEmpty() ? "Regular" : style)
        + ".ttf";
  }
}
