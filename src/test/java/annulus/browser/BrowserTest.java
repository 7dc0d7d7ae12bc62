package annulus.browser;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.SmallStudy;
import annulus.Studies;
import annulus.render.CountingServer;
import annulus.render.Format;
import annulus.render.Renderer;
import annulus.render.Samples;
import annulus.site.Preview;
import annulus.site.PreviewServer;
import annulus.text.Language;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The site as a reader's browser shows it. */
class BrowserTest {
  private static final String BROKEN =
      """
      (async () => {
        const broken = [...document.images].filter(i => !i.naturalWidth).map(i => i.src);
        const links = [...document.links].filter(a => a.origin === location.origin);
        for (const a of links) {
          const found = a.pathname === location.pathname && a.hash
              ? document.getElementById(decodeURIComponent(a.hash.slice(1)))
              : (await fetch(a.href, {method: "HEAD"})).ok;
          if (!found) broken.push(a.href);
        }
        return links.length ? broken.join(" ") : "there are no links";
      })()
      """;

  /** Where the highest marker of the main figure is drawn, from the figure's own file. */
  private static final String HIGHEST_POINT =
      """
      (async () => {
        const image = document.querySelector(".lead img");
        image.scrollIntoView({block: "center"});
        const file = await (await fetch(image.currentSrc)).text();
        const svg = new DOMParser().parseFromString(file, "image/svg+xml");
        const [x, y] = [...svg.querySelectorAll("use")]
            .map(use => [+use.getAttribute("x"), +use.getAttribute("y")])
            .reduce((a, b) => b[1] < a[1] ? b : a);
        const box = image.getBoundingClientRect();
        const scale = box.width / svg.documentElement.viewBox.baseVal.width;
        return (box.left + scale * x) + "," + (box.top + scale * y);
      })()
      """;

  @TempDir static Path studies;
  @TempDir static Path profile;
  private static Chromium browser;
  private static PreviewServer server;
  private static String site;

  @BeforeAll
  static void start() throws Exception {
    browser = Chromium.start(profile);
    SmallStudy.in(studies.resolve("wide"), "age_key: {bin: 10}\n");
    Studies.write(
        studies.resolve("wide"),
        "report.md",
        "# Aims\n\nFor $k = \\frac{1}{2}$ see "
            + "averylongword".repeat(9)
            + ".\n\n"
            + ("$$" + "x_i + ".repeat(30) + "y$$\n"));
    SmallStudy.in(studies.resolve("edited"), "");
    Studies.write(
        SmallStudy.in(studies.resolve("stray"), ""),
        "fish.csv",
        SmallStudy.data() + "118,9,M,Bay 2\n");
    server = PreviewServer.start(new Preview(List.of(studies), line -> {}), 0, 2);
    site = "http://127.0.0.1:" + server.port() + "/";
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
    if (server != null) {
      server.close();
    }
  }

  @ParameterizedTest
  @CsvSource({"'', 1280", "'', 375", "wide/, 1280", "wide/, 375"})
  void aPageIsWholeLocalAndAccessible(String page, int width) throws Exception {
    browser.open(site + page, width);
    assertContains(browser.evaluate("document.body.innerText"), "A small study");
    assertEquals("", browser.evaluate(BROKEN));
    assertEquals("0", browser.overflow());
    assertEquals(List.of(), browser.complaints());
    assertEquals(
        List.of(),
        browser.requests().stream()
            .filter(url -> !url.startsWith(site) && !url.startsWith("data:"))
            .toList());
    assertEquals("", browser.accessibilityFaults());
  }

  @ParameterizedTest
  @ValueSource(ints = {1280, 375})
  void pointingAtAPointNamesItsAnimal(int width) throws Exception {
    browser.open(site + "stray/", width);
    browser.pointAt(browser.evaluate(HIGHEST_POINT));
    assertEquals(
        "\"row 42\"",
        browser.evaluate(
            "getComputedStyle(document.querySelector('.points i:hover'), '::after').content"));
    assertEquals("0", browser.overflow());
  }

  @Test
  void anEditReloadsThePage() throws Exception {
    browser.open(site + "edited/", 1280);
    Path draft = Files.writeString(studies.resolve("draft"), "We aged {{growth.all.n}} animals.");
    Files.move(draft, studies.resolve("edited/report.md"));
    Chromium.await("the reload", () -> browser.loads() > 1);
    assertContains(browser.evaluate("document.body.innerText"), "We aged 40 animals.");
  }

  @Test
  void aStudysOwnTemplatesRunNothingAndFetchNothing(@TempDir Path folder) throws Exception {
    try (CountingServer other = new CountingServer()) {

      Studies.write(
          folder,
          "templates/report.ftlh",
          """
          <#import "blocks.ftlh" as show><!DOCTYPE html><title>calm</title>
          <style>@import url(ELSEWHERE); body { background: url(ELSEWHERE); color: #010203 }</style>
          <body onload="document.title = 'ran'"><@show.all blocks/><img src="ELSEWHERE">
          """
              .replace("ELSEWHERE", other.address()));
      Map<String, byte[]> files =
          Renderer.render(
              Samples.document(Language.EN, Samples.curves()),
              Set.of(Format.HTML),
              Set.of(),
              Optional.of(folder.resolve("templates")));
      Files.createDirectory(folder.resolve("figures"));
      for (String name : List.of("index.html", "figures/curves.svg")) {
        Files.write(folder.resolve(name), files.get(name));
      }
      browser.open(folder.resolve("index.html").toUri().toString(), 1280);
      assertEquals("calm", browser.evaluate("document.title"));
      assertEquals(0, other.calls());
      assertEquals("true", browser.evaluate("document.images[0].naturalWidth > 0"));
      assertEquals("rgb(1, 2, 3)", browser.evaluate("getComputedStyle(document.body).color"));
    }
  }
}
