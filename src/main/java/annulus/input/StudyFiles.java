package annulus.input;

import annulus.input.table.EncodedText;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the files of one study, and remembers the hash of each for provenance and the cache. */
public final class StudyFiles {
  /** The most that a study file, its Markdown or its BibTeX may hold. */
  public static final int MOST_TEXT_BYTES = 5_000_000;

  private static final int DEEPEST_FOLDER = 4;

  /** A longer file is hashed while it is parsed, and a refusal does not wait for its hash. */
  private static final int HASHED_AT_ONCE = 2_000_000;

  private final Path studyFile;
  private final Path folder;
  private final SortedMap<String, CompletableFuture<String>> hashes = new TreeMap<>();
  private final Map<Path, CompletableFuture<String>> consulted = new LinkedHashMap<>();
  private boolean absolute;

  public StudyFiles(Path studyFile) {
    this.studyFile = studyFile;
    this.folder = studyFile.resolveSibling("");
  }

  public Path studyFile() {
    return studyFile;
  }

  /** The folder that paths are relative to. */
  public Path folder() {
    return folder.toAbsolutePath().normalize();
  }

  /** The SHA-256 of every file read so far, by {@link #name}. */
  public synchronized SortedMap<String, String> hashes() {
    SortedMap<String, String> known = new TreeMap<>();
    hashes.forEach((name, hash) -> known.put(name, hash.join()));
    return known;
  }

  /** The {@link #state} of everything read or looked for: a change in any may change the study. */
  public synchronized Map<Path, String> consulted() {
    Map<Path, String> known = new LinkedHashMap<>();
    consulted.forEach((path, state) -> known.put(path, state.join()));
    return known;
  }

  /** Whether the study names a file by its path from the root of the disk. */
  public synchronized boolean namesAbsolutePath() {
    return absolute;
  }

  /** A path that was {@link #consulted}, from the study's folder and with forward slashes. */
  public String fromFolder(Path path) {
    int skipped =
        folder.toString().isEmpty() || !path.startsWith(folder) ? 0 : folder.getNameCount();
    return IntStream.range(skipped, path.getNameCount())
        .mapToObj(i -> path.getName(i).toString())
        .collect(Collectors.joining("/"));
  }

  /** A hash of what a file or a folder holds now; empty when there is none to read. */
  public static String state(Path named) {
    Path path = FileLookup.onDisk(named);
    try {
      if (Files.isRegularFile(path)) {
        return Sha256.of(path);
      }
      if (!Files.isDirectory(path)) {
        return "";
      }
      try (Stream<Path> all = Files.walk(path.toRealPath(), DEEPEST_FOLDER)) {
        return Sha256.of(
            all.filter(Files::isRegularFile)
                .map(file -> file.getFileName() + " " + state(file))
                .sorted()
                .collect(Collectors.joining("\n")));
      }
    } catch (IOException | UncheckedIOException e) {
      return "";
    }
  }

  /** A path as reports show it: with forward slashes, and never naming the author's machine. */
  public static String name(String path) {
    String name = slashed(path).replaceAll("^(\\./)+", "");
    return isFromRoot(name) ? name.substring(name.lastIndexOf('/') + 1) : name;
  }

  /** The path as the user would type it from where the command runs, for error messages. */
  public String label(String path) {
    try {
      return folder.resolve(slashed(path)).normalize().toString();
    } catch (InvalidPathException e) {
      return path;
    }
  }

  /** Whether the study's folder holds this optional file. Its absence is remembered. */
  public boolean has(String path) {
    Path file = folder.resolve(path);
    boolean taken = new FileLookup(file).isTaken();
    if (!taken) {
      note(file, state(file));
    }
    return taken;
  }

  /** Whether it holds this optional file or folder, all of whose content is remembered. */
  public boolean exists(String path) {
    Path file = folder.resolve(path);
    String state = state(file);
    note(file, state);
    return !state.isEmpty();
  }

  /** Whether everything consulted is still as it was. */
  public boolean unchanged() {
    return consulted().entrySet().stream().allMatch(e -> state(e.getKey()).equals(e.getValue()));
  }

  /** One that starts from what this one has read, and leaves this one as it is. */
  public synchronized StudyFiles copy() {
    StudyFiles copy = new StudyFiles(studyFile);
    copy.hashes.putAll(hashes);
    copy.consulted.putAll(consulted);
    copy.absolute = absolute;
    return copy;
  }

  /** The first state seen is kept, so a file that changes in a build is never taken as built. */
  private synchronized void note(Path file, String state) {
    consulted.putIfAbsent(file, CompletableFuture.completedFuture(state));
  }

  /** A file anywhere on the machine, such as data that several studies share. */
  public byte[] read(String path, Place named, int mostBytes) {
    return load(locate(path, named), path, named, mostBytes);
  }

  /** A file whose content goes into the site as it is, so it must lie in the study's folder. */
  public byte[] readInside(String path, Place named, int mostBytes) {
    Path file = locate(path, named);
    if (!isInside(file)) {
      throw new InputException(
          named,
          "\"" + path + "\" lies outside the study's folder",
          "Copy the file into the study's folder, and name it there.");
    }
    return load(file, path, named, mostBytes);
  }

  /** The decoded text of a file in the study's folder. */
  public Source text(String path, Place named) {
    return new Source(label(path), EncodedText.decode(readInside(path, named, MOST_TEXT_BYTES)));
  }

  /** Whether the file is in the study's folder once every link is followed. */
  public boolean isInside(Path file) {
    try {
      return file.toRealPath().startsWith(folder.toAbsolutePath().toRealPath());
    } catch (IOException e) {
      return false;
    }
  }

  private byte[] load(Path file, String path, Place named, int mostBytes) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = Files.size(file) > mostBytes ? null : in.readNBytes(mostBytes + 1);
      if (bytes == null || bytes.length > mostBytes) {
        throw new InputException(
            named,
            "\"" + path + "\" is larger than the limit of " + mostBytes / 1_000_000 + " MB",
            "Remove from it what the study does not use.");
      }
      CompletableFuture<String> hash =
          bytes.length > HASHED_AT_ONCE
              ? CompletableFuture.supplyAsync(() -> Sha256.of(bytes))
              : CompletableFuture.completedFuture(Sha256.of(bytes));
      synchronized (this) {
        consulted.putIfAbsent(FileLookup.of(folder, slashed(path), named).file(), hash);
        hashes.put(name(path), hash);
        absolute |= isFromRoot(slashed(path));
      }
      return bytes;
    } catch (IOException e) {
      throw new InputException(
          named,
          "\"" + path + "\" cannot be read",
          e instanceof AccessDeniedException
              ? "Check that you have permission to read it."
              : "Close it in any other program, and try again.");
    }
  }

  private Path locate(String path, Place named) {
    FileLookup lookup = FileLookup.of(folder, slashed(path), named);
    if (!lookup.isTaken() && !Files.exists(lookup.file())) {
      note(lookup.file(), "");
    }
    return lookup.find(path, named);
  }

  private static boolean isFromRoot(String slashed) {
    return slashed.matches("(?s)(/|[A-Za-z]:/).*");
  }

  private static String slashed(String path) {
    return path.strip().replace('\\', '/').replaceAll("(?<=.)/{2,}", "/");
  }
}
