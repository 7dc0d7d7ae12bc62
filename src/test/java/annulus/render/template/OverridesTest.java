package annulus.render.template;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.document.Block;
import annulus.document.Document;
import annulus.problem.InputException;
import annulus.render.CountingServer;
import annulus.render.Format;
import annulus.render.Printed;
import annulus.render.Renderer;
import annulus.render.Samples;
import annulus.render.html.Page;
import annulus.render.html.Part;
import annulus.text.Language;
import annulus.text.Text;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A study's own templates and stylesheets: what they can do, and what they cannot. */
class OverridesTest {
  @TempDir Path folder;

  private byte[] built(Format format, String name, String content) {
    Studies.write(folder, "study/templates/" + name, content);
    Document document =
        Samples.document(
            Language.EN,
            new Block.Section(
                "a", Text.of("One"), List.of(new Block.Paragraph(Text.of(Samples.HOSTILE)))),
            new Block.Section("b", Text.of("Two"), List.of(Samples.estimates())));
    return Renderer.render(
            document, Set.of(format), Set.of(), Optional.of(folder.resolve("study/templates")))
        .get(format == Format.PDF ? "report.pdf" : "index.html");
  }

  private String refusal(Format format, String name, String content) {
    return assertThrows(InputException.class, () -> built(format, name, content)).getMessage();
  }

  @Test
  void aStylesheetReachesThePageAndThePdf() throws IOException {
    String css = "h2 { text-transform: uppercase; page-break-before: always }";
    String page = Printed.text(built(Format.HTML, "custom.css", css));
    assertContains(page, css);
    assertContains(page, "&lt;script&gt;alert(&quot;x&quot;)&lt;/script&gt; &amp; ]]&gt; ${1+1}");
    String pdf = Printed.pdf(built(Format.PDF, "custom.css", css));
    assertContains(pdf, "TWO");
    assertTrue(pdf.lines().anyMatch("3"::equals), "each chapter opens a page");
  }

  @Test
  void aMistakeIsShownInItsLine() {
    assertContains(
        refusal(Format.HTML, "report.ftlh", "<p>\n${titel}"), "templates/report.ftlh:2:3");
    assertContains(refusal(Format.PDF, "print.ftlh", "<html><br></html>"), "well-formed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "${'freemarker.template.utility.Execute'?new()('echo')}",
        "${words.getClass()}",
        "${plainTitle?api.getClass()}",
        "<#include '../../private.txt' parse=false>",
        "<#include '/../private.txt' parse=false>",
        "<#macro m><@m/></#macro><@m/>",
        "<SCRIPT>1</SCRIPT>",
        "<meta name=\"a>\" http-equiv=refresh content=0>",
        "<link rel=stylesheet href=a.css>",
        "<iframe srcdoc=a>"
      })
  void aTemplateRunsNoCodeAndReadsNoOtherFile(String template) {
    Studies.write(folder, "private.txt", "private");
    Studies.write(folder, "study/private.txt", "private");
    assertContains(refusal(Format.HTML, "report.ftlh", template), "templates/report.ftlh");
  }

  @Test
  void aStylesheetCannotCloseItsElementToRunCode() {
    assertContains(
        refusal(Format.HTML, "custom.css", "</style><script>1</script>"), "templates/custom.css");
  }

  @Test
  void aLinkOutOfTheFolderIsRefused() throws IOException {
    Studies.write(folder, "private.txt", "private");
    Files.createDirectories(folder.resolve("study/templates"));
    Files.createSymbolicLink(
        folder.resolve("study/templates/custom.css"), folder.resolve("private.txt"));
    assertContains(refusal(Format.HTML, "style.css", ""), "outside the templates folder");
  }

  @Test
  void thePdfTakesAnImageFromTheTemplateItselfAndFromNowhereElse() throws IOException {
    Path image = folder.resolve("private.png");
    ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", image.toFile());
    String inline =
        "data:image/png;base64," + Base64.getEncoder().encodeToString(Files.readAllBytes(image));
    try (CountingServer other = new CountingServer()) {
      String template =
          """
          <html><head><link rel="stylesheet" href="AT"/><style>@import url('AT');
          @font-face { font-family: f; src: url('AT') } body { font-family: f, serif }</style></head>
          <body><p><img src="AT"/><a href="AT" download="a.png">file</a></p></body></html>
          """;
      for (String address : List.of(inline, image.toUri().toString(), other.address())) {
        String pdf = Printed.text(built(Format.PDF, "print.ftlh", template.replace("AT", address)));
        assertEquals(address.equals(inline), pdf.contains("/Subtype /Image"), address);
        assertFalse(pdf.contains("/EmbeddedFile"), address);
      }
      assertEquals(0, other.calls());
    }
  }

  @Test
  void theManualNamesEveryVariable() throws IOException {
    String manual = Files.readString(Path.of("docs/templates.md"));
    Stream.of(new Class<?>[] {Page.class}, Page.class.getClasses(), Part.class.getClasses())
        .flatMap(Stream::of)
        .flatMap(type -> Stream.of(type.getRecordComponents()))
        .map(RecordComponent::getName)
        .forEach(name -> assertTrue(manual.contains("`" + name + "`"), name));
  }
}
