package annulus.input.table;

import annulus.problem.InputException;
import annulus.problem.Place;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The bytes of a text file and the encoding that they are in.
 *
 * @param assumed whether the encoding is a guess that the bytes cannot prove
 */
public record EncodedText(byte[] bytes, Charset charset, boolean assumed) {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SAMPLE = 4096;

  /** A byte-order mark decides; then the study's setting; then the bytes themselves. */
  static EncodedText of(byte[] bytes, Optional<Charset> setting, Place place) {
    Optional<Charset> marked = marked(bytes);
    Charset charset = marked.or(() -> setting).orElseGet(() -> unmarkedUnicode(bytes));
    int fault = firstFault(bytes, 0, charset.newDecoder(), CharBuffer.allocate(SAMPLE));
    if (fault == bytes.length) {
      return new EncodedText(bytes, charset, false);
    }
    if (setting.isPresent() || !charset.equals(StandardCharsets.UTF_8)) {
      long line = new String(bytes, 0, fault, charset).lines().count();
      throw new InputException(
          place,
          "near line " + Math.max(1, line) + " the file is not valid " + charset.name() + " text",
          "Correct or remove the \"encoding\" setting, or save the file again as CSV UTF-8.");
    }
    return legacy(bytes);
  }

  /** A study file or prose, however an editor saved it, with line feeds for line ends. */
  public static String decode(byte[] bytes) {
    String text = characters(bytes);
    return (text.startsWith("\ufeff") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** A legacy code page is taken for that of Windows, whose dashes prose is full of. */
  private static String characters(byte[] bytes) {
    Charset charset = marked(bytes).orElseGet(() -> unmarkedUnicode(bytes));
    if (!charset.equals(StandardCharsets.UTF_8)
        || firstFault(bytes, 0, charset.newDecoder(), CharBuffer.allocate(SAMPLE))
            == bytes.length) {
      return new String(bytes, charset);
    }
    EncodedText text = legacy(bytes);
    return new String(text.bytes, text.assumed ? WINDOWS : text.charset);
  }

  /** The characters, without a byte-order mark. */
  BufferedReader reader() throws IOException {
    Reader decoded = new InputStreamReader(new ByteArrayInputStream(bytes), charset);
    BufferedReader reader = new BufferedReader(decoded);
    reader.mark(1);
    if (reader.read() != 0xFEFF) {
      reader.reset();
    }
    return reader;
  }

  /** Whether each ASCII character is its own one byte, which is no part of any other character. */
  boolean extendsAscii() {
    return charset.equals(StandardCharsets.UTF_8)
        || charset.equals(StandardCharsets.ISO_8859_1)
        || charset.equals(WINDOWS)
        || assumed;
  }

  /** Whether the start of the file is too full of control characters to be text. */
  boolean isBinary() {
    String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE), charset);
    long controls = start.chars().filter(c -> c > 0 && c < ' ' && (c < '\t' || c > '\r')).count();
    return controls > 4 + start.length() / 30;
  }

  static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xFF) == start[i]);
  }

  private static Optional<Charset> marked(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(StandardCharsets.UTF_8);
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    } else if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return Optional.empty();
  }

  /** In UTF-16 every other byte of a table, which is mostly digits, is zero. */
  private static Charset unmarkedUnicode(byte[] bytes) {
    int size = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < size; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= size / 4) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** The position of the first byte that does not decode, or the end. */
  private static int firstFault(byte[] bytes, int from, CharsetDecoder decoder, CharBuffer out) {
    ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
    decoder.reset();
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return in.position();
  }

  /** A single-byte code page, or UTF-8 with some rows pasted in from one. */
  private static EncodedText legacy(byte[] bytes) {
    int high = 0;
    int paired = 0;
    int lowerOnMac = 0;
    for (int i = 0; i < bytes.length; i++) {
      int b = bytes[i] & 0xFF;
      high += b >= 0x80 ? 1 : 0;
      paired += b == 0xC3 && i + 1 < bytes.length && (bytes[i + 1] & 0xC0) == 0x80 ? 2 : 0;
      lowerOnMac += b >= 0x87 && b <= 0x9F && isWithinWord(bytes, i) ? 1 : 0;
    }
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF) || paired > high / 10) {
      return new EncodedText(repaired(bytes), StandardCharsets.UTF_8, false);
    }
    boolean mac = lowerOnMac > high / 2 && Charset.isSupported("x-MacRoman");
    return new EncodedText(bytes, mac ? Charset.forName("x-MacRoman") : WINDOWS, true);
  }

  /** Windows keeps its apostrophe and dashes where the Macintosh has í, ñ and ó. */
  private static boolean isWithinWord(byte[] bytes, int at) {
    boolean apostrophe =
        (bytes[at] & 0xFF) == 0x92
            && at + 2 < bytes.length
            && (bytes[at + 1] == 't' || bytes[at + 1] == 's')
            && !Character.isLetter(bytes[at + 2]);
    return !apostrophe
        && at > 0
        && at + 1 < bytes.length
        && Character.isLetter(bytes[at - 1])
        && (Character.isLowerCase(bytes[at + 1]) || bytes[at + 1] < 0);
  }

  private static byte[] repaired(byte[] bytes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length + SAMPLE);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    CharBuffer scratch = CharBuffer.allocate(SAMPLE);
    for (int from = 0; from < bytes.length; ) {
      int fault = firstFault(bytes, from, decoder, scratch);
      out.write(bytes, from, fault - from);
      if (fault < bytes.length) {
        out.writeBytes(new String(bytes, fault, 1, WINDOWS).getBytes(StandardCharsets.UTF_8));
      }
      from = fault + 1;
    }
    return out.toByteArray();
  }
}
