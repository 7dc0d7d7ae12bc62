package annulus.render.font;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** One of the fonts in the jar. Nothing is ever set in a font of the machine. */
public record Face(Family family, boolean bold, boolean italic) {

  private static final List<Family> FAMILIES = List.of(Family.values());

  /** Every span that is measured asks for its font, so each has a place of its own here. */
  private static final AtomicReferenceArray<@Nullable Typeface> LOADED =
      new AtomicReferenceArray<>(4 * FAMILIES.size());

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
    int place = 4 * FAMILIES.indexOf(family) + (bold ? 2 : 0) + (italic ? 1 : 0);
    Typeface known = LOADED.get(place);
    if (known == null) {
      known = Typeface.at(resource());
      LOADED.set(place, known);
    }
    return known;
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
