package annulus.document;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * The orientation tag of a JPEG or PNG file. A camera stores its pixels as the sensor gave them,
 * and says in this tag how they must be turned.
 */
public final class Exif {
  private static final int ORIENTATION = 0x0112;
  private static final int UPRIGHT = 1;

  /** For tags 1 to 8. */
  private static final int[] QUARTERS = {0, 0, 2, 2, 3, 1, 1, 3};

  private static final List<Integer> MIRRORED = List.of(2, 4, 5, 7);

  /** The pixels are first mirrored from left to right, if at all, and then turned clockwise. */
  public record Turn(boolean mirrored, int quarters) {
    public boolean sideways() {
      return quarters % 2 == 1;
    }
  }

  /** Where the tag's value stands in the file, and where the block that holds it begins. */
  private record Tag(int at, ByteOrder order, int block) {}

  private Exif() {}

  /** No turn, if the tag is absent or damaged. */
  public static Turn turn(byte[] image) {
    int value =
        find(image)
            .map(tag -> (int) ByteBuffer.wrap(image).order(tag.order).getShort(tag.at))
            .filter(found -> found >= 1 && found <= QUARTERS.length)
            .orElse(UPRIGHT);
    return new Turn(MIRRORED.contains(value), QUARTERS[value - 1]);
  }

  /** The file with no turn in its tag, lest a program turn again what a writer has turned. */
  public static byte[] unturned(byte[] image) {
    if (turn(image).equals(new Turn(false, 0))) {
      return image;
    }
    Tag tag = find(image).orElseThrow();
    ByteBuffer copy = ByteBuffer.wrap(image.clone());
    copy.order(tag.order).putShort(tag.at, (short) UPRIGHT).order(ByteOrder.BIG_ENDIAN);
    if (isPng(image)) {
      int length = copy.getInt(tag.block - 8);
      CRC32 check = new CRC32();
      check.update(copy.array(), tag.block - 4, length + 4);
      copy.putInt(tag.block + length, (int) check.getValue());
    }
    return copy.array();
  }

  private static boolean isPng(byte[] image) {
    return image[1] == 'P';
  }

  private static Optional<Tag> find(byte[] image) {
    ByteBuffer file = ByteBuffer.wrap(image);
    try {
      return (isPng(image) ? inPng(file) : inJpeg(file)).flatMap(block -> inBlock(file, block));
    } catch (IndexOutOfBoundsException cutShort) {
      return Optional.empty();
    }
  }

  private static Optional<Integer> inPng(ByteBuffer file) {
    for (int at = 8; file.getInt(at) >= 0 && !says(file, at + 4, "IDAT"); ) {
      int next = at + 12 + file.getInt(at);
      if (says(file, at + 4, "eXIf") && next > at && next <= file.limit()) {
        return Optional.of(at + 8);
      }
      at = next;
    }
    return Optional.empty();
  }

  /** The segments end where the scan starts, at FFDA. */
  private static Optional<Integer> inJpeg(ByteBuffer file) {
    for (int at = 2; file.get(at) == -1 && file.getChar(at) != 0xffda; ) {
      if (file.getChar(at) == 0xffe1 && says(file, at + 4, "Exif")) {
        return Optional.of(at + 10);
      }
      at += file.get(at + 1) == -1 ? 1 : 2 + file.getChar(at + 2);
    }
    return Optional.empty();
  }

  /** The block is a TIFF header and a directory of entries of twelve bytes. */
  private static Optional<Tag> inBlock(ByteBuffer file, int block) {
    file.order(file.get(block) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = block + file.getInt(block + 4);
    for (int i = 0; i < file.getChar(directory); i++) {
      int entry = directory + 2 + 12 * i;
      if (file.getChar(entry) == ORIENTATION && entry + 12 <= file.limit()) {
        return Optional.of(new Tag(entry + 8, file.order(), block));
      }
    }
    return Optional.empty();
  }

  private static boolean says(ByteBuffer file, int at, String name) {
    byte[] found = new byte[name.length()];
    file.get(at, found);
    return name.equals(new String(found, StandardCharsets.ISO_8859_1));
  }
}
