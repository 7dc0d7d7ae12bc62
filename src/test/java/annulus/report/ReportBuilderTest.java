package annulus.report;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.document.Block;
import annulus.document.Captioned;
import annulus.document.Document;
import annulus.document.PageLayout;
import annulus.document.Table;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportBuilderTest {
  @TempDir Path folder;

  private Document with(String report) {
    return SampleReport.build(folder, "report: " + report + "\n");
  }

  private static String outline(Document document) {
    return Block.walk(document.blocks())
        .map(
            block ->
                block instanceof Captioned item
                    ? item.id()
                    : block instanceof Block.Section part ? "#" + part.id() : "")
        .filter(id -> !id.isEmpty())
        .collect(Collectors.joining(" "))
        .replaceAll("#summary | #methods .*", "");
  }

  private static String words(Document document) {
    return document.all(Block.Paragraph.class).stream()
        .map(paragraph -> document.wording().plain(paragraph.text()))
        .collect(Collectors.joining("\n"));
  }

  private static String cells(Document document, int table) {
    return document.all(Table.class).get(table).rows().stream()
        .flatMap(row -> row instanceof Table.Cells line ? line.cells().stream() : Stream.empty())
        .map(document.wording()::plain)
        .collect(Collectors.joining(" "));
  }

  @Test
  void choosesAndOrdersWithinChapters() {
    assertEquals("#first fits-more curve fits", outline(with("{tables: [fits-more, fits]}")));
    assertEquals("#first curve #second key", outline(with("{omit: ['fits*']}")));
    assertEquals("#first fits fits-more #second key", outline(with("{figures: []}")));
  }

  @Test
  void gathersTablesWhoseOrderCrossesChapters() {
    Document document = with("{tables: [key, fits], prefix: S}");
    assertEquals("#first curve #tables key fits", outline(document));
    assertContains(words(document), "See Table S2");
  }

  @Test
  void aChapterSaysThatATableIsNotShownButTheAuthorCannotCiteIt() {
    assertContains(words(with("{omit: fits}")), "See the table (not shown)");
    assertContains(
        SampleReport.refusal(folder, "report: {omit: fits}\n", "[#fits]"), "section leaves it out");
  }

  @Test
  void captionsAreMarkdownAndFollowAPlacedTable() {
    Document document =
        SampleReport.build(
            folder,
            "report: {captions: {key: '1. *Of* {{growth.all.n}} [@cortes2017]'}}\n",
            "![#key]");
    assertEquals(
        "1. Of 20 (Cortés, 2017)",
        document.wording().plain(document.all(Table.class).get(0).caption()));
    assertEquals(2, document.all(Block.Works.class).get(0).entries().size());
    assertEquals(Set.of("growth.all.n"), document.numbers().keySet());
  }

  @Test
  void digitsChangeEstimatesButNotCountsOrClasses() {
    Document document = with("{digits: 4, decimals: {key: 0}}");
    assertEquals("2.5 120 −3.142 [all] 7 250.0", cells(document, 0));
    assertEquals("2.5 120 −3 [all] 7 250", cells(document, 2));
  }

  @Test
  void saysHowToCiteAndWhereItCameFrom() {
    Document document =
        SampleReport.build(
            folder,
            "authors: [A. One, B. Two]\nseed: 7\nsimulated: true\nreport: {year: 2020, paper: letter}\n");
    assertContains(words(document), "A. One and B. Two (2020). Skates. Report made with annulus");
    assertContains(words(document), "random seed 7.");
    assertTrue(words(document).matches("(?s).*study\\.yaml: [0-9a-f]{64}.*"));
    assertEquals("Simulated data", document.wording().plain(document.stamp()));
    assertEquals(PageLayout.Paper.LETTER, document.layout().paper());
  }

  @Test
  void refusesUnknownIdsAndBadSettings() {
    String ids =
        SampleReport.refusal(folder, "report: {tables: [curve], captions: {kye: x}}\n", "");
    assertContains(ids, "study.yaml:3:19: no table is called \"curve\"");
    assertContains(ids, "Did you mean \"key\"?");
    String settings =
        SampleReport.refusal(
            folder, "report: {prefix: '\\S', paper: a5, url: 'javascript:x', omit: [a, a]}\n", "");
    Stream.of("prefix cannot be", "no paper size", "url cannot be", "listed twice")
        .forEach(part -> assertContains(settings, part));
  }
}
