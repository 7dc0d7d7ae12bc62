package annulus.render.font;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Writes a TrueType file of some of a font's characters, without its hinting. The nth character
 * gets glyph n, and the parts of composite glyphs come after them all.
 */
final class FontSubset {
  private static final int WIDE_ARGUMENTS = 0x1;
  private static final int MORE_PARTS = 0x20;
  private static final int HAS_INSTRUCTIONS = 0x100;

  private final FontFile font;
  private final List<Integer> glyphs = new ArrayList<>(List.of(0));
  private final SortedMap<String, byte[]> tables = new TreeMap<>();

  FontSubset(FontFile font, List<Integer> characters) {
    this.font = font;
    for (int character : characters) {
      glyphs.add(font.glyph(character));
    }
    List<byte[]> outlines = new ArrayList<>();
    // A composite glyph adds its parts, so the list grows as it is read.
    while (outlines.size() < glyphs.size()) {
      outlines.add(unhinted(font.outline(glyphs.get(outlines.size()))));
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    ByteBuffer places = ByteBuffer.allocate(4 * glyphs.size() + 4);
    ByteBuffer metrics = ByteBuffer.allocate(4 * glyphs.size());
    for (int i = 0; i < glyphs.size(); i++) {
      places.putInt(all.size());
      all.writeBytes(padded(outlines.get(i)));
      metrics.putChar((char) font.advance(glyphs.get(i))).putShort(font.bearing(glyphs.get(i)));
    }
    tables.put("glyf", all.toByteArray());
    tables.put("loca", places.putInt(all.size()).array());
    tables.put("hmtx", metrics.array());
    tables.put("head", ByteBuffer.wrap(copy("head")).putInt(8, 0).putShort(50, (short) 1).array());
    tables.put("hhea", ByteBuffer.wrap(copy("hhea")).putChar(34, (char) glyphs.size()).array());
    tables.put("maxp", ByteBuffer.wrap(copy("maxp")).putChar(4, (char) glyphs.size()).array());
  }

  /**
   * Adds what a browser needs besides, under another name as the font's licence requires.
   *
   * @param characters those that it was made of: rising, and all in Unicode's first plane
   */
  FontSubset forWeb(List<Integer> characters) {
    tables.put("OS/2", copy("OS/2"));
    // Version 3 has no names of glyphs.
    tables.put("post", ByteBuffer.wrap(Arrays.copyOf(copy("post"), 32)).putInt(0, 0x30000).array());
    tables.put("name", names());
    tables.put("cmap", map(characters));
    return this;
  }

  byte[] file() {
    int start = 12 + 16 * tables.size();
    int size = start;
    for (byte[] table : tables.values()) {
      size += (table.length + 3) & ~3;
    }
    ByteBuffer out = ByteBuffer.allocate(size).putInt(0x10000).putChar((char) tables.size());
    searchFields(out, tables.size(), 16);
    int head = 0;
    int sum = 0;
    for (Map.Entry<String, byte[]> table : tables.entrySet()) {
      byte[] content = padded(table.getValue());
      int check = checksum(content, content.length);
      out.put(table.getKey().getBytes(StandardCharsets.US_ASCII));
      out.putInt(check).putInt(start).putInt(table.getValue().length).put(start, content);
      head = table.getKey().equals("head") ? start : head;
      start += content.length;
      sum += check;
    }
    // The whole file must sum to this constant.
    return out.putInt(head + 8, 0xb1b0afba - sum - checksum(out.array(), out.position())).array();
  }

  private byte[] unhinted(byte[] outline) {
    ByteBuffer glyph = ByteBuffer.wrap(outline);
    if (outline.length == 0 || glyph.getShort(0) == 0) {
      return new byte[0];
    } else if (glyph.getShort(0) > 0) {
      int count = 10 + 2 * glyph.getShort(0);
      int points = count + 2 + glyph.getChar(count);
      return ByteBuffer.allocate(count + 2 + outline.length - points)
          .put(outline, 0, count)
          .putChar((char) 0)
          .put(outline, points, outline.length - points)
          .array();
    }
    int at = 10;
    for (int flags = MORE_PARTS; (flags & MORE_PARTS) != 0; ) {
      flags = glyph.getChar(at);
      int part = glyph.getChar(at + 2);
      if (!glyphs.contains(part)) {
        glyphs.add(part);
      }
      glyph
          .putChar(at, (char) (flags & ~HAS_INSTRUCTIONS))
          .putChar(at + 2, (char) glyphs.indexOf(part));
      // One scale, two, or a whole matrix may follow the offsets.
      int scales = (flags & 0x8) != 0 ? 1 : (flags & 0x40) != 0 ? 2 : (flags & 0x80) != 0 ? 4 : 0;
      at += ((flags & WIDE_ARGUMENTS) != 0 ? 8 : 6) + 2 * scales;
    }
    return Arrays.copyOf(outline, at);
  }

  /** One subtable of format 4, with a segment for each run of characters. */
  private static byte[] map(List<Integer> characters) {
    List<int[]> runs = new ArrayList<>();
    for (int i = 0; i < characters.size(); i++) {
      int character = characters.get(i);
      if (i == 0 || character != characters.get(i - 1) + 1) {
        runs.add(new int[] {character, character, i + 1 - character, 0});
      }
      runs.get(runs.size() - 1)[0] = character;
    }
    runs.add(new int[] {0xffff, 0xffff, 1, 0});
    int length = 16 + 8 * runs.size();
    ByteBuffer out = ByteBuffer.allocate(12 + length).putInt(1).putInt(0x30001).putInt(12);
    out.putChar((char) 4).putChar((char) length).putInt(2 * runs.size());
    searchFields(out, runs.size(), 2);
    for (int field = 0; field < 4; field++) {
      out.position(out.position() + (field == 1 ? 2 : 0));
      for (int[] run : runs) {
        out.putChar((char) run[field]);
      }
    }
    return out.array();
  }

  private byte[] names() {
    SortedMap<Integer, String> names = font.names();
    ByteArrayOutputStream texts = new ByteArrayOutputStream();
    int start = 6 + 12 * names.size();
    ByteBuffer records = ByteBuffer.allocate(start).putInt(names.size()).putChar((char) start);
    for (Map.Entry<Integer, String> name : names.entrySet()) {
      byte[] text =
          name.getValue().replace("Liberation", "AnnulusWeb").getBytes(StandardCharsets.UTF_16BE);
      // Windows, Unicode, and the English of the United States.
      records.putInt(0x30001).putChar((char) 0x409).putShort(name.getKey().shortValue());
      records.putChar((char) text.length).putChar((char) texts.size());
      texts.writeBytes(text);
    }
    return ByteBuffer.allocate(start + texts.size())
        .put(records.array())
        .put(texts.toByteArray())
        .array();
  }

  /** What a binary search among so many entries of this size starts from. */
  private static void searchFields(ByteBuffer out, int count, int size) {
    int power = Integer.highestOneBit(count);
    out.putChar((char) (size * power)).putChar((char) Integer.numberOfTrailingZeros(power));
    out.putChar((char) (size * (count - power)));
  }

  private byte[] copy(String tag) {
    byte[] content = new byte[font.table(tag).limit()];
    font.table(tag).get(0, content);
    return content;
  }

  private static byte[] padded(byte[] content) {
    return Arrays.copyOf(content, (content.length + 3) & ~3);
  }

  private static int checksum(byte[] content, int length) {
    int sum = 0;
    for (int i = 0; i < length; i++) {
      sum += (content[i] & 0xff) << (24 - 8 * (i & 3));
    }
    return sum;
  }
}
