package annulus.render.archive;

import annulus.numeric.Parallel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * Packs files into a zip whose bytes depend on neither the clock, the time zone nor the machine's
 * zlib. The JDK's writer cannot be given another compressor.
 */
public final class Zip {
  private static final int LOCAL_HEADER = 0x04034b50;
  private static final int CENTRAL_HEADER = 0x02014b50;
  private static final int END = 0x06054b50;
  private static final short VERSION = 20;
  private static final short UTF8_NAMES = 0x800;

  /** 2 January 1980, at midnight. */
  private static final int TIME = (1 << 5 | 2) << 16;

  private static final int MOST_FILES = 0xffff;
  private static final Pattern COMPRESSED = Pattern.compile("(?s).*\\.(png|jpg|pdf|xlsx)");

  private record Entry(byte[] name, boolean deflated, int check, int size, byte[] stored) {
    /** What is compressed already is stored as it is. */
    static Entry of(String path, byte[] content) {
      CRC32 check = new CRC32();
      check.update(content);
      boolean deflated = !COMPRESSED.matcher(path).matches();
      return new Entry(
          path.getBytes(StandardCharsets.UTF_8),
          deflated,
          (int) check.getValue(),
          content.length,
          deflated ? Zlib.bare(content) : content);
    }

    /** The fields that its two headers share. */
    void describe(ByteBuffer out) {
      out.putShort(VERSION).putShort(UTF8_NAMES).putShort((short) (deflated ? 8 : 0));
      out.putInt(TIME).putInt(check).putInt(stored.length).putInt(size);
      out.putShort((short) name.length).putShort((short) 0);
    }
  }

  private Zip() {}

  /** The files by their paths, with forward slashes. */
  public static byte[] of(SortedMap<String, byte[]> files) {
    if (files.size() > MOST_FILES) {
      throw new IllegalStateException("a zip cannot hold " + files.size() + " files");
    }
    List<Entry> entries =
        Parallel.map(
            List.copyOf(files.entrySet()), file -> Entry.of(file.getKey(), file.getValue()));
    int contents = entries.stream().mapToInt(e -> 30 + e.name.length + e.stored.length).sum();
    int listing = entries.stream().mapToInt(e -> 46 + e.name.length).sum();
    ByteBuffer out = ByteBuffer.allocate(contents + listing + 22).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer list = out.slice(contents, listing + 22).order(ByteOrder.LITTLE_ENDIAN);
    for (Entry entry : entries) {
      entry.describe(list.putInt(CENTRAL_HEADER).putShort(VERSION));
      // No comment, the first disk, and no attributes.
      list.put(new byte[10]).putInt(out.position()).put(entry.name);
      entry.describe(out.putInt(LOCAL_HEADER));
      out.put(entry.name).put(entry.stored);
    }
    list.putInt(END).putInt(0).putShort((short) entries.size()).putShort((short) entries.size());
    list.putInt(listing).putInt(contents);
    return out.array();
  }
}
