package annulus.analysis.periodicity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.document.Layer;
import annulus.numeric.RandomStream;
import annulus.report.ageing.Reported;
import annulus.text.Numbers;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeriodicityStepTest {
  private static final String RATIOS = "month: month, mir: mir";
  private static final String RADII = "id: id, month: month, radius: r";
  private static final String NOT_SHOWN = "Periodicity is not shown";

  @TempDir Path folder;

  /** Ten simulated animals a month, whose margins start anew this often in a year; 0 is never. */
  private static String simulated(int cycles, long seed) {
    RandomStream random = new RandomStream(seed);
    StringBuilder data = new StringBuilder("month,mir,edge\n");
    for (int i = 0; i < 120; i++) {
      int month = i % 12 + 1;
      double phase =
          cycles == 0 ? random.nextDouble() : (month - random.nextDouble()) * cycles / 12 % 1;
      double ratio = phase * (0.7 + 0.6 * random.nextDouble());
      data.append(month + "," + Numbers.fixed(ratio, 3) + (phase < 0.5 ? ",O\n" : ",T\n"));
    }
    return data.toString();
  }

  private Reported run(String columns, String data) {
    return Reported.of(folder, columns, "periodicity: {}", data);
  }

  /** A test at 5% may be fooled once in twenty samples. */
  @Test
  void bandsWithNoSeasonShowNoPeriodicity() {
    long said =
        IntStream.range(0, 20)
            .mapToObj(seed -> run(RATIOS + ", edge: edge", simulated(0, seed)))
            .filter(
                report ->
                    report.words().contains(NOT_SHOWN) && report.value("periodicity.shown") == 0)
            .count();
    assertTrue(said >= 19, said + " of 20");
  }

  @Test
  void monthsThatZigzagFollowNoCycle() {
    String rows =
        IntStream.range(0, 60)
            .mapToObj(i -> (i % 12 + 1) + "," + (i % 2 == 0 ? "0.2" : "0.7") + i % 7 + "\n")
            .collect(Collectors.joining());
    run(RATIOS, "month,mir\n" + rows).says(NOT_SHOWN + ": the months differ, but follow no cycle");
  }

  @Test
  void monthsThatAreAlikeAreNotComparedInPairs() {
    Reported report = run(RATIOS, "month,mir\n1,0.2\n1,0.6\n7,0.3\n7,0.5\n");
    report.says(NOT_SHOWN + ": no month differs from the others");
    assertFalse(report.ids().contains("mir-dunn-month"));
  }

  @Test
  void annualBandsShowOneCycle() {
    Reported report = run(RATIOS + ", edge: edge", simulated(1, 1));
    assertEquals(1, report.value("periodicity.cycles.per_year"));
    report.says("The margins followed one cycle a year");
    assertFalse(report.words().contains(NOT_SHOWN));
  }

  @Test
  void twoBandsAYearContradictAnnualAges() {
    run(RATIOS, simulated(2, 1)).says("2 cycles a year, but the ages assume another number");
  }

  @Test
  void oneFishInAMonthHasNoSpreadAndAnEmptyMonthIsAGap() {
    Reported report = run(RATIOS, "month,mir\n1,0.2\n1,0.4\n3,0.5\n4,0.6\n4,0.9\n");
    report.says("February|–|–|–|–\nMarch|1|0.500|–|–");
    report.says("ratio of March rests on one animal");
    Layer.Line line =
        (Layer.Line) report.figure("margins-by-month").panels().get(0).layers().get(0);
    assertTrue(Double.isNaN(line.y()[1]));
    assertEquals(0.5, line.y()[2]);
  }

  @Test
  void oneMonthAllowsNoTest() {
    run(RATIOS, "month,mir\n5,0.2\n5,0.4\n").says(NOT_SHOWN + ": the animals are too few");
  }

  @Test
  void aBandWiderThanTheRadiusHasNoRatio() {
    Reported report =
        run(
            RADII + ", last_band: b, previous_band: a",
            "id,month,r,a,b\np,1,5,2,4\nwide,1,5,4,6\nflat,1,5,4,4\n");
    assertEquals(0.5, report.value("periodicity.month.1.mean"));
    report.says("not beyond the band before (wide and flat)");
  }

  @Test
  void ratiosThatDifferOnlyByRoundingErrorAreEqual() {
    Reported report =
        run(
            RADII + ", last_band: b, previous_band: a",
            "id,month,r,a,b\n" + "p,1,0.4,0.1,0.3\n".repeat(6) + "q,7,5,2,4\n".repeat(6));
    assertEquals(0, report.value("periodicity.shown"));
  }

  @Test
  void radiiThatStopShortOfTheCountGiveNoRatio() {
    Reported report =
        run(
            RADII + ", age: n, band_radii: [a, b, c]",
            "id,month,n,r,a,b,c\np,1,1,5,2,4,\nq,1,2,5.5,2,4,5\nold,1,7,9,2,4,5\n");
    assertEquals(0.5, report.value("periodicity.month.1.mean"));
    report.says("more bands counted than measured");
    report.says("(old)");
  }

  @Test
  void quartersAreTabledByAgeGroup() {
    Reported report =
        Reported.of(
            folder,
            RATIOS + ", age: n",
            "periodicity: {min_age: 1, age_groups: [1-5, 6+]}",
            "month,mir,n\n1,0.9,0\n1,0.2,1\n3,0.4,5.5\n2,0.6,6\n8,0.7,9\n");
    report.says("Jan–Mar|2|0.30|0.14|1|0.60|–|3|0.40|0.20");
    report.says("Animals under age 1 were left out (n = 1)");
  }

  @Test
  void edgesComeAsFourTypesOrTwo() {
    String columns = "month: month, edge: edge";
    run(columns, "month,edge\n1,NT\n1,BO\n1,BO\n2,NO\n").says("Jan–Mar|4|25.0|0.0|25.0|50.0");
    Reported mixed = run(columns, "month,edge\n1,NT\n1,opaque\n1,BO\n2,NO\n");
    mixed.says("Jan–Mar|4|25.0|75.0");
    mixed.says("Only some edges are recorded as narrow or broad");
  }

  @Test
  void eachGroupGetsTheResultsThatItWouldHaveAlone() {
    String once = simulated(1, 3);
    String twice = simulated(2, 4).replaceFirst(".*\n", "");
    String data =
        once.replace("\n", ",North\n").replaceFirst("North", "area")
            + twice.replace("\n", ",South\n");
    Reported alone = run(RATIOS, once);
    Reported report = Reported.of(folder, RATIOS, "periodicity: {by: area}", data);
    assertEquals(
        alone.value("periodicity.month.kruskal.h"),
        report.value("periodicity.north.month.kruskal.h"));
    assertEquals(240, report.value("periodicity.n"));
    assertEquals(1, report.value("periodicity.north.cycles.per_year"));
    assertEquals(2, report.value("periodicity.south.cycles.per_year"));
    report.says("South: marginal increment ratio by month");
  }
}
