package annulus.analysis.data;

import static annulus.Studies.assertContains;
import static annulus.Studies.value;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Studies;
import annulus.analysis.Results;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataStepTest {
  private static final String COLUMNS = "columns: {id: Tag, length: TL, age: Age, sex: Sex}";

  @TempDir private Path folder;

  private Results run(String file, String settings) {
    return Studies.run(
        folder, "length: {unit: cm}\nspecimens: {file: f.csv, " + settings + "}", "f.csv", file);
  }

  /** Thirty animals, ten of each age from 0 to 2, and then these rows from row 32 on. */
  private static String sample(String more) {
    return IntStream.range(0, 30)
        .mapToObj(i -> "S" + i + "," + (40 + 2 * i) + "," + i / 10 + ",F\n")
        .collect(Collectors.joining("", "Tag,TL,Age,Sex\n", more));
  }

  @Test
  void accountsForEveryRowOnce() {
    Results results =
        run(
            "Tag,TL,Age,Sex,Area\nA,50,1,F,N\nB,60,2,M,N\nC,70,,,N\nD,80,4,F,N\nE,90,5,F,S\nF,,6,M,N\nTotal,350,,,",
            COLUMNS
                + ", where: {Area: N}, exclude: [{where: {Tag: [A, D]}, from: growth}, {where: {Tag: A}}, {where: {TL: {max: 60}}}]");
    Map.of(
            "set_aside",
            1,
            "read",
            6,
            "not_selected",
            1,
            "excluded",
            2,
            "used",
            3,
            "exclusion.1",
            1,
            "exclusion.2",
            1,
            "exclusion.3",
            1,
            "lacking.age",
            1,
            "lacking.length",
            1)
        .forEach(
            (key, rows) ->
                assertEquals((double) rows, value(results, "data.specimens.rows." + key), key));
    assertEquals(1, value(results, "data.specimens.unsexed.n"));
  }

  /** In R, {@code x <- rep(c(50, 60, 90), c(3, 1, 2))} has mean 65 and sd 19.74842. */
  @Test
  void takesARowWithACountAsThatManyAnimals() {
    String file = "TL,N\n50,3\n60,1\n70,0\n90,2";
    Results results =
        Studies.run(
            folder,
            "length: {unit: cm}\nspecimens: {file: f.csv, columns: {length: TL, count: N}}\nlengths: {file: f.csv, columns: {length: TL, count: N}}",
            "f.csv",
            file);
    for (String kind : List.of("data.specimens.", "data.lengths.")) {
      assertEquals(4, value(results, kind + "rows.used"));
      assertEquals(6, value(results, kind + "all.n"));
      assertEquals(65, value(results, kind + "all.length.mean"), 1e-12);
      assertEquals(19.74842, value(results, kind + "all.length.sd"), 1e-5);
    }
  }

  @Test
  void aTalliedAgreementTableCountsEachAnimal() {
    Results results =
        Studies.run(
            folder,
            "specimens: {file: f.csv, columns: {reads: [A, B], count: N}}\nageing: {}",
            "f.csv",
            "A,B,N\n1,1,6\n2,3,2");
    assertEquals(8, value(results, "ageing.all.n"));
    assertEquals(75, value(results, "ageing.all.agreement"), 1e-12);
  }

  @Test
  void soundDataGetNoWarning() {
    assertEquals("", Studies.warnings(run(sample("Old,210,31,M"), COLUMNS)));
    assertEquals(
        "",
        Studies.warnings(
            run("TL\n1.5\n2.5\n3.5\n5.5\n7.5\n8.5\n9.5\n9.5", "columns: {length: TL}")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s3,50,0,F  | One id stands in several rows, each of which was counted as an animal: S3 (rows 5 and 32)
          X,455,0,F  | as they stand: row 32 (“455”)
          X,8.8,2,F  | as they stand: row 32 (“8.8”)
          X,880,,F   | as they stand: row 32 (“880”)
          X,4.5,,F   | as they stand: row 32 (“4.5”)
          X,90,99,F  | counts far above all the others were used as they stand: row 32 (“99”)
          X,-50,1,F  | impossible values were treated as missing: row 32 (“-50”)
          """)
  void warnsOfASlip(String row, String warning) {
    assertContains(Studies.warnings(run(sample(row), COLUMNS)), warning);
  }

  @Test
  void warnsOfAMonthThatContradictsTheDate() {
    Results results =
        run("Date,Month\n2005-01-31,1\n2005-02-01,Jan\n,3", "columns: {date: Date, month: Month}");
    assertEquals(
        "f.csv: The month contradicts the date, and the date was used: row 3.",
        Studies.warnings(results));
  }

  @Test
  void warnsOfLengthsInAnotherUnitAndOfCountsThatAreNoAnimals() {
    String warnings =
        Studies.warnings(run("TL,N\n1500,0.5\n1600,\n1700,2", "columns: {length: TL, count: N}"));
    assertContains(warnings, "The median length is 1700 cm");
    assertContains(warnings, "Rows without a count stand for no animal: row 3");
    assertContains(warnings, "not whole numbers of animals");
  }
}
