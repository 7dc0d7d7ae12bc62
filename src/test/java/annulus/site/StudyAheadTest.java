package annulus.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.SmallStudy;
import annulus.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyAheadTest {
  @TempDir Path folder;

  @Test
  void isNotUsedOnceItsDataHaveChanged() throws IOException {
    Path study = SmallStudy.in(folder.resolve("small"), "");
    StudyAhead ahead = StudyAhead.begin(StudyLocation.single(study));
    assertTrue(ahead.inTurn((step, share) -> {}).isPresent());

    Studies.write(study, "fish.csv", Files.readString(study.resolve("fish.csv")) + "\n");
    assertEquals(Optional.empty(), ahead.inTurn((step, share) -> {}));
  }

  @Test
  void leavesAFaultToBeToldInItsTurn() {
    Path study = SmallStudy.in(folder.resolve("broken"), "nonsense: 1\n");
    assertEquals(
        Optional.empty(),
        StudyAhead.begin(StudyLocation.single(study)).inTurn((step, share) -> {}));
  }
}
