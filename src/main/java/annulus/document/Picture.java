package annulus.document;

import annulus.text.Text;

/**
 * An author's own image, numbered with the figures.
 *
 * @param extension {@code png} or {@code jpg}
 * @param width in pixels, once it is turned as its {@link Exif} tag says; likewise the height
 * @param printedWidth in points; writers reduce it to fit the page
 */
public record Picture(
    String id,
    Text caption,
    Text alt,
    String extension,
    byte[] content,
    int width,
    int height,
    double printedWidth)
    implements Captioned {
  private static final double DOTS_AN_INCH = 150;

  /** At the size that its pixels suggest. */
  public Picture(
      String id, Text caption, Text alt, String extension, byte[] content, int width, int height) {
    this(id, caption, alt, extension, content, width, height, width * 72 / DOTS_AN_INCH);
  }

  @Override
  public Picture renamed(String id, Text caption) {
    return new Picture(id, caption, alt, extension, content, width, height, printedWidth);
  }
}
