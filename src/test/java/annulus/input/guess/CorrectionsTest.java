package annulus.input.guess;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.Annulus;
import annulus.input.table.TableSource;
import annulus.input.values.DateOrder;
import annulus.site.DataFile;
import annulus.site.Starter;
import annulus.study.LengthScale;
import annulus.text.Language;
import annulus.text.Wording;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorrectionsTest {
  private static final int ROUNDS = 3;

  @TempDir private Path folder;

  private static DataFile file(String text) {
    return new DataFile("f.csv", TableSource.of("f.csv", text.getBytes(StandardCharsets.UTF_8)));
  }

  private static Corrections of(Optional<Shape> shape, Map<String, Use> uses) {
    Corrections.OfTable table =
        new Corrections.OfTable(shape, uses, Map.of(), Optional.of(DateOrder.MDY));
    return new Corrections(
        Map.of("f.csv", table), Set.of(), Optional.of(LengthScale.Unit.CM), Map.of());
  }

  private Annulus.Findings run(DataFile file, Corrections corrections) throws IOException {
    StudyDraft draft =
        new StudyDraft(
            new StudyGuess(file.sheets(), corrections),
            new StudyDraft.Front("Fish", "", Language.EN, true));
    Starter.write(folder, draft, List.of(file));
    return Annulus.run(folder);
  }

  @Test
  void namingTheIdFindsTheBandsAroundIt() throws IOException {
    DataFile file =
        file(new FieldFile("bands", "Weight,Size,zz,qq", "{number},{cm},{part},{ring}").text());
    Annulus.Findings found = run(file, of(Optional.empty(), Map.of("Weight", Use.ID)));
    assertEquals(120, found.value("growth.all.n").orElseThrow());
  }

  @Test
  void aLayoutOfSingleAnimalsTakesAwayTheCount() throws IOException {
    Annulus.Findings found =
        run(file("TL,Frequency\n50,3\n52,4\n"), of(Optional.of(Shape.ANIMALS), Map.of()));
    assertEquals(2, found.value("data.specimens.all.n").orElseThrow());
  }

  @Test
  void anOrderOfDatesBringsThemIn() throws IOException {
    Annulus.Findings found =
        run(
            file("TL,Weight,Date\n50,1200,01/02/2005\n52,1400,03/04/2005\n60,2100,03/04/2005\n"),
            of(Optional.empty(), Map.of()));
    assertEquals(2005, found.value("data.specimens.first_year").orElseThrow());
  }

  /** The start page lets any column be given any use, under any layout. */
  @Test
  void anyCorrectionsGiveAGuessThatCanBePutInWords(@TempDir Path files) throws IOException {
    Random random = new Random(11);
    Wording spanish = new Wording(Language.ES);
    for (FieldFilesTest.Layout layout : FieldFilesTest.layouts()) {
      List<Sheet> sheets =
          layout.write(files).stream()
              .flatMap(path -> DataFile.read(path).sheets().stream())
              .toList();
      TableGuess first = new StudyGuess(sheets, Corrections.NONE).tables().get(0).guess();
      for (int round = 0; round < ROUNDS; round++) {
        Map<String, Use> uses = new HashMap<>();
        for (int change = random.nextInt(4); change > 0; change--) {
          uses.put(any(first.columns(), random).name(), any(List.of(Use.values()), random));
        }
        Optional<Shape> shape =
            Optional.of(any(List.of(Shape.values()), random)).filter(one -> random.nextBoolean());
        Corrections.OfTable table =
            new Corrections.OfTable(shape, uses, Map.of(), Optional.empty());
        Corrections corrections =
            new Corrections(Map.of(first.label(), table), Set.of(), Optional.empty(), Map.of());
        assertDoesNotThrow(
            () -> {
              StudyGuess guess = new StudyGuess(sheets, corrections);
              guess.tables().forEach(one -> assertFalse(spanish.plain(one.tally()).isBlank()));
              return new StudyDraft(guess, new StudyDraft.Front("Fish", "", Language.EN, true))
                  .yaml();
            },
            layout + " " + table);
      }
    }
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
