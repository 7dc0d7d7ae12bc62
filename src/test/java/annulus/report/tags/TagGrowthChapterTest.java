package annulus.report.tags;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.document.Layer;
import annulus.numeric.RandomStream;
import annulus.report.ageing.Reported;
import annulus.science.tags.Increment;
import annulus.science.tags.SimulatedFiles;
import annulus.science.tags.SimulatedTags;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows tags from their file to the page. The counted animals form two bands a year. */
class TagGrowthChapterTest {
  private static final List<Increment> TAGS = SimulatedTags.tagged(80, new RandomStream(1));
  private static final String COUNTED =
      SimulatedFiles.counted(SimulatedTags.counted(150, 2, new RandomStream(2)));
  private static final String COLUMNS = "length: length, age: count";

  @TempDir Path folder;

  private Reported report(String sections, String tags) {
    Studies.write(folder, "tags.csv", tags);
    return Reported.of(folder, COLUMNS, SimulatedFiles.TAGS + sections, COUNTED);
  }

  private Reported report(String sections) {
    return report(sections, SimulatedFiles.tags(TAGS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tag_growth: {joint: {}} | do not bear out the assumed rate of 1 band a year",
        "tag_growth: {joint: {band_rate: estimate}} | do not bear out the assumed rate of 1 band",
        "tag_growth: {joint: {band_rate: 2}} | tags bear out the assumed rate of 2 bands a year",
        "tag_growth: {joint: {}}; ageing: {bands_per_year: 2} | tags bear out the assumed rate of 2"
      })
  void theRateIsAlwaysTestedAgainstTheAssumedOne(String sections, String verdict) {
    Reported report = report(sections.replace("; ", "\n"));
    report.says(verdict);
    assertEquals(2, report.value("tag_growth.all.rate_test.band_rate"), 0.15);
    assertEquals(verdict.contains("not"), report.words().contains("reject a band rate"));
  }

  @Test
  void aFitAtARejectedRateDoesNotLead() {
    report("tag_growth: {joint: {}}").says("(n = 80), Fabens’s method gave");
    report("tag_growth: {joint: {band_rate: 2}}").says("with the band counts gave");
  }

  @Test
  void eachGainIsAnArrowThatStartsOnTheCurve() {
    Reported report = report("tag_growth: {}");
    Layer.Arrows arrows =
        (Layer.Arrows) report.figure("tag-arrows").panels().get(0).layers().get(0);
    double linf = report.value("tag_growth.all.fabens.linf");
    double k = report.value("tag_growth.all.fabens.k");
    assertEquals(TAGS.size(), arrows.x().length);
    assertEquals(arrows.y()[0], -linf * StrictMath.expm1(-k * arrows.x()[0]), 1e-9);
    assertEquals(TAGS.get(0).years(), arrows.toX()[0] - arrows.x()[0], 0.002);
    assertEquals(TAGS.get(0).recapture(), arrows.toY()[0], 0.05);
  }

  @Test
  void theTableOfTermsMarksTheAdoptedModel() {
    Reported given = report("tag_growth: {francis: {estimate: [nu, s, m, p]}}");
    given.says("ν, s, m and p (adopted)|6|");
    given.says("to the one that was adopted, with ν, s, m and p");
    Reported selected = report("tag_growth: {francis: {}}");
    assertFalse(selected.words().contains("to the one that was adopted"));
    assertTrue(selected.has("tag_growth.all.francis.models.nu_s_m_p_season.aicc"));
  }

  @Test
  void noRowIsDroppedOrDoubledSilently() {
    String tags =
        SimulatedFiles.tags(TAGS)
            + "T1,50,50,2015-01-01,2015-01-01\nX,60,,2015-01-01,2016-01-01\n"
            + "Y,60,20,2015-01-01,2016-01-01\n";
    Reported all = report("tag_growth: {}", tags);
    assertEquals(82, all.value("tag_growth.all.n"));
    all.says("One animal has several recaptures (T1)");
    all.says("left out of the fits (X)");
    all.says("One gain lies far from the curve (Y)");
    Reported longest = report("tag_growth: {recaptures: longest}", tags);
    assertEquals(81, longest.value("tag_growth.all.n"));
    longest.says("another after a longer time (T1)");
    report("tag_growth: {min_days: 30}", tags).says("less than 30 days at liberty is left out");
  }

  @Test
  void gainsThatDoNotSlowAreAFinding() {
    List<Increment> tags =
        IntStream.range(0, 40)
            .mapToObj(i -> new Increment(30 + i, 40 + 1.1 * i + i % 3, 1, 0))
            .toList();
    Reported report = report("tag_growth: {francis: {estimate: [s]}}", SimulatedFiles.tags(tags));
    report.says("no L∞ or k under Fabens’s method and Francis’s model");
    report.says("the yearly gain was");
    assertFalse(report.has("tag_growth.all.fabens.linf") || report.has("tag_growth.all.francis.k"));
    assertFalse(report.ids().contains("tag-arrows"));
  }

  @Test
  void aRateThatMissesNarrowlyIsNotBlamedOnTheBands() {
    Reported report = report("tag_growth: {joint: {band_rate: 2.3}}");
    report.says("do not bear out the assumed rate of 2.3");
    report.says("closer to it than to twice or half of it");
    assertFalse(report.words().contains("reject a band rate"));
  }

  @Test
  void aTimeFarPastTheOthersIsNamed() {
    String tags = SimulatedFiles.tags(TAGS);
    assertFalse(report("tag_growth: {}", tags).words().contains("five times any other"));
    report("tag_growth: {}", tags + "Z,50,60,1915-01-01,2016-01-01\n")
        .says("101.0 years, is over five times any other");
  }

  @Test
  void anAsymptoteThatIsHardlySeenIsDoubted() {
    List<Increment> tags =
        IntStream.range(0, 40)
            .mapToObj(i -> new Increment(30 + i, 40 + 0.95 * i + 1.3 * (i % 3), 1, 0))
            .toList();
    report("tag_growth: {}", SimulatedFiles.tags(tags)).says("L∞ is poorly determined");
  }

  @Test
  void twoTagsAreTooFew() {
    report("tag_growth: {francis: {}, joint: {}}", SimulatedFiles.tags(TAGS.subList(0, 2)))
        .says("there are too few animals for Fabens’s method, Francis’s model and the joint fit");
  }

  @Test
  void curvesTakeTheRichestFitAndItsUncertainty() {
    Reported joint = report("tag_growth: {joint: {band_rate: 2}}\ncurves: {from: tag_growth}");
    assertEquals(joint.value("tag_growth.all.joint.t0"), joint.value("curves.all.t0"), 1e-12);
    assertEquals(
        5 * StrictMath.log(2) / joint.value("tag_growth.all.joint.k.profile_lo"),
        joint.value("curves.all.longevity.fabens.hi"),
        0.15);
    Reported born = report("tag_growth: {}\ncurves: {}\nbirth_length: 18");
    assertEquals(18, born.value("curves.all.l0"), 1e-9);
    report("tag_growth: {}\ncurves: {}").says("their curve needs a length at birth");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "francis: {lengths: [80, 40]} | with the shorter first",
        "francis: {estimate: [m, p]} | without nu or s",
        "joint: {band_rate: twice} | neither a number nor"
      })
  void aFaultySettingIsRefused(String setting, String message) {
    Studies.write(folder, "tags.csv", SimulatedFiles.tags(TAGS));
    String sections = SimulatedFiles.TAGS + "tag_growth: {" + setting + "}";
    assertContains(Reported.refusal(folder, COLUMNS, sections, COUNTED), message);
  }
}
