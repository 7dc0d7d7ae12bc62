package annulus.site;

import annulus.input.FileLookup;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A study file on disk.
 *
 * @param name its folder's name, or the file's stem when it is not {@code study.yaml}
 * @param ofFolder whether it is its folder's own study, and so named after it
 */
public record StudyLocation(String name, Path file, boolean ofFolder) {
  private static final List<String> USUAL_NAMES = List.of("study.yaml", "study.yml");

  /**
   * The studies at these paths, each a study folder, a YAML file or a folder of study folders.
   * Paths that give none, and studies that share a name, go to {@code problems}.
   */
  public static List<StudyLocation> find(List<Path> paths, Problems problems) {
    Map<Path, StudyLocation> found = new LinkedHashMap<>();
    for (Path path : paths) {
      for (Path file : problems.attempt(() -> files(path)).orElse(List.of())) {
        problems
            .attempt(() -> of(file, path))
            .ifPresent(study -> found.putIfAbsent(file.toAbsolutePath().normalize(), study));
      }
    }
    // Windows and macOS do not tell folders apart by letter case.
    Map<String, List<StudyLocation>> byName = new LinkedHashMap<>();
    for (StudyLocation study : found.values()) {
      byName
          .computeIfAbsent(study.name.toLowerCase(Locale.ROOT), name -> new ArrayList<>())
          .add(study);
    }
    List<StudyLocation> studies = new ArrayList<>();
    for (List<StudyLocation> namesakes : byName.values()) {
      StudyLocation first = namesakes.get(0);
      if (namesakes.size() == 1) {
        studies.add(first);
      } else {
        problems.add(
            Place.of(namesakes.get(1).file.toString()),
            "two studies have the same name, \"" + first.name + "\": this one and " + first.file,
            "Rename the folder or the file of one of them.");
      }
    }
    return studies;
  }

  /** The one study at this path. */
  public static StudyLocation single(Path path) {
    List<Path> files = files(path);
    if (files.size() > 1) {
      throw new InputException(
          Place.of(path.toString()), "this folder holds several studies", "Name one of them.");
    }
    return of(files.get(0), path);
  }

  /** {@code expected.json}; a study with a file name of its own has a baseline of its own. */
  public Path baseline() {
    return FileLookup.onDisk(
        file.resolveSibling(ofFolder ? "expected.json" : name + ".expected.json"));
  }

  /** A folder's study file may be in any letter case; one that was asked for keeps its own name. */
  private static StudyLocation of(Path file, Path asked) {
    boolean ofFolder =
        !file.equals(asked) || USUAL_NAMES.contains(String.valueOf(file.getFileName()));
    Path folder = file.toAbsolutePath().normalize().resolveSibling("").getFileName();
    String name =
        ofFolder && folder != null
            ? folder.toString()
            : String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    if (name.isBlank() || name.startsWith(".") || name.equalsIgnoreCase("index.html")) {
      throw new InputException(
          Place.of(file.toString()),
          "\"" + name + "\" cannot name a study's folder in the site",
          "Rename it, starting with a letter or a digit.");
    }
    return new StudyLocation(Normalizer.normalize(name, Normalizer.Form.NFC), file, ofFolder);
  }

  private static List<Path> files(Path path) {
    Place place = Place.of(path.toString());
    if (Files.isRegularFile(path)) {
      if (!path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml")) {
        throw new InputException(
            place,
            "a study file's name ends in .yaml",
            "To start a study from a data file, run \"annulus init FOLDER " + path + "\".");
      }
      return List.of(path);
    }
    if (!Files.isDirectory(path)) {
      throw new InputException(
          place,
          "there is no such file or folder",
          "Name a study folder, a YAML file or a folder of study folders; \"annulus init\" starts a study.");
    }
    List<Path> files =
        inFolder(path)
            .map(List::of)
            .orElseGet(
                () -> visible(path).stream().flatMap(child -> inFolder(child).stream()).toList());
    if (files.isEmpty()) {
      throw new InputException(
          place,
          "there is no study.yaml in this folder or in those directly below it",
          Files.exists(path.resolve("study.yaml.txt"))
              ? "Rename study.yaml.txt: the editor added .txt to its name."
              : "Name the YAML file itself, or start a study with \"annulus init\".");
    }
    return files;
  }

  private static Optional<Path> inFolder(Path folder) {
    return USUAL_NAMES.stream()
        .map(folder::resolve)
        .map(FileLookup::onDisk)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static List<Path> visible(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> !String.valueOf(child.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException(
          Place.of(folder.toString()),
          "this folder cannot be read",
          "Check that you have permission to read it.");
    }
  }
}
