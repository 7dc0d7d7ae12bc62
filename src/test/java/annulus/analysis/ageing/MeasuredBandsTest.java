package annulus.analysis.ageing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.Studies;
import annulus.report.ageing.Reported;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasuredBandsTest {
  private static final String COLUMNS =
      "id: id, length: l, age: n, radius: r, band_radii: [b0, b1, b2]";

  /** Length is 10 + 20 × radius, at birth (radius 1) and ever after. */
  private static final String DATA =
      "id,l,n,r,b0,b1,b2\np,40,0,1.5,1,,\nq,60,1,2.5,1,2,\nr,90,2,4,1,2.2,3\n";

  @TempDir Path folder;

  @Test
  void backCalculationRecoversTheTrueLengths() {
    Reported report = Reported.of(folder, COLUMNS, "birth_length: 30\nageing: {}", DATA);
    String lengths = "ageing.back_calculation.all.";
    assertEquals(52, report.value(lengths + "fraser_lee.1.mean"), 1e-9);
    assertEquals(52, report.value(lengths + "fraser_lee_birth.1.mean"), 1e-9);
    assertEquals(90 * 3 / 4.0, report.value(lengths + "dahl_lea.2.mean"), 1e-9);
    report.says("the birth band, which lay at a mean of 1.000 from the focus");
    report.says("2|1|90.0|–|1|67.5|–|1|70.0|–|1|70.0|–");
  }

  @Test
  void aBandWiderThanTheRadiusIsNamedAndLeftOut() {
    Reported report = Reported.of(folder, COLUMNS, "ageing: {}", DATA + "wide,55,1,2,1,2.6,\n");
    assertEquals(2.1, report.value("ageing.band.1.mean"), 1e-12);
    report.says("left out of the band radii and back-calculation (wide)");
  }

  @Test
  void theCountsShowThatThereIsNoBirthBand() {
    String data = "id,l,n,r,b0,b1,b2\np,40,1,1.5,1,,\nq,60,2,2.5,1.2,2,\nr,90,3,4,1.1,2,3\n";
    Reported report = Reported.of(folder, COLUMNS, "ageing: {}", data);
    assertFalse(report.has("ageing.band.0.n"));
    assertEquals(1.1, report.value("ageing.band.1.mean"), 1e-12);
  }

  @Test
  void withoutCountsTheBirthBandIsAStatedAssumption() {
    String columns = "band_radii: [b0, b1, b2]";
    Reported.of(folder, columns, "ageing: {}", DATA).says("and it was taken to be");
    Reported told = Reported.of(folder, columns, "ageing: {birth_band: false}", DATA);
    assertEquals("", Studies.warnings(told.results()));
    assertEquals(3, told.value("ageing.band.3.mean"));
  }
}
