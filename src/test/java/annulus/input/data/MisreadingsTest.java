package annulus.input.data;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import annulus.Annulus;
import annulus.Studies;
import annulus.problem.InputException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a study written by hand may get wrong without an error. */
class MisreadingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,L,b/A,30,1/A,30,2/A,30,3/B,20,1 | columns: {id: id, length: L} | they are only 2 animals
          Fish no,L,b/A,30,1/A,30,2/A,30,3/B,20,1 | columns: {length: L} | name the id and add layout: long
          L,1,2,3/10,4,,/12,1,2,1 | columns: {length: L} | Add layout: key
          L,Jan 2018,Feb 2018,Mar 2018/10,4,,/12,1,2,1 | columns: {length: L} | Add layout: wide
          L,t,freq/10,1,4/12,2,9 | columns: {length: L, age: t} | “freq” seems to hold numbers of animals
          L,how/10,fork length/12,TL/14,Total | columns: {length: L} | “FL” in one row and “TL” in 2 rows
          L,LngtCode/100,./12,1 | columns: {length: L} | “LngtCode”, the lengths are of different kinds
          L,u/100,mm/12,cm | columns: {length: L} | “cm” in one row and “mm” in one row
          L,how/10,FL/12,FL | columns: {length: L} | says FL, but the study gives its lengths as TL
          L,t/10,1/11,2/12,3/13,4+/14,6+ | columns: {length: L, age: t} | set plus_group
          """)
  void warns(String files, String settings, String told) {
    assertContains(Studies.warnings(TableCase.specimens(folder, files, settings).results()), told);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          L,how/10,FL/12,TL | columns: {length: L}, where: {how: TL}
          L,how/10,FL/12,TL | derive: {x: 'if(how = "FL", 1.1 * L, L)'}, columns: {length: x}
          L,State/10,FL/12,CT | columns: {length: L}
          No,L/1,10/2,12/3,12 | columns: {length: L}
          L,t,age1,age2,age3/30,3,10,20,28/31,3,11,21,29 | columns: {length: L, age: t}
          L,t/10,0+/11,1+/12,2+/13,3+ | columns: {length: L, age: t}
          """)
  void keepsQuiet(String files, String settings) {
    assertEquals("", Studies.warnings(TableCase.specimens(folder, files, settings).results()));
  }

  @Test
  void aLackingAgePointsToTheKey() {
    assertContains(
        Studies.refusal(
            folder,
            "length: {unit: cm}\nspecimens: {file: a, columns: {length: L}}\ngrowth: {}",
            "a",
            "L,1,2,3\n10,4,,\n12,1,2,1\n"),
        "Its header has ages, so it may need \"layout: key\".");
  }

  @Test
  void aStudyInWhichNothingIsComputedIsRefused() {
    Studies.write(folder, "a", "L,t\n10,\n,2\n");
    Studies.write(
        folder,
        "study.yaml",
        "length: {unit: cm}\nspecimens: {file: a, columns: {length: L, age: t}}\ngrowth: {}");
    String told = assertThrows(InputException.class, () -> Annulus.run(folder)).getMessage();
    assertContains(told, "nothing could be computed");
    assertContains(told, "no animal has both an age and a length");
  }

  @Test
  void aStudyThatAsksOnlyForItsDataIsBuilt() {
    Studies.write(folder, "a", "t\n1\n2\n");
    Studies.write(folder, "study.yaml", "specimens: {file: a, columns: {age: t}}");
    assertEquals(2, Annulus.run(folder).value("data.specimens.all.n").orElseThrow());
  }

  @Test
  void aLackingColumnPointsToTheHeader() {
    assertContains(
        TableCase.specimens(folder, "L,1,2,3/10,4,,", "columns: {length: L, age: Age}").refusal(),
        "add \"layout: key\"");
  }
}
