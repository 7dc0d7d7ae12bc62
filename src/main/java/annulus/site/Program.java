package annulus.site;

import annulus.analysis.Version;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Tells one build of this program from another, so that no cache outlives a change in its code. */
final class Program {
  /** The last record of a zip without a comment, which gives the size of its listing. */
  private static final int END_RECORD = 22;

  private static final int END_SIGNATURE = 0x06054b50;

  private Program() {}

  /** The version and a checksum of the jar or class folder; absent where that cannot be read. */
  static Optional<String> identity() {
    CodeSource source = Program.class.getProtectionDomain().getCodeSource();
    if (source == null || !source.getLocation().getProtocol().equals("file")) {
      return Optional.empty();
    }
    CRC32 checksum = new CRC32();
    try (Stream<Path> all = Files.walk(Path.of(source.getLocation().toURI()).toRealPath())) {
      for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
        checksum.update(telling(file));
      }
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
    return Optional.of(Version.NUMBER + " " + Long.toHexString(checksum.getValue()));
  }

  /** Of a jar its listing, which has the checksum of each file in it; of another file, all. */
  private static byte[] telling(Path path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      long size = file.length();
      if (size > END_RECORD) {
        ByteBuffer end = ByteBuffer.wrap(tail(file, END_RECORD)).order(ByteOrder.LITTLE_ENDIAN);
        if (end.getInt(0) == END_SIGNATURE) {
          size = Math.min(size, Integer.toUnsignedLong(end.getInt(12)) + END_RECORD);
        }
      }
      return tail(file, Math.toIntExact(size));
    }
  }

  private static byte[] tail(RandomAccessFile file, int size) throws IOException {
    byte[] bytes = new byte[size];
    file.seek(file.length() - size);
    file.readFully(bytes);
    return bytes;
  }
}
