package annulus.render.drawing;

import annulus.render.font.Typeface;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/** Writes the dictionaries and streams of a composite TrueType font. */
final class FontEmbedding {

  /** A CMap may have so many entries in one block. */
  private static final int BLOCK = 100;

  private static final HexFormat HEX = HexFormat.of();

  private FontEmbedding() {}

  /** In thousandths of an em. */
  static int width(Typeface typeface, int character) {
    return (int) (1000 * typeface.advance(character) + 0.5);
  }

  static PDFontDescriptor descriptor(Typeface.Description font) {
    Rectangle2D box = font.bounds();
    COSDictionary entries = new COSDictionary();
    entries.setItem(COSName.TYPE, COSName.FONT_DESC);
    PDFontDescriptor descriptor = new PDFontDescriptor(entries);
    descriptor.setFontBoundingBox(
        new PDRectangle(
            thousandths(box.getX()),
            thousandths(box.getY()),
            thousandths(box.getWidth()),
            thousandths(box.getHeight())));
    descriptor.setSymbolic(true);
    descriptor.setItalicAngle((float) font.slant());
    descriptor.setAscent(thousandths(font.ascent()));
    descriptor.setDescent(thousandths(font.descent()));
    descriptor.setCapHeight(descriptor.getAscent() * 0.75f);
    descriptor.setStemV(80);
    return descriptor;
  }

  private static float thousandths(double ems) {
    return (float) (1000 * ems);
  }

  /** Fills the font's dictionary. The characters have the codes 1, 2 and on. */
  static void embed(
      Typeface typeface,
      List<Integer> characters,
      PDFontDescriptor descriptor,
      COSDictionary font,
      PDDocument document)
      throws IOException {
    byte[] program = typeface.subset(characters);
    COSStream file = PdfFile.stream(document, program);
    file.setInt(COSName.LENGTH1, program.length);
    String name = tag(characters) + "+" + typeface.description().name();
    descriptor.setFontName(name);
    descriptor.getCOSObject().setItem(COSName.FONT_FILE2, file);

    COSArray widths = new COSArray();
    for (int character : characters) {

      widths.add(COSInteger.get(width(typeface, character)));
    }
    COSDictionary system = new COSDictionary();
    system.setString(COSName.REGISTRY, "Adobe");
    system.setString(COSName.ORDERING, "Identity");
    system.setInt(COSName.SUPPLEMENT, 0);
    system.setDirect(true);
    COSDictionary descendant = named(new COSDictionary(), COSName.CID_FONT_TYPE2, name);
    descendant.setItem(COSName.CIDSYSTEMINFO, system);
    descendant.setItem(COSName.FONT_DESC, descriptor);
    descendant.setItem(COSName.W, new COSArray(List.of(COSInteger.ONE, widths)));
    descendant.setItem(COSName.CID_TO_GID_MAP, COSName.IDENTITY);

    named(font, COSName.TYPE0, name).setItem(COSName.ENCODING, COSName.IDENTITY_H);
    font.setItem(COSName.DESCENDANT_FONTS, new COSArray(List.of(descendant)));
    font.setItem(COSName.TO_UNICODE, PdfFile.stream(document, toUnicode(characters)));
  }

  private static COSDictionary named(COSDictionary font, COSName kind, String name) {
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, kind);
    font.setName(COSName.BASE_FONT, name);
    return font;
  }

  /** Six capitals, which tell one subset of a font from another. */
  private static String tag(List<Integer> characters) {
    StringBuilder tag = new StringBuilder();
    for (long hash = Integer.toUnsignedLong(characters.hashCode()); tag.length() < 6; hash /= 26) {
      tag.append((char) ('A' + hash % 26));
    }
    return tag.toString();
  }

  /** What each code stands for, so that the text can be searched, copied and read aloud. */
  private static byte[] toUnicode(List<Integer> characters) {
    StringBuilder map =
        new StringBuilder(
            """
            /CIDInit /ProcSet findresource begin 12 dict begin begincmap
            /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
            /CMapName /Adobe-Identity-UCS def /CMapType 2 def
            1 begincodespacerange <0000> <ffff> endcodespacerange
            """);
    for (int from = 0; from < characters.size(); from += BLOCK) {
      int to = Math.min(from + BLOCK, characters.size());
      map.append(to - from).append(" beginbfchar\n");
      for (int i = from; i < to; i++) {
        int character = characters.get(i) == 0xa0 ? ' ' : characters.get(i);
        map.append('<').append(HEX.toHexDigits((short) (i + 1))).append("> <");
        map.append(
            HEX.formatHex(Character.toString(character).getBytes(StandardCharsets.UTF_16BE)));
        map.append(">\n");
      }
      map.append("endbfchar\n");
    }
    map.append("endcmap CMapName currentdict /CMap defineresource pop end end\n");
    return map.toString().getBytes(StandardCharsets.US_ASCII);
  }
}
