package annulus.input.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.data.DataResult;
import annulus.input.guess.Corrections;
import annulus.input.guess.Sheet;
import annulus.input.guess.StudyDraft;
import annulus.input.guess.StudyGuess;
import annulus.input.table.TableSource;
import annulus.input.table.Workbooks;
import annulus.problem.InputException;
import annulus.problem.Problem;
import annulus.report.Analyses;
import annulus.text.Language;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Whatever happens to a table, the outcome is a result or a problem with a place and a remedy. */
class DamagedTablesTest {
  private static final String TABLE =
      """
      Sharks of 2005
      Tag,TL,Age,Sex,Date,Read 1,Read 2,Mature,Edge,Lat,Lon,Species
      A1,58.9,3,F,13/02/2005,3,4,0,NT,-25.5,-48,Mako
      A2,104,12,M,1 Mar 2005,12,3+,1,BO,25 30 S,48 W,Mako
      A3,35.25,0,NA,2005-04-30,0,unreadable,0,NO,-24,-47.5,Blue
      A4,77,5,F,38383,5,5,1,BT,-24,-47,Blue
      Mean,68.8,5,,,,,,,,,
      """;
  private static final String MATRIX =
      "mid,X2005.01.15,Feb 2005,Total\n100-110,3,1,4\n115,0,7,7\nTotal,3,8,11\n";
  private static final String SPECIMENS =
      """
      specimens:
        file: fish
        columns: {id: Tag, length: TL, age: Age, sex: Sex, date: Date, reads: [Read 1, Read 2],
          mature: Mature, edge: Edge, latitude: Lat, longitude: Lon}
        exclude: [{where: {TL: {min: 100}}}]
      map: {}
      """;
  private static final List<String> DEBRIS =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          " ",
          ".",
          "-",
          "/",
          "+",
          "'",
          "#",
          ":",
          "0",
          "99999999999",
          "1e999",
          "1e-300",
          "NA",
          "Total",
          "TL",
          "\n\n",
          "\0",
          "é",
          "٣",
          "²",
          "\ufeff",
          "\ud83e\udd88",
          "sep=;\n",
          "Jan",
          "(cm)",
          "~",
          "{",
          "null");

  private Path folder;

  @BeforeProperty
  void open() throws IOException {
    folder = Files.createTempDirectory("damaged");
  }

  @AfterProperty
  void close() throws IOException {
    Files.deleteIfExists(folder.resolve("fish"));
    Files.deleteIfExists(folder.resolve("study.yaml"));
    Files.delete(folder);
  }

  @Property(tries = 300, seed = "7")
  void damagedText(@ForAll long seed) throws IOException {
    resultOrProblem(SPECIMENS, utf8(damaged(TABLE, seed)));
  }

  @Property(tries = 150, seed = "7")
  void damagedMatrix(@ForAll long seed) throws IOException {
    resultOrProblem("lengths: {file: fish, layout: wide}", utf8(damaged(MATRIX, seed)));
  }

  @Property(tries = 100, seed = "7")
  void damagedSheet(@ForAll long seed) throws IOException {
    resultOrProblem(SPECIMENS, Workbooks.xlsx(false, "Fish", damaged(Workbooks.rows(TABLE), seed)));
  }

  @Property(tries = 100, seed = "7")
  void damagedBytes(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    byte[] file =
        switch (random.nextInt(3)) {
          case 0 -> TABLE.getBytes(StandardCharsets.UTF_16);
          case 1 -> Workbooks.xls(TABLE);
          default -> Workbooks.xlsx(false, "Fish", Workbooks.rows(TABLE));
        };
    for (int i = random.nextInt(6); i >= 0; i--) {
      file[random.nextInt(file.length)] = (byte) random.nextInt(256);
    }
    resultOrProblem(
        SPECIMENS,
        random.nextInt(4) == 0 ? Arrays.copyOf(file, random.nextInt(file.length)) : file);
  }

  @Property(tries = 100, seed = "7")
  void aDraftOfADamagedTableRunsOrIsRefused(@ForAll long seed) throws IOException {
    byte[] file = utf8(damaged(TABLE, seed));
    Files.write(folder.resolve("fish"), file);
    try {
      StudyGuess guess =
          new StudyGuess(Sheet.read("fish", TableSource.of("fish", file)), Corrections.NONE);
      Studies.load(
          folder,
          new StudyDraft(guess, new StudyDraft.Front("Sharks", "", Language.EN, false)).yaml());
    } catch (InputException refusal) {
      assertLocated(refusal);
      assertFalse(refusal.getMessage().contains("study.yaml"), refusal::getMessage);
    }
  }

  private void resultOrProblem(String study, byte[] file) throws IOException {
    Files.write(folder.resolve("fish"), file);
    try {
      Results results = Studies.run(folder, "length: {unit: cm}\n" + study);
      Values rows =
          results
              .every(DataResult.class)
              .get(0)
              .values()
              .under(study.startsWith("lengths") ? "lengths" : "specimens", "rows");
      assertEquals(
          rows.get("read").orElseThrow(),
          rows.get("used").orElseThrow() + rows.get("excluded").orElseThrow());
      assertEquals("data", Analyses.write(results).get(0).section().id());
    } catch (InputException refusal) {
      assertLocated(refusal);
    }
  }

  private static void assertLocated(InputException refusal) {
    assertFalse(refusal.problems().isEmpty());
    for (Problem problem : refusal.problems()) {
      assertTrue(problem.place().label().matches("(?s).*(fish|study.yaml).*"), problem::describe);
      assertFalse(problem.remedy().isBlank(), problem::describe);
    }
  }

  private static String damaged(String text, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder damaged = new StringBuilder(text);
    for (int i = random.nextInt(4); i >= 0 && !damaged.isEmpty(); i--) {
      int from = random.nextInt(damaged.length());
      int to = Math.min(damaged.length(), from + random.nextInt(random.nextInt(5) == 0 ? 60 : 4));
      damaged.replace(
          from, to, random.nextInt(4) == 0 ? "" : DEBRIS.get(random.nextInt(DEBRIS.size())));
    }
    return damaged.toString();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
