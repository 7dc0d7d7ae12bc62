package annulus.render.html;

import annulus.render.font.Face;
import annulus.text.Bundled;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Fonts for a browser that has none of those the stylesheets prefer, as on most of Linux. It
 * fetches them only then.
 */
public final class WebFonts {
  /** Latin, Greek, punctuation, scripts, arrows and mathematics, as first and last code points. */
  private static final int[][] RANGES = {
    {0x20, 0x17f}, {0x391, 0x3c9}, {0x2010, 0x208e}, {0x2190, 0x2265}, {0x2640, 0x2642}
  };

  private static final String PREPARED = "annulus/";
  private static final Map<Face, byte[]> SUBSETS = new ConcurrentHashMap<>();

  private WebFonts() {}

  private static List<Face> faces() {
    List<Face> faces = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      faces.add(new Face(i < 4 ? Face.Family.SERIF : Face.Family.SANS, i % 4 >= 2, i % 2 == 1));
    }
    return faces;
  }

  private static String path(Face face) {
    return (face.family() == Face.Family.SERIF ? "fonts/serif" : "fonts/sans")
        + (face.bold() ? "-bold" : "")
        + (face.italic() ? "-italic" : "")
        + ".ttf";
  }

  /** The CSS that declares them, for a page from which this prefix leads to a study's folder. */
  static String rules(String prefix) {
    StringBuilder css = new StringBuilder();
    for (Face face : faces()) {
      css.append(face.webRule(prefix + path(face))).append('\n');
    }
    return css.toString();
  }

  /** The files, by their paths in a study's folder. */
  static Map<String, byte[]> files() {
    Map<String, byte[]> files = new TreeMap<>();
    faces().forEach(face -> files.put(path(face), SUBSETS.computeIfAbsent(face, WebFonts::load)));
    return files;
  }

  /** The same files for the jar, by their paths in it, so that no run has to cut them. */
  public static Map<String, byte[]> prepared() {
    Map<String, byte[]> files = new TreeMap<>();
    faces().forEach(face -> files.put(PREPARED + path(face), subset(face)));
    return files;
  }

  private static byte[] load(Face face) {
    return Bundled.file("/" + PREPARED + path(face)).orElseGet(() -> subset(face));
  }

  private static byte[] subset(Face face) {
    Set<Integer> characters = new HashSet<>();
    for (int[] range : RANGES) {
      IntStream.rangeClosed(range[0], range[1]).forEach(characters::add);
    }
    return face.typeface().webSubset(characters);
  }
}
