package annulus.render.manual;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.analysis.Finding;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualWriterTest {
  private static final Pattern ADDRESS = Pattern.compile("(?:href|src)=\"([^\":]*)\"");

  @Test
  void everyLinkOfTheManualLeadsToAFileAndAHeadingThatItHas() throws IOException {
    SortedMap<String, byte[]> files = ManualWriter.write(Path.of("."));
    List<String> broken = new ArrayList<>();
    for (String page : files.keySet().stream().filter(path -> path.endsWith(".html")).toList()) {
      Matcher link = ADDRESS.matcher(text(files, page));
      while (link.find()) {
        URI target = URI.create(page).resolve(link.group(1));
        boolean found =
            files.containsKey(target.getPath())
                && (target.getFragment() == null
                    || text(files, target.getPath())
                        .contains("id=\"" + target.getFragment() + "\""));
        if (!found && !target.getPath().equals("../index.html")) {
          broken.add(page + ": " + link.group(1));
        }
      }
    }
    assertEquals(List.of(), broken);
    for (Finding.Cause cause : Finding.Cause.values()) {
      assertTrue(files.containsKey(cause.guide().replace(".md", ".html")), cause.guide());
    }
  }

  @Test
  void takesPagesAndPicturesAndLeavesOnlyTheWordsOfALinkToSource(@TempDir Path project)
      throws IOException {
    Studies.write(
        project, "README.md", "# Start\n\n[One](docs/one.md#a-b), [the *code*](src/A.java)\n");
    Studies.write(project, "src/A.java", "");
    Studies.write(
        project, "docs/one.md", "# One\n\n## A b\n\n![A curve](curve.png) [back](../README.md)\n");
    Studies.write(project, "docs/curve.png", "");
    Studies.write(project, "docs/guides/alone.md", "# Alone\n");
    SortedMap<String, byte[]> files = ManualWriter.write(project);
    assertEquals(
        Set.of(
            "index.html", "docs/one.html", "docs/curve.png", "docs/guides/alone.html", "style.css"),
        files.keySet());
    assertContains(
        text(files, "index.html"), "<a href=\"docs/one.html#a-b\">One</a>, the <em>code</em></p>");
    assertContains(text(files, "docs/one.html"), "<a href=\"../index.html\">back</a>");
  }

  private static String text(SortedMap<String, byte[]> files, String path) {
    return new String(files.get(path), StandardCharsets.UTF_8);
  }
}
