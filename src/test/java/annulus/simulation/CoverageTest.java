package annulus.simulation;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageTest {
  @TempDir Path folder;

  /** A key that is renamed would else leave its row of the table empty. */
  @Test
  void everyTopicRunsAndHasItsTableInTheManual() throws IOException {
    String page = Files.readString(Coverage.PAGE);
    for (Topic topic : Coverage.TOPICS) {
      assertContains(page, "<!-- " + topic.id() + " -->");
      topic
          .rich()
          .measures()
          .forEach(measure -> assertContains(page, "| " + measure.label() + " |"));
      for (Tally tally : topic.tallies(topic.rich(), "rich", 1, folder)) {
        assertFalse(Double.isNaN(tally.share()), topic.id());
      }
    }
  }

  @Test
  void aTableReplacesOnlyItsOwnPredecessor() {
    String page = Coverage.withTable(Coverage.withTable("Top\n", "a", "1\n"), "b", "2\n");
    assertEquals(
        "Top\n\n<!-- a -->\n3\n<!-- /a -->\n\n<!-- b -->\n2\n<!-- /b -->\n",
        Coverage.withTable(page, "a", "3\n"));
  }
}
