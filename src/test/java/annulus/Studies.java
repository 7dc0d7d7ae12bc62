package annulus;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.analysis.Analysis;
import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.input.StudyFiles;
import annulus.input.StudyLoader;
import annulus.problem.InputException;
import annulus.report.Analyses;
import annulus.report.Contribution;
import annulus.study.Study;
import annulus.text.Language;
import annulus.text.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Writes a study into a folder and runs it, as tests of every analysis need. */
public final class Studies {
  private Studies() {}

  /**
   * Loads a study.
   *
   * @param files names and contents, in turn
   */
  public static Study load(Path folder, String yaml, String... files) {
    write(folder, "study.yaml", yaml);
    for (int i = 0; i < files.length; i += 2) {
      write(folder, files[i], files[i + 1]);
    }
    return StudyLoader.load("study", new StudyFiles(folder.resolve("study.yaml")), Analyses.FORMAT);
  }

  public static Results run(Path folder, String yaml, String... files) {
    return Analysis.run(load(folder, yaml, files), Analyses.STEPS, (step, share) -> {});
  }

  /** The chapter whose section has this id. */
  public static Contribution chapter(Results results, String id) {
    return Analyses.write(results).stream()
        .filter(one -> one.section().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** What the user is told of a study that cannot run. */
  public static String refusal(Path folder, String yaml, String... files) {
    return assertThrows(InputException.class, () -> run(folder, yaml, files)).getMessage();
  }

  public static double value(Results results, String key) {
    Value value = results.values().get(key);
    assertNotNull(value, "there is no " + key);
    return value.number();
  }

  /** Every warning in English, one a line. */
  public static String warnings(Results results) {
    Wording english = new Wording(Language.EN);
    return results.warnings().stream()
        .map(warning -> english.plain(warning.text()))
        .collect(Collectors.joining("\n"));
  }

  public static void write(Path folder, String name, String content) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void assertContains(String text, String part) {
    assertTrue(text.contains(part), () -> "expected \"" + part + "\" in:\n" + text);
  }
}
