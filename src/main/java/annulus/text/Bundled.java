package annulus.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The files that come with the program: messages, references, templates, fonts and the manual. */
public final class Bundled {
  private Bundled() {}

  /** By its path from the root of the class path, such as {@code /annulus/templates/print.css}. */
  public static Optional<byte[]> file(String path) {
    try (InputStream in = Bundled.class.getResourceAsStream(path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
