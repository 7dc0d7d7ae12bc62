package annulus.report.individual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.document.Layer;
import annulus.numeric.RandomStream;
import annulus.report.ageing.Reported;
import annulus.science.individual.SimulatedBands;
import annulus.science.individual.Trajectory;
import annulus.text.Numbers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndividualGrowthChapterTest {
  private static final String COLUMNS =
      "length: length, age: age, radius: radius, band_radii: [b1, b2, b3, b4, b5, b6]";
  private static final String SECTION = "individual_growth: {from: dahl_lea}\n";
  private static final List<Trajectory> ANIMALS =
      SimulatedBands.animals(120, 2, 6, new RandomStream(4));

  @TempDir Path folder;

  private Reported report(String sections, List<Trajectory> animals) {
    return Reported.of(folder, COLUMNS, SECTION + sections, csv(animals));
  }

  private static String csv(List<Trajectory> animals) {
    StringBuilder csv = new StringBuilder("length,age,radius,b1,b2,b3,b4,b5,b6\n");
    for (Trajectory animal : animals) {
      double[] lengths = animal.lengths();
      csv.append("120,").append(lengths.length).append(",12");
      for (int band = 0; band < 6; band++) {
        csv.append(band < lengths.length ? "," + Numbers.fixed(lengths[band] / 10, 3) : ",");
      }
      csv.append('\n');
    }
    return csv.toString();
  }

  @Test
  void eachAnimalIsDrawnAndCurvesTakeTheMedianOne() {
    Reported report = report("curves: {}", ANIMALS);
    assertEquals(0.25, report.value("individual_growth.all.k"), 0.02);
    assertEquals(report.value("individual_growth.all.k"), report.value("curves.all.k"), 1e-12);
    Layer.Line all =
        (Layer.Line) report.figure("individual-curves").panels().get(0).layers().get(0);
    assertEquals(ANIMALS.size(), Arrays.stream(all.x()).filter(Double::isNaN).count());
    report.says("no clear sign of Lee’s phenomenon");
  }

  @Test
  void twoBandsAYearDoubleK() {
    assertEquals(
        2 * report("", ANIMALS).value("individual_growth.all.k"),
        report("ageing: {bands_per_year: 2}", ANIMALS).value("individual_growth.all.k"),
        1e-5);
  }

  /** The fast growers are caught young, and only the slow ones grow old. */
  @Test
  void sizeSelectiveMortalityShowsAsLeesPhenomenon() {
    Reported report =
        report(
            "", ANIMALS.stream().filter(a -> a.ages().length < 5 || a.lengths()[0] < 29).toList());
    report.says("the data show Lee’s phenomenon");
    report.says("older animals were smaller at their first band");
  }

  @Test
  void lengthsThatTheFileHasBackCalculatedAreTakenAsTheyAre() {
    double fromRadii = report("", ANIMALS).value("individual_growth.all.linf");
    String columns = "length: length, band_lengths: [b1, b2, b3, b4, b5, b6]";
    Reported given = Reported.of(folder, columns, "individual_growth: {}", csv(ANIMALS));
    assertEquals(fromRadii / 10, given.value("individual_growth.all.linf"), 1e-4);
    given.says("as the data give them");
  }

  @Test
  void fourAnimalsAreAFinding() {
    Reported report = report("", ANIMALS.subList(0, 4));
    report.says("too few animals");
    assertFalse(report.has("individual_growth.all.linf"));
  }
}
