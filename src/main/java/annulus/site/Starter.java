package annulus.site;

import annulus.input.Sha256;
import annulus.input.StudyFiles;
import annulus.input.guess.Corrections;
import annulus.input.guess.Sheet;
import annulus.input.guess.StudyDraft;
import annulus.input.guess.StudyGuess;
import annulus.input.table.TableSource;
import annulus.input.table.Words;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.text.Bundled;
import annulus.text.Language;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Starts a study in a folder. It never overwrites a file. */
public final class Starter {
  public static final String STUDY = "study.yaml";
  public static final String SIMULATED_TITLE = "Age and growth of a simulated shark";

  private static final String SIMULATED = "simulated-specimens.csv";

  /**
   * What was done.
   *
   * @param written the new files
   * @param guesses for the user to check, a line each
   */
  public record Started(List<Path> written, List<String> guesses) {}

  private Starter() {}

  /**
   * Writes {@code study.yaml}, and a copy of each data file that is not in the folder already.
   *
   * @param data none for simulated specimens
   * @throws InputException if a file is in the way or the data cannot be read; nothing is written
   */
  public static Started start(Path folder, List<Path> data) throws IOException {
    requireRoom(folder);
    List<DataFile> files = data.isEmpty() ? List.of(simulated()) : read(folder, data);
    List<Sheet> sheets =
        Problems.each(files, DataFile::sheets).stream().flatMap(List::stream).toList();
    String title =
        data.isEmpty()
            ? SIMULATED_TITLE
            : title(Objects.toString(folder.toAbsolutePath().normalize().getFileName(), ""));
    StudyDraft draft =
        new StudyDraft(
            new StudyGuess(sheets, Corrections.NONE),
            new StudyDraft.Front(title, "", Language.EN, data.isEmpty()));
    return new Started(write(folder, draft, files), draft.account());
  }

  /** Writes a draft and the files that it reads, and returns those that are new. */
  public static List<Path> write(Path folder, StudyDraft draft, List<DataFile> data)
      throws IOException {
    requireRoom(folder);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(folder.resolve(STUDY), draft.yaml().getBytes(StandardCharsets.UTF_8));
    for (DataFile file : data) {
      Path copy = folder.resolve(file.name());
      byte[] bytes = file.source().bytes();
      if (!StudyFiles.state(copy).equals(Sha256.of(bytes))) {
        if (Files.exists(copy, LinkOption.NOFOLLOW_LINKS) || file.name().equalsIgnoreCase(STUDY)) {
          throw inTheWay(copy);
        }
        files.put(copy, bytes);
      }
    }
    Files.createDirectories(folder);
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      Files.write(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
    }
    return List.copyOf(files.keySet());
  }

  /** The specimens that a study without data starts from. */
  public static DataFile simulated() {
    byte[] content = Bundled.file("/annulus/site/" + SIMULATED).orElseThrow();
    return new DataFile(SIMULATED, TableSource.of(SIMULATED, content));
  }

  /** "rio-skate" becomes "Rio skate". */
  public static String title(String name) {
    String words = Words.tidy(name.replaceAll("[-_]", " "));
    return words.isEmpty()
        ? "Age and growth"
        : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static void requireRoom(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(
          Place.of(folder.toString()),
          "this is a file, not a folder",
          "Name the new study's folder first: annulus init DIR DATA_FILE.");
    } else if (Files.exists(folder.resolve(STUDY), LinkOption.NOFOLLOW_LINKS)) {
      throw inTheWay(folder.resolve(STUDY));
    }
  }

  private static InputException inTheWay(Path file) {
    return new InputException(
        Place.of(file.toString()),
        "this file exists already, and init never overwrites",
        "Choose another folder, or move the file away.");
  }

  /** Files of one name, as 2017/fish.csv and 2018/fish.csv are, take their folders' names too. */
  private static List<DataFile> read(Path folder, List<Path> data) {
    Path base = folder.toAbsolutePath().normalize();
    Map<Path, Path> typed = new LinkedHashMap<>();
    data.forEach(file -> typed.putIfAbsent(file.toAbsolutePath().normalize(), file));
    List<String> names = new ArrayList<>();
    return Problems.each(
        List.copyOf(typed.entrySet()),
        entry -> {
          Path full = entry.getKey();
          DataFile file = DataFile.read(entry.getValue());
          if (full.startsWith(base)) {
            file = file.named(StudyFiles.name(base.relativize(full).toString()));
          } else if (typed.keySet().stream().filter(other -> isNamesake(other, full)).count() > 1) {
            file = file.named(full.resolveSibling("").getFileName() + "-" + file.name());
          }
          if (names.contains(Words.fold(file.name()))) {
            throw new InputException(
                Place.of(entry.getValue().toString()),
                "another of the data files has the same name",
                "Rename one of them.");
          }
          names.add(Words.fold(file.name()));
          return file;
        });
  }

  private static boolean isNamesake(Path first, Path second) {
    return String.valueOf(first.getFileName())
        .equalsIgnoreCase(String.valueOf(second.getFileName()));
  }
}
