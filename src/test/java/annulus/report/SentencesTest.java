package annulus.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.Studies;
import annulus.input.StudyFiles;
import annulus.report.ageing.Reported;
import annulus.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sentences and labels that must say no more and no less than their tables. */
class SentencesTest {
  private static final String COLUMNS = "length: tl, age: age, sex: sex";
  private static final String STOCK =
      """
      growth: {models: [vb]}
      life_history: {max_age: 14, maturity: {age: 4}, litter: 'uniform(4, 8)'}
      mortality: {estimators: [hoenig]}
      """;

  @TempDir Path folder;

  /** Animals of ages 1 to 8, whose oldest age is written with this mark. */
  private static String animals(String mark) {
    StringBuilder csv = new StringBuilder("tl,age,sex,again\n");
    for (int i = 0; i < 64; i++) {
      int age = 1 + i / 2 % 8;
      double length = -100 * StrictMath.expm1(-0.3 * (age + 1)) + i % 5 - 2;
      csv.append(Numbers.fixed(length, 1)).append(',').append(age).append(age == 8 ? mark : "");
      csv.append(i % 2 == 0 ? ",F," : ",M,").append(i % 7 == 0 ? age - 1 : age).append('\n');
    }
    return csv.toString();
  }

  private List<String> headlines(Reported reported) {
    return ReportBuilder.build(
            reported.results(), new StudyFiles(folder.resolve("study.yaml")), List.of())
        .headlines()
        .stream()
        .map(one -> reported.document().wording().plain(one.label()).replace('\u00a0', ' '))
        .toList();
  }

  @Test
  void aHeadlineNamesTheBaseOnlyWhereAScenarioGivesAnotherValue() {
    Reported report =
        Reported.of(
            folder,
            COLUMNS,
            """
            growth: {models: [vb]}
            scenarios: {fewer: {specimens: {exclude: [{where: {sex: M, age: 8}}]}}}
            """,
            animals(""));
    assertEquals(
        List.of(false, false, true, true),
        headlines(report).stream().map(label -> label.startsWith("Base case")).toList());
  }

  @Test
  void readsThatNoScenarioChangesAreNotCalledTheBases() {
    Reported report =
        Reported.of(
            folder,
            COLUMNS + ", reads: [age, again]",
            "ageing: {}\nscenarios: {twice: {ageing: {bands_per_year: 2}}}",
            animals(""));
    report.says("\nCounts in age and again agreed");
    assertEquals(
        List.of("Base case", "Base case: ages"),
        report
            .words()
            .lines()
            .filter(line -> line.startsWith("Base case"))
            .map(line -> line.substring(0, Math.min(15, line.length())))
            .filter(line -> !line.startsWith("Base case: the"))
            .toList());
  }

  @Test
  void aFishedStockGivesItsSteepnessWithoutFishingAndSaysThatItsRateIsFished() {
    Reported report =
        Reported.of(
            folder,
            COLUMNS,
            STOCK + "demography: {draws: 200, steepness: r0, fishing: {f: 0.1, from_age: 2}}",
            animals(""));
    report.says(
        "Without fishing, the median (95% limits) of steepness is "
            + Numbers.fixed(report.value("demography.steepness.r0.median"), 3));
    Studies.assertContains(String.join("\n", headlines(report)), "fished at F = 0.100");
  }

  @Test
  void aScenarioMayTurnTheDrawsOff() {
    Reported.of(
            folder,
            COLUMNS,
            STOCK + "demography: {draws: 200}\nscenarios: {plain: {demography: {draws: 0}}}",
            animals(""))
        .says("\nOver 200 draws");
  }

  @Test
  void anOldestAgeThatIsAPlusGroupKeepsItsSign() {
    Studies.write(folder, "others.csv", "reference,linf,k,max_age\nOther,95,0.3,12\n");
    Reported report =
        Reported.of(
            folder,
            COLUMNS,
            "growth: {models: [vb], groups: [all]}\ncurves: {from: growth}\nliterature: {file: others.csv}",
            animals("+"));
    report.says("The oldest age observed was 8+ years");
    assertEquals(8, report.value("literature.study.all.max_age"));
    assertFalse(
        report
            .words()
            .lines()
            .filter(line -> line.contains("This study"))
            .noneMatch(line -> line.contains("8+")),
        report.words());
  }
}
