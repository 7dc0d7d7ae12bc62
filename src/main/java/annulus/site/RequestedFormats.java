package annulus.site;

import annulus.render.FigureFormat;
import annulus.render.Format;
import java.util.Set;
import java.util.TreeSet;

/** The formats that a build asks for. */
public record RequestedFormats(Set<Format> formats, Set<FigureFormat> figures) {
  /** Whether there is a report to write at all. */
  boolean needsDocument() {
    return !figures.isEmpty() || formats.stream().anyMatch(format -> format != Format.JSON);
  }

  /** The same in any order. */
  String id() {
    return new TreeSet<>(formats) + " " + new TreeSet<>(figures);
  }
}
