package annulus.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Studies;
import annulus.analysis.Finding;
import annulus.analysis.GivenResults;
import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.document.Block;
import annulus.text.Language;
import annulus.text.Text;
import annulus.text.Wording;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrontMatterTest {
  @TempDir Path folder;

  /** The summary of a study whose two populations each gave these warnings. */
  private List<String> summary(int count) {
    Results given =
        GivenResults.of(
            Studies.load(
                folder,
                "title: T\nlength: {unit: cm}\npopulations: {north: {seed: 2}, south: {seed: 3}}\n"),
            "growth",
            keys -> keys.put("all.n", 1));
    List<Finding> warnings =
        IntStream.range(0, count).mapToObj(i -> Finding.caution(Text.of("W" + i))).toList();
    Results results =
        new Results(
            given.study(),
            given.outcomes().stream()
                .map(
                    o ->
                        new Outcome<>(
                            o.variant(), o.step(), o.result(), o.values(), warnings, true))
                .toList());
    Block.Section chapter =
        new Block.Section(
            "growth", Text.of("Growth"), Warnings.notices(results, "growth").subList(1, count));
    Contribution written =
        new Contribution(chapter, List.of(), List.of(), List.of(), List.of(), "growth");
    return Block.walk(List.of(FrontMatter.summary(results, List.of(written)).orElseThrow()))
        .flatMap(
            block ->
                block instanceof Block.Notice notice
                    ? Stream.of(notice.text())
                    : block instanceof Block.Paragraph line
                        ? Stream.of(line.text())
                        : Stream.empty())
        .map(new Wording(Language.EN)::plain)
        .toList();
  }

  @Test
  void aWarningThatPopulationsShareIsGivenOnce() {
    assertEquals(List.of("North; South: W0", "North; South: W1"), summary(2));
  }

  @Test
  void manyWarningsAreCountedByChapterAndNoneIsLost() {
    assertEquals(
        List.of(
            "The results carry 13 warnings, the weightiest first.",
            "North; South: W0",
            "North; South: W1",
            "North; South: W2",
            "North; South: W3",
            "North; South: W4",
            "The others are in their chapters: Growth (8)."),
        summary(13));
  }
}
