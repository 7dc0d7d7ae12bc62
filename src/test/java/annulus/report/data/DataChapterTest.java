package annulus.report.data;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.Studies;
import annulus.document.Block;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Table;
import annulus.text.Language;
import annulus.text.Text;
import annulus.text.Wording;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataChapterTest {
  private static final String FISH =
      "Tag,TL,Age,Sex,Area\nA,50,1,F,N\nB,60.5,2+,M,N\nC,70,3,F,N\nD,80,4,F,S\nE,90,5,M,S";
  private static final String STUDY =
      """
      length: {unit: cm, measure: TL}
      specimens:
        file: f.csv
        columns: {id: Tag, length: TL, age: Age, sex: Sex}
        exclude: [{where: {Tag: E}, reason: Bent spine}]
      scenarios:
        north: {specimens: {where: {Area: N}}}
        twice: {ageing: {bands_per_year: 2}}
      """;

  @TempDir private Path folder;

  private List<Block> blocks() {
    return Studies.chapter(Studies.run(folder, STUDY, "f.csv", FISH), "data").section().blocks();
  }

  private String table(String id, Language language) {
    Wording wording = new Wording(language);
    Table table =
        (Table)
            blocks().stream()
                .filter(block -> block instanceof Table one && one.id().equals(id))
                .findFirst()
                .orElseThrow();
    return Stream.concat(
            table.rows().stream()
                .map(
                    row ->
                        row instanceof Table.Cells line
                            ? Text.join(Text.of("|"), line.cells())
                            : ((Table.PanelTitle) row).title()),
            table.notes().stream())
        .map(wording::plain)
        .collect(Collectors.joining("\n"));
  }

  @Test
  void givesSizesAndRangesBySex() {
    assertContains(
        table("data-sample", Language.EN),
        "Females|3|3|50–80|66.7|15.3|3|1–4\nMales|1|1|60.5|60.5|–|1|2");
    assertContains(table("data-sample", Language.PT), "Machos|1|1|60,5|60,5|–|1|2");
  }

  @Test
  void listsExclusionsAndOnlyTheScenariosThatChangeTheRows() {
    String rows = table("data-rows", Language.EN);
    assertContains(
        rows, "f.csv|Read|5\n|Excluded: Bent spine (Tag = E; row 6)|1\n|Used|4\n(b) North");
    assertContains(rows, "|Not meeting the condition Area = N|2");
    assertContains(rows, "a count with a plus sign");
    assertFalse(rows.contains("Twice"));
    assertContains(table("data-sample", Language.EN), "(b) North");
    assertFalse(table("data-sample", Language.EN).contains("Twice"));
  }

  @Test
  void drawsEveryMeasuredAnimalInThePanelOfItsSex() {
    Figure figure =
        (Figure) blocks().stream().filter(Figure.class::isInstance).findFirst().orElseThrow();
    assertEquals(
        List.of(3.0, 1.0),
        figure.panels().stream()
            .map(panel -> Arrays.stream(((Layer.Bars) panel.layers().get(0)).top()).sum())
            .toList());
  }
}
