package annulus.render.archive;

import com.jcraft.jzlib.Deflater;
import com.jcraft.jzlib.DeflaterOutputStream;
import com.jcraft.jzlib.JZlib;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Compression that gives the same bytes everywhere. The JDK's own is done by the machine's zlib,
 * and zlib-ng, which some systems have in its place, packs differently.
 */
public final class Zlib {
  /** The next level takes half as long again, and saves a twentieth. */
  private static final int LEVEL = 4;

  /** The window has 2 to the power of these bytes, of which the last few are not searched. */
  private static final int LEAST_BITS = 10;

  private static final int MOST_BITS = 15;
  private static final int LOOKAHEAD = 262;

  private Zlib() {}

  /** With zlib's header and checksum, as PDF wants it. */
  public static byte[] wrapped(byte[] content) {
    return packed(content, JZlib.W_ZLIB);
  }

  /** Without them, as a zip wants it. */
  static byte[] bare(byte[] content) {
    return packed(content, JZlib.W_NONE);
  }

  private static byte[] packed(byte[] content, JZlib.WrapperType wrapper) {
    // Most streams are short, and setting up the tables for a long one would be most of their cost.
    int bits =
        Math.max(
            LEAST_BITS,
            Math.min(MOST_BITS, 32 - Integer.numberOfLeadingZeros(content.length + LOOKAHEAD)));
    ByteArrayOutputStream packed = new ByteArrayOutputStream(content.length / 4 + 64);
    try (DeflaterOutputStream out =
        new DeflaterOutputStream(
            packed, new Deflater(LEVEL, bits, bits - 7, wrapper), 1 << (bits - 2))) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
