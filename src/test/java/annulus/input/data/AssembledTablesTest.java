package annulus.input.data;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.input.table.Workbooks;
import annulus.study.Dataset;
import annulus.study.Role;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stacks, joins and derived columns. */
class AssembledTablesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          L,S/10,F & S;L/M;12,5 | file: [a, b], columns: {length: L, sex: S} | 10 female; 12.5 male
          L/10 & L/12 | file: [a, b], columns: {length: L, sex: file}, codes: {sex: {a: male, b: female}} | 10 male; 12 female
          L,t/10,1 & TL,t/12,2 | file: [a, b], derive: {x: first(L, TL)}, columns: {length: x, age: t} | 10 1; 12 2
          id,L/007,10/b,12/c,14 & id,t/7,1/B,2 | join: {file: b, on: id}, columns: {length: L, age: t} | 10 1; 12 2; 14 -
          id,L/1e+05,10 & id,t/100000,1 | join: {file: b, on: id}, columns: {length: L, age: t} | 10 1
          L,k/10,North./12,South | where: {k: north}, columns: {length: L} | 10
          y,n,L/1,1,10/2,1,12 & n,y,t/1,2,5/1,1,4 | join: {file: b, on: [y, n]}, columns: {length: L, age: t} | 10 4; 12 5
          id,t/A,1 & id,t/A,2 | join: {file: b, on: id}, columns: {age: t (b)} | 2
          id,L/A,10 & id,h/A,7 & k,S/7,F | join: [{file: b, on: id}, {file: c, on: {h: k}}], columns: {length: L, sex: S} | 10 female
          L;k/10,5;FL/12;tl/8; | derive: {L: if(k = "fl", 2 * L, L)}, columns: {length: L} | 21; 12; 8
          Length.mm,n/110,1/-9,2 | derive: {x: Length.mm * 0.1}, codes: {missing: [-9]}, columns: {length: x} | 11; -
          S,st/F,2/M,2/M, | derive: {m: '(S = "F" and st >= 3) or (S != "F" and st > 1)'}, columns: {mature: m} | false; true; -
          d,born/2018-03-01,2015 | derive: {y: year(d), t: y - born}, columns: {age: t} | 3
          L,k/1.26,a/lost,b | derive: {x: round(L * 10)}, where: {k: a}, columns: {length: x} | 13
          L,n/,4/10,0 | derive: {x: 'if(missing(L), n, L / n)'}, columns: {length: x} | 4; -
          i,j,k/1,0.5,/1,,2 | columns: {band_increments: [i, j, k]}, where: {i: 1} | 1 1.5 -; 1 - -
          """)
  void assembles(String files, String settings, String animals) {
    TableCase table = TableCase.specimens(folder, files, settings);
    assertEquals(
        animals,
        table.data().has(Role.BAND_RADII)
            ? table.shown(row -> TableCase.numbers(row.bandRadii().stream()))
            : DataFiles.shown(table.data()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          L/10 & L/12/x | file: [a, b], columns: {length: L} | b, line 3, column "L": the length "x" is not a number
          L/10 | file: [a, ./a], columns: {length: L} | is listed twice
          L/10 & W/12 | file: [a, b], columns: {length: L} | b has no column "L"
          id,L/A,10 & id,t/A,1/a,2 | join: {file: b, on: id}, columns: {length: L, age: t} | b, line 3, column "id": the key "a" of this join stands in an earlier row
          id,L/A,10 & id,t/X1,1 | join: {file: b, on: id}, columns: {length: L, age: t} | their keys look like "A" and "X1"
          id,L/A,10 & id,t/A,zz | join: {file: b, on: id}, columns: {length: L, age: t} | b, line 2, column "t"
          id,L/A,10 & id,Age/A,1 | join: {file: b, on: id}, columns: {length: L, age: Agee} | Did you mean "Age"?
          id,L/A,10 & no,t/A,1 | join: {file: b, on: id}, columns: {length: L, age: t} | b has no column "id"
          id,L/A,10 | join: {on: id}, columns: {length: L} | a join needs a file or a sheet
          L,n/10,1/~12,2 | derive: {x: 2 * L}, columns: {length: x} | line 3, column "L": the length "~12" is not a plain number
          t,n/3+,1 | derive: {x: t - 1}, columns: {age: x} | the age "3+" is not a plain number
          FL,n/10,1 | derive: {x: 2 * LF}, columns: {length: x} | has no column "LF"
          Fork length,n/10,1 | derive: {x: 2 * Fork length}, columns: {length: x} | column("Fork length (mm)")
          L,n/10,1 | derive: {x: '2 * "L"'}, columns: {length: x} | words in quotation marks cannot be added
          L,n/10,1 | derive: {x: 'if(n, L, 1)'}, columns: {length: x} | "if" needs a condition
          L,n/10,1 | derive: {x: 'if(n > 1, L)'}, columns: {length: x} | has the wrong number of parts
          Y,W,D/2018,1,1 | columns: {date: {year: Y, week: W, day: D}} | these parts do not make a date
          """)
  void refuses(String files, String settings, String told) {
    assertContains(TableCase.specimens(folder, files, settings).refusal(), told);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          L,S/10,F & L/12 | file: [a, b], columns: {length: L, sex: S} | There is no column “S” in “b”
          L/10 & L/-4 | file: [a, b], columns: {length: L} | row 2 of “b” (“-4”)
          L,t/cm,years/10,1 & L,t/mm,years/120,2 | file: [a, b], columns: {length: L, age: t} | their units differ
          id,L/A,10/B,12 & id,t/A,1/C,2 | join: {file: b, on: id}, columns: {length: L, age: t} | were not used: row 3 (“C”)
          id,L/A,10 & id,L/A,11 | join: {file: b, on: id}, columns: {length: L} | Write “L (b)” to use the other
          L,k/10,FL | derive: {x: 'if(k = "LF", 2 * L, L)'}, columns: {length: x} | looks for “LF” in column “k”
          """)
  void warns(String files, String settings, String told) {
    assertContains(Studies.warnings(TableCase.specimens(folder, files, settings).results()), told);
  }

  @Test
  void countsTheUnmatchedRowsOnBothSides() {
    Results results =
        TableCase.specimens(
                folder,
                "id,L/A,10/B,12/,13 & id,t/A,1/C,2",
                "join: {file: b, on: id}, columns: {length: L, age: t}")
            .results();
    assertEquals(
        List.of(2.0, 1.0, 2.0),
        Stream.of("read", "unused", "unmatched")
            .map(key -> Studies.value(results, "data.specimens.rows.join.1." + key))
            .toList());
  }

  @Test
  void stacksAndJoinsTheSheetsOfOneWorkbook() {
    byte[] book =
        Workbooks.xlsx(
            false,
            "Males",
            Workbooks.rows("id,L\nA,10"),
            "Females",
            Workbooks.rows("L,id\n12,B"),
            "Ages",
            Workbooks.rows("id,t\nB,2\nA,1"));
    Dataset data =
        new DataFiles(folder)
            .specimens(
                book,
                "sheet: [Males, Females], join: {sheet: Ages, on: id}, columns: {length: L, age: t, sex: sheet}");
    assertEquals("10 1 male; 12 2 female", DataFiles.shown(data));
  }

  @Test
  void holdsAllTheFilesTogetherToTheLimitOfRows() {
    String half = "L,t" + "/1,1".repeat(600_001);
    assertContains(
        TableCase.specimens(folder, half + " & " + half, "file: [a, b], columns: {length: L}")
            .refusal(),
        "b: with this one the files have more than 1200000 rows");
  }
}
