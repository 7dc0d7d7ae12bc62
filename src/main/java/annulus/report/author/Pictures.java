package annulus.report.author;

import annulus.document.Exif;
import annulus.document.Picture;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.BiFunction;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads the author's own images: PNG and JPEG files, known by their content. */
public final class Pictures {
  public static final int MOST_BYTES = 20_000_000;
  private static final int MOST_IN_ALL = 80_000_000;

  /** A PNG is unpacked to go into a PDF, at four bytes a pixel; a JPEG goes in as it is. */
  private static final long MOST_PNG_PIXELS = 25_000_000;

  private static final long MOST_JPEG_PIXELS = 60_000_000;

  private final BiFunction<String, Place, byte[]> files;
  private long bytes;

  Pictures(BiFunction<String, Place, byte[]> files) {
    this.files = files;
  }

  Picture read(String address, Place place, String id, Text caption, Text alt) {
    if (address.matches("(?s)([A-Za-z][\\w+.-]+:|//|\\\\\\\\).*")) {
      throw new InputException(
          place,
          "an image must be a file in the study's folder",
          "Save it there, and write its name between the brackets.");
    }
    byte[] content = files.apply(decoded(address), place);
    bytes += content.length;
    if (bytes > MOST_IN_ALL) {
      throw new InputException(
          place,
          "the images hold more than " + MOST_IN_ALL / 1_000_000 + " MB in all",
          "Save them smaller: 4000 pixels fill a page at 600 dpi.");
    }
    String head = HexFormat.of().formatHex(content, 0, Math.min(4, content.length));
    boolean png = head.equals("89504e47");
    if (!png && !head.startsWith("ffd8ff")) {
      throw new InputException(
          place, "\"" + address + "\" is not a PNG or JPEG image", "Export it as one of these.");
    }
    ImageReader reader = ImageIO.getImageReadersByFormatName(png ? "png" : "jpeg").next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
      reader.setInput(in, true, true);
      int width = reader.getWidth(0);
      int height = reader.getHeight(0);
      refuseSize((long) width * height, png ? MOST_PNG_PIXELS : MOST_JPEG_PIXELS, place);
      if (png && !new String(content, StandardCharsets.ISO_8859_1).contains("IEND")) {
        throw new IOException("cut short");
      }
      boolean sideways = Exif.turn(content).sideways();
      return new Picture(
          id,
          caption,
          alt,
          png ? "png" : "jpg",
          content,
          sideways ? height : width,
          sideways ? width : height);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          place, "the image \"" + address + "\" is damaged", "Export it again as PNG or JPEG.");
    } finally {
      reader.dispose();
    }
  }

  static Picture sized(Picture picture, double points) {
    return new Picture(
        picture.id(),
        picture.caption(),
        picture.alt(),
        picture.extension(),
        picture.content(),
        picture.width(),
        picture.height(),
        points);
  }

  private static void refuseSize(long pixels, long most, Place place) {
    if (pixels > most) {
      throw new InputException(
          place,
          "the image has more than " + most / 1_000_000 + " million pixels",
          "Save it smaller: 4000 pixels fill a page at 600 dpi.");
    }
  }

  /** Editors write a space in a file's name as %20. */
  static String decoded(String address) {
    try {
      return URLDecoder.decode(address.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException plainPercent) {
      return address;
    }
  }
}
