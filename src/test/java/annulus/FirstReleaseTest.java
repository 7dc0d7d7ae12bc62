package annulus;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.cli.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what 0.1.0 promised, against a study, its templates and what that program made of them. */
class FirstReleaseTest {
  private static final Path STUDY = Path.of("src/test/resources/annulus/format1");

  @Test
  void itsBaselinePasses() {
    Command.run("check", STUDY).exits(0);
  }

  @Test
  void theJavaInterfaceGivesItsResults() {
    Annulus.Findings found = Annulus.run(STUDY);
    assertEquals(71.0613641606, found.value("growth.all.vb.linf").orElseThrow(), 1e-4);
  }

  /** Each line of the list is a file's path and, for a table, its first row. */
  @Test
  void everyFileIsStillWrittenAndEveryColumnKeepsItsPlace(@TempDir Path site) throws IOException {
    Command.run("build", STUDY, "--out", site).exits(0);
    Path built = site.resolve("format1");
    for (String line : Files.readAllLines(STUDY.resolve("outputs.txt"))) {
      List<String> parts = List.of(line.split("\t", 2));
      Path file = built.resolve(parts.get(0));
      assertTrue(Files.isRegularFile(file), parts.get(0));
      if (parts.size() > 1) {
        String heads = Files.readAllLines(file).get(0).replace("\ufeff", "") + ",";
        assertTrue(heads.startsWith(parts.get(1) + ","), line + "\nis now\n" + heads);
      }
    }
    String page = Files.readString(built.resolve("index.html"));
    assertContains(page, "id=\"growth-profile\"");
    assertContains(page, "href=\"#growth-profile-annulus\"");
    assertContains(
        Files.readString(built.resolve("latex/tables/growth-estimates.tex")),
        "\\label{annulus:growth-estimates}");
  }
}
