package annulus.input.guess;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.Annulus;
import annulus.input.table.Workbooks;
import annulus.site.Starter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** From files as fisheries keep them to right numbers, with no word from the user. */
class FieldFilesTest {
  private static final double NEAR = 0.1;

  /** An entry of {@code layouts.txt}, which explains its lines. */
  record Layout(List<String> lines) {
    List<String> starting(String word) {
      return lines.stream()
          .filter(line -> line.startsWith(word + " "))
          .map(line -> line.substring(word.length() + 1))
          .toList();
    }

    List<Path> write(Path folder) throws IOException {
      List<Path> files = new ArrayList<>();
      List<String> sheets = new ArrayList<>();
      for (int i = 0; i < lines.size(); i++) {
        String[] words = lines.get(i).split(" ", 3);
        if (words[0].equals("file") || words[0].equals("sheet")) {
          String text = new FieldFile(words[2], lines.get(i + 1), lines.get(i + 2)).text();
          if (words[0].equals("file")) {
            files.add(Files.writeString(folder.resolve(words[1]), text));
          } else {
            sheets.addAll(List.of(words[1], Workbooks.rows(text)));
          }
          i += 2;
        }
      }
      if (!sheets.isEmpty()) {
        files.add(
            Files.write(
                folder.resolve("book.xlsx"), Workbooks.xlsx(false, sheets.toArray(String[]::new))));
      }
      return files;
    }

    @Override
    public String toString() {
      return lines.get(0);
    }
  }

  static List<Layout> layouts() throws IOException {
    try (InputStream in = FieldFilesTest.class.getResourceAsStream("/annulus/guess/layouts.txt")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      return Stream.of(text.split("\\R\\R+", -1))
          .filter(entry -> !entry.startsWith("#"))
          .map(entry -> new Layout(entry.lines().toList()))
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("layouts")
  void buildsRight(Layout layout, @TempDir Path folder) throws IOException {
    Path study = folder.resolve("study");
    String said = String.join("\n", Starter.start(study, layout.write(folder)).guesses());
    layout.starting("says").forEach(part -> assertContains(said, part));
    layout.starting("never").forEach(part -> assertFalse(said.contains(part), said));
    String yaml = Files.readString(study.resolve("study.yaml"));
    layout.starting("unit").forEach(unit -> assertContains(yaml, "unit: " + unit + " "));
    Annulus.Findings found = Annulus.run(study);
    for (String expected : layout.starting("gives")) {
      for (String pair : expected.split(", ", -1)) {
        String[] words = pair.split(" ", -1);
        double value = Double.parseDouble(words[2]);
        assertEquals(
            value,
            found.value(words[0]).orElse(Double.NaN),
            words[1].equals("~") ? NEAR * value : 0,
            () -> words[0] + "\n" + said + "\n" + found.warnings());
      }
    }
  }
}
