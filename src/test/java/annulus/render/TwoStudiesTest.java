package annulus.render;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.document.Block;
import annulus.document.Cover;
import annulus.document.Document;
import annulus.text.Language;
import annulus.text.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two studies with the same tables, in one thesis. */
class TwoStudiesTest {
  @TempDir Path folder;

  private static Document study(String name, int animals) {
    Document sample =
        Samples.document(
            Language.EN,
            new Block.Section(
                "growth",
                Text.of("Growth"),
                List.of(Samples.estimates(), Samples.grid("long", 70, 2))));
    return new Document(
        name,
        sample.title(),
        sample.byline(),
        sample.stamp(),
        sample.blocks(),
        sample.numbering(),
        sample.wording(),
        sample.layout(),
        sample.fingerprint(),
        sample.downloads(),
        new TreeMap<>(Map.of("growth.all.n", Text.count(animals), "seed", Text.count(7))),
        Optional.empty(),
        Cover.NONE);
  }

  private static List<String> bookmarks(Document study) throws IOException {
    byte[] word = Printed.files(study, Format.DOCX).get("report.docx");
    return Pattern.compile("w:name=\"(_Ref\\d+)\"")
        .matcher(Printed.text(Printed.unzipped(word).get("word/document.xml")))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void wordsBookmarksDifferBetweenStudiesButNotBetweenBuilds() throws IOException {
    List<String> rays = bookmarks(study("rays", 10));
    assertEquals(3, rays.size());
    assertEquals(rays, bookmarks(study("rays", 11)));
    assertTrue(Collections.disjoint(rays, bookmarks(study("sharks", 10))));
  }

  private String thesis(String text) throws IOException, InterruptedException {
    Map<String, byte[]> files = new TreeMap<>();
    Printed.files(study("rays", 111), Format.LATEX)
        .forEach((path, content) -> files.put(path.replace("latex/", "latex/a/"), content));
    Printed.files(study("tubarões 2", 222), Format.LATEX)
        .forEach((path, content) -> files.put(path.replace("latex/", "latex/b/"), content));
    String source =
        """
        \\documentclass{report}\\usepackage{import}\\subimport{a/}{preamble}\\subimport{b/}{preamble}
        \\begin{document}\\chapter{Rays}\\subimport{a/}{appendix}\\chapter{Sharks}\\subimport{b/}{appendix}
        """
            + text
            + "\n\\end{document}\n";
    files.put("latex/thesis.tex", source.getBytes(StandardCharsets.UTF_8));
    Printed.compiled(files, "thesis", folder);
    return Printed.compiled(files, "thesis", folder);
  }

  @Test
  void latexLabelsAndNumbersNameTheirStudyAndTheShortOnesStillWork()
      throws IOException, InterruptedException {
    String printed =
        thesis(
            """
            See \\ref{annulus:rays:long}, \\ref{annulus:tubaroes-2:long}, \\ref{annulus:estimates};
            \\result{rays:growth.all.n}, \\result{tubaroes-2:growth.all.n}, \\result{seed}.
            """);
    assertContains(printed, "See 1.2, 2.2, 1.1; 111, 222, 7.");
    assertFalse(
        Printed.text(Files.readAllBytes(folder.resolve("latex/thesis.log"))).contains("multiply"));
  }

  @Test
  void aNumberThatTheStudiesGiveDifferentlyIsNeverGuessed() {
    assertContains(
        assertThrows(AssertionError.class, () -> thesis("\\result{growth.all.n}")).getMessage(),
        "Two studies give growth.all.n");
  }
}
