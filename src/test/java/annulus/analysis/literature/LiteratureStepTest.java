package annulus.analysis.literature;

import static annulus.Studies.assertContains;
import static annulus.Studies.value;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Studies;
import annulus.analysis.Results;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteratureStepTest {
  /** φ′ = log 0.1 + 2·log 100 = 3. */
  private static final String STUDY =
      """
      length: {unit: mm, measure: TL}
      curves: {female: {model: vb, linf: 1000, k: 0.1, t0: -2}}
      literature:\s""";

  @TempDir Path folder;

  @Test
  void readsATableAsAThesisKeepsIt() {
    Results results =
        run(
            "lit.csv",
            """
            Estudos anteriores;;;;;;

            Espécie;Local;Sexo;L∞ (cm);K (ano-1);t0;Amplitude
            A;Norte;Fêmeas;100,0;1,0;−1,46;48 – 76,5
            B;Sul;ambos;74,9;0,5;NA;-
            """);
    assertEquals(4, value(results, "literature.row_1.phi_prime"), 1e-12);
    assertEquals(-1.46, value(results, "literature.row_1.t0"));
    assertEquals(765, value(results, "literature.row_1.longest"));
    assertEquals(749, value(results, "literature.row_2.linf"));
    assertEquals(3.44793, value(results, "literature.phi_prime.min"), 1e-5);
    assertEquals(3.72397, value(results, "literature.phi_prime.mean"), 1e-5);
    assertEquals(3, value(results, "literature.study.female.phi_prime"), 1e-12);
    assertEquals("", Studies.warnings(results));
  }

  @Test
  void anExponentIsNoUnit() {
    Results results = run("lit.csv", "linf,k,t0\n4.785E+02,4.4E-01,-5.2E-01\n");
    assertEquals(478.5, value(results, "literature.row_1.linf"));
    assertEquals(0.44, value(results, "literature.row_1.k"));
    assertEquals(-0.52, value(results, "literature.row_1.t0"));
  }

  @Test
  void eachRowMayHaveItsOwnUnit() {
    Results results =
        run(
            "{file: lit.csv, unit: m, columns: {linf: Asymptote}}",
            "Asymptote,k,unit\n1000,0.1,mm\n100,0.1,CM\n1,0.1,\n");
    assertEquals(3, value(results, "literature.phi_prime.n"));
    assertEquals(3, value(results, "literature.phi_prime.min"), 1e-12);
    assertEquals(3, value(results, "literature.phi_prime.max"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"Size_unit,mm,cm", "LengthUnits,Millimetres,cm TL", "Escala,MM,centímetros"})
  void findsTheUnitsUnderAnyHeader(String header, String small, String large) {
    Results results =
        run("lit.csv", "Linf,k,Method," + header + "\n900,1,M," + small + "\n80,1,M," + large);
    assertEquals(900, value(results, "literature.row_1.linf"));
    assertEquals(800, value(results, "literature.row_2.linf"));
  }

  @ParameterizedTest
  @CsvSource({
    "Size_unit,Note,inches,x,is not a unit of length",
    "Linf unit,L0 unit,cm,mm,give different units",
    "Size unit,Time unit,cm,months,not in years"
  })
  void refusesUnitsThatItCannotApply(String a, String b, String x, String y, String message) {
    String table = "Linf,k," + a + "," + b + "\n90,1," + x + "," + y;
    assertContains(Studies.refusal(folder, STUDY + "lit.csv", "lit.csv", table), message);
  }

  @Test
  void warnsOfRowsThatDoNotCompare() {
    Results results =
        run(
            "lit.csv",
            """
            source,linf,k,model,measure
            A,900,0.3,Gompertz,TL
            B,900,,VBGF,TL
            C,90,0.3,von Bertalanffy,TL
            D,900,0.3,,FL
            """);
    assertEquals(2, value(results, "literature.phi_prime.n"));
    assertContains(Studies.warnings(results), "rows 2 and 3: there is no φ′");
    assertContains(Studies.warnings(results), "differs from this study’s more than fivefold");
    assertContains(Studies.warnings(results), "row 5: length was measured otherwise");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source,size,k     | A,900,0.3              | has no linf column
          linf,Loo,k        | 900,910,0.3            | could be the linf column
          source,linf,k     | A,919 (M) 956 (F),0.3  | Give each sex a row of its own
          source,linf,k     | A,92 cm,0.3            | is not one plain number
          source,linf,k     | A,900,-0.3             | is not above zero
          linf,k (1/day),n  | 900,0.003,5            | does not count time in years
          linf,k,unit       | 36,0.3,in              | is not a unit of length
          linf,k,size range | 900,0.3,up to 800      | is not a range
          """)
  void refusesWhatWouldBeMisread(String header, String row, String message) {
    assertContains(
        Studies.refusal(folder, STUDY + "lit.csv", "lit.csv", header + "\n" + row), message);
  }

  private Results run(String setting, String table) {
    return Studies.run(folder, STUDY + setting, "lit.csv", table);
  }

  @Test
  void whereKeepsSomeRowsOfALargeTableAndTheOthersMayHoldAnything() {
    String table =
        "Species,Sex,Linf,k,Size_unit\n"
            + "Other,F,9 or so,1,in\n".repeat(600)
            + "Ray,Fêmeas,80,0.2,cm\nRay,M,70,0.3,cm\nray,F,900,0.1,mm\n";
    Results results = run("{file: lit.csv, where: {Species: Ray, Sex: female}}", table);
    assertEquals(2, value(results, "literature.n"));
    assertEquals(800, value(results, "literature.row_1.linf"));
    assertEquals(900, value(results, "literature.row_2.linf"));
    assertContains(
        Studies.refusal(folder, STUDY + "{file: lit.csv, where: {Species: Rey}}", "lit.csv", table),
        "no row has \"Rey\"");
  }
}
