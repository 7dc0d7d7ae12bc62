package annulus.input.data;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaturityBySexTest {
  private static final String STAGES = "Sex,Stage\nF,1\nF,2\nM,2\nM,1\n,1\n,2\n";
  private static final String ONE_COLUMN = "columns: {sex: Sex, mature: Stage}, codes: {mature: ";

  @TempDir Path folder;

  @Test
  void eachSexIsReadFromItsOwnColumn() {
    assertEquals(
        "female true; male false; female false; - -",
        DataFiles.shown(
            new DataFiles(folder)
                .specimens(
                    "Sex,Ovary,Claspers\nF,adult,none here\nM,x,soft\nF,juvenile,\n,adult,soft\n",
                    "columns: {sex: Sex, mature: {female: Ovary, male: Claspers}},"
                        + " codes: {mature: {soft: false}}")));
  }

  @Test
  void oneCodeMayMeanSomethingElseInEachSex() {
    assertEquals(
        "female false; female false; male true; male false; - false; - -",
        DataFiles.shown(
            new DataFiles(folder)
                .specimens(
                    STAGES, ONE_COLUMN + "{1: false, female: {2: false}, male: {2: true}}}")));
  }

  @Test
  void saysWhatIsMissing() {
    DataFiles files = new DataFiles(folder);
    assertContains(
        files.refusal(STAGES, ONE_COLUMN + "{1: false, female: {2: true}}}"),
        "{mature: {male: {2: true}}}");
    assertContains(files.refusal(STAGES, ONE_COLUMN + "{femal: {2: true}}}"), "\"female\"");
    assertContains(
        files.refusal(STAGES, "columns: {mature: {female: Stage, male: Sex}}"),
        "no column gives the sex");
  }
}
