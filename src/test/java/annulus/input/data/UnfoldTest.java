package annulus.input.data;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.study.Role;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns side by side. */
class UnfoldTest {
  private static final String COLUMNS = "columns: {age: t, length: L, sex: part}, ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          t,F,M/1,20,18/2,,25/3,NA, | unfold: {female: {L: F}, male: {L: M}} | female 1 20; male 1 18; male 2 25; - 3 -
          a,F,b,M/1,20,2,18/3,30,, | unfold: {female: {t: a, L: F}, male: {t: b, L: M}} | female 1 20; male 2 18; female 3 30
          t,F,M/1,200,180 | unfold: {female: {mm: F}, male: {mm: M}}, derive: {L: mm / 10} | female 1 20; male 1 18
          t,F,gap/1,20,3 | unfold: {female: {L: F}, male: {L: 'column("F") - gap'}} | female 1 20; male 1 17
          t,F,M/1,20,18 | unfold: {female: {L: F}, male: {L: M}}, where: {part: male} | male 1 18
          """)
  void putsThePartsUnderEachOther(String file, String settings, String animals) {
    assertEquals(
        animals,
        TableCase.specimens(folder, file, COLUMNS + settings)
            .shown(
                row ->
                    row.sex().map(sex -> sex.id()).orElse("-")
                        + " "
                        + TableCase.numbers(row, Role.AGE, Role.LENGTH)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          t,F,M/1,20,18/2,30,2x5 | unfold: {female: {L: F}, male: {L: M}} | line 3, column "M"
          t,F,Males/1,20,18 | unfold: {female: {L: F}, male: {L: Mles}} | Males
          t,F/1,20 | unfold: {female: {L: F}} | from 2 to 200 parts
          t,F,M/1,20,18 | unfold: {female: {part: F}, male: {L: M}} | none may be headed "part"
          t,F,M/1,20,18 | unfold: {female: {L: F}, male: {L: 'column("M") +'}} | study.yaml:2
          """)
  void refuses(String file, String settings, String told) {
    assertContains(TableCase.specimens(folder, file, COLUMNS + settings).refusal(), told);
  }
}
