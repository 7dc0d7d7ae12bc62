package annulus.input.guess;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Studies;
import annulus.input.table.TableSource;
import annulus.text.Language;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyDraftTest {
  @TempDir private Path folder;

  /** The guesses, once the draft has proved to load. */
  private String guesses(String table) {
    String file = table.replace("//", "\n");
    List<Sheet> sheets =
        Sheet.read("f.csv", TableSource.of("f.csv", file.getBytes(StandardCharsets.UTF_8)));
    StudyDraft draft =
        new StudyDraft(
            new StudyGuess(sheets, Corrections.NONE),
            new StudyDraft.Front("It's: a #1 title", "", Language.EN, false));
    assertEquals(
        "It's: a #1 title", Studies.load(folder, draft.yaml(), "f.csv", file).front().title());
    return String.join("; ", draft.account()).replaceAll(" +", " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Clasper length,FL,STL,AgeAgree//9,870,1090,4.75          | length: STL; age: AgeAgree; Not used: Clasper length, FL
          Sexo;Largura do disco (mm);Idade//F;58,9;3               | length: Largura do disco (mm); age: Idade; sex: Sexo; Lengths are in mm, as the file says
          Longitud;Edad;1ª lectura;2ª lectura//1,2;3;3;4           | length: Longitud; age: Edad; reads: ['1ª lectura', '2ª lectura']
          Talla,Latitud,Longitud//58,-25,-48                       | length: Talla; latitude: Latitud; longitude: Longitud
          TL,R1,R2//58,1.25,2.31                                   | band_radii: [R1, R2]
          TL,Age,,TL,Age//58,3,,1,1                                | length: TL; age: Age; CHECK
          TL,Age,Age//58,3,4                                       | reads: [column B, column C]
          Year,Month,TL//2005,1,58                                 | date: {year: Year, month: Month}
          Year,Week,TL//2005,14,58                                 | date: {year: Year, week: Week}
          Class,X2005.01.15,X2005.02.15//105,3,1                   | lengths: one row a length, one column a sample
          Class,01/02/2005,01/03/2005//105,3,1                     | CHECK: The dates of the header are left out until you say
          Class,01/02/2005,01/03/2005,01/04/2005//105,3,1,2        | are read with the day first
          Length,1,2,3//10,.9,.1,0//20,.2,.7,.1//30,0,.4,.6        | CHECK: The key holds shares
          Length,Age,,,,//,1,2,3,4,5//10,3,1,,,//20,1,4,2,,//30,,,5,2,1   | 19 fish, counted in 3 rows, ages 1 to 5
          TL,Age,Sex//58,3,1//60,4,2                               | CHECK: “Sex” is left out as the sex until you say what its codes mean: “1”, “2”
          TL,Age,Date//58,3,01/02/2005                             | CHECK: The dates of “Date” are left out
          Talla,Edad,Fecha//58,3,01/02/2005                        | CHECK: The dates of “Fecha” fit two orders, and are read with the day first
          TL,Age,Date (mm/dd/yyyy)//58,3,01/02/2005                | date: Date (mm/dd/yyyy); CHECK: The file does not say what unit
          Species,TL//Mako,58//Blue shark,60//mako,70//NA,50       | on its own: Mako and Blue shark
          Sharks,,,,//TL,Age,,n,1//58,3,,,                         | length: TL; age: Age
          Date,TL,Frequency//2005-01-31,58,9//2005-01-31,60,4      | 13 fish
          N,TL//1,58//2,60                                         | Not used: N
          Age,Mean TL,n//1,20,30//2,31,25//3,38,9                  | CHECK: “Mean TL” seems to hold mean lengths
          tl,otoage,LatDeg,LatMin//58,3,30,49.5                    | age: otoage; Not used: LatDeg
          TL,Gonad weight,Otolith length//58,3,1.2                 | Not used: Gonad weight, Otolith length
          otoliths,scales//3,4                                     | reads: [otoliths, scales]
          Boat,Crew//Maria,4                                       | CHECK: No column could be used
          TL,Weight (g)//58,1900//41,700                           | Lengths are in cm: the file does not say, but no other unit fits
          TL,Weight (g)//58,1.9//41,0.7                            | Lengths are in mm: the file does not say, but no other unit fits
          TL,Weight//58,1.9//41,0.7                                | the numbers cannot settle it
          TL,Weight (g)//22.8,1900//16.1,700                       | they may be inches
          TL (cm),Weight (g)//580,1900//410,700                    | another unit fits the weights far better
          """)
  void guessesAndStillLoads(String table, String expected) {
    assertContains(guesses(table), expected);
  }

  @Test
  void stillSeesTheBandsOfAFewFishWhenOneCellIsWrong() {
    String bands =
        IntStream.rangeClosed(1, 5)
            .mapToObj(
                fish -> "//" + fish + ",4" + fish + ",1,0.9//" + fish + ",4" + fish + ",2,1.4")
            .collect(Collectors.joining());
    assertContains(
        guesses("Fish,TL,Ring,Radius" + bands.replaceFirst("41", "#DIV/0!")), "5 fish, 10 bands");
    assertContains(
        guesses("Fish,TL,Ring,Radius" + bands.replaceFirst("41", "14")), "4 fish, 8 bands");
  }

  @Test
  void declaresAFewSlipsMissingInPlainSight() {
    assertContains(
        guesses("TL;Age" + "//58;3".repeat(10) + "//12,5,3;4"),
        "CHECK: In “TL”, these cannot be read and are taken as missing: “12,5,3”");
  }
}
