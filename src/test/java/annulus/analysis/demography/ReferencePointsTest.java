package annulus.analysis.demography;

import static annulus.Studies.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.analysis.Value;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferencePointsTest {
  private static final String FISHED = "fishing: {f: 0.1, from_age: 3}, steepness: r0";

  @TempDir Path folder;

  /** An invented shark that matures at 10, lives to 30 and gives birth every other year. */
  private Results shark(String litter, String mortality, String demography) {
    return Studies.run(
        folder,
        """
        title: An invented shark
        life_history: {max_age: 30, maturity: {age: 10}, litter: %s, cycle_years: 2}
        mortality: {use: %s}
        demography: {%s}
        """
            .formatted(litter, mortality, demography));
  }

  private static void assertWithinError(double expected, Results results, String key) {
    Value found = results.values().get("demography." + key);
    assertEquals(expected, found.number(), 4 * found.error().orElseThrow(), key);
  }

  /** From the definitions, with R's uniroot. */
  @ParameterizedTest
  @CsvSource({
    "spr, 0.3061830727",
    "f_spr.30, 0.1018820436",
    "f_spr.40, 0.07583186328",
    "f_spr.60, 0.04093401294",
    "spr_mer, 0.4518230124",
    "r_max, 0.1782439662"
  })
  void matchesR(String key, double expected) {
    assertEquals(expected, value(shark("8", "0.12", FISHED), "demography." + key), 1e-8);
  }

  @Test
  void fishingAtAReferencePointLeavesItsRatio() {
    Random random = new Random(3);
    for (int i = 0; i < 10; i++) {
      String m = "" + (0.03 + 0.08 * random.nextDouble());
      String fishing = "fishing: {from_age: " + random.nextInt(10) + ", f: %s}";
      Results free = shark("8", m, fishing.formatted(0));
      Results at40 = shark("8", m, fishing.formatted(value(free, "demography.f_spr.40")));
      assertEquals(0.4, value(at40, "demography.spr"), 1e-10);
      assertEquals(0.4 * value(free, "demography.r0"), value(at40, "demography.r0"), 1e-10);
      Results atMer = shark("8", m, fishing.formatted(value(free, "demography.f_mer")));
      assertEquals(value(free, "demography.spr_mer"), value(atMer, "demography.spr"), 1e-10);
    }
  }

  @Test
  void bothFormsOfSteepnessAreUnfishedWhicheverIsChosen() {
    Results fished = shark("8", "0.12", FISHED);
    assertEquals(
        value(shark("8", "0.12", ""), "demography.steepness"),
        value(fished, "demography.steepness.cortes"));
    assertEquals(
        value(shark("8", "0.12", "steepness: r0"), "demography.steepness"),
        value(fished, "demography.steepness.r0"));
  }

  @Test
  void aPointThatDoesNotExistIsAbsent() {
    Results late = shark("8", "0.12", "fishing: {f: 0.1, from_age: 14}");
    assertFalse(late.values().containsKey("demography.f_spr.40"));
    assertTrue(late.values().containsKey("demography.f_spr.60"));
    assertFalse(shark("8", "0.4", "").values().containsKey("demography.spr_mer"));
    assertFalse(shark("1e5", "0.12", "").values().containsKey("demography.r_max"));
  }

  /** Each point is monotone in the one uncertain input, so it takes that input's own limits. */
  @ParameterizedTest
  @CsvSource({"r_max, lo", "spr_mer, hi", "steepness.r0, lo", "f_mer, lo"})
  void limitsFollowTheLitter(String key, String limit) {
    Results drawn = shark("\"uniform(4, 12)\"", "0.12", FISHED + ", draws: 2000");
    assertWithinError(
        value(shark("4.2", "0.12", FISHED), "demography." + key), drawn, key + "." + limit);
  }

  /** Hamel and Cope's own prior: log-normal about 5.4/30, with an s.d. of 0.31. */
  @Test
  void thePredictionErrorOfMIsCarriedOrElseOwnedTo() {
    Results carried = shark("8", "hamel_cope", "draws: 4000, m_error: true");
    assertWithinError(StrictMath.log(5.4 / 30), carried, "prior.m.mu");
    assertWithinError(0.31, carried, "prior.m.sigma");
    assertWithinError(value(carried, "demography.r"), carried, "r.median");
    assertFalse(Studies.warnings(carried).contains("prediction error"));
    Results omitted = shark("\"uniform(4, 12)\"", "hamel_cope", "draws: 200");
    Studies.assertContains(Studies.warnings(omitted), "leave out the prediction error");
  }

  @Test
  void thePredictionErrorLeavesTheOtherInputsTheirDraws() {
    String litter = "\"uniform(4, 12)\"";
    assertEquals(
        value(shark(litter, "hamel_cope", "draws: 200"), "demography.r_max.lo"),
        value(shark(litter, "hamel_cope", "draws: 200, m_error: 0.5"), "demography.r_max.lo"));
  }

  /** F does not reach it, so every draw must give the point value, from a formula of maturity. */
  @Test
  void drawsFindTheAgeAtMaturityOfAFormula() {
    Results results =
        Studies.run(folder, Mako.with("{}", "{draws: 100, fishing: {f: \"uniform(0, 0.1)\"}}"));
    assertEquals(value(results, "demography.r_max"), value(results, "demography.r_max.hi"), 1e-5);
  }

  @Test
  void thePriorOfAGivenMIsItsDistribution() {
    Results results = shark("8", "\"lognormal(-2.3, 0.2)\"", "draws: 2000");
    assertWithinError(-2.3, results, "prior.m.mu");
    assertWithinError(0.2, results, "prior.m.sigma");
  }
}
