package annulus.input.data;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.study.Recapture;
import annulus.study.TableName;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of releases and recaptures. */
class TagsTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a,b,r,c/40,50,2012-01-01,2016-01-01 | columns: {release_length: a, recapture_length: b, release_date: r, recapture_date: c} | 40 50 4
          a,b,d/40,39,730.5/40,41,0 | columns: {release_length: a, recapture_length: b, days_at_liberty: d} | 40 39 2; 40 41 0
          a,b,y,m,Y,M/40,50,2012,Jan,2016,1 | columns: {release_length: a, recapture_length: b, release_date: {year: y, month: m}, recapture_date: {year: Y, month: M}} | 40 50 4
          a,b,r,c/40,40,2012-01-20,Jan 2012 | columns: {release_length: a, recapture_length: b, release_date: r, recapture_date: c} | 40 40 0
          a,g,t/40,5,1.5/40,,1 | derive: {b: a + g}, columns: {release_length: a, recapture_length: b, years_at_liberty: t} | 40 45 1.5; none
          id,d,L/A,2016-01-01,50/B,2012-05-01,30/A,2012-01-01,40/A,2013-01-01,43 | layout: long, columns: {id: id, date: d, length: L} | 40 50 4; none
          """)
  void readsRecaptures(String files, String settings, String recaptures) {
    assertEquals(
        recaptures,
        new TableCase(folder, TableName.TAGS, files, settings)
            .shown(
                row ->
                    Recapture.of(row)
                        .map(
                            one ->
                                TableCase.numbers(
                                    Stream.of(
                                            one.releaseLength(), one.recaptureLength(), one.years())
                                        .map(Optional::of)))
                        .orElse("none")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a,b,r,c/40,50,2012-01-01,2013-01-01/40,50,2012-06-01,2012-05-31 | columns: {release_length: a, recapture_length: b, release_date: r, recapture_date: c} | line 3, column "c": the recapture, on 2012-05-31, comes before the release, on 2012-06-01
          a,b,t/40,50,-0.1 | columns: {release_length: a, recapture_length: b, years_at_liberty: t} | line 2, column "t": the time at liberty is negative
          a,b/40,50 | columns: {release_length: a, recapture_length: b} | tags needs the time at liberty
          a,b/40,50 | columns: {length: a} | Name release_length and recapture_length
          """)
  void refuses(String files, String settings, String told) {
    assertContains(new TableCase(folder, TableName.TAGS, files, settings).refusal(), told);
  }

  @Test
  void reportsShrinkageAndShortTimesAndDropsNeither() {
    Results results =
        new TableCase(
                folder,
                TableName.TAGS,
                "a,b,d/40,39,400/40,41,3/40,50,500/40,,500/9,9,-1",
                "columns: {release_length: a, recapture_length: b, days_at_liberty: d}, exclude: {where: {a: 9}}")
            .results();
    assertEquals(
        List.of(4.0, 3.0, 1.0, 1.0, 1.0),
        Stream.of("all.n", "recaptures", "shrunk", "brief", "rows.lacking.recapture_length")
            .map(key -> Studies.value(results, "data.tags." + key))
            .toList());
    assertContains(
        Studies.warnings(results), "shorter at recapture than at release, and was kept: row 2");
    assertContains(Studies.warnings(results), "and was kept: row 3");
  }
}
