package annulus.input.table;

import annulus.problem.Place;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * The parts of an xlsx file and the links between them (ECMA-376, part 2). A part's name is the
 * same in any letter case, with either slash, and with or without percent escapes.
 */
final class XlsxPackage implements AutoCloseable {
  /** The length of an element that holds one character. */
  private static final long SHORTEST_ELEMENT = "<si><t>a</t></si>".length();

  /** A shorter part is read in a moment by any parser. */
  private static final int LONG_PART = Limits.MEGABYTE;

  private final String file;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

  record Link(String id, String type, String part) {
    boolean isTo(String kind) {
      return type.endsWith("/" + kind);
    }
  }

  XlsxPackage(TableSource source) throws IOException {
    file = source.name();
    zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes()))
            .get();
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      parts.putIfAbsent(key(entry.getName()), entry);
    }
  }

  /** The size that the parts declare. */
  long unpackedBytes() {
    return parts.values().stream()
        .mapToLong(entry -> Math.max(0, entry.getSize()))
        .reduce(0, Math::addExact);
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  /** What is made of a part. It may be started twice. */
  interface Reading<T> {
    T of(XmlPart xml) throws IOException;
  }

  /** Reads a part that may be very long. */
  <T> T read(String part, Reading<T> reading) throws IOException {
    if (entry(part).getSize() > LONG_PART) {
      try (XmlPart xml = new XmlPart(zip.getInputStream(entry(part)), Place.of(file), true)) {
        return reading.of(xml);
      } catch (PlainXml.Unusual e) {
        // The full parser reads it, or finds it damaged.
      }
    }
    try (XmlPart xml = open(part)) {
      return reading.of(xml);
    }
  }

  XmlPart open(String part) throws IOException {
    return new XmlPart(zip.getInputStream(entry(part)), Place.of(file), false);
  }

  private ZipArchiveEntry entry(String part) {
    ZipArchiveEntry entry = parts.get(key(part));
    if (entry == null) {
      throw Workbook.damaged(file);
    }
    return entry;
  }

  /**
   * Whether a part is known by now to have more than so many elements of a name that hold a value.
   * Another thread skims its closing tags, and gets past a limit long before a parser would.
   *
   * @param element "row" or "si"
   */
  BooleanSupplier holdsMore(String part, String element, int most) {
    ZipArchiveEntry entry = entry(part);
    if (entry.getSize() < SHORTEST_ELEMENT * most) {
      return () -> false;
    }
    CompletableFuture<Boolean> more =
        CompletableFuture.supplyAsync(() -> skim(entry, element, most));
    return () -> more.getNow(false);
  }

  /** False for a damaged part, of which the parser will tell. */
  private boolean skim(ZipArchiveEntry entry, String element, int most) {
    long name = element.chars().asLongStream().reduce(0, (bits, letter) -> bits << 8 | letter);
    long tag = 0;
    long unpacked = 0;
    int count = 0;
    boolean filled = false;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = zip.getInputStream(entry)) {
      for (int size = in.read(buffer); size >= 0 && count <= most; size = in.read(buffer)) {
        for (int i = 0; i < size; i++) {
          byte b = buffer[i];
          if (b == '>') {
            count += tag == name && filled ? 1 : 0;
            filled = tag != name && (filled || tag == 'v' || tag == 't');
          }
          tag = b == '/' || b == ':' ? 0 : tag << 8 | b;
        }
        unpacked += size;
        if (unpacked > Limits.UNPACKED_BYTES) {
          return false;
        }
      }
    } catch (IOException | RuntimeException e) {
      return false;
    }
    return count > most;
  }

  /** The links from a part to others of the package; from the package itself if it is empty. */
  List<Link> links(String from) throws IOException {
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + from.substring(folder.length()) + ".rels";
    List<Link> links = new ArrayList<>();
    if (!has(list)) {
      return links;
    }
    try (XmlPart xml = open(list)) {
      while (xml.next() && links.size() < 10 * Limits.SHEETS) {
        if (xml.name().equals("Relationship")
            && !xml.attribute("TargetMode").equalsIgnoreCase("External")) {
          String target = xml.attribute("Target").replace('\\', '/');
          String part = plain(target.startsWith("/") ? target : folder + target);
          links.add(new Link(xml.attribute("Id"), xml.attribute("Type"), part));
        }
      }
    }
    return links;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static String key(String name) {
    String path = plain(name.replace('\\', '/'));
    try {
      path = URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      // A percent sign that starts no escape stands for itself.
    }
    return path.toLowerCase(Locale.ROOT);
  }

  /** Without a leading slash or steps of "." and "..". */
  private static String plain(String path) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : path.split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }
}
