package annulus.input;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.SmallStudy;
import annulus.Studies;
import annulus.analysis.Results;
import annulus.numeric.RandomStream;
import annulus.problem.InputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyLoaderTest {
  @TempDir Path folder;

  private String refusal(String yaml) {
    return Studies.refusal(folder, yaml, "fish.csv", SmallStudy.data());
  }

  private Results run(String more) {
    return Studies.run(folder, SmallStudy.YAML + more, "fish.csv", SmallStudy.data());
  }

  @Test
  void pointsAtAMisspeltNameAndSuggestsTheRightOne() {
    assertContains(
        refusal(SmallStudy.YAML.replace("[vb]", "[gompretz]")),
        """
        study.yaml:8:12: no growth model is called "gompretz"
          8 |   models: [gompretz]
            |            ^^^^^^^^
          Did you mean "gompertz"?\
        """);
  }

  @Test
  void anIdMayBeTheNameOfASectionThatTheStudyLacks() {
    assertTrue(run("scenarios: {elefan: {seed: 2}}\n").values().containsKey("elefan.growth.all.n"));
    assertContains(
        refusal(SmallStudy.YAML + "scenarios: {growth: {seed: 2}}\n"), "a section's name");
    assertContains(
        refusal(SmallStudy.YAML + "scenarios: {elefan: {bin: 2}}\n"), "a section's name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "authors: [{name: A, orcid: 0000-0002-1825-0098}] | a digit is wrong",
        "authors: [{name: A, orcid: 1825}] | is not an ORCID iD",
        "authors: [{orcid: 0000-0002-1825-0097}] | needs \"name\"",
        "report: {doi: zenodo.123} | is not a DOI",
        "report: {license: CC0} | Did you mean \"licence\"?"
      })
  void refusesASlipInWhatIsCited(String line, String told) {
    assertContains(refusal(SmallStudy.YAML + line + "\n"), told);
  }

  @Test
  void reportsEveryProblemInOneRunAndEachOnce() {
    String told =
        refusal(
            SmallStudy.YAML.replace("unit: cm", "unit: inch").replace("age: age", "age: edad")
                + "  eror: lognormal\nsead: 3\nscenarios: {a: {}, b: {}}\n");
    for (String slip : List.of("\"inch\"", "\"edad\"", "\"eror\"", "\"sead\"")) {
      assertEquals(
          1,
          told.lines().filter(line -> line.contains(".yaml:") && line.contains(slip)).count(),
          told);
    }
  }

  @Test
  void aBareSectionIsToldHowToTakeItsDefaults() {
    assertContains(refusal(SmallStudy.YAML + "age_key:\n"), "Write \"age_key: {}\"");
  }

  @Test
  void neverGuessesTheUnitOfLength() {
    assertContains(refusal(SmallStudy.YAML.replace("length: {unit: cm}\n", "")), "what unit");
  }

  @Test
  void refusesAFormatFromTheFuture() {
    assertContains(refusal("format: 2\nnovel: 1\n"), "Upgrade annulus");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scenarios: {../up: {}} | cannot be an id",
        "populations: {growth: {}} | a section's name",
        "scenarios: {a: {scenarios: {b: {}}}} | cannot stand inside scenarios",
        "populations: {a: {language: pt}} | cannot stand inside populations",
        "populations: {} | must map each id",
        "published: {source: X, values: {growth.femal.vb.k: 1}} | Did you mean \"growth.female.vb.k\"?"
      })
  void refuses(String line, String message) {
    assertContains(refusal(SmallStudy.YAML + line), message);
  }

  @Test
  void prefixesKeysWithThePopulationAndTheScenario() {
    Results results =
        run(
            """
            populations:
              near: {specimens: {where: {site: Bay 2}}}
              both:
                scenarios:
                  young: {specimens: {where: {age: {max: 7}}}}
                  none: {growth: null}
            """);
    assertEquals(20, Studies.value(results, "near.growth.all.n"));
    assertEquals(40, Studies.value(results, "both.growth.all.n"));
    assertEquals(32, Studies.value(results, "both.young.growth.all.n"));
    assertFalse(results.values().containsKey("both.none.growth.all.n"));
    assertFalse(results.values().containsKey("growth.all.n"));
  }

  @Test
  void groupsByAnotherColumnInNaturalOrder() {
    Results results = run("  by: site\n");
    assertEquals(20, Studies.value(results, "growth.bay_10.n"));
    assertEquals(20, Studies.value(results, "growth.bay_2.n"));
    assertFalse(results.values().containsKey("growth.female.n"));
  }

  @Test
  void namingTheSexColumnChangesNothing() {
    assertEquals(run("").values(), run("  by: sex\n").values());
  }

  @Test
  void refusesGroupsThatWouldShareAKey() {
    assertContains(
        Studies.refusal(
            folder,
            SmallStudy.YAML + "  by: site\n",
            "fish.csv",
            SmallStudy.data() + "50,2,F,bay-2\n"),
        "would share the result key bay_2");
  }

  @Test
  void damagedStudyFilesGiveAResultOrALocatedError() {
    String whole =
        SmallStudy.YAML
            + "scenarios:\n  a: &x {seed: 2}\n  b: *x\npublished: {source: X, values: {growth.all.n: 40}}\n";
    String marks = "{}[]:,-#&*!|>'\"%@`?\\\t\n 0é\u0000\ud83d\udc1f";
    RandomStream random = new RandomStream(11);
    int refused = 0;
    for (int i = 0; i < 600; i++) {
      StringBuilder text = new StringBuilder(whole);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        int mark = marks.codePoints().toArray()[random.nextInt(marks.length() - 1)];
        text.replace(at, at + random.nextInt(4), Character.toString(mark));
      }
      try {
        Studies.load(
            folder,
            new String(text.toString().getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8),
            "fish.csv",
            SmallStudy.data());
      } catch (InputException e) {
        refused++;
        assertFalse(e.problems().isEmpty(), text.toString());
        e.problems().forEach(problem -> assertContains(problem.place().label(), folder.toString()));
      }
    }
    assertTrue(refused > 300, "the damage was too slight to test anything");
  }
}
