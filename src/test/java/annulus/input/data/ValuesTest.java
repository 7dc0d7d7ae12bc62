package annulus.input.data;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.study.Dataset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What cells mean in each role. In these tables "~~" parts the cells of one column. */
class ValuesTest {
  private DataFiles files;

  @BeforeEach
  void open(@TempDir Path folder) {
    files = new DataFiles(folder);
  }

  private static String column(String cells) {
    return "No\tValue\n1\t" + cells.replace("~~", "\n1\t");
  }

  private static String settings(String role, String more) {
    return "columns: {" + role + ": Value}" + (more == null ? "" : ", " + more);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          length | 50~~NA~~n/a~~–~~.~~NM      | 50; -; -; -; -; -  | |
          length | 50~~#DIV/0!                | 50; -              | | !In “Value”, spreadsheet errors
          length | 50~~0~~-9                  | 50; -; -           | | !In “Value”, impossible values
          length | 50~~999~~999.0             | 50; -; -           | codes: {missing: [999]} |
          length | 1,234~~980.5               | 1234; 980.5        | | grouping thousands
          length | 1.234~~980                 | 1234; 980          | decimal: comma |
          length | 1.234~~0.98                | 1.234; 0.98        | |
          length | ~120~~95*~~80 (est)        | 120; 95; 80        | | !In “Value”, lengths marked as estimates
          age    | 3+~~0+~~4.417~~0.917       | 3; 0; 4.417; 0.917 | | plus sign
          age    | YOY~~Embryo~~2             | 0; -; 2            | | embryos have no age
          reads  | 3~~Can't age~~ilegível~~NA | 3; unreadable; unreadable; - | | marked as unreadable
          reads  | 3~~7?~~5-6                 | 3; 7; unreadable   | | !In “Value”, a limit or a range
          sex    | f~~Female~~♀~~Macho~~M?    | female; female; female; male; - | | question mark
          sex    | H~~M~~Indet.               | female; male; -    | |
          sex    | 1~~2.0~~0                  | male; female; -    | codes: {sex: {1: male, 2: female, 0: unknown}} |
          mature | 0~~1~~NA                   | false; true; -     | |
          mature | Y~~n                       | true; false        | |
          mature | Imaturo~~adulta~~TRUE      | false; true; true  | |
          mature | Maduro (M)~~Immature male  | true; false        | |
          mir    | 0.5~~Inf~~Não informado    | 0.5; -; -          | | spreadsheet errors
          sex    | Unknown (U)~~Neonate~~F    | -; -; female       | |
          mature | A~~C                       | false; true        | codes: {mature: {A: false, C: true}} |
          edge   | NT~~Opaca larga~~hyaline   | NARROW_TRANSLUCENT; BROAD_OPAQUE; TRANSLUCENT | |
          month  | 3~~Fev~~diciembre~~13      | 3; 2; 12; -        | | impossible
          date   | 01/02/2005~~13/02/2005     | 2005-02-01; 2005-02-13 | |
          date   | 01/02/2005~~2/13/2005 9:30 AM | 2005-01-02; 2005-02-13 | |
          date   | 01/02/2005                 | 2005-01-02         | date_order: mdy |
          date   | 19/11/08~~8/04/98          | 2008-11-19; 1998-04-08 | | years of two digits
          date   | 5 de março de 2005~~Aug 3rd, 2005~~15-Ene-05 | 2005-03-05; 2005-08-03; 2005-01-15 | |
          date   | 2005-01-31T23:10:00Z~~20050131~~31JAN2005:00:00:00 | 2005-01-31; 2005-01-31; 2005-01-31 | |
          date   | 38383                      | 2005-01-31         | | days since 1900
          date   | Jan 2005~~2005~~31/02/2005 | 2005-01-15; -; -   | | placed on the 15th
          latitude  | -25,5~~25°30'S~~25 30 36 N | -25.5; -25.5; 25.51 | |
          longitude | 48°15'O~~153.5 E~~400   | -48.25; 153.5; -   | | impossible
          """)
  void reads(String role, String cells, String values, String more, String remark) {
    Dataset data = files.specimens(column(cells), settings(role, more));
    assertEquals(values, DataFiles.shown(data));
    if (remark != null) {
      assertContains(DataFiles.remarks(data), remark);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          length | 1.234~~980             | "decimal: point" or "decimal: comma"
          length | 50~~600 mm             | is not in the unit of the study
          length | 50~~12²                | is not a number
          length | 50~~100-110            | is not a number
          age    | 3~~l2                  | is not a number
          sex    | 1~~2                   | codes: {sex: {1: …, 2: …}}
          sex    | F~~M~~H                | the sex "H" is not a known code
          sex    | M~~pregnant            | is not a known code
          mature | 1~~2~~3                | does not say whether the animal is mature
          mature | Mature~~Maturing       | codes: {mature: {Maturing: …}}
          date   | 01/02/2005~~03/04/2005 | date_order: dmy
          date   | 13/02/2005~~02/13/2005 | some dates have the day first
          date   | 12814                  | is not a date
          """)
  void asksRatherThanGuesses(String role, String cells, String message) {
    assertContains(files.refusal(column(cells), settings(role, null)), message);
  }

