package annulus.render.font;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The tables of one of our TrueType files, read where they stand. FontBox unpacks every table of a
 * font as it opens it, and a report opens a dozen to use a hundred glyphs of each.
 */
final class FontFile {
  private final Map<String, ByteBuffer> tables = new HashMap<>();
  private final ByteBuffer metrics;
  private final int widths;

  /** The subtable of format 4, which maps Unicode's first plane. */
  private final ByteBuffer characters;

  /** That of format 12, which maps the others, if there is one. */
  private final Optional<ByteBuffer> beyond;

  FontFile(byte[] content) {
    ByteBuffer file = ByteBuffer.wrap(content);
    for (int i = 0; i < file.getChar(4); i++) {
      int entry = 12 + 16 * i;
      tables.put(
          new String(content, entry, 4, StandardCharsets.US_ASCII),
          file.slice(file.getInt(entry + 8), file.getInt(entry + 12)));
    }
    metrics = table("hmtx");
    widths = table("hhea").getChar(34);
    characters = map(4).orElseThrow();
    beyond = map(12);
  }

  /** It is shared, so it must be read only at given places. */
  ByteBuffer table(String tag) {
    return Objects.requireNonNull(tables.get(tag), tag);
  }

  private Optional<ByteBuffer> map(int format) {
    ByteBuffer maps = table("cmap");
    for (int i = 0; i < maps.getChar(2); i++) {
      int start = maps.getInt(8 + 8 * i);
      if (maps.getChar(start) == format) {
        return Optional.of(maps.slice(start, maps.limit() - start));
      }
    }
    return Optional.empty();
  }

  /** Zero if the font lacks the character. */
  int glyph(int character) {
    if (character > 0xffff) {
      return beyond.map(groups -> inGroups(groups, character)).orElse(0);
    }
    // Four arrays follow one another: the segments' ends, starts, shifts and offsets.
    int length = characters.getChar(6);
    int end = 14;
    while (characters.getChar(end) < character) {
      end += 2;
    }
    int start = characters.getChar(end + 2 + length);
    int shift = characters.getChar(end + 2 + 2 * length);
    int offsetAt = end + 2 + 3 * length;
    int offset = characters.getChar(offsetAt);
    if (character < start || character == 0xffff) {
      return 0;
    }
    int found =
        offset == 0 ? character : characters.getChar(offsetAt + offset + 2 * (character - start));
    return offset != 0 && found == 0 ? 0 : (found + shift) & 0xffff;
  }

  private static int inGroups(ByteBuffer groups, int character) {
    for (int at = 16; at < 16 + 12 * groups.getInt(12); at += 12) {
      if (character >= groups.getInt(at) && character <= groups.getInt(at + 4)) {
        return groups.getInt(at + 8) + character - groups.getInt(at);
      }
    }
    return 0;
  }

  int advance(int glyph) {
    return metrics.getChar(4 * Math.min(glyph, widths - 1));
  }

  short bearing(int glyph) {
    return metrics.getShort(glyph < widths ? 4 * glyph + 2 : 4 * widths + 2 * (glyph - widths));
  }

  /** A copy of the glyph's entry in the table of outlines. */
  byte[] outline(int glyph) {
    byte[] entry = new byte[place(glyph + 1) - place(glyph)];
    table("glyf").get(place(glyph), entry);
    return entry;
  }

  private int place(int glyph) {
    ByteBuffer places = table("loca");
    return table("head").getShort(50) == 0
        ? 2 * places.getChar(2 * glyph)
        : places.getInt(4 * glyph);
  }

  /** The names for Windows up to the PostScript name, by number: 0 is the copyright, and 6 that. */
  SortedMap<Integer, String> names() {
    ByteBuffer table = table("name");
    SortedMap<Integer, String> names = new TreeMap<>();
    for (int at = 6; at < 6 + 12 * table.getChar(2); at += 12) {
      if (table.getChar(at) == 3 && table.getChar(at + 6) <= 6) {
        byte[] text = new byte[table.getChar(at + 8)];
        table.get(table.getChar(4) + table.getChar(at + 10), text);
        names.putIfAbsent((int) table.getChar(at + 6), new String(text, StandardCharsets.UTF_16BE));
      }
    }
    return names;
  }
}
