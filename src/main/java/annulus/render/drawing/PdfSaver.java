package annulus.render.drawing;

import annulus.numeric.Parallel;
import annulus.render.archive.Zlib;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Saves a PDF, compressed by our own {@link Zlib}. PDFBox's writer can compress only with the
 * machine's, and without compression a report's tags would double its size.
 */
final class PdfSaver {
  /** Dictionaries are compressed together, so many to a stream. */
  private static final int BUNDLE = 1000;

  private static final String FLATE = "/Filter/FlateDecode";

  /** Object n is at index n − 1. */
  private final List<COSDictionary> objects = new ArrayList<>();

  private final IdentityHashMap<COSDictionary, Integer> numbers = new IdentityHashMap<>();
  private final PdfSyntax syntax = new PdfSyntax(this::number);
  private final List<Stored> streams = new ArrayList<>();
  private final SortedMap<Integer, String> dictionaries = new TreeMap<>();

  /** A stream with its entries, which is yet to be compressed unless it is {@code done}. */
  private record Stored(int number, String entries, byte[] content, boolean done) {
    Stored packed() {
      return done ? this : new Stored(number, entries + FLATE, Zlib.wrapped(content), true);
    }
  }

  private PdfSaver() {}

  static byte[] save(PDDocument document, byte[] id) throws IOException {
    PdfSaver saver = new PdfSaver();
    int root = saver.number(document.getDocumentCatalog().getCOSObject());
    int information = saver.number(document.getDocumentInformation().getCOSObject());
    // Writing an object numbers those that it refers to, so the list grows as it is read.
    for (int i = 0; i < saver.objects.size(); i++) {
      saver.add(i + 1, saver.objects.get(i));
    }
    String hex = "<" + HexFormat.of().formatHex(id) + ">";
    return saver.file("/Root " + root + " 0 R/Info " + information + " 0 R/ID[" + hex + hex + "]");
  }

  private int number(COSDictionary object) {
    return numbers.computeIfAbsent(
        object,
        unused -> {
          objects.add(object);
          return objects.size();
        });
  }

  private void add(int number, COSDictionary object) throws IOException {
    StringBuilder entries = new StringBuilder();
    syntax.entries(object, entries);
    if (!(object instanceof COSStream stream)) {
      dictionaries.put(number, "<<" + entries + ">>\n");
      return;
    }
    // What PDFBox has compressed is unpacked; a photograph stays as it is.
    boolean deflated = COSName.FLATE_DECODE.equals(stream.getFilters());
    boolean otherwisePacked = !deflated && stream.getFilters() != null;
    if (otherwisePacked) {
      syntax.value(stream.getFilters(), entries.append("/Filter"));
    }
    // Programs look for the description as plain text.
    boolean done = otherwisePacked || COSName.METADATA.equals(stream.getCOSName(COSName.TYPE));
    try (InputStream raw = stream.createRawInputStream();
        InputStream in = deflated ? new InflaterInputStream(raw) : raw) {
      streams.add(new Stored(number, entries.toString(), in.readAllBytes(), done));
    }
  }

  private byte[] file(String trailer) {
    List<Integer> bundled = List.copyOf(dictionaries.keySet());
    int last = objects.size() + (bundled.size() + BUNDLE - 1) / BUNDLE + 1;
    ByteBuffer places = ByteBuffer.allocate(7 * (last + 1));
    place(places, 0, 0, 0, 0xffff);
    for (int from = 0; from < bundled.size(); from += BUNDLE) {
      List<Integer> some = bundled.subList(from, Math.min(from + BUNDLE, bundled.size()));
      streams.add(bundle(objects.size() + 1 + from / BUNDLE, some, places));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // The first version with bundles of objects, and the last that pdfLaTeX includes without a
    // warning.
    out.writeBytes(bytes("%PDF-1.5\n%âãÏÓ\n"));
    for (Stored stream : Parallel.map(streams, Stored::packed)) {
      place(places, stream.number, 1, out.size(), 0);
      write(stream, out);
    }
    int start = out.size();
    place(places, last, 1, start, 0);
    String entries = "/Type/XRef/W[1 4 2]/Size " + (last + 1) + trailer;
    write(new Stored(last, entries, places.array(), false).packed(), out);
    out.writeBytes(bytes("startxref\n" + start + "\n%%EOF\n"));
    return out.toByteArray();
  }

  private Stored bundle(int number, List<Integer> members, ByteBuffer places) {
    StringBuilder index = new StringBuilder();
    StringBuilder content = new StringBuilder();
    for (int i = 0; i < members.size(); i++) {
      place(places, members.get(i), 2, number, i);
      index.append(members.get(i)).append(' ').append(content.length()).append(' ');
      content.append(dictionaries.get(members.get(i)));
    }
    String entries = "/Type/ObjStm/N " + members.size() + "/First " + index.length();
    return new Stored(number, entries, bytes(index.toString() + content.toString()), false);
  }

  /** The kind is 0 for a free object, 1 for one at an offset, and 2 for one in a bundle. */
  private static void place(ByteBuffer places, int number, int kind, int where, int index) {
    places.position(7 * number).put((byte) kind).putInt(where).putShort((short) index);
  }

  private static void write(Stored stream, ByteArrayOutputStream out) {
    out.writeBytes(bytes(stream.number + " 0 obj\n<<" + stream.entries));
    out.writeBytes(bytes("/Length " + stream.content.length + ">>\nstream\n"));
    out.writeBytes(stream.content);
    out.writeBytes(bytes("\nendstream\nendobj\n"));
  }

  private static byte[] bytes(String syntax) {
    return syntax.getBytes(StandardCharsets.ISO_8859_1);
  }
}
