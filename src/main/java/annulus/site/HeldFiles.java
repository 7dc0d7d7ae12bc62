package annulus.site;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Waits for files that another program holds. Windows will not move or replace an open file, or the
 * folder around it, and a virus scanner opens each new file for a moment.
 *
 * @param firstPause doubled after each try
 */
record HeldFiles(Duration firstPause, int retries) {
  /** About three seconds in all. */
  static final HeldFiles USUAL = new HeldFiles(Duration.ofMillis(50), 6);

  /** A change on disk that may be tried again. */
  interface Change {
    void make() throws IOException;
  }

  /** A file or folder that stayed in use. */
  static final class StillHeld extends FileSystemException {
    private static final long serialVersionUID = 1;

    StillHeld(Path path, IOException cause) {
      super(path.toString());
      initCause(cause);
    }
  }

  /** Makes a change to a file or folder as soon as it is let go of. */
  void change(Path path, Change change) throws IOException {
    for (int tried = 0; ; tried++) {
      try {
        change.make();
        return;
      } catch (FileSystemException e) {
        if (!mayPass(e)) {
          throw e;
        } else if (tried == retries || !pause(tried)) {
          throw new StillHeld(heldIn(path).orElse(path), e);
        }
      }
    }
  }

  /** Windows tells of an open file as a denial, or as a fault of no particular kind. */
  private static boolean mayPass(FileSystemException e) {
    return e instanceof AccessDeniedException
        || (e.getClass() == FileSystemException.class
            && !String.valueOf(e.getReason()).matches("(?i).*(space|quota|read-only|too long).*"));
  }

  private boolean pause(int tried) {
    try {
      Thread.sleep(firstPause.toMillis() << tried);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static Optional<Path> heldIn(Path folder) throws IOException {
    List<Path> files = FolderTree.of(folder);
    return files.stream()
        .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
        // Word keeps a file of its own beside the one that the user has open.
        .filter(file -> !String.valueOf(file.getFileName()).startsWith("~$"))
        .filter(HeldFiles::isHeld)
        .findFirst();
  }

  private static boolean isHeld(Path file) {
    try {
      FileChannel.open(file, StandardOpenOption.WRITE).close();
      return false;
    } catch (IOException e) {
      return !(e instanceof AccessDeniedException);
    }
  }
}
