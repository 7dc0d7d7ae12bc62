package annulus.render.font;

import annulus.text.Bundled;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.GlyphTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The widths and outlines of a font file, in ems. They are read from the file itself: the JDK's
 * font system measures differently from one version to the next, and fails without system fonts.
 */
public final class Typeface {
  private static final Map<String, Typeface> LOADED = new ConcurrentHashMap<>();

  private final byte[] content;
  private final FontFile file;
  private final double unit;

  /** One more than the glyph of each character up to the mathematical signs, once asked for. */
  private final int[] known = new int[0x2300];

  /** The widths of the first characters in the font's units, likewise. */
  private final int[] advances = new int[0x100];

  private final Map<Integer, Shape> outlines = new ConcurrentHashMap<>();

  /** Opened only when an outline is asked for. */
  private @Nullable GlyphTable shapes;

  /** What a PDF must know of a font. Lengths are in ems, with y upwards. */
  public record Description(
      String name, Rectangle2D bounds, double ascent, double descent, double slant) {}

  private Typeface(byte[] content) {
    this.content = content;
    this.file = new FontFile(content);
    this.unit = 1.0 / file.table("head").getChar(18);
  }

  /** The font at this place in the jar, read once. */
  public static Typeface at(String resource) {
    return LOADED.computeIfAbsent(resource, path -> new Typeface(Bundled.file(path).orElseThrow()));
  }

  /** As FontBox reads it, afresh each time. */
  public TrueTypeFont parsed() {
    try {
      return new TTFParser(true).parse(new RandomAccessReadBuffer(content));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Description description() {
    ByteBuffer head = file.table("head");
    Rectangle2D bounds = new Rectangle2D.Double();
    bounds.setFrameFromDiagonal(
        unit * head.getShort(36),
        unit * head.getShort(38),
        unit * head.getShort(40),
        unit * head.getShort(42));
    return new Description(
        Objects.requireNonNull(file.names().get(6)),
        bounds,
        unit * file.table("hhea").getShort(4),
        unit * file.table("hhea").getShort(6),
        file.table("post").getInt(4) / 65536.0);
  }

  /** A font for a PDF, whose glyph n is the nth of these characters. */
  public byte[] subset(List<Integer> characters) {
    return new FontSubset(file, characters).file();
  }

  /** A small font of just these characters, for a browser. */
  public byte[] webSubset(Set<Integer> characters) {
    List<Integer> present = new ArrayList<>(characters);
    present.removeIf(character -> character > 0xffff || !has(character));
    Collections.sort(present);
    return new FontSubset(file, present).forWeb(present).file();
  }

  /** The glyph's number in the file, or zero if there is none. */
  private int glyph(int codePoint) {
    if (codePoint >= known.length) {
      return file.glyph(codePoint);
    }
    // Two threads that race here write the same value.
    if (known[codePoint] == 0) {
      known[codePoint] = file.glyph(codePoint) + 1;
    }
    return known[codePoint] - 1;
  }

  public boolean has(int codePoint) {
    return glyph(codePoint) != 0;
  }

  public double advance(int codePoint) {
    if (codePoint >= advances.length) {
      return file.advance(glyph(codePoint)) * unit;
    } else if (advances[codePoint] == 0) {
      advances[codePoint] = file.advance(glyph(codePoint));
    }
    return advances[codePoint] * unit;
  }

  public double width(String text) {
    double width = 0;
    for (int i = 0; i < text.length(); ) {
      int character = text.codePointAt(i);
      i += Character.charCount(character);
      width += advance(character);
    }
    return width;
  }

  /** The glyph on its baseline at the origin, with y downwards. */
  public Shape outline(int codePoint) {
    return outlines.computeIfAbsent(codePoint, this::trace);
  }

  private synchronized Shape trace(int codePoint) {
    try {
      if (shapes == null) {
        shapes = parsed().getGlyph();
      }
      GlyphData glyph = shapes.getGlyph(glyph(codePoint));
      return glyph == null
          ? new Path2D.Double()
          : new Path2D.Double(glyph.getPath(), AffineTransform.getScaleInstance(unit, -unit));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
