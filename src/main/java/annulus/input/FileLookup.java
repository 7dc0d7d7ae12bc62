package annulus.input;

import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Suggestions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;

/** Finds the file that a study names, however the system spells it, or says what is near. */
public record FileLookup(Path file) {
  /** The path from the study's folder, with forward slashes. */
  static FileLookup of(Path folder, String path, Place named) {
    try {
      return new FileLookup(resolve(folder, path));
    } catch (IllegalArgumentException | URISyntaxException e) {
      throw new InputException(
          named, "\"" + path + "\" cannot be a file's name", "Check the name's characters.");
    }
  }

  /**
   * The path as the disk spells it, or as it was given if nothing is there. Windows and macOS find
   * a name in any letter case, and macOS stores an accent as a mark of its own; a study that is
   * moved from them must find the same files.
   */
  public static Path onDisk(Path path) {
    if (Files.exists(path) || path.getFileName() == null) {
      return path;
    }
    Path parent = path.getParent();
    Path near = parent == null ? path : onDisk(parent).resolve(path.getFileName());
    List<Path> found = Files.exists(near) ? List.of(near) : sameInAnyCase(near);
    return found.size() == 1 ? found.get(0) : near;
  }

  /** Whether any file has this name, in whichever letter case. */
  boolean isTaken() {
    Path found = onDisk(file);
    return Files.isRegularFile(found) || (!Files.exists(found) && !sameInAnyCase(found).isEmpty());
  }

  /** The file as it is on the disk; {@code path} is the study's own spelling, for a message. */
  Path find(String path, Place named) {
    Path found = onDisk(file);
    if (Files.isRegularFile(found)) {
      return found;
    } else if (isTaken()) {
      throw new InputException(
          named,
          "several files are called \"" + path + "\" but for letter case",
          "Keep one of them, or rename the others.");
    }
    List<Path> neighbours = neighbours(found).stream().filter(Files::isRegularFile).toList();
    throw new InputException(
        named,
        Files.isDirectory(found)
            ? "\"" + path + "\" is a folder, not a file"
            : "there is no file \"" + path + "\"",
        Suggestions.closest(composed(file), neighbours.stream().map(FileLookup::composed).toList())
            .map(close -> "Did you mean \"" + close + "\"?")
            .orElse("Paths are relative to the study file's folder."));
  }

  /** In the C locale, usual in containers, only a URI can name a file with an accent. */
  private static Path resolve(Path folder, String path) throws URISyntaxException {
    try {
      return folder.resolve(path);
    } catch (InvalidPathException e) {
      boolean absolute = path.startsWith("/");
      String escaped = new URI(null, null, absolute ? path : "./" + path, null).toASCIIString();
      return Path.of(
          new URI((absolute ? "file://" : folder.toAbsolutePath().normalize().toUri()) + escaped));
    }
  }

  private static List<Path> sameInAnyCase(Path file) {
    List<Path> alike =
        neighbours(file).stream()
            .filter(other -> composed(other).equalsIgnoreCase(composed(file)))
            .map(other -> file.resolveSibling(other.getFileName()))
            .toList();
    List<Path> same = alike.stream().filter(one -> composed(one).equals(composed(file))).toList();
    return same.isEmpty() ? alike : same;
  }

  private static List<Path> neighbours(Path file) {
    try (Stream<Path> all = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      return all.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private static String composed(Path file) {
    return Normalizer.normalize(String.valueOf(file.getFileName()), Normalizer.Form.NFC);
  }
}
