package annulus.report.growth;

import static annulus.Studies.assertContains;
import static annulus.analysis.growth.GrowthStudies.HEAD;
import static annulus.analysis.growth.GrowthStudies.animals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.document.Block;
import annulus.document.Captioned;
import annulus.document.Figure;
import annulus.document.Table;
import annulus.report.Contribution;
import annulus.text.Language;
import annulus.text.Wording;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The chapters on growth, the age-length key and the literature. */
class GrowthChapterTest {
  private static final Wording ENGLISH = new Wording(Language.EN);

  @TempDir Path folder;

  @Test
  void populationsArePanelsOfOneTable() {
    Contribution chapter =
        write(
            "growth",
            """
            growth: {models: {vb: {}}, groups: [female], bootstrap: 100}
            populations: {north: {}, south: {growth: {models: {vb_l0: {l0: 48}, vb: null}}}}
            """,
            animals());
    List<String> lines = lines(chapter, "growth-intervals");
    assertEquals(List.of("(a) North", "(b) South"), List.of(lines.get(0), lines.get(2)));
    assertContains(lines.get(3), "48 (fixed)");
    assertEquals(3, figure(chapter, "north-growth-bootstrap-histograms").panels().size());
    assertEquals(1, figure(chapter, "south-growth-bootstrap-pairs").panels().size());
  }

  @Test
  void twoBandsAYearDoubleTheRateAndAreDrawnOverTheBase() {
    Results results =
        run("growth: {models: [vb]}\nscenarios: {twice: {ageing: {bands_per_year: 2}}}", animals());
    assertEquals(
        2 * Studies.value(results, "growth.male.vb.k"),
        Studies.value(results, "twice.growth.male.vb.k"),
        1e-7);
    Contribution chapter = Studies.chapter(results, "growth");
    assertEquals(6, lines(chapter, "growth-scenarios").size());
    List<Figure.Panel> panels = figure(chapter, "growth-scenario-curves").panels();
    assertEquals(List.of(2, 2), panels.stream().map(panel -> panel.layers().size()).toList());
  }

  @Test
  void animalsThatIdentifyNothingAreStillDrawn() {
    Contribution chapter =
        write("growth", "growth: {bootstrap: 100}", "sex,age,len\nF,1,50\nM,2,60\n");
    assertContains(ENGLISH.plain(chapter.summary().get(0)), "do not identify any");
    assertContains(lines(chapter, "growth-estimates").get(0), "not identified");
    assertEquals(3, figure(chapter, "growth-curves").panels().size());
  }

  @Test
  void theKeyIsBlankOutsideEachClassAndFoldsALongGap() {
    Contribution chapter =
        write(
            "age-key",
            "age_key: {bin: 10, groups: [female]}\nscenarios: {twice: {ageing: {bands_per_year: 2}}}",
            "sex,age,len\nF,1,50\nF,3,59\nF,2,70\nF,9,200\n");
    assertEquals(
        List.of(
            "Females",
            "50–59|2|50|0|50||2.0|1.41",
            "60–69|0|||||–|–",
            "70–79|1||100|||2.0|–",
            "80–199|0|||||–|–",
            "200–209|1||||100|9.0|–"),
        lines(chapter, "age-length-key"));
    assertEquals("50–59|2|2.0|1.41|1.0|0.71", lines(chapter, "age-length-key-scenarios").get(1));
  }

  @Test
  void theLiteratureTableEndsWithThisStudy() {
    Studies.write(
        folder, "lit.csv", "Source,Site,Linf (mm),K\nFirst,Bay,1000,0.1\nSecond,,2000,0.25\n");
    Contribution chapter =
        write(
            "literature",
            "growth: {models: [vb], groups: [female]}\nliterature: lit.csv",
            animals());
    List<String> lines = lines(chapter, "literature-parameters");
    assertEquals(
        List.of("1|Bay|–|100|0.1|3.00|First", "2|–|–|200|0.25|4.00|Second"), lines.subList(0, 2));
    assertTrue(lines.get(2).matches("3\\|–\\|Females\\|.*\\|This study"), lines.get(2));
    assertContains(ENGLISH.plain(chapter.summary().get(0)), "from 3.00 to 4.00 (mean 3.50)");
    assertEquals(2, figure(chapter, "literature-phi-prime").panels().size());
  }

  private Results run(String sections, String animals) {
    return Studies.run(folder, HEAD + sections, "a.csv", animals);
  }

  private Contribution write(String chapter, String sections, String animals) {
    return Studies.chapter(run(sections, animals), chapter);
  }

  private static Figure figure(Contribution chapter, String id) {
    return (Figure) find(chapter, id);
  }

  private static List<String> lines(Contribution chapter, String id) {
    return ((Table) find(chapter, id))
        .rows().stream()
            .map(
                row ->
                    row instanceof Table.Cells line
                        ? String.join("|", line.cells().stream().map(ENGLISH::plain).toList())
                        : ENGLISH.plain(((Table.PanelTitle) row).title()))
            .toList();
  }

  private static Block find(Contribution chapter, String id) {
    return Block.walk(chapter.section().blocks())
        .filter(block -> block instanceof Captioned item && item.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new AssertionError("there is no " + id));
  }
}
