package annulus.render;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;

/** A made-up photograph, stored as a camera would store it under each EXIF orientation. */
public final class Photographs {
  public static final int WIDTH = 96;
  public static final int HEIGHT = 48;

  private Photographs() {}

  /** As it should be seen: red in the top left quarter, blue in the top right, and green below. */
  public static int seen(int x, int y) {
    return y >= HEIGHT / 2 ? 0x00ff00 : x < WIDTH / 2 ? 0xff0000 : 0x0000ff;
  }

  /** The standard gives each tag by the sides that the stored first row and first column show. */
  public static byte[] jpeg(int tag, ByteOrder order) throws IOException {
    boolean rowsAreSides = tag > 4;
    boolean fromRight = List.of(2, 3, 6, 7).contains(tag);
    boolean fromBottom = List.of(3, 4, 7, 8).contains(tag);
    BufferedImage stored =
        new BufferedImage(
            rowsAreSides ? HEIGHT : WIDTH,
            rowsAreSides ? WIDTH : HEIGHT,
            BufferedImage.TYPE_INT_RGB);
    for (int x = 0; x < WIDTH; x++) {
      for (int y = 0; y < HEIGHT; y++) {
        int across = fromRight ? WIDTH - 1 - x : x;
        int down = fromBottom ? HEIGHT - 1 - y : y;
        stored.setRGB(rowsAreSides ? down : across, rowsAreSides ? across : down, seen(x, y));
      }
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(stored, "jpeg", out);
    byte[] plain = out.toByteArray();
    // The segment goes after the start of the image and its JFIF header.
    ByteBuffer file = ByteBuffer.allocate(plain.length + 36).put(plain, 0, 20);
    file.putChar((char) 0xffe1)
        .putChar((char) 34)
        .put("Exif\0\0".getBytes(StandardCharsets.US_ASCII));
    file.putChar((char) (order == ByteOrder.BIG_ENDIAN ? 0x4d4d : 0x4949)).order(order);
    file.putChar((char) 42).putInt(8).putChar((char) 1);
    file.putChar((char) 0x112)
        .putChar((char) 3)
        .putInt(1)
        .putChar((char) tag)
        .putChar((char) 0)
        .putInt(0);
    return file.put(plain, 20, plain.length - 20).array();
  }
}
