package annulus.site;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Carries into a study's new folder whatever is the user's in its old one. */
final class KeptFiles {
  private KeptFiles() {}

  /**
   * Copies the files that no build wrote, and under another name those that were edited since.
   *
   * @param shown the old folder's path as the user knows it
   * @return what the user must be told
   */
  static List<String> carryOver(Path home, Path draft, Path shown) throws IOException {
    Map<String, String> written =
        Manifest.in(home).<Map<String, String>>map(Manifest::files).orElse(Map.of());
    List<String> notices = new ArrayList<>();
    for (Path path : FolderTree.of(home)) {
      String name =
          home.relativize(path).toString().replace(home.getFileSystem().getSeparator(), "/");
      Path copy = draft.resolve(home.relativize(path));
      String checksum = written.get(name);
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        if (written.keySet().stream().noneMatch(file -> file.startsWith(name + "/"))) {
          Files.createDirectories(copy);
        }
      } else if (checksum == null && !name.equals(Manifest.NAME)) {
        if (Files.exists(copy)) {
          throw notOurs(shown.resolve(name));
        }
        copy(path, copy);
      } else if (checksum != null && isEdited(path, checksum, copy)) {
        Path kept =
            editedName(path, one -> isTaken(one) || isTaken(draft.resolve(home.relativize(one))));
        copy(path, draft.resolve(home.relativize(kept)));
        notices.add(notice(shown.resolve(name), shown.resolve(home.relativize(kept))));
      }
    }
    return notices;
  }

  /** The first free one of report.edited.docx, report.edited-2.docx and so on. */
  static Path editedName(Path file, Predicate<Path> taken) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    for (int n = 1; ; n++) {
      String mark = n == 1 ? ".edited" : ".edited-" + n;
      Path kept = file.resolveSibling(name.substring(0, dot) + mark + name.substring(dot));
      if (!taken.test(kept)) {
        return kept;
      }
    }
  }

  static boolean isTaken(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  static String notice(Path edited, Path kept) {
    return edited + " was changed after it was built. Your version is kept as " + kept + ".";
  }

  static IOException notOurs(Path path) {
    return new FileAlreadyExistsException(
        path.toString(), null, "annulus did not write what is there, so it will not replace it");
  }

  private static boolean isEdited(Path file, String checksum, Path successor) throws IOException {
    return !Files.isRegularFile(file)
        || (!Manifest.holds(file, checksum)
            && !(Files.isRegularFile(successor) && Files.mismatch(file, successor) < 0));
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.resolveSibling(""));
    HeldFiles.USUAL.change(
        from,
        () ->
            Files.copy(
                from,
                to,
                LinkOption.NOFOLLOW_LINKS,
                StandardCopyOption.COPY_ATTRIBUTES,
                StandardCopyOption.REPLACE_EXISTING));
  }
}
