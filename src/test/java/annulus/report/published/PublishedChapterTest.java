package annulus.report.published;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Studies;
import annulus.analysis.GivenResults;
import annulus.analysis.Results;
import annulus.document.Table;
import annulus.report.Contribution;
import annulus.study.Study;
import annulus.text.Language;
import annulus.text.Text;
import annulus.text.Wording;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedChapterTest {
  private final Wording wording = new Wording(Language.EN);

  @Test
  void givesAVerdictARowAndCountsThem(@TempDir Path folder) {
    Study study =
        Studies.load(
            folder,
            """
            title: T
            length: {unit: cm}
            published:
              source: A paper
              values:
                growth.k: 0.060
                growth.linf: {value: 416, within: 5%}
                growth.t0: {value: -2.5, differs: Another sample.}
                growth.n: 21.0
            """);
    Results results =
        GivenResults.of(
            study,
            "growth",
            keys -> {
              keys.put("k", 0.06094);
              keys.put("linf", 430.26);
              keys.put("t0", -1.234);
              keys.put("n", 20);
            });
    Contribution chapter = Studies.chapter(results, "published-values");
    Table table = (Table) chapter.section().blocks().get(1);
    assertEquals(
        List.of(
            "k 0.060 0.0609 0.001 Reproduced",
            "L∞ 416 430.3 21 Reproduced",
            "t0 −2.5 −1.23 0.1 Differs^a",
            "n 21.0 20.00 0.1 Not reproduced"),
        table.rows().stream()
            .skip(1)
            .map(row -> wording.plain(Text.join(Text.of(" "), ((Table.Cells) row).cells())))
            .toList());
    assertEquals("^a Another sample.", wording.plain(table.notes().get(0)));
    assertEquals(
        "This study reproduces 2 of 4 published values. For one, the difference has a stated reason."
            + " One is not reproduced, and no reason is given.",
        wording.plain(chapter.summary().get(0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "north.growth.all.vb.linf.lo => North: growth | All animals, von Bertalanffy, L∞, lower limit",
        "north.low.demography.r0 => North, scenario “Low”: demography | Net reproductive rate, R0",
        "north.age_key.male.101.sd => North: age-length key | Males, class from 101, s.d.",
        "north.bayes.female.mine.region.8 => North: Bayesian growth | Females, mine, probability of region 8",
        "north.growth.lrt.vb.all.p => North: growth | Kimura’s test, von Bertalanffy, all, P",
        "north.curves.male.age_at_maturity => North: growth curves | Males, age at maturity",
        "elsewhere.x => elsewhere | x"
      })
  void putsAKeyInWords(String key, String expected, @TempDir Path folder) {
    Study study =
        Studies.load(
            folder,
            "title: T\nlength: {unit: cm}\npopulations: {north: {scenarios: {low: {seed: 2}}}}");
    KeyWords words = KeyWords.of(key, new Results(study, List.of()));
    assertEquals(
        expected, wording.plain(words.subject()) + " | " + wording.plain(words.quantity()));
  }
}
