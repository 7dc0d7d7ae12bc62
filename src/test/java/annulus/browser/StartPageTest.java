package annulus.browser;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Annulus;
import annulus.Studies;
import annulus.input.table.Workbooks;
import annulus.start.StartServer;
import annulus.text.Numbers;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The start page as a biologist uses it. */
class StartPageTest {
  @TempDir static Path profile;
  private static Chromium browser;

  @TempDir private Path folder;
  private StartServer server;

  @BeforeAll
  static void startBrowser() throws Exception {
    browser = Chromium.start(profile);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void stopServer() {
    server.close();
  }

  /** Simulated fish. "Size" is the mesh of the net, and the length stands under "Snout to tip". */
  private static byte[] workbook() {
    String rows =
        IntStream.range(0, 40)
            .mapToObj(
                i -> {
                  int age = 1 + i % 8;
                  double length = 60 * (1 - StrictMath.exp(-0.3 * (age + 0.5))) + i % 3 - 1;
                  return "F"
                      + i
                      + ","
                      + (40 + 10 * (i % 3))
                      + ","
                      + Numbers.fixed(length, 1)
                      + ","
                      + age
                      + ","
                      + (1 + i / 20);
                })
            .collect(Collectors.joining("\n"));
    return Workbooks.xlsx(false, "Fish", Workbooks.rows("Tag,Size,Snout to tip,Age,Sex\n" + rows));
  }

  @Test
  void goesFromAWorkbookWithAWrongGuessToTheReport() throws Exception {
    open();
    drop("trout.xlsx", workbook());
    assertEquals("length", value("#table-0-use-1"));
    assertContains(text(".tally"), "40 fish, ages 1 to 8, lengths 40 to 60");
    assertContains(text(".table .notes"), "“Sex” is left out");

    choose("#table-0-use-2", "length");
    assertEquals("unused", value("#table-0-use-1"));
    choose("#table-0-code-4-0", "male");
    choose("#table-0-code-4-1", "female");
    click("#unit-cm");
    click("#analysis-age_key");
    assertContains(text(".tally"), "lengths 20.7 to 56.3 cm, 20 females, 20 males");
    assertEquals("", browser.accessibilityFaults());

    Path study = folder.resolve("truta é peixe");
    build(study);
    assertContains(text("#where"), study.toString());
    String yaml = Files.readString(study.resolve("study.yaml"));
    assertContains(yaml, "length: Snout to tip");
    assertContains(yaml, "# age_key: {}");
    Annulus.Findings found = Annulus.run(study);
    assertEquals(60, found.value("growth.all.vb.linf").orElseThrow(), 1);
    assertEquals(20, found.value("growth.female.n").orElseThrow());
    assertEquals(
        "%PDF PK",
        browser.evaluate(
            "Promise.all([...document.querySelectorAll('[data-file]')].map(a => fetch(a.href).then(r => r.text())))"
                + ".then(([pdf, word]) => pdf.slice(0, 4) + ' ' + word.slice(0, 2))"));
    assertEquals(List.of(), browser.complaints());

    type("#folder", study.toString());
    click("#build");
    assertContains(error("#build-error"), "holds a study already");
    assertEquals(yaml, Files.readString(study.resolve("study.yaml")));

    browser.open(browser.evaluate("document.querySelector('#open').href"), 1100);
    assertEquals("Trout", text("h1"));
  }

  @Test
  void speaksThreeLanguagesAndFitsAPhone() throws Exception {
    open(Files.write(folder.resolve("trout.xlsx"), workbook()));
    assertEquals(folder.resolve("trout").toString(), value("#folder"));
    for (List<String> language :
        List.of(List.of("pt", "40 peixes", "Gerar"), List.of("es", "40 peces", "Generar"))) {
      browser.evaluate(
          "document.querySelector('#languages [lang=" + language.get(0) + "]').click()");
      Chromium.await("the new language", () -> text(".tally").contains(language.get(1)));
      assertEquals(language.get(2), text("#build"));
    }
    browser.open(server.address(), 360);
    settle();
    assertEquals("0", browser.overflow());
  }

  @Test
  void showsWhyAFileOrAFolderWillNotDo() throws Exception {
    open();
    drop("broken.xlsx", new byte[] {'P', 'K', 3, 4, 0});
    assertContains(error("#data-error"), "the workbook is damaged");
    dropped("new File([new Uint8Array(100000001)], 'huge.csv')");
    assertContains(error("#data-error"), "huge.csv is larger than the limit of 100 MB");
    drop("../fish.xlsx", workbook());
    assertContains(error("#data-error"), "cannot be the name of a data file");
    drop("fish.csv", "<img src=x>,TL\n1,50\n".getBytes(StandardCharsets.UTF_8));
    assertEquals("<img src=x>", text("th"));
    drop("FISH.csv", workbook());
    assertContains(error("#data-error"), "There is a file called “FISH.csv” already");

    Studies.write(folder, "taken/fish.csv", "mine");
    for (List<String> refusal :
        List.of(
            List.of("somewhere", "whole path"),
            List.of(folder.resolve(".hidden").toString(), "Start the name with a letter"),
            List.of(folder.resolve("taken/fish.csv").toString(), "is a file, and not a folder"),
            List.of(folder.resolve("taken").toString(), "never overwrites"))) {
      type("#folder", refusal.get(0));
      click("#build");
      assertContains(error("#build-error"), refusal.get(1));
    }
    assertEquals("mine", Files.readString(folder.resolve("taken/fish.csv")));
    assertFalse(Files.exists(folder.resolve("taken/study.yaml")));
  }

  @Test
  void showsTheFaultsOfAStudyThatWasDroppedOnTheProgram() throws Exception {
    Studies.write(folder, "old/study.yaml", "title: Old\ngrwth: {}\n");
    open(folder.resolve("old/study.yaml"));
    Chromium.await("the fault", () -> text("#build-error pre").contains("grwth"));
  }

  @Test
  void choosesAFolderByWalkingThroughThem() throws Exception {
    Files.createDirectories(folder.resolve("thesis"));
    open(Files.write(folder.resolve("trout.xlsx"), workbook()));
    click("#browse");
    Chromium.await("the folders", () -> text("#picker ul").equals("thesis"));
    click("#picker li button");
    Chromium.await("the folder", () -> text("#picker code").endsWith("thesis"));
    click("#here");
    Chromium.await(
        "the choice", () -> value("#folder").equals(folder.resolve("thesis/trout").toString()));
  }

  @Test
  void refusesAnotherSiteAndAnAddressWithoutItsToken() throws Exception {
    open();
    assertEquals(
        "403",
        browser.evaluate("fetch('/example', {method: 'POST'}).then(answer => answer.status)"));
    try (StartServer other = StartServer.start(List.of())) {
      // Its refusal is a page of another origin, with no policy that would stop the request.
      browser.open(URI.create(other.address()).resolve("/").toString(), 1100);
      browser.evaluate(
          "fetch('"
              + server.address()
              + "example', {method: 'POST', mode: 'no-cors'}).then(() => '')");
    }
    browser.open(server.address(), 1100);
    settle();
    assertEquals("", text("#files"));
    click("#example");
    assertContains(text("#files"), "simulated");
  }

  @Test
  void endsWhenThePageIsClosedAndSaysWhenTheProgramHas() throws Exception {
    open();
    browser.open("about:blank", 1100);
    assertTimeoutPreemptively(DevTools.PATIENCE, server::awaitEnd);
    browser.open(server.address(), 1100);
    settle();
    assertTrue(isHidden("#gone"));
    server.close();
    Chromium.await("the notice", () -> !isHidden("#gone"));
  }

  private void open(Path... files) throws Exception {
    server = StartServer.start(List.of(files));
    browser.open(server.address(), 1100);
    settle();
  }

  private static void drop(String name, byte[] bytes) throws Exception {
    String encoded = Base64.getEncoder().encodeToString(bytes);
    dropped(
        "new File([Uint8Array.from(atob('"
            + encoded
            + "'), c => c.charCodeAt(0))], "
            + DevTools.quoted(name)
            + ")");
  }

  private static void dropped(String file) throws Exception {
    browser.evaluate(
        "{const dataTransfer = new DataTransfer(); dataTransfer.items.add("
            + file
            + "); document.dispatchEvent(new DragEvent('drop', {dataTransfer}))}");
    settle();
  }

  private static void build(Path study) throws Exception {
    type("#folder", study.toString());
    click("#build");
    assertEquals("", text("#build-error pre"));
    assertFalse(isHidden("#done"));
  }

  private static void choose(String list, String value) throws Exception {
    type(list, value);
    browser.evaluate(element(list) + ".dispatchEvent(new Event('change'))");
    settle();
  }

  private static void type(String field, String text) throws Exception {
    browser.evaluate(element(field) + ".value = " + DevTools.quoted(text));
  }

  private static void click(String selector) throws Exception {
    browser.evaluate(element(selector) + ".click()");
    settle();
  }

  private static void settle() throws Exception {
    Chromium.await(
        "the page",
        () -> browser.evaluate("document.body.ariaBusy").equals("false") && isHidden("#building"));
  }

  private static String error(String box) throws Exception {
    assertFalse(isHidden(box));
    return text(box + " pre");
  }

  private static boolean isHidden(String selector) throws Exception {
    return browser.evaluate(element(selector) + ".hidden").equals("true");
  }

  private static String value(String selector) throws Exception {
    return browser.evaluate(element(selector) + ".value");
  }

  private static String text(String selector) throws Exception {
    return browser.evaluate(element(selector) + ".textContent").replace('\u00a0', ' ');
  }

  private static String element(String selector) {
    return "document.querySelector(" + DevTools.quoted(selector) + ")";
  }
}
