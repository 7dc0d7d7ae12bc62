package annulus.input.data;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.study.Role;
import annulus.study.TableName;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys and wide tables, as people and programs write them. */
class MatrixLayoutsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          L,1,2/10,3,/12,1,2 | | 10 1 3; 12 1 1; 12 2 2
          L,0E+00,1E+00,2,1.0E+01/10,3,,,/12,,1,2,4 | | 10 0 3; 12 1 1; 12 2 2; 12 10 4
          len,nl,A3,A4/10,50,3,/12,60,,2 | | 10 3 3; 12 4 2
          "","X1","X2."/"10",3,0/"12",0,2 | | 10 1 3; 10 2 0; 12 1 0; 12 2 2
          Class,age.0,age.1/10-12,3,/12-14,,2 | | 11 0 3; 13 1 2
          Talla,0,I,II,III/10,1,,,/12,,,,2 | | 10 0 1; 12 3 2
          TL,Edad 1,Edad 2,>2/10,1,,/12,,,2 | | 10 1 1; 12 3 2
          Key of 2019//TL,1,2,Total,Mean age/10,3,,3,1/12,,2,2,2/Total,3,2,5,1.4/Mean length,10,12,, | | 10 1 3; 12 2 2
          TL,Age,,/,1,2,3/10,3,,/12,,,2 | {length: TL} | 10 1 3; 12 3 2
          ,Age,,/TL,1,2,3/10,3,,/12,,,2 | | 10 1 3; 12 3 2
          Sex,TL,1,2/F,10,3,/F,Total,3,/M,12,,2/M,,,2 | {length: TL, sex: Sex} | 10 1 3; 12 2 2
          Survey,Year,LngtClass,Age_0,Age_1/BITS,2019,10,3,/BITS,2019,12,,2 | | 10 0 3; 12 1 2
          Age,10,12/1,3,/2,,2/Total,3,2 | {age: Age} | 10 1 3; 12 2 2
          Year,1,2/2001,3,/2002,,2 | | - 1 3; - 2 2
          TL,N,1,2/10,3,100,/11,3,67,33/12,8,,100 | {length: TL, count: N} | 10 1 3; 11 1 2; 11 2 1; 12 2 8
          """)
  void readsAKey(String files, String columns, String cells) {
    String settings = "layout: key" + (columns == null ? "" : ", columns: " + columns);
    assertEquals(
        cells,
        TableCase.specimens(folder, files, settings)
            .shown(row -> TableCase.numbers(row, Role.LENGTH, Role.AGE, Role.COUNT)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          L,X2018-20-01,X2018-20-03/10,3,/12,,2 | | 10 3 2018-01-20; 12 2 2018-03-20
          L,X15.01.2018,Mar.2018/10,3,/12,,2 | | 10 3 2018-01-15; 12 2 2018-03-15
          L,2018-Q1,4T2018/10,3,/12,,2 | | 10 3 2018-02-15; 12 2 2018-11-15
          L,2018-W01,2020-W53/10,3,/12,,2 | | 10 3 2018-01-04; 12 2 2020-12-31
          Sex,L,Jan 2018,Feb 2018/F,10,3,/,12,,2/M,10,1,/,12,,1 | {sex: Sex} | 10 3 2018-01-15 female; 12 2 2018-02-15 female; 10 1 2018-01-15 male; 12 1 2018-02-15 male
          Y,L,janv.,août/2018,10,3,/2019,12,,2 | {date: {year: Y}} | 10 3 2018-01-15; 12 2 2019-08-15
          L,Males,Females,Unsexed,Total/10,3,,1,4/12,,2,,2 | | 10 3 male; 10 1; 12 2 female
          L,X2001,X2002/10,3,/12,,2 | | 10 3; 12 2
          L,North,South,Depth/10,3,,50/12,,2,60 | {count: [North, South]} | 10 3; 12 2
          Y,Q,L10,L12.5/2018,II,3,2 | {date: {year: Y, quarter: Q}} | 10 3 2018-05-15; 12.5 2 2018-05-15
          Y,D,X10.12,X12.14,X14.16/2020,60,3,,2 | {date: {year: Y, day_of_year: D}} | 11 3 2020-02-29; 15 2 2020-02-29
          Y,W,10 cm,12 cm/2018,53,3,2 | {date: {year: Y, week: W}} | 10 3 2018-12-31; 12 2 2018-12-31
          T,1E+01,1.25E+01/2018.496,3,2 | {date: T} | 10 3 2018-07-01; 12.5 2 2018-07-01
          T,10,12/2018.496,3,2 | {date: T} | 10 3 2018-07-01; 12 2 2018-07-01
          """)
  void readsLengthFrequencies(String files, String columns, String cells) {
    String settings = "layout: wide" + (columns == null ? "" : ", columns: " + columns);
    assertEquals(
        cells,
        new TableCase(folder, TableName.LENGTHS, files, settings)
            .shown(
                row ->
                    TableCase.numbers(row, Role.LENGTH, Role.COUNT)
                        + row.date().map(date -> " " + date).orElse("")
                        + row.sex().map(sex -> " " + sex.id()).orElse("")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          TL,1,2/10,100,/11,67,33/12,,100 | layout: key | holds shares and not animals
          TL,1,2,3?,4/10,1,1,1,1 | layout: key | line 1, column "3?": the header "3?" is not an age
          TL,1,2/10,3,/12,,x | layout: key | line 3, column "2": the count "x" is not a number
          TL,1,2/10,3,/60+,,1 | layout: key | "60+" is a class with only one limit
          TL,Age/10,3/12,2 | layout: key | no columns are headed with ages
          TL,1,2,3/10,3,1,1 | layout: wide | If the headers are ages, write "layout: key"
          S,10 mm,12 mm/a,3,1 | layout: wide | is not in the unit of the study
          A,B,Jan 2018,Feb 2018/1,10,3,1 | layout: wide | not clear which column before the counts holds the lengths
          """)
  void refuses(String files, String settings, String told) {
    assertContains(TableCase.specimens(folder, files, settings).refusal(), told);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          TL,1,2,Older/10,3,,/12,,2,4 | layout: key | “Older” stands beside the counts and was not counted
          TL,young,1,2/10,3,,/12,,2,4 | layout: key | “young” stands beside the counts and was not counted
          TL,1,,3/10,3,1,/12,,2,4 | layout: key | “column C” stands beside the counts
          TL,1,2,1,2/10,3,,1,/12,,2,,1 | layout: key | Only the table in columns A to C was read
          """)
  void warns(String files, String settings, String told) {
    assertContains(Studies.warnings(TableCase.specimens(folder, files, settings).results()), told);
  }

  @Test
  void stacksKeysWhoseAgesDifferAndAccountsForTheirRows() {
    Results results =
        TableCase.specimens(
                folder,
                "TL,1,2/10,3,/12,1,2/Total,4,2 & TL,2,3+/12,1,4",
                "file: [a, b], layout: key")
            .results();
    Map.of(
            "all.n",
            11,
            "plus_group",
            3,
            "rows.set_aside",
            1,
            "rows.part.1",
            2,
            "rows.matrix",
            3,
            "rows.read",
            5)
        .forEach(
            (key, value) ->
                assertEquals((double) value, Studies.value(results, "data.specimens." + key), key));
  }
}
