package annulus.input.data;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.study.Column;
import annulus.study.Role;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several rows an animal. */
class LongLayoutTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,b,r/A,2,2/B,1,1.5/a,1,1 | band: b, band_radius: r} | A 2 -: 1 2; B 1 -: 1.5 -
          id,r/A,1/A,2/B,1.5 | band_radius: r} | A 2 -: 1 2; B 1 -: 1.5 -
          id,b,r/A,anu1,1/A,anu2,2/B,anu1,1.5/B,anu2,NA | band: b, band_radius: r} | A 2 -: 1 2; B 1 -: 1.5 -
          id,b,r/A,0,0/A,1,1/B,0,0 | band: b, band_radius: r} | A 1 -: 1; B 0 -: -
          id,b,r/A,0,0.5/A,1,1 | band: b, band_radius: r} | A 1 -: 0.5 1
          id,b,r/A,1,1/A,edge,1.2 | band: b, band_radius: r} | A 1 1.2: 1
          id,t,R,b,r/A,1,1.2,1,1/A,1,1.2,2,1.2/B,1,2,1,2 | age: t, radius: R, band: b, band_radius: r} | A 1 1.2: 1; B 1 2: 2
          id,t,b,r/A,1,1,1/A,1,2,1.2/B,1,1,2 | age: t, band: b, band_radius: r}, edge_row: true | A 1 1.2: 1; B 1 -: 2
          id,t,R,b,i/A,2,0.6,1,0.1/A,2,0.6,2,0.2/A,2,0.6,3,0.3 | age: t, radius: R, band: b, band_increment: i} | A 2 0.6: 0.1 0.3
          id,b,i/A,1,1/A,3,1 | band: b, band_increment: i} | A 3 -: 1 - -
          id,S,b,r/A,F,1,1/,,2,2/B,M,1,1/,,2,3 | band: b, band_radius: r}, where: {S: M} | B 2 -: 1 3
          id,on,b,r/A,otolith,1,1/A,scale,1,7 | band: b, band_radius: r}, where: {on: scale} | A 1 -: 7
          id,t,b,r/A,1,1,1/A,1,2,x/B,1,1,2 | age: t, band: b, band_radius: r}, exclude: {where: {b: 2}} | B 1 -: 2
          id,t,prey/A,3,squid/A,3,crab/B,4,crab | age: t} | A 3 -:; B 4 -:
          id,t/A,3/A,4 | age: t} | A 3 -:; A 4 -:
          """)
  void gathersBands(String files, String settings, String animals) {
    assertEquals(
        animals,
        TableCase.specimens(folder, files, "layout: long, columns: {id: id, " + settings)
            .shown(
                row ->
                    (row.id().orElseThrow()
                            + " "
                            + TableCase.numbers(row, Role.AGE, Role.RADIUS)
                            + ": "
                            + TableCase.numbers(row.bandRadii().stream()))
                        .strip()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,by,n/A,Rui,2/B,Ana,3/A,Ana,1 | id: id, reader: by | Rui, Ana | 2 1; - 3
          id,n/A,2/A,1/B,3 | id: id | n (1), n (2) | 2 1; 3 -
          id,by,n/A,Ana,2/A,Ana,1/A,Rui,3 | id: id, reader: by | Ana (1), Ana (2), Rui | 2 1 3
          id,by,k,n/A,Ana,2,5/A,Ana,1,4 | id: id, reader: [by, k] | Ana 2, Ana 1 | 5 4
          y,id,by,n/2001,1,Ana,2/2002,1,Ana,3 | id: [y, id], reader: by | Ana | 2; 3
          """)
  void gathersReads(String files, String columns, String readers, String counts) {
    TableCase table =
        TableCase.specimens(folder, files, "layout: long, columns: {read: n, " + columns + "}");
    assertEquals(
        readers,
        table.data().columns().reads().stream()
            .map(Column::header)
            .collect(Collectors.joining(", ")));
    assertEquals(
        counts,
        table.shown(
            row ->
                TableCase.numbers(
                    row.reads().stream().map(read -> read.map(one -> one.count().orElseThrow())))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,L,b/A,30,1/A,31,2 | layout: long, columns: {id: id, length: L, band: b} | line 3, column "L": the animal "A" has "31" here and "30" in row 2
          id,b,r/A,1,1/A,1,2 | layout: long, columns: {id: id, band: b, band_radius: r} | Both are for one band
          id,b,r/A,1,1/A,,2 | layout: long, columns: {id: id, band: b, band_radius: r} | no number for its band
          id,b/A,2001/A,2002 | layout: long, columns: {id: id, band: b} | looks like the year
          id,b/A,1/A,2/,1 | layout: long, columns: {id: id, band: b} | line 4, column "id": this row has no id
          id,by,n/A,R,1/A,R,2/B,R,1/C,R,1 | layout: long, columns: {id: id, reader: by, read: n} | One reader gave both
          id,r/A,1 | layout: long, columns: {band_radius: r} | a long table needs an id
          L,b/30,1/40,1/40,2/30,2 | layout: long, columns: {length: L, band: b} | line 5, column "b": this band does not follow
          L,b/30,1/31,2 | layout: long, columns: {length: L, band: b} | the animal has "31" here
          id,b/A,1 | columns: {id: id, band: b} | Add "layout: long"
          id,t/A,1 | columns: {age: t}, edge_row: true | edge_row belongs to another layout
          """)
  void refuses(String files, String settings, String told) {
    assertContains(TableCase.specimens(folder, files, settings).refusal(), told);
  }

  @Test
  void tellsEveryKindOfFaultInOneRun() {
    String told =
        TableCase.specimens(
                folder,
                "id,L,b,r,by,n/A,30,1,1,R,2/A,30,,2,R,2/,40,1,1,R,1/B,x,1,1,,3/B,,,2,,3/,50,1,1,R,1"
                    + "/C,60,1,1,R,1/C,60,1,2,R,2/D,70,1,1,R,1/D,70,1,2,R,2",
                "layout: long, columns: {id: id, length: L, band: b, band_radius: r, reader: by, read: n}")
            .refusal();
    for (String fault :
        List.of(
            "line 4, column \"id\": this row has no id",
            "line 7, column \"id\": this row has no id",
            "line 3, column \"b\": this row has a measurement",
            "line 6, column \"b\": this row has a measurement",
            "line 5, column \"by\": this read has no reader",
            "line 6, column \"by\": this read has no reader",
            "line 5, column \"L\"",
            "line 9, column \"r\"",
            "line 11, column \"r\"",
            "line 9, column \"n\"",
            "line 11, column \"n\"")) {
      assertContains(told, fault);
    }
  }

  @Test
  void countsTheFaultsPastTheFirstFewAndFindsThemBesideABadMeasurement() {
    String told =
        TableCase.specimens(
                folder,
                "id,b,r/A,1,x" + "/A,,2".repeat(8),
                "layout: long, columns: {id: id, band: b, band_radius: r}")
            .refusal();
    assertContains(told, "line 2, column \"r\"");
    assertContains(told, "no number for its band (likewise in 3 more rows)");
  }

  @Test
  void warnsWhenALastRowMayBeTheEdge() {
    TableCase table =
        TableCase.specimens(
            folder,
            "id,t,b,r/A,1,1,1/A,1,2,1.2",
            "layout: long, columns: {id: id, age: t, band: b, band_radius: r}");
    assertContains(Studies.warnings(table.results()), "edge_row: true");
  }

  @Test
  void keepsLengthsThatAreBackCalculatedAlready() {
    assertEquals(
        "10 18",
        TableCase.specimens(
                folder,
                "id,L,t,b,l/A,20,2,1,10/A,20,2,2,18/A,20,2,3,20",
                "layout: long, columns: {id: id, length: L, age: t, band: b, band_length: l}")
            .shown(row -> TableCase.numbers(row.bandLengths().stream())));
  }

  @Test
  void namesReadersInOtherSectionsAndAccountsForEveryRow() {
    Results results =
        Studies.run(
            folder,
            """
        specimens: {file: a, layout: long, columns: {id: id, reader: by, read: n}, where: {by: {not: Eva}}}
        ageing: {consensus: {main: rui, check: Ana, tolerance: 1}}
        """,
            "a",
            "id,by,n\nA,Ana,1\nA,Rui,2\nA,Eva,9\nB,Ana,3\nB,Rui,3\n");
    assertEquals(2.5, Studies.value(results, "ageing.ages.all.mean"));
    assertEquals(
        List.of(5.0, 1.0, 2.0, 2.0),
        Stream.of("read", "not_selected", "gathered", "used")
            .map(key -> Studies.value(results, "data.specimens.rows." + key))
            .toList());
  }
}