  @Test
  void joinsADateFromThreeColumns() {
    Dataset data =
        files.specimens(
            "Y,M,D\n2005,Jan,31\n98,2,\n2005,2,30", "columns: {date: {year: Y, month: M, day: D}}");
    assertEquals("2005-01-31; 1998-02-15; -", DataFiles.shown(data));
  }

  @Test
  void warnsOfAHeaderInAnotherUnit() {
    assertContains(
        DataFiles.remarks(files.specimens("TLmm\n500", "columns: {length: TLmm}")),
        "!The header “TLmm” says mm");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mid,2005-01-15,2005-02-15\n105,3,\n115,0,7",
        "\"\",\"mid\",\"X2005.01.15\",\"X2005.02.15\"\n\"1\",105,3,\n\"2\",115,0,7",
        "Class;jan/2005;fev/2005;Total\n100-110;3;;3\n110 |- 120;0;7;7\nTotal;3;7;10",
        "ML,38367,38398\n105,3,\n115,0,7\nn,3,7",
        "\"X15.01.2005\" \"X15.02.2005\"\n\"105.0\" 3 \"\"\n\"115.0\" 0 7",
        "Class,15/01/2005,15/02/2005\n\"[100,110)\",3,\n\"[110,120)\",0,7"
      })
  void stacksAWideMatrix(String file) {
    Dataset data = files.lengths(file.getBytes(StandardCharsets.UTF_8), "layout: wide");
    assertEquals("105 2005-01-15 3; 115 2005-01-15 0; 115 2005-02-15 7", DataFiles.shown(data));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          where: {Sex: female}                          | A; C
          where: {Area: [na, SA], TL: {min: 60}}        | B; C
          where: {TL: 50}                               | A
          where: {Area: {not: NA}}                      | B; D
          where: {Date: {min: 2006}}                    | C; D
          exclude: [{where: {Tag: [A, D]}, reason: Bent}] | B; C
          exclude: [{where: {Tag: A}, from: [growth]}]  | A; B; C; D
          """)
  void selectsRowsByWhatTheirCellsMean(String selection, String tags) {
    String file =
        "Tag;Sex;TL;Area;Date\nA;F;50,0;NA;31/12/2005\nB;M;60;SA;1/1/2005\nC;Fêmea;70;NA;1/1/2006\nD;M;80;IO;2/1/2006";
    Dataset data =
        files.specimens(file, "columns: {id: Tag, sex: Sex, length: TL, date: Date}, " + selection);
    assertEquals(
        tags,
        data.animals("maturity").stream()
            .map(animal -> animal.id().orElseThrow())
            .collect(Collectors.joining("; ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mature | embryo~~juvenile~~adult   | embryo          | 1 |
          mature | neonate~~juvenile~~adult  | immature        | 2 |
          mature | 1~~2~~3.0                 | 3               | 1 | codes: {mature: {1: no, 2: yes, 3: yes}}
          mature | 1~~2~~3                   | true            | 2 | codes: {mature: {1: no, 2: yes, 3: yes}}
          sex    | F~~pregnant female~~M     | pregnant female | 1 |
          """)
  void selectsAStageWithoutTheOthersThatMeanTheSame(
      String role, String cells, String value, int rows, String more) {
    assertEquals(
        rows,
        files
            .specimens(column(cells), settings(role, more) + ", where: {Value: " + value + "}")
            .size());
  }

  @Test
  void doesNotReadTheCellsOfRowsThatAreLeftOut() {
    String file = "Tag,TL\nA,50\nB,no tail";
    assertEquals(
        "50",
        DataFiles.shown(
            files.specimens(file, "columns: {length: TL}, exclude: [{where: {Tag: B}}]")));
    assertContains(
        files.refusal(file, "columns: {length: TL}, where: {Tag: Z}"), "no row has \"Z\"");
  }
}
