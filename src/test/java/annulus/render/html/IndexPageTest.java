package annulus.render.html;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.text.Language;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IndexPageTest {
  private static IndexPage.Entry study(
      String folder, String title, String language, String... labels) {
    List<IndexPage.Headline> headlines =
        Stream.of(labels).map(label -> new IndexPage.Headline(label, "1", "")).toList();
    return new IndexPage.Entry(
        folder, title, "", language, "", headlines, 0, List.of("index.html"), IndexPage.Card.NONE);
  }

  @Test
  void comparesTheQuantitiesThatStudiesShare() {
    List<Comparison> comparisons =
        Comparison.among(
            List.of(
                study(
                    "a",
                    "A",
                    "en",
                    "<i>L</i><sub>∞</sub> (cm), females",
                    "<i>L</i><sub>50</sub>",
                    "<i>Raja</i>: <i>r</i>"),
                study(
                    "b",
                    "B",
                    "en",
                    "<i>r</i>",
                    "<i>L</i><sub>∞</sub> (mm), males",
                    "<i>Raja</i>: <i>k</i>")));
    assertEquals(
        List.of("<i>L</i><sub>∞</sub>", "<i>r</i>"),
        comparisons.stream().map(Comparison::symbol).toList());
  }

  @Test
  void keepsItalicsButNoOtherMarkupAndEncodesAddresses() {
    String title =
        Snippets.of(
            Text.join(Text.italic(Text.of("Raja")), Text.of(" <b>")), new Wording(Language.EN));
    String page = IndexPage.html(List.of(study("a #1", title, "pt", "<script>")));
    assertContains(page, "<a href=\"a%20%231/index.html\"><i>Raja</i> &lt;b&gt;</a>");
    assertContains(page, "<html lang=\"pt\">");
    assertFalse(page.contains("<script"));
  }

  @Test
  void oneModelsParameterIsNotSetBesideAnothers() {
    Function<String, IndexPage.Entry> study =
        model ->
            new IndexPage.Entry(
                model,
                "T",
                "",
                "en",
                "",
                List.of(new IndexPage.Headline("<i>k</i>, females", "1", "<i>k</i>, " + model)),
                0,
                List.of(),
                IndexPage.Card.NONE);
    assertEquals(
        List.of("<i>k</i>, vb"),
        Comparison.among(Stream.of("vb", "logistic", "vb").map(study).toList()).stream()
            .map(Comparison::symbol)
            .toList());
  }
}
