package annulus.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.SmallStudy;
import annulus.cli.Command;
import annulus.render.manual.Manual;
import annulus.render.manual.ManualWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every page of the example site and of the manual, on a desk and on a phone. */
class AccessibilityTest {
  private static final int DESK = 1280;
  private static final int PHONE = 360;

  /** The figures whose 8 pt lettering, as scaled on the screen, is smaller than 9.5 pixels. */
  private static final String SHRUNK =
      """
      (async () => {
        const small = [];
        for (const image of document.querySelectorAll(".plot img")) {
          const probe = new Image();
          probe.src = image.currentSrc;
          await probe.decode();
          const points = probe.naturalWidth * 72 / 96;
          if (8 * image.clientWidth / points < 9.5) small.push(image.currentSrc);
        }
        return small.join(" ");
      })()
      """;

  @TempDir static Path site;
  @TempDir static Path profile;
  private static Chromium browser;

  @BeforeAll
  static void start() throws Exception {
    browser = Chromium.start(profile);
    Command.run("build", "studies", "--formats", "html", "--quiet", "--out", site).exits(0);
    ManualWriter.main(".", site.resolve(Manual.FOLDER).toString());
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  static List<String> pages() throws IOException {
    List<String> pages =
        SmallStudy.contents(site).keySet().stream().filter(path -> path.endsWith(".html")).toList();
    assertTrue(
        pages.containsAll(
            List.of("index.html", "mako-growth/index.html", Manual.FOLDER + "/index.html")));
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void axeFindsNoViolationAndNothingIsWiderThanTheScreen(String page) throws Exception {
    for (int width : List.of(DESK, PHONE)) {
      browser.open(site.resolve(page).toUri().toString(), width);
      browser.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)");
      assertEquals("", browser.accessibilityFaults(), "at " + width);
      assertEquals("0", browser.overflow(), "at " + width);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mako-growth", "sharpnose-simulated", "guitarfishes"})
  void theLetteringOfEveryFigureCanBeReadOnAPhone(String study) throws Exception {
    browser.open(site.resolve(study + "/index.html").toUri().toString(), PHONE);
    assertEquals("true", browser.evaluate("document.querySelectorAll('.plot img').length > 2"));
    assertEquals("", browser.evaluate(SHRUNK));
  }
}
