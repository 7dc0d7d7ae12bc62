package annulus.site;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder with all that is in it. Links are not followed. */
public final class FolderTree {
  private FolderTree() {}

  /** In order, each folder before its content; empty if there is nothing at the path. */
  static List<Path> of(Path folder) throws IOException {
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder)) {
      return all.sorted().toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** In order; empty unless it is a folder. */
  public static List<Path> children(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }

  /** Deletes as much as it can, and tells whether that was everything. */
  public static boolean delete(Path path) {
    try {
      if (!Files.isSymbolicLink(path)) {
        // Windows will not delete a read-only file, nor Unix from a read-only folder.
        path.toFile().setWritable(true);
        children(path).forEach(FolderTree::delete);
      }
      Files.deleteIfExists(path);
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }
}
