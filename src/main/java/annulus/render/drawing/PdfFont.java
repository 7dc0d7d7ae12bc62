package annulus.render.drawing;

import annulus.render.font.Span;
import annulus.render.font.Typeface;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.util.BoundingBox;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * One of our faces in one PDF. Characters get two-byte codes in the order of their first use.
 * PDFBox's own class works through every glyph of a font each time that it is embedded, and
 * measures text by encoding it.
 */
final class PdfFont extends PDFont {
  private final Typeface typeface;
  private final PDFontDescriptor descriptor;

  /** The character of code n is at index n − 1. */
  private final List<Integer> characters = new ArrayList<>();

  private final Map<Integer, byte[]> codes = new HashMap<>();
  private final PDDocument document;

  PdfFont(Typeface typeface, PDDocument document) throws IOException {
    super(new COSDictionary());
    this.typeface = typeface;
    this.document = document;
    this.descriptor = FontEmbedding.descriptor(typeface.description());
  }

  @Override
  protected byte[] encode(int character) {
    byte[] code = codes.get(character);
    if (code == null) {
      requireGlyph(character);
      characters.add(character);
      code = new byte[] {(byte) (characters.size() >> 8), (byte) characters.size()};
      codes.put(character, code);
    }
    return code;
  }

  /** The layout learns from this exception that it must look in another font. */
  private void requireGlyph(int character) {
    if (!typeface.has(character)) {
      throw new IllegalArgumentException("no glyph for " + Span.code(character));
    }
  }

  @Override
  public float getStringWidth(String text) {
    double width = 0;
    for (int i = 0; i < text.length(); ) {
      int character = text.codePointAt(i);
      i += Character.charCount(character);
      requireGlyph(character);
      width += FontEmbedding.width(typeface, character);
    }
    return (float) width;
  }

  /** Embeds the glyphs that were used. */
  @Override
  public void subset() throws IOException {
    // A font that a page names and never shows must still be a font.
    encode(' ');
    FontEmbedding.embed(typeface, characters, descriptor, getCOSObject(), document);
  }

  @Override
  public PDFontDescriptor getFontDescriptor() {
    return descriptor;
  }

  @Override
  public BoundingBox getBoundingBox() {
    PDRectangle box = descriptor.getFontBoundingBox();
    return new BoundingBox(
        box.getLowerLeftX(), box.getLowerLeftY(), box.getUpperRightX(), box.getUpperRightY());
  }

  @Override
  public String getName() {
    return getCOSObject().getNameAsString(COSName.BASE_FONT, "");
  }

  @Override
  public float getWidthFromFont(int code) {
    return FontEmbedding.width(typeface, characters.get(code - 1));
  }

  @Override
  protected float getStandard14Width(int code) {
    return getWidthFromFont(code);
  }

  @Deprecated
  @Override
  public float getHeight(int code) {
    return descriptor.getAscent();
  }

  @Override
  public int readCode(InputStream in) throws IOException {
    return in.read() << 8 | in.read();
  }

  @Override
  public boolean hasExplicitWidth(int code) {
    return true;
  }

  @Override
  public boolean isEmbedded() {
    return true;
  }

  @Override
  public boolean isDamaged() {
    return false;
  }

  @Override
  public boolean isVertical() {
    return false;
  }

  /** Encoding a character has already enrolled it. */
  @Override
  public void addToSubset(int character) {}

  @Override
  public boolean willBeSubset() {
    return false;
  }
}
