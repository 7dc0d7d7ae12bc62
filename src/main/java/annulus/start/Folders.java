package annulus.start;

import annulus.json.JsonWriter;
import annulus.site.Starter;
import annulus.text.Text;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The folders of this machine, for the page to choose among: a browser tells no paths. */
final class Folders {
  private static final int MOST_LISTED = 500;

  private Folders() {}

  /** Where studies go unless the user says otherwise. */
  static Path usual() {
    Path home = Path.of(System.getProperty("user.home"));
    return Files.isDirectory(home.resolve("Documents")) ? home.resolve("Documents") : home;
  }

  /** A folder that does not exist yet, named after a data file. */
  static Path fresh(Path parent, String file) {
    String name = file.replaceFirst("\\.\\w{1,4}$", "").replaceAll("^[. ]+|[. ]+$", "");
    name = name.isEmpty() ? "study" : name;
    Path folder = parent.resolve(name);
    for (int copy = 2; Files.exists(folder); copy++) {
      folder = parent.resolve(name + "-" + copy);
    }
    return folder;
  }

  /** The path as typed or pasted. A relative one would depend on where the program was started. */
  private static Optional<Path> parsed(String text) {
    try {
      return Optional.of(Path.of(text.strip().replaceAll("^\"|\"$", "")))
          .filter(Path::isAbsolute)
          .map(Path::normalize);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  static Path typed(String text) {
    return parsed(text).orElseThrow(() -> new Refusal(400, Text.msg("start.refusal.folder")));
  }

  /** The folder at or above a typed path that exists; the usual one if there is none. */
  static Path nearest(String text) {
    return Stream.iterate(parsed(text).orElse(null), Objects::nonNull, Path::getParent)
        .filter(Files::isDirectory)
        .findFirst()
        .orElseGet(Folders::usual);
  }

  /** Describes a folder, with the folders in it and, at the top of a drive, the other drives. */
  static void list(Path folder, JsonWriter json) {
    json.text("path", folder.toString());
    json.text("separator", File.separator);
    json.text("parent", folder.getParent() == null ? "" : folder.getParent().toString());
    json.flag("study", Files.isRegularFile(folder.resolve(Starter.STUDY)));
    Stream<Path> drives =
        folder.getParent() == null ? Stream.of(File.listRoots()).map(File::toPath) : Stream.empty();
    json.objects(
        "folders",
        Stream.concat(drives.filter(drive -> !folder.startsWith(drive)), inside(folder).stream())
            .toList(),
        child -> {
          json.text(
              "name", String.valueOf(child.getFileName() == null ? child : child.getFileName()));
          json.text("path", child.toString());
        });
  }

  private static List<Path> inside(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> !String.valueOf(child.getFileName()).startsWith("."))
          .filter(child -> Files.isDirectory(child) && !child.toFile().isHidden())
          .sorted(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER))
          .limit(MOST_LISTED)
          .toList();
    } catch (IOException | UncheckedIOException forbidden) {
      return List.of();
    }
  }
}
