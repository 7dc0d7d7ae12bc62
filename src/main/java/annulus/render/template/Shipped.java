package annulus.render.template;

import annulus.text.Bundled;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The templates and stylesheets in the jar. Reading one loads no template engine. */
public final class Shipped {
  private Shipped() {}

  public static Optional<String> text(String name) {
    return Bundled.file("/annulus/templates/" + name).map(Shipped::decoded);
  }

  /** Without the byte-order mark and line ends that an editor or a checkout on Windows adds. */
  static String decoded(byte[] bytes) {
    boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
    return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
        .replace("\ufeff", "")
        .replace("\r\n", "\n");
  }
}
