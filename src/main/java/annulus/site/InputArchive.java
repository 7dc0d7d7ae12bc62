package annulus.site;

import annulus.input.FileLookup;
import annulus.input.StudyFiles;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.render.archive.Zip;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The inputs for a rerun, for an author who chooses to publish them. */
final class InputArchive {
  static final String NAME = "inputs.zip";

  private InputArchive() {}

  /** Every file that the build read, in a folder with the study's name. */
  static byte[] of(String study, StudyFiles files) {
    SortedMap<String, byte[]> contents = new TreeMap<>();
    try {
      for (Path path : files.consulted().keySet()) {
        Path found = FileLookup.onDisk(path);
        for (Path file : filesAt(found)) {
          String name = files.fromFolder(path.resolve(found.relativize(file)));
          if (!files.isInside(file) || name.contains("../") || files.namesAbsolutePath()) {
            throw new InputException(
                Place.of(files.label(name)),
                "include_inputs publishes only files that are named from inside the study's folder",
                "Copy every input into that folder, or remove include_inputs.");
          }
          contents.put(study + "/" + name.replace("./", ""), Files.readAllBytes(file));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Zip.of(contents);
  }

  private static List<Path> filesAt(Path path) throws IOException {
    if (!Files.exists(path)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(path)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
