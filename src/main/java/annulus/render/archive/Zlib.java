package annulus.render.archive;

import com.jcraft.jzlib.Deflater;
import com.jcraft.jzlib.DeflaterOutputStream;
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

  private static final int WINDOW_BITS = 15;

  private Zlib() {}

  /** With zlib's header and checksum, as PDF wants it. */
  public static byte[] wrapped(byte[] content) {
    return packed(content, WINDOW_BITS);
  }

  /** Without them, as a zip wants it. */
  static byte[] bare(byte[] content) {
    return packed(content, -WINDOW_BITS);
  }

  private static byte[] packed(byte[] content, int bits) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(content.length / 4 + 64);
    try (DeflaterOutputStream out =
        new DeflaterOutputStream(packed, new Deflater(LEVEL, bits), 1 << 13)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
