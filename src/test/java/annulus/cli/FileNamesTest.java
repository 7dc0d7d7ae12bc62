package annulus.cli;

import static annulus.Studies.assertContains;
import static annulus.Studies.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A study written on Windows, where letter case does not matter, builds the same on Linux. */
class FileNamesTest {
  @TempDir Path folder;

  private Command build() {
    write(folder, "s/Data/Fish.CSV", "TL,Age\n20,1\n30,2\n");
    write(
        folder,
        "s/Study.yaml",
        "length: {unit: cm}\nspecimens: {file: data/fish.csv, columns: {length: TL, age: Age}}\n"
            + "age_key: {}\nreport: {include_inputs: true}");
    return Command.run(
        "build", folder.resolve("s"), "--out", folder.resolve("out"), "--formats", "html");
  }

  @Test
  void findsFilesInAnyLetterCaseAndNoticesWhenTheyChange() throws IOException {
    build().exits(0);
    for (String text : new String[] {"Otoliths were sectioned.", "Scales were pressed."}) {
      write(folder, "s/Report.md", text);
      build().exits(0).says("built in");
      assertContains(Files.readString(folder.resolve("out/s/index.html")), text);
    }
    build().exits(0).says("unchanged");
  }

  @Test
  void aFileThatIsAskedForByNameKeepsItsOwnBaseline() throws IOException {
    build().exits(0);
    Command.run("check", "--update", folder.resolve("s/Study.yaml")).exits(0);
    assertContains(Files.readString(folder.resolve("s/Study.expected.json")), "age_key.all.n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void doesNotChooseBetweenNamesakes() {
    write(folder, "s/Report.md", "One");
    write(folder, "s/REPORT.md", "Two");
    build().exits(2).says("several files are called \"report.md\"");
  }
}
