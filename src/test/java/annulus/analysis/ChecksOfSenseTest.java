package annulus.analysis;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.Studies;
import annulus.numeric.RandomStream;
import annulus.report.ageing.Reported;
import annulus.text.Numbers;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each check finds the fault that it is for, and is silent on the same study without it. */
class ChecksOfSenseTest {
  private static final String ROLES = "id: id, length: length, age: age, mature: mature";
  private static final String WEIGHT = "regressions: {weight: {y: weight, x: length, scale: log}}";

  @TempDir Path folder;

  /**
   * Ages 0 to 12 about L∞ 100, k 0.2 and t0 −1; mature from about age 4; weights slip by this
   * factor.
   */
  private static String animals(Map<Integer, Double> slips) {
    RandomStream random = new RandomStream(3);
    StringBuilder csv = new StringBuilder("id,age,length,mature,weight\n");
    for (int i = 0; i < 260; i++) {
      int age = i % 13;
      double length =
          -100 * StrictMath.expm1(-0.2 * (age + 1)) * StrictMath.exp(0.06 * random.nextGaussian());
      boolean mature = length + 6 * random.nextGaussian() > 63;
      double weight =
          0.01 * StrictMath.pow(length, 3) * StrictMath.exp(0.1 * random.nextGaussian());
      csv.append(
          "A" + i + "," + age + "," + Numbers.fixed(length, 1) + (mature ? ",yes," : ",no,"));
      csv.append(Numbers.fixed(weight * slips.getOrDefault(i, 1.0), 1)).append('\n');
    }
    return csv.toString();
  }

  private Reported report(String sections) {
    return Reported.of(folder, ROLES, sections, animals(Map.of()));
  }

  @Test
  void aSoundStudyDrawsNoWarning() {
    Reported sound =
        report(
            WEIGHT
                + "\ngrowth: {models: [vb], error: lognormal}\nmaturity: {bootstrap: 0}\nlife_history: {max_age: 12}");
    assertEquals("", Studies.warnings(sound.results()));
  }

  @Test
  void slipsThatWouldHideEachOtherAreNamedWithTheSlopeWithoutThem() {
    Reported slipped =
        Reported.of(folder, ROLES, WEIGHT, animals(Map.of(13, 10.0, 26, 10.0, 39, 10.0, 100, 0.1)));
    assertEquals(4, slipped.value("regressions.weight.all.outliers"));
    assertEquals(
        report(WEIGHT).value("regressions.weight.all.slope"),
        slipped.value("regressions.weight.all.without_outliers.slope"),
        0.01);
    List.of("A13", "A26", "A39", "A100").forEach(slipped::says);
    assertEquals(Finding.Rank.SERIOUS, slipped.results().warnings().get(0).finding().rank());
  }

  @Test
  void scatterThatWidensAlongALineIsNoOutlier() {
    assertEquals(
        "", Studies.warnings(report("regressions: {weight: {y: weight, x: length}}").results()));
  }

  @Test
  void aLongevityOrAMaximumAgeBelowTheOldestAnimalIsPointedOut() {
    Reported report =
        report(
            "curves: {all: {model: vb, linf: 100, k: 0.6, t0: -1}}\nlife_history: {max_age: 11}");
    report.says("below the age of the oldest animal (all animals: 4.0 against 12 years)");
    report.says("is taken as 11 years, but the oldest animal aged is 12 (all animals)");
    report.says("Oldest animal aged|12");
  }

  @Test
  void anAgeAtMaturityFarFromTheOgiveIsPointedOut() {
    String fits = "growth: {models: [vb]}\nmaturity: {bootstrap: 0}\n";
    report(fits + "life_history: {max_age: 12, maturity_length: 40}")
        .says("there are two ages at maturity");
    report(fits + "life_history: {max_age: 12, maturity: {age: 8}}")
        .says("is taken as 8.00 years, but the ogive fitted by age gives 4.");
  }

  /** Three cohorts a year, each of which lives four months with a k of 5. */
  private Results squid(String elefan) {
    RandomStream random = new RandomStream(4);
    StringBuilder csv = new StringBuilder("date,length\n");
    for (int i = 0; i < 2400; i++) {
      int month = i % 24;
      double length =
          -30 * StrictMath.expm1(-5 * (month % 4 + 0.7) / 12) * (1 + 0.08 * random.nextGaussian());
      csv.append(
          LocalDate.of(2019, 1, 15).plusMonths(month) + "," + Numbers.fixed(length, 1) + "\n");
    }
    return Studies.run(
        folder,
        "title: Squid\nlength: {unit: cm}\nlengths: {file: squid.csv, columns: {length: length, date: date}}\nelefan: "
            + elefan,
        "squid.csv",
        csv.toString());
  }

  @Test
  void monthsTakenForYearsAreFoundAndTheSettingsSuggestedMendThem() {
    assertContains(Studies.warnings(squid("{}")), "set max_age: 0.35 and cohorts_per_year: 3");
    Results mended = squid("{max_age: 0.35, cohorts_per_year: 3}");
    assertEquals(5, Studies.value(mended, "elefan.all.k"), 2);
    assertFalse(Studies.warnings(mended).contains("months apart"));
  }

  @Test
  void scatterThatWidensIsFoundUnlessTheFitAllowsForIt() {
    report("growth: {models: [vb]}").says("Set error: lognormal or spread: linear under growth.");
    assertEquals(
        "", Studies.warnings(report("growth: {models: [vb], error: lognormal}").results()));
    assertEquals("", Studies.warnings(report("growth: {models: [vb], spread: linear}").results()));
  }

  @Test
  void allowingForTheScatterDoesNotHideAWrongCurve() {
    report("growth: {models: [logistic], spread: linear}").says("misses the mean lengths at age");
  }

  /**
   * R: anova(nls(log(length) ~ log(logistic)), lm(log(length) ~ factor(age))) on the same animals.
   */
  @Test
  void aCurveOfTheWrongShapeLacksFit() {
    Reported report = report("growth: {models: [logistic], error: lognormal}");
    report.says(
        "misses the mean lengths at age by more than chance allows (all animals, logistic model: F10,247");
    assertEquals(20.5119418, report.value("growth.all.logistic.lack_of_fit.f"), 1e-5);
  }

  @Test
  void anAsymptoteFarBelowTheLongestAnimalsIsPointedOut() {
    report("growth: {models: {vb: {linf: 65}}}")
        .says("is over a quarter below the length of the longest animals");
  }
}
