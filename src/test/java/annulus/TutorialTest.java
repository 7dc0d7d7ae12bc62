package annulus;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.cli.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the tutorial as its reader does. A YAML block adds its sections to the study or replaces
 * them, a shell block is run, a text block is what the last command printed, and a quotation is
 * what the last report says.
 */
class TutorialTest {
  private static final Pattern STEP = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```|^> ([^\n]*)");

  @TempDir Path scratch;

  private final Map<String, String> sections = new LinkedHashMap<>();
  private String printed = "";

  @Test
  void everyCommandRunsAndEveryQuotedNumberIsInTheReport() throws IOException {
    Path study = scratch.resolve("makos");
    Path site = scratch.resolve("site-output/makos");
    int quotations = 0;
    Matcher step = STEP.matcher(Files.readString(Path.of("docs/tutorial.md")));
    while (step.find()) {
      if (step.group(3) != null) {
        assertContains(words(site.resolve("index.html")), step.group(3));
        quotations++;
        continue;
      }
      String block = step.group(2);
      switch (step.group(1)) {
        case "sh" -> block.lines().forEach(this::run);
        case "text" -> block.lines().forEach(line -> assertContains(printed, line));
        case "markdown" -> Studies.write(study, "report.md", block);
        case "yaml" -> Studies.write(study, "study.yaml", with(block));
        default -> throw new AssertionError("Nothing checks a block of " + step.group(1));
      }
    }
    assertTrue(quotations > 0);
    assertTrue(Files.exists(site.resolve("appendix.docx")));
    assertTrue(Files.isDirectory(site.resolve("appendix-latex")));
    try (PDDocument appendix = Loader.loadPDF(site.resolve("appendix.pdf").toFile())) {
      String text = new PDFTextStripper().getText(appendix).replace('\u00a0', ' ');
      for (String part : List.of("Appendix B", "Table B1", "Two bands a year")) {
        assertContains(text, part);
      }
    }
  }

  private String with(String block) {
    for (String section : block.split("(?m)^(?=\\w)", 0)) {
      sections.put(section.substring(0, section.indexOf(':')), section);
    }
    return String.join("", sections.values());
  }

  /** Runs a line in the scratch folder. Paged formats are left out until there is an appendix. */
  private void run(String line) {
    List<Object> words = new ArrayList<>(List.of(line.split(" ", -1)));
    assertEquals("annulus", words.remove(0));
    words.replaceAll(word -> word.equals("makos") ? scratch.resolve("makos") : word);
    if (words.get(0).equals("build")) {
      words.addAll(List.of("--out", scratch.resolve("site-output")));
      if (!sections.containsKey("appendix")) {
        words.addAll(List.of("--formats", "html"));
      }
    }
    Command command = Command.run(words.toArray()).exits(0);
    printed = command.out() + command.err();
  }

  private static String words(Path page) throws IOException {
    return Files.readString(page).replaceAll("<[^>]*>", "").replaceAll("[\\s\\h]+", " ");
  }
}
