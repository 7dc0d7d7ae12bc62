package annulus.report;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.SmallStudy;
import annulus.Studies;
import annulus.document.Block;
import annulus.report.ageing.Reported;
import annulus.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report tells only of what it shows, and tells no setting as another's. */
class ChoiceAndScenariosTest {
  private static final String BOTH = "growth: {models: [vb, gompertz]}\nage_key: {}\n";

  @TempDir Path folder;

  private Reported report(String sections) {
    return Reported.of(folder, "length: tl, age: age, sex: sex", sections, SmallStudy.data());
  }

  private static List<String> sections(Reported report) {
    return report.document().all(Block.Section.class).stream().map(Block.Section::id).toList();
  }

  @Test
  void aSectionWhoseTablesAreAllLeftOutGoesWithItsMethods() {
    Reported whole = report(BOTH);
    List.of("Kimura (1980)", "Kimura’s test", "The key gives", "averaged over the models")
        .forEach(whole::says);
    Reported chosen = report(BOTH + "report: {tables: [growth-estimates], figures: []}");
    assertEquals(
        List.of(
            "summary",
            "growth",
            "methods",
            "methods-growth",
            "references",
            "how-to-cite",
            "provenance"),
        sections(chosen));
    List.of("Kimura", "key", "averaged")
        .forEach(words -> assertFalse(chosen.words().contains(words), words));
  }

  @Test
  void aChapterStaysWhenTheAuthorQuotesItsNumbers() {
    Studies.write(folder, "report.md", "# Text\n\nThere were {{growth.all.n}} animals.\n");
    assertTrue(
        sections(report(BOTH + "report: {tables: [], figures: []}")).contains("methods-growth"));
  }

  @Test
  void aScenariosMethodsStandUnderItsNameAndTheBaseIsNamed() {
    Reported report =
        report(
            "growth: {models: [vb]}\nscenarios: {logs: {growth: {error: lognormal, bootstrap: 100}}}");
    report.says("\nScenario “Logs”: with log-normal error");
    assertEquals(
        1,
        report
            .words()
            .lines()
            .filter(
                line ->
                    line.contains("log-normal error, ln length")
                        || line.contains("For the bootstrap"))
            .count());
    report.says("\nBase case: for females");
    report.says("\nBase case: length at age, with");
  }

  @Test
  void aWarningThatAScenarioEscapesIsTheBaseCases() {
    String low = "growth: {groups: [all], models: {vb: {linf: 60}}}\n";
    report(low + "scenarios: {free: {growth: {models: {vb: {linf: null}}}}}")
        .says("\nBase case: for all animals, the asymptote");
    report(low + "scenarios: {more: {growth: {bootstrap: 100}}}")
        .says("\nFor all animals, the asymptote");
  }

  @Test
  void aPopulationsMethodsStandUnderItsName() {
    Reported report =
        report(
            "growth: {models: [vb]}\npopulations: {north: {seed: 2}, south: {growth: {error: lognormal}}}");
    report.says("\nNorth: with additive error");
    report.says("\nSouth: with log-normal error");
    report.says("\nStandard errors are asymptotic.");
  }

  @Test
  void theSummaryGivesThePooledFitWithTheLimitsOfTheTable() {
    for (String kind : List.of("profile", "wald")) {
      Reported report = report("growth: {models: [vb]}\nreport: {limits: " + kind + "}");
      String stem = "growth.all.vb.k." + (kind.equals("wald") ? "" : "profile_");
      String k =
          Numbers.fixed(report.value("growth.all.vb.k"), 3)
              + " ("
              + Numbers.fixed(report.value(stem + "lo"), 3)
              + ", "
              + Numbers.fixed(report.value(stem + "hi"), 3)
              + ")";
      assertContains(
          report
              .words()
              .lines()
              .filter(line -> line.startsWith("Growth. "))
              .findFirst()
              .orElseThrow(),
          "k = " + k);
      report.says("|" + k + "|");
    }
  }

  @Test
  void twoModelsThatGiveOneCurveCountOnce() {
    Reported twice = report("growth: {groups: [all], models: [vb, vb_l0, gompertz]}");
    twice.says(
        "The von Bertalanffy with L0 model has no weight where it gives the same curve as the von Bertalanffy model");
    twice.says(
        "Akaike weight "
            + Numbers.fixed(
                report("growth: {groups: [all], models: [vb, gompertz]}")
                    .value("growth.all.vb.weight"),
                3));
  }
}
