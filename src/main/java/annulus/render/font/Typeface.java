package annulus.render.font;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * The widths and outlines of a font file, in ems. They are read from the file itself: the JDK's
 * font system measures differently from one version to the next, and fails without system fonts.
 */
public final class Typeface {
  private static final Map<String, Typeface> LOADED = new ConcurrentHashMap<>();

  private static final List<String> WEB_TABLES =
      List.of("OS/2", "cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name", "post");

  private final TrueTypeFont file;
  private final CmapLookup glyphs;
  private final HorizontalMetricsTable metrics;
  private final double unit;

  /** One more than the glyph of each character up to the mathematical signs, once asked for. */
  private final int[] known = new int[0x2300];

  private final Map<Integer, Shape> outlines = new ConcurrentHashMap<>();

  private Typeface(TrueTypeFont file) throws IOException {
    file.setEnableGsub(false);
    this.file = file;
    this.glyphs = file.getUnicodeCmapLookup(false);
    this.metrics = file.getHorizontalMetrics();
    this.unit = 1.0 / file.getUnitsPerEm();
  }

  /** The font at this place in the jar, read once. */
  public static Typeface at(String resource) {
    return LOADED.computeIfAbsent(resource, Typeface::read);
  }

  private static Typeface read(String resource) {
    try (InputStream in =
        Objects.requireNonNull(Typeface.class.getResourceAsStream(resource), resource)) {
      return new Typeface(new TTFParser(true).parse(new RandomAccessReadBuffer(in.readAllBytes())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For embedding. It is shared, so it must stay open. */
  public TrueTypeFont file() {
    return file;
  }

  /** A small font of just these characters, under another name as its licence requires. */
  public byte[] webSubset(Set<Integer> characters) {
    try {
      TTFSubsetter subsetter = new TTFSubsetter(file, WEB_TABLES);
      subsetter.addAll(characters);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      subsetter.writeToStream(out);
      return out.toString(StandardCharsets.ISO_8859_1)
          .replace(inNameTable("Liberation"), inNameTable("AnnulusWeb"))
          .getBytes(StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String inNameTable(String name) {
    return new String(name.getBytes(StandardCharsets.UTF_16BE), StandardCharsets.ISO_8859_1);
  }

  /** The glyph's number in the file, or zero if there is none. */
  public int glyph(int codePoint) {
    if (codePoint >= known.length) {
      return glyphs.getGlyphId(codePoint);
    }
    // Two threads that race here write the same value.
    if (known[codePoint] == 0) {
      known[codePoint] = glyphs.getGlyphId(codePoint) + 1;
    }
    return known[codePoint] - 1;
  }

  public boolean has(int codePoint) {
    return glyph(codePoint) != 0;
  }

  public double advance(int codePoint) {
    return metrics.getAdvanceWidth(glyph(codePoint)) * unit;
  }

  public double width(String text) {
    double width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      width += advance(text.codePointAt(i));
    }
    return width;
  }

  /** The glyph on its baseline at the origin, with y downwards. */
  public Shape outline(int codePoint) {
    return outlines.computeIfAbsent(codePoint, this::trace);
  }

  private synchronized Shape trace(int codePoint) {
    try {
      GlyphData glyph = file.getGlyph().getGlyph(glyph(codePoint));
      return glyph == null
          ? new Path2D.Double()
          : new Path2D.Double(glyph.getPath(), AffineTransform.getScaleInstance(unit, -unit));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
