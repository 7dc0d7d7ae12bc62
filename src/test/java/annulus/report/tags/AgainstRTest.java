package annulus.report.tags;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.input.StudyFiles;
import annulus.site.Computed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each study's {@code reference.tsv} has a key, R's value, the allowance and the R function. */
class AgainstRTest {
  @ParameterizedTest
  @ValueSource(strings = {"francis", "band-rate", "individual-growth"})
  void theFitsAgreeWithR(String name) throws IOException {
    Path folder = Path.of("src/test/resources/annulus/tags/simulated-" + name);
    Results results =
        Computed.of(name, new StudyFiles(folder.resolve("study.yaml")), (step, share) -> {})
            .results();
    List<String> lines = Files.readAllLines(folder.resolve("reference.tsv"));
    assertTrue(lines.size() > 1);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      assertEquals(
          Double.parseDouble(cells[1]),
          Studies.value(results, cells[0]),
          Double.parseDouble(cells[2]),
          line);
    }
  }
}
